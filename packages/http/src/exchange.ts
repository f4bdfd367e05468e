import type { ServerResponse } from 'node:http';
import type { Scope, ScopeValue, ScopeValues, ServiceRegistry } from '@interbubble/core';
import { rebound, type Group } from './group.js';
import { isThenable } from './handlers.js';
import type { Lifecycle, Work } from './lifecycle.js';
import { forFramework } from './status.js';
import { Visit } from './visit.js';

/** One request and its scope, which lasts as long as the visit. */
export class Exchange<Request, Response> extends Visit implements Work {
  group: Group<Request, Response> | undefined;
  /** Set until async values have arrived, and for good if they fail. */
  arrival: Promise<unknown> | undefined;
  place: Work['place'];
  #scope: Scope | undefined;
  #host: ServiceRegistry | undefined;
  /** The handlers that are running. */
  #atWork = 0;
  #stalled = false;
  #holdsScope = false;

  constructor(
    readonly lifecycle: Lifecycle<Request, Response>,
    private readonly request: Request,
    private readonly reply: Response,
    raw: ServerResponse,
  ) {
    super(raw, lifecycle.settings.abandonAfter);
  }

  get hasScope(): boolean {
    return !!this.#scope;
  }

  get scope(): Scope {
    const scope = this.#scope ?? this.#open();
    return this.group?.bindings.size ? rebound(scope, this.group.bindings) : scope;
  }

  /** With no query, which may hold a secret. */
  describe(): string {
    const {
      method,
      url = '',
      originalUrl = url,
    } = this.response.req as ServerResponse['req'] & { originalUrl?: string };
    return `${method} ${JSON.stringify(originalUrl.split('?')[0])}`;
  }

  /** Runs a handler, and keeps the scope open until it returns or its promise settles. */
  run(handler: () => unknown): unknown {
    this.enterHandler();
    this.#count(1);
    return watch(handler, (failed) => {
      this.leaveHandler(failed);
      this.#count(-1);
    });
  }

  /** The same for a hook or middleware, for which a dropped request waits only so long. */
  runHook(hook: () => unknown): unknown {
    return watch(hook, this.enterHook());
  }

  override stall(): void {
    this.#stalled = true;
    super.stall();
    this.#count(0);
  }

  #count(change: number): void {
    this.#atWork += change;
    if (this.#holdsScope || (this.#atWork > 0 && !this.#stalled)) this.lifecycle.enter(this);
    else this.lifecycle.leave(this);
  }

  #open(): Scope {
    const { lifecycle, request, reply } = this;
    const { app, host } = lifecycle.settings;
    const values = this.#values();
    this.#host = host?.(request, reply);
    const scope = (this.#scope = app.createScope({ values, host: this.#host }));
    this.#holdsScope = true;
    this.#count(0);
    this.whenOver(() => this.#release());
    return scope;
  }

  #values(): ScopeValues | undefined {
    const { lifecycle, request, reply, group } = this;
    const layers: ScopeValues[] = [];
    try {
      const own = lifecycle.settings.values?.(request, reply);
      if (!group?.values.length && !isThenable(own)) return own;
      layers.push(own ?? []);
      for (const more of group?.values ?? []) layers.push(more(request, reply));
    } catch (error) {
      void Promise.allSettled(layers);
      throw error;
    }
    if (!layers.some(isThenable)) return (layers as (readonly ScopeValue[])[]).reduce(overlay);

    const values = Promise.all(layers).then((arrived) => arrived.reduce(overlay));
    this.arrival = values.then(() => (this.arrival = undefined));
    this.arrival.catch(() => {});
    return values;
  }

  #release(): void {
    const leave = (): void => {
      this.#holdsScope = false;
      this.#count(0);
    };
    const report = (error: unknown): void => this.#report(error);
    const disposal = this.#scope!.dispose();
    if (this.lifecycle.settings.disposeHost) {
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

/** Calls `ended` when the code has returned or its promise has settled, and unwraps an HTTP error. */
function watch(code: () => unknown, ended: (failed: boolean) => void): unknown {
  function fail(error: unknown): never {
    ended(true);
    throw forFramework(error);
  }
  let result: unknown;
  try {
    result = code();
  } catch (error) {
    fail(error);
  }
  if (!isThenable(result)) {
    ended(false);
    return result;
  }
  // A query builder runs once for each call of `then`, so it is called once.
  return Promise.resolve(result).then((answer) => (ended(false), answer), fail);
}

function overlay(base: readonly ScopeValue[], top: readonly ScopeValue[]): readonly ScopeValue[] {
  return [...base.filter(({ id }) => !top.some((other) => other.id === id)), ...top];
}
