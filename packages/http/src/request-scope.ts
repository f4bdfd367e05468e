// One request's scope in one app, on any server. It is made on first use.
import type { Scope, ServiceRegistry } from '@interbubble/core';
import type { AppControls, Failure, ScopeSource } from '@interbubble/core/internal';
import { controlsFor } from './controls.js';
import { rebound, type Group } from './group.js';
import { isThenable } from './thenable.js';
import { checkScopeSettings, checkSuccess, type LateScopeSettings } from './options.js';
import { valuesOf } from './request-values.js';

/** What all the requests of one app on one server share. */
export class Served<Request, Response> {
  readonly controls: AppControls;
  readonly commits: boolean;
  /** `values` is known to be async, so a handler's `current` must wait for it. */
  hasAsyncValues: boolean;

  constructor(
    readonly settings: LateScopeSettings<Request, Response>,
    readonly log: (error: unknown, request: Request) => void,
    caller?: string,
  ) {
    checkScopeSettings(settings, caller);
    this.controls = controlsFor(settings.app);
    this.commits = this.controls.hasOutcomes();
    this.hasAsyncValues =
      Object.prototype.toString.call(settings.values) === '[object AsyncFunction]';
  }
}

export abstract class RequestScope<Request, Response> implements ScopeSource {
  group: Group<Request, Response> | undefined;
  /** Set until async values have arrived, and for good if they fail. */
  arrival: Promise<unknown> | undefined;
  openedScope: Scope | undefined;
  #host: ServiceRegistry | undefined;
  #place: object | undefined;
  /** It was opened for `current` alone, so failed values fail only the code that needs them. */
  #isSpeculative = false;

  constructor(
    readonly served: Served<Request, Response>,
    readonly request: Request,
    protected reply: Response,
  ) {}

  abstract readonly isOver: boolean;
  protected abstract opened(): void;

  get scope(): Scope {
    const scope = this.openedScope ?? this.openScope();
    this.#isSpeculative = false;
    return this.group?.bindings.size ? rebound(scope, this.group.bindings) : scope;
  }

  get abandonAfter(): number | undefined {
    return this.served.settings.abandonAfter;
  }

  get usesCurrent(): boolean {
    return this.served.controls.usesCurrent;
  }

  get commits(): boolean {
    return this.served.commits;
  }

  openScope(): Scope {
    const { served, request, reply, group } = this;
    const { app, host, values: own } = served.settings;
    // `values` may call a singleton that asks for the current scope.
    const values = this.usesCurrent
      ? served.controls.enter(undefined, () => valuesOf(own, group?.values, request, reply))
      : valuesOf(own, group?.values, request, reply);
    if (isThenable(values)) {
      served.hasAsyncValues = true;
      this.arrival = Promise.resolve(values).then(() => (this.arrival = undefined));
      this.arrival.catch(() => {});
    }
    this.#host = host?.(request, reply);
    this.openedScope = app.createScope({ values, host: this.#host });
    this.opened();
    return this.openedScope;
  }

  /** What a handler must wait for, so that it can `get` the scope's values. */
  beforeHandler(): Promise<unknown> | undefined {
    if (!this.openedScope && this.usesCurrent && this.served.hasAsyncValues) {
      try {
        this.openScope();
        this.#isSpeculative = true;
      } catch {
        // The first real use fails in the same way.
      }
    }
    return this.#isSpeculative ? this.arrival?.catch(() => {}) : this.arrival;
  }

  /** Gives back a scope that was opened for `current` and is unused, so that other values can be had. */
  protected withdrawUnused(): Scope | undefined {
    const scope = this.#isSpeculative ? this.openedScope : undefined;
    if (!scope) return undefined;
    this.openedScope = this.arrival = undefined;
    this.#isSpeculative = false;
    return scope;
  }

  /** A handler that opened the scope, and needed no value, must still fail if the values do. */
  afterHandler(): Promise<unknown> | undefined {
    return this.#isSpeculative ? undefined : this.arrival;
  }

  enter<T>(code: () => T): T {
    const { controls } = this.served;
    return controls.enter((this.#place ??= controls.placeOf(this)), code);
  }

  hasUncommitted(): boolean {
    const scope = this.openedScope;
    return scope !== undefined && this.commits && this.served.controls.hasUncommitted(scope);
  }

  succeeded(): boolean | undefined {
    const { succeeded } = this.served.settings;
    return succeeded && this.openedScope && checkSuccess(succeeded(this.request, this.reply));
  }

  commit(): Promise<void> | undefined {
    return this.openedScope && this.served.controls.commit(this.openedScope);
  }

  /** Most scopes have nothing to dispose, and need no promise. False if this one needs `release`. */
  protected releaseAtOnce(failure: Failure | undefined): boolean {
    const { controls, settings } = this.served;
    return !failure && !settings.disposeHost && controls.endAtOnce(this.openedScope!);
  }

  /** Disposes the scope, and then calls `done`. Failures are reported, since the response has gone. */
  protected release(failure: Failure | undefined, done: () => void): void {
    const { controls, settings, log } = this.served;
    const report = (error: unknown): void => this.#report(error);
    if ((failure?.error as { code?: unknown } | undefined)?.code === 'ABANDONED')
      log(failure!.error, this.request);
    const disposal = controls.end(this.openedScope!, failure);
    if (settings.disposeHost) {
      void disposal
        .catch(report)
        .then(() => this.#host?.dispose?.())
        .catch(report)
        .then(done);
    } else {
      disposal.then(done, (error: unknown) => (report(error), done()));
    }
  }

  #report(error: unknown): void {
    const { settings, log } = this.served;
    try {
      (settings.onDisposeError ?? log)(error, this.request);
    } catch (second) {
      log(new AggregateError([error, second], 'onDisposeError threw.'), this.request);
    }
  }
}
