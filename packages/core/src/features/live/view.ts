// What one `live` dependency shows, and whom it tells.
import type { Live } from '@interbubble/contracts';
import { readForModule } from '../../kernel/get.js';
import { AppState } from '../../kernel/state.js';
import { outside } from '../../kernel/within.js';
import { misused } from '../../messages/failures.js';
import { malformed } from '../../messages/malformed.js';
import { NONE, type Node } from '../../model/nodes.js';
import { isFunction } from '../../model/values.js';
import { byPriority, rankedItems, type Ranked } from '../lists/ranking.js';

type Subscription = { readonly listener: (items: readonly unknown[]) => unknown };

export class View {
  readonly #subscriptions = new Set<Subscription>();
  #items: readonly unknown[] | undefined;

  constructor(
    private readonly app: AppState,
    private readonly list: Node,
    private readonly added: ReadonlyMap<AppState, readonly Ranked[]>,
  ) {}

  readonly handle: Live<unknown> = {
    get: () => (this.#items ??= this.#collect()),
    subscribe: (listener) => {
      if (!isFunction(listener))
        throw misused(`The listener for subscribe()${malformed(listener, 'a function')}`);
      const subscription = { listener };
      if (!this.app.root.disposal) this.#subscriptions.add(subscription);
      return () => void this.#subscriptions.delete(subscription);
    },
  };

  forget(): void {
    this.#items = undefined;
  }

  /** One call for each subscriber, with the items as they are now. */
  notices(): (() => void)[] {
    const { app } = this;
    if (this.#subscriptions.size === 0 || app.root.disposal) return NONE;
    let items: readonly unknown[];
    try {
      items = this.handle.get();
    } catch (error) {
      app.reportError(error);
      return NONE;
    }
    return [...this.#subscriptions].map((subscription) => () => {
      if (!this.#subscriptions.has(subscription)) return;
      new Promise((done) => done(outside(app, () => subscription.listener(items)))).catch(
        app.reportError,
      );
    });
  }

  close(): void {
    this.#subscriptions.clear();
  }

  #collect(): readonly unknown[] {
    const { app, list } = this;
    // This gives the errors of a read, with their path.
    readForModule(list, app.root);
    const all = [...rankedItems(list.id, [list], app.root), ...[...this.added.values()].flat()];
    return Object.freeze(byPriority(all).map(({ item }) => item));
  }
}

/** The calls that are due. A listener may cause the next change, which must not overtake this one. */
const due: (() => void)[] = [];

/** All the views change before any subscriber hears of it. */
export function announce(views: readonly View[]): void {
  for (const view of views) view.forget();
  const wasIdle = due.length === 0;
  for (const notice of views.flatMap((view) => view.notices())) due.push(notice);
  if (!wasIdle) return;
  for (const notice of due) notice();
  due.length = 0;
}
