import type { Id, Scope } from '@interbubble/core';
import { ASYNC_DISPOSE } from '@interbubble/core/internal';
import { throwForFramework } from '../status.js';

export interface ScopeKeeper {
  readonly scope: Scope;
  hold<T>(work: PromiseLike<T>): Promise<T>;
  dispose(error: unknown): Promise<void>;
}

/** Stands for a request's scope, which is made when this is first used. */
export class LazyScope implements Scope {
  readonly #keeper: ScopeKeeper;

  constructor(keeper: ScopeKeeper) {
    this.#keeper = keeper;
  }

  static keeperOf(scope: unknown): ScopeKeeper | undefined {
    return scope instanceof LazyScope ? scope.#keeper : undefined;
  }

  has(id: Id): boolean {
    return this.#keeper.scope.has(id);
  }

  get<T>(id: Id<T>): T {
    try {
      return this.#keeper.scope.get(id);
    } catch (error) {
      return throwForFramework(error);
    }
  }

  async getAsync<T>(id: Id<T>): Promise<T> {
    return this.#keeper.scope.getAsync(id).catch(throwForFramework);
  }

  enter<R>(code: () => R): R {
    return this.#keeper.scope.enter(code);
  }

  hold<T>(work: PromiseLike<T>): Promise<T> {
    return this.#keeper.hold(work);
  }

  commit(): Promise<void> {
    return this.#keeper.scope.commit();
  }

  dispose(options?: { readonly error?: unknown }): Promise<void> {
    return this.#keeper.dispose(options?.error);
  }

  [ASYNC_DISPOSE](): Promise<void> {
    return this.dispose();
  }
}
