import {
  formatId,
  InterbubbleError,
  type ArrayList,
  type ContainerInterface,
  type Id,
  type Lifetime,
  type ServiceRegistry,
} from '@interbubble/core';
import type { ContextId } from '@nestjs/core';
import { instanceOf, type Wrapper } from '../wrappers.js';

/** A Nest provider that a module imports. */
export interface Supply {
  readonly wrapper: Wrapper;
  /** The module that a transient one is built for. */
  readonly inquirer: string | undefined;
  readonly lifetime: Lifetime;
  /** The exports that Nest must have before it can build this. */
  readonly awaits: readonly Id[];
}

/** The import that each export is waiting for. */
export type Waiting = Map<Id, { readonly id: Id; readonly awaits: readonly Id[] }>;

export interface Providers {
  find(id: Id): Supply | undefined;
  /** For an import that nothing provides, and that a test is taken not to need. */
  excuseOf(id: Id): Error | undefined;
}

export interface RequestOfSupplies {
  readonly parent: Supplies;
  readonly user: { contextId(): ContextId };
}

interface Import {
  loading?: Promise<unknown>;
  built?: { readonly service: unknown };
  failed?: { readonly error: unknown };
}

class NotBuiltYet extends Error {
  constructor(readonly id: Id) {
    super(
      `Nest has not built ${formatId(id)} yet.\nIf a child app imports it, have a module of the parent import it too.`,
    );
  }
}

/**
 * Nest's providers as a host, for the app or for one request. Nest builds asynchronously and a
 * host answers at once, so each is awaited beforehand.
 */
export class Supplies implements ContainerInterface {
  /** Most requests import nothing, so it is made on demand. */
  #imports: Map<Id, Import> | undefined;
  /** For the app's own: Nest has built all its singletons. */
  isComplete = false;

  constructor(
    private readonly source: Providers,
    private waiting: Waiting | undefined,
    private readonly request?: RequestOfSupplies,
  ) {}

  has(id: Id): boolean {
    return !!(this.source.find(id) ?? this.source.excuseOf(id));
  }

  get<T>(id: Id<T>): T {
    const { built, failed } = this.#ownerOf(id).#imports?.get(id) ?? {};
    if (built) return built.service as T;
    // A child app may import a provider that its parent has never asked for.
    const ready = !failed && this.hasBooted() && this.source.find(id)?.wrapper;
    if (ready && ready.isDependencyTreeStatic() && !ready.isTransient) return ready.instance as T;
    throw failed ? failed.error : (this.source.excuseOf(id) ?? new NotBuiltYet(id));
  }

  hasBooted(): boolean {
    return this.request?.parent.hasBooted() ?? this.isComplete;
  }

  lifetimeOf(id: Id): Lifetime | undefined {
    return this.source.find(id)?.lifetime;
  }

  listOf(id: Id): ArrayList {
    return { kind: 'array', own: () => (this.has(id) ? this.get(id) : []), add: () => () => {} };
  }

  /** A failure is thrown only to whoever then reads that import. */
  loadWhatCan(ids: readonly Id[]): Promise<unknown> {
    return Promise.all(
      ids.map((id) =>
        this.#load(id).catch((error: unknown) => (this.#importOf(id).failed = { error })),
      ),
    );
  }

  loadAll(ids: readonly Id[]): Promise<unknown> {
    return Promise.all(ids.map((id) => this.#load(id)));
  }

  #load(id: Id): Promise<unknown> {
    return (this.#importOf(id).loading ??= this.#ownerOf(id).#build(id));
  }

  #importOf(id: Id): Import {
    const imports = (this.#ownerOf(id).#imports ??= new Map<Id, Import>());
    if (!imports.has(id)) imports.set(id, {});
    return imports.get(id)!;
  }

  /** Gets an export. An import that itself injects an export is awaited only if it is asked for. */
  async supply<T>(id: Id, get: () => Promise<T>): Promise<T> {
    for (;;) {
      try {
        return await get();
      } catch (error) {
        const { cause } = Object(error) as Error;
        if (!(cause instanceof NotBuiltYet)) throw error;
        const waiting = (this.waiting ??= new Map());
        waiting.set(id, { id: cause.id, awaits: this.source.find(cause.id)!.awaits });
        this.#refuseRing([id]);
        await this.#load(cause.id).finally(() => waiting.delete(id));
      }
    }
  }

  #refuseRing(path: readonly Id[]): void {
    const awaited = this.waiting!.get(path.at(-1)!);
    for (const next of awaited?.awaits ?? []) {
      const longer = [...path, awaited!.id, next];
      if (!path.includes(next)) this.#refuseRing(longer);
      if (next !== path[0]) continue;
      const steps = longer
        .map((id, index) => formatId(id) + (index % 2 ? ' in Nest' : ''))
        .join('\n  -> ');
      throw new InterbubbleError(
        'CYCLE',
        `${formatId(next)} needs itself.\n  ${steps}\nRemove one of these dependencies, or make one service lazy().`,
        { id: next, path: longer },
      );
    }
  }

  #ownerOf(id: Id): Supplies {
    return this.request && this.lifetimeOf(id) !== 'scoped' ? this.request.parent : this;
  }

  async #build(id: Id): Promise<void> {
    const { wrapper, inquirer } = this.source.find(id)!;
    this.#importOf(id).built = await instanceOf(wrapper, this.request?.user.contextId(), inquirer);
  }
}

/** The app's own. A request's take no entries, and so need no link to its scope. */
export class AppSupplies extends Supplies implements ServiceRegistry {
  /** The exports were declared to Nest before it started. */
  register(): void {}

  /** An extended provider was moved aside before Nest started, and is found there. */
  getReplaced(id: Id): unknown {
    return this.get(id);
  }
}
