// One library with one user's options. Every entry point is a few lines on top of this.
import {
  factory,
  resource,
  value,
  type ContainerInterface,
  type Definition,
  type Id,
  type ScopeValue,
  type ServiceRegistry,
} from '@interbubble/contracts';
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
  /** False for a host that gets the singletons alone. */
  readonly hasRequests?: boolean;
}

export class RunningLibrary {
  readonly app: App;

  constructor(
    readonly plan: Plan,
    { options, host, fakes, hasRequests = true }: Opening,
  ) {
    const overrides = [
      ...optionsAsOverride(plan, options),
      ...[...(fakes ?? [])].map(([id, fake]) => value(id, fake)),
    ];
    this.app = this.#guard(() =>
      compose({
        ...compositionOf(plan.library, { hasRequests }),
        overrides,
        host: host && viewOf(host, plan),
      }),
    );
    insidesOf(this.app).rewordWith(this.reword);
  }

  readonly reword = (error: unknown): unknown => forUsers(error, this.plan);

  readonly #rethrow = (error: unknown): never => {
    throw this.reword(error);
  };

  start(signal?: AbortSignal): Promise<this> {
    return this.app.start({ signal }).then(() => this, this.#rethrow);
  }

  /** `error` is how the program failed. */
  dispose(error?: unknown): Promise<void> {
    return this.app.dispose({ error }).catch(this.#rethrow);
  }

  get(id: Id, from: App | Scope = this.app): unknown {
    try {
      return from.get(id);
    } catch (error) {
      throw this.reword(error);
    }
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
  readonly #services = new Map<Id, unknown>();

  constructor(
    private readonly running: RunningLibrary,
    private readonly owner: { readonly scope: Scope },
  ) {}

  get({ id, isPerRequest }: Exposed): unknown {
    if (!this.#services.has(id))
      this.#services.set(id, this.running.get(id, isPerRequest ? this.owner.scope : undefined));
    return this.#services.get(id);
  }

  /** Awaits the async ones, so that `get` can give them. */
  async prepare(): Promise<void> {
    try {
      for (const { id, isAsync } of this.running.plan.exposed) {
        if (isAsync && !this.#services.has(id))
          this.#services.set(id, await this.owner.scope.getAsync(id));
      }
    } catch (error) {
      throw this.running.reword(error);
    }
  }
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
