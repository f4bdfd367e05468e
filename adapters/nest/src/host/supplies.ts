import {
  formatId,
  InterbubbleError,
  type Id,
  type Lifetime,
  type ServiceRegistry,
} from '@interbubble/core';
import { Inject } from '@nestjs/common';
import type { ContextId } from '@nestjs/core';
import { moduleRefOf, type Wrapper } from '../wrappers.js';

/** A Nest provider that a module imports. */
export interface Supply {
  readonly wrapper: Wrapper;
  readonly lifetime: Lifetime;
  /** The exports that Nest must have before it can build this. */
  readonly awaits: readonly Id[];
}

class NotBuiltYet extends Error {
  constructor(readonly id: Id) {
    super(`Nest has not built ${formatId(id)} yet.`);
  }
}

/**
 * Nest's providers as a host, for the app or for one request. Nest builds asynchronously and a
 * host answers at once, so each is awaited beforehand.
 */
export class Supplies implements ServiceRegistry {
  readonly #built = new Map<Id, unknown>();
  readonly #loading = new Map<Id, Promise<unknown>>();
  /** The import that each export is waiting for. */
  readonly #waiting = new Map<Id, Id>();

  constructor(
    private readonly find: (id: Id) => Supply | undefined,
    private readonly request?: { readonly parent: Supplies; readonly contextId: ContextId },
  ) {}

  has(id: Id): boolean {
    return !!this.find(id);
  }

  get<T>(id: Id<T>): T {
    const built = this.#ownerOf(id).#built;
    if (!built.has(id)) throw new NotBuiltYet(id);
    return built.get(id) as T;
  }

  lifetimeOf(id: Id): Lifetime | undefined {
    return this.find(id)?.lifetime;
  }

  /** The exports were declared to Nest before it started. */
  register(): void {}

  loadAll(ids: readonly Id[]): Promise<unknown> {
    return Promise.all(ids.map((id) => this.#load(id)));
  }

  #load(id: Id): Promise<unknown> {
    const owner = this.#ownerOf(id);
    if (!owner.#loading.has(id)) owner.#loading.set(id, owner.#build(id));
    return owner.#loading.get(id)!;
  }

  /** Gets an export. An import that itself injects an export is awaited only if it is asked for. */
  async supply<T>(id: Id, get: () => Promise<T>): Promise<T> {
    for (;;) {
      try {
        return await get();
      } catch (error) {
        const { cause } = Object(error) as Error;
        if (!(cause instanceof NotBuiltYet)) throw error;
        this.#waiting.set(id, cause.id);
        this.#refuseRing([id]);
        await this.#load(cause.id).finally(() => this.#waiting.delete(id));
      }
    }
  }

  #refuseRing(path: readonly Id[]): void {
    const awaited = this.#waiting.get(path.at(-1)!);
    for (const next of awaited ? this.find(awaited)!.awaits : []) {
      const longer = [...path, awaited!, next];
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

  // `ModuleRef.get` would hand out an unfinished instance; building a class that injects it waits.
  async #build(id: Id): Promise<void> {
    const { wrapper } = this.find(id)!;
    class Reader {
      constructor(readonly service: unknown) {}
    }
    Inject(wrapper.token)(Reader, undefined, 0);
    this.#built.set(
      id,
      (await moduleRefOf(wrapper).create(Reader, this.request?.contextId)).service,
    );
  }
}
