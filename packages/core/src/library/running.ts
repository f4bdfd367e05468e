// One library with one user's options. Every entry point is a few lines on top of this.
import {
  factory,
  resource,
  value,
  type ContainerInterface,
  type Definition,
  type Id,
  type LibraryLogger,
  type ScopeValue,
  type ServiceRegistry,
} from '@interbubble/contracts';
import { BUILD } from '@interbubble/contracts/internal';
import type { App, Scope } from '../model/api.js';
import { insidesOf } from '../model/insides.js';
import { compose } from '../preset/compose.js';
import { forUsers } from './errors.js';
import type { Checked } from './options.js';
import { compositionOf, type Exposed, type Plan } from './plan.js';

export interface Opening {
  readonly options: Checked | Promise<Checked>;
  /** Supplies the module's other imports, and nothing else is asked of it. */
  readonly host?: ContainerInterface;
  /** The exposed services that a test has replaced. */
  readonly fakes?: ReadonlyMap<Id, unknown>;
  /** The console, by default. */
  readonly logger?: LibraryLogger;
  /** False for a host that gets the singletons alone. */
  readonly hasRequests?: boolean;
}

export class RunningLibrary {
  readonly app: App;
  #atWork = 0;
  /** Those who wait for the work to end. */
  readonly #waiting: (() => void)[] = [];

