import type { ServerResponse } from 'node:http';
import type { Scope, ServiceRegistry, ValueDefinition } from '@interbubble/core';
import { isClosed, onClose, onEnd } from './connection.js';
import { rebound, type Group } from './group.js';
import type { Lifecycle } from './lifecycle.js';

/** One request and its scope, which lasts until the response is over and no handler is running. */
export class Exchange<Request, Response> {
  group: Group<Request, Response> | undefined;
  #scope: Scope | undefined;
  #host: ServiceRegistry | undefined;
  #handlers = 0;
  /** A hook, middleware or error handler may be at work, which cannot be seen from here. */
  #passingOn = true;
  #closed = false;
  #released = false;
  #timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly lifecycle: Lifecycle<Request, Response>,
    private readonly request: Request,
    private readonly response: Response,
    private readonly raw: ServerResponse,
  ) {}

  get hasScope(): boolean {
    return !!this.#scope;
  }

  get scope(): Scope {
    const scope = this.#scope ?? this.#open();
    return this.group?.bindings.size ? rebound(scope, this.group.bindings) : scope;
  }

  /** Runs a handler, and keeps the scope open until it returns or its promise settles. */
  run(handler: () => unknown): unknown {
    this.#handlers++;
    this.#passingOn = false;
    this.lifecycle.enter();
    let result: unknown;
    try {
      result = handler();
    } catch (error) {
      this.#finish(true);
      throw error;
    }
    if (typeof (result as PromiseLike<unknown> | undefined)?.then !== 'function') {
      this.#finish(false);
      return result;
    }
    // A query builder runs once for each call of `then`, so everyone gets the same promise.
    const promise = Promise.resolve(result);
    promise.then(
      () => this.#finish(false),
      () => this.#finish(true),
    );
    return promise;
  }

  /** Tells that the running handler may hand the request on, also after it has returned. */
  mayPassOn(): void {
    this.#passingOn = true;
  }

  #finish(failed: boolean): void {
    this.#handlers--;
    this.#passingOn ||= failed;
    this.#consider();
    this.lifecycle.leave();
  }

  #open(): Scope {
    const { lifecycle, request, response, raw } = this;
    const { app, values, host } = lifecycle.settings;
    let given = values?.(request, response);
    for (const more of this.group?.values ?? []) given = overlay(given, more(request, response));
    this.#host = host?.(request, response);
    const scope = (this.#scope = app.createScope({ values: given, host: this.#host }));
    lifecycle.enter();

    const close = (): void => {
      this.#closed = true;
      this.#consider();
    };
    if (isClosed(raw)) close();
    else onClose(raw, close);
    return scope;
  }

  #consider(): void {
    if (!this.#closed || this.#handlers || this.#released) return;
    if (!this.#passingOn || this.raw.writableEnded || this.raw.headersSent) return this.#release();
    if (this.#timer) return;
    const giveUp = (): void => {
      this.#passingOn = false;
      this.#timer = void clearTimeout(this.#timer);
      this.#consider();
    };
    this.#timer = setTimeout(giveUp, this.lifecycle.settings.abandonAfter ?? 10_000);
    onEnd(this.raw, giveUp);
  }

  #release(): void {
    this.#released = true;
    if (this.#timer) clearTimeout(this.#timer);
    const { lifecycle } = this;
    const leave = (): void => lifecycle.leave();
    const report = (error: unknown): void => this.#report(error);
    const disposal = this.#scope!.dispose();
    if (lifecycle.settings.disposeHost) {
      void disposal
        .catch(report)
        .then(() => this.#host?.dispose?.())
        .catch(report)
        .then(leave);
    } else {
      disposal.then(leave, (error: unknown) => (report(error), leave()));
    }
  }

  #report(error: unknown): void {
    const { settings, log } = this.lifecycle;
    try {
      (settings.onDisposeError ?? log)(error, this.request);
    } catch (second) {
      log(new AggregateError([error, second], 'onDisposeError threw.'), this.request);
    }
  }
}

function overlay(
  base: readonly ValueDefinition[] | undefined,
  top: readonly ValueDefinition[],
): ValueDefinition[] {
  return [...(base ?? []).filter(({ id }) => !top.some((other) => other.id === id)), ...top];
}
