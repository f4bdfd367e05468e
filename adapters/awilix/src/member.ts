// A bubble's container, or one of its scopes, as its watcher knows it.
import type { AdapterContext, Id } from '@interbubble/contracts';
import { patch, waitBriefly, type Undo } from '@interbubble/contracts/adapter';
import type { AwilixContainer } from 'awilix';
import { familyOf, UNWATCHED, type KnownResolver } from './internals.js';

// A property, which costs less than an entry in a `WeakMap` for each scope.
const MEMBER = Symbol('interbubble scope');
type Marked = AwilixContainer & { [MEMBER]?: Member };
type Dispose = (options?: object) => Promise<void>;

export class Member {
  /** Each forgets one disposer that was handed over, and gives its service. */
  readonly withdrawals: (() => unknown)[] = [];
  /** Which scope this is. Only Interbubble reads it, so Awilix need not hold it. */
  link: { readonly id: Id; readonly scope: object } | undefined;
  /** Gives the bubble's own container its `dispose` back. A scope is ours, and has none. */
  readonly restore: Undo | undefined;
  readonly #dispose: Dispose;
  /** The disposal that is running, whoever began it. */
  #disposal: Promise<void> | undefined;

  constructor(
    readonly container: Marked,
    readonly context: AdapterContext,
    readonly watcher: object,
  ) {
    this.#dispose = container.dispose;
    // Awilix 14 refuses a second `dispose()` while the first runs, and a library may begin one.
    const dispose: Dispose = (options) => {
      if (this.#disposal) return waitBriefly(this.#disposal);
      return (this.#disposal = this.#dispose(options).finally(() => (this.#disposal = undefined)));
    };
    if (familyOf(container).length === 1) {
      this.restore = patch(container, { dispose });
    } else {
      container[MEMBER] = this;
      container.dispose = dispose;
    }
  }

  /** Disposes what was not handed over. */
  dispose(): Promise<void> | undefined {
    if (this.withdrawals.length > 0) this.#withdraw();
    if (this.#disposal) return this.context.waitFor(this.#disposal);
    // The bubble's own container may be opened again, and a library may have replaced the method.
    if (this.restore) return (this.container.dispose as Dispose)(SERIALLY);

    const isIdle = !this.#hasDisposers();
    if (isIdle) this.container.cache.clear();
    this.#disposal = this.#dispose(SERIALLY);
    // With nothing to run, Awilix only marks the scope, and that needs no waiting for.
    return isIdle ? undefined : this.#disposal;
  }

  #hasDisposers(): boolean {
    for (const { resolver } of this.container.cache.values())
      if ((resolver as KnownResolver).dispose) return true;
    return false;
  }

  #withdraw(): void {
    const { cache } = this.container;
    const services = new Set(this.withdrawals.splice(0).map((forget) => forget()));
    for (const [key, { resolver, value }] of cache) {
      if (UNWATCHED in resolver && services.has(value)) cache.delete(key);
    }
  }
}

/** Awilix 14 would run the disposers side by side; earlier versions ignore the option. */
export const SERIALLY = { mode: 'SERIAL' };

export const memberOf = (container: Marked): Member | undefined => container[MEMBER];

/** A scope that a library makes inside one of ours belongs to that one. */
export function scopeOf(container: AwilixContainer, id: Id): object | undefined {
  if (typeof id !== 'symbol') return undefined;
  for (const scope of familyOf(container)) {
    const link = memberOf(scope)?.link;
    if (link?.id === id) return link.scope;
  }
  return undefined;
}
