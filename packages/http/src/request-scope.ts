// One request's scope in one app, on any server. It is made on first use.
import type { Scope, ServiceRegistry } from '@interbubble/core';
import {
  controlsOf,
  isAbandonment,
  type AppControls,
  type Failure,
  type ScopeSource,
  type UnitControls,
} from '@interbubble/core/internal';
import { rebound, type Group } from './group.js';
import { checkScopeSettings, checkSuccess, type LateScopeSettings } from './options.js';
import { valuesOf } from './request-values.js';
import { isThenable } from './thenable.js';
import type { Stake } from './verdict.js';

/** What all the requests of one app on one server share. */
export class Served<Request, Response> {
  readonly controls: AppControls;
  /** `values` is known to be async, so a handler's `current` must wait for it. */
  hasAsyncValues: boolean;
  #starting: Promise<void> | undefined;
  #hasStarted = false;

  constructor(
    readonly settings: LateScopeSettings<Request, Response>,
    private readonly writeToLog: (error: unknown, request: Request) => void,
    caller?: string,
  ) {
    checkScopeSettings(settings, caller);
    this.controls = controlsOf(settings.app);
    this.hasAsyncValues =
      Object.prototype.toString.call(settings.values) === '[object AsyncFunction]';
  }

  get commits(): boolean {
    return this.controls.commits();
  }

  /** The result is `undefined` once the app has started. After a failure, the next call tries again. */
  startOnce(): Promise<void> | undefined {
    if (this.#hasStarted) return undefined;
    return (this.#starting ??= this.controls
      .tryToStart()
      .then(() => void (this.#hasStarted = true))
      .finally(() => (this.#starting = undefined)));
  }

  log(error: unknown, request: Request): void {
    if (!this.controls.report(error)) this.writeToLog(error, request);
  }

  /** For a failed disposal, when the response has gone. */
  report(error: unknown, request: Request): void {
    const { onDisposeError } = this.settings;
    if (!onDisposeError) return this.log(error, request);
    this.controls.report(error);
    try {
      onDisposeError(error, request);
    } catch (second) {
      this.log(new AggregateError([error, second], 'onDisposeError threw.'), request);
    }
  }
}

export abstract class RequestScope<Request, Response> implements ScopeSource, Stake {
  group: Group<Request, Response> | undefined;
  /** Set until async values have arrived, and for good if they fail. */
  arrival: Promise<unknown> | undefined;
  openedScope: Scope | undefined;
  #host: ServiceRegistry | undefined;
  protected unit: UnitControls | undefined;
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
    const scope = this.useScope();
    return this.group?.bindings.size ? rebound(scope, this.group.bindings) : scope;
  }

  get abandonAfter(): number | undefined {
    return this.served.settings.abandonAfter;
  }

  get usesCurrent(): boolean {
    return this.served.controls.usesCurrent;
  }

  /** Async values may fail a request as a commit does, after its handler has succeeded. */
  get commits(): boolean {
    return this.served.commits || this.served.hasAsyncValues;
  }

  useScope(): Scope {
    const scope = this.openedScope ?? this.openScope();
    this.#isSpeculative = false;
    return scope;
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
    this.unit = served.controls.unitOf(this.openedScope);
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
    this.openedScope = this.unit = this.arrival = undefined;
    this.#isSpeculative = false;
    return scope;
  }

  /** A handler that opened the scope, and needed no value, must still fail if the values do. */
  afterHandler(): Promise<unknown> | undefined {
    return this.#isSpeculative ? undefined : this.arrival;
  }

  enter<T>(code: () => T): T {
    return this.served.controls.enter(this, code);
  }

  hasUncommitted(): boolean {
    return this.unit?.hasUncommitted ?? false;
  }

  succeeded(): boolean | undefined {
    const { succeeded } = this.served.settings;
    return succeeded && this.openedScope && checkSuccess(succeeded(this.request, this.reply));
  }

  commit(): Promise<void> | undefined {
    // A request that never uses its scope is not refused by its values.
    const isRefusedInVain = this.#isSpeculative && this.arrival && !this.hasUncommitted();
    return isRefusedInVain ? undefined : this.unit?.commit();
  }

  giveBack(failure: Failure | undefined): Promise<void> | undefined {
    return this.unit?.giveBack(failure);
  }

  report(error: unknown): void {
    this.served.report(error, this.request);
  }

  /** Disposes the scope. Failures are reported, since the response has gone. Most scopes need no promise. */
  protected release(failure: Failure | undefined): Promise<void> | undefined {
    const { served, request } = this;
    const report = (error: unknown): void => this.report(error);
    if (isAbandonment(failure?.error)) served.log(failure!.error, request);
    const disposal = this.unit!.end(failure)?.catch(report);
    if (!served.settings.disposeHost) return disposal;
    return Promise.resolve(disposal)
      .then(async () => void (await this.#host?.dispose?.()))
      .catch(report);
  }
}