  constructor(
    readonly plan: Plan,
    { options, host, fakes, logger, hasRequests = true }: Opening,
  ) {
    const overrides = [
      ...optionsAsOverride(plan, options),
      ...(BUILD.keepsLogger ? loggerAsOverride(plan, logger) : []),
      ...[...(fakes ?? [])].map(([id, fake]) => value(id, fake)),
    ];
    this.app = this.#guard(() =>
      compose({
        ...compositionOf(plan.library, { hasRequests }),
        overrides,
        host: BUILD.keepsHost && host ? viewOf(host, plan) : undefined,
      }),
    );
    insidesOf(this.app).rewordWith(this.reword);
  }

  readonly reword = (error: unknown): unknown => forUsers(error, this.plan);

  readonly #rethrow = (error: unknown): never => {
    throw this.reword(error);
  };

  start(): Promise<this> {
    return this.app.start().then(() => this, this.#rethrow);
  }

  /** Runs the `stop` hooks that are due. */
  stop(options?: DisposeOptions): Promise<void> {
    return insidesOf(this.app).stop(options).catch(this.#rethrow);
  }

  /** Makes `dispose` wait until the result is called. */
  keep(): () => void {
    this.#atWork++;
    return () => {
      if (--this.#atWork === 0) for (const goOn of this.#waiting.splice(0)) goOn();
    };
  }

  /** It waits for the work that is kept, until `signal` fires. `error` is how the program failed. */
  async dispose({
    error,
    signal,
  }: DisposeOptions & { readonly error?: unknown } = {}): Promise<void> {
    if (this.#atWork > 0) {
      await this.stop({ signal });
      await new Promise<void>((goOn) => {
        if (this.#atWork === 0 || signal?.aborted) return goOn();
        this.#waiting.push(goOn);
        signal?.addEventListener('abort', () => goOn(), { once: true });
      });
    }
    await this.app.dispose({ error, signal }).catch(this.#rethrow);
  }

  /** An exposed service as users get it. `owner` has the scope, if the service belongs to a request. */
  give({ id, isOnDemand, isPerRequest }: Exposed, owner?: { readonly scope: Scope }): unknown {
    const from = (): App | Scope => (isPerRequest && owner ? owner.scope : this.app);
    if (!isOnDemand) return this.get(id, from());
    return async () => this.getAsync(id, from());
  }

  getAsync(id: Id, from: App | Scope): Promise<unknown> {
    return from.getAsync(id).catch(this.#rethrow);
  }

  get(id: Id, from: App | Scope = this.app): unknown {
    return this.#guard(() => from.get(id));
  }

  #guard<T>(step: () => T): T {
    try {
      return step();
    } catch (error) {
      throw this.reword(error);
    }
  }
}

/** One request's services. Each is built when it is first read, and is then the same, even if it is transient. */
export class RequestServices {
  readonly #services = new Map<Exposed, unknown>();

  constructor(
    private readonly running: RunningLibrary,
    private readonly owner: { readonly scope: Scope },
  ) {}

  /** An async one is `undefined` until it is ready, and if it has failed. */
  get(one: Exposed): unknown {
    if (!this.#services.has(one) && !one.isAsync)
      this.#services.set(one, this.running.give(one, this.owner));
    return this.#services.get(one);
  }

  /** Awaits the async ones, so that `get` can give them. */
  async prepare(wanted: readonly Exposed[] = this.running.plan.exposed): Promise<void> {
    for (const one of wanted) {
      if (BUILD.keepsRequests && one.isAsync && !this.#services.has(one))
        this.#services.set(one, await this.running.getAsync(one.id, this.owner.scope));
    }
  }

  /** An object that has each by its name. */
  byName(): object {
    const getters = this.running.plan.exposed.map((one) => [
      one.name,
      { enumerable: true, get: () => this.get(one) },
    ]);
    return Object.defineProperties({}, Object.fromEntries(getters) as PropertyDescriptorMap);
  }
}

/** The options of a library's `dispose`. */
export interface DisposeOptions {
  /** When it fires, the work under way is no longer waited for. */
  readonly signal?: AbortSignal;
}

/** `dispose` is often passed as a callback, so of its argument only `signal` is looked at. */
export const onlySignal = (options: DisposeOptions | undefined): DisposeOptions => ({
  signal: options?.signal,
});

/** `write` is given a level, a message and perhaps fields. */
export function loggerOf(
  write: (level: keyof LibraryLogger, ...args: Parameters<LibraryLogger['info']>) => void,
): LibraryLogger {
  const at =
    (level: keyof LibraryLogger): LibraryLogger['info'] =>
    (message, fields) =>
      write(level, message, fields);
  return { debug: at('debug'), info: at('info'), warn: at('warn'), error: at('error') };
}

export function loggerAsOverride(
  { library }: Plan,
  logger: LibraryLogger | undefined,
): Definition[] {
  if (library.logger === undefined) return [];
  // The message is no format, since it may hold a client's text.
  const toConsole = loggerOf((level, message, fields) =>
    console[level]('%s', message, ...(fields ? [fields] : [])),
  );
  return [value(library.logger, logger ?? toConsole)];
}

export function optionsAsOverride(
  { library }: Plan,
  options: Checked | Promise<Checked>,
): Definition[] {
  if (!library.options) return [];
  const { id } = library.options;
  if (!('then' in options)) return [value(id, options.value)];
  // The start reports it.
  options.catch(() => {});
  return [resource(id, [], async () => (await options).value, { dispose() {} })];
}

/** A scope's values. `make` is called only if the request is used, and gives `undefined` where there is none. */
export function requestValues(
  { library: { request, module }, name }: Plan,
  make: () => unknown,
): ScopeValue[] {
  if (request === undefined) return [];
  function incoming(): unknown {
    const made = make();
    const isOptional = module.imports?.some(
      (link) => typeof link === 'object' && link.id === request && link.optional,
    );
    if (made || isOptional) return made;
    throw new Error(`${name} needs an HTTP request here, and there is none.`);
  }
  return [factory(request, [], incoming)];
}

/** It takes no entries, and hides all that is not imported, so that nothing private collides with the host's. */
function viewOf(
  host: ContainerInterface & Partial<ServiceRegistry>,
  { needs }: Plan,
): ContainerInterface {
  const isNeeded = (id: Id): boolean => needs.some((need) => need.id === id);
  // An adapter keeps what its bubbles share with the host under a symbol.
  const shared = Object.getOwnPropertySymbols(host).map((key) => [key, Reflect.get(host, key)]);
  return {
    ...(Object.fromEntries(shared) as object),
    has: (id) => isNeeded(id) && host.has(id),
    get: (id) => host.get(id),
    ...{
      container: host.container,
      lifetimeOf: host.lifetimeOf?.bind(host),
      isDefault: host.isDefault?.bind(host),
      listOf: host.listOf?.bind(host),
    },
  };
}
