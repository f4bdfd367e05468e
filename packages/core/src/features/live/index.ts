// Lists whose items come and go with child apps.
import type { Id } from '@interbubble/contracts';
import { resolveAsync } from '../../kernel/async.js';
import { Slot } from '../../kernel/slots.js';
import { AppState, atLast } from '../../kernel/state.js';
import { ancestorsOf } from '../../model/modules.js';
import { NONE, type Node } from '../../model/nodes.js';
import { followedLists } from '../../passes/live.js';
import { rankedItems, type Ranked } from '../lists/ranking.js';
import { announce, View } from './view.js';

/** By public id, the lists that an app follows. */
const FOLLOWED = /* @__PURE__ */ new Slot(() => new Map<Id, Followed>());

/** It comes after `withDeferred`. */
export function withLive(app: AppState): void {
  const views = new Map<Node, View>();
  for (const [id, nodes] of app.graph.lives) {
    const followed: Followed = { added: new Map(), views: [] };
    FOLLOWED.of(app).set(id, followed);
    for (const node of nodes) {
      const view = new View(app, node.mayRead[0]!, followed.added);
      followed.views.push(view);
      views.set(node, view);
    }
  }
  const deferredView = app.makers.deferred!;
  app.makers.deferred = (node, scope) => views.get(node)?.handle ?? deferredView(node, scope);
  atLast(app.root, () => views.forEach((view) => view.close()));
}

interface Followed {
  /** The items of each descendant that has joined, in that order. */
  readonly added: Map<AppState, readonly Ranked[]>;
  readonly views: View[];
}

/** Builds the items that a child adds to its ancestors' live lists. The result puts them there, and gives what takes them out. */
export async function buildLiveItems(child: AppState): Promise<() => () => void> {
  const { root } = child;
  const additions: [Followed, readonly Ranked[]][] = [];
  for (const { id, deps } of followedLists(child.graph)) {
    const own = deps.filter(({ kind }) => kind !== 'inherited');
    for (const source of own) await resolveAsync(source, root);
    const items = rankedItems(id, own, root);
    for (const ancestor of items.length > 0 ? ancestorsOf(child) : NONE) {
      const followed = FOLLOWED.peek(ancestor)?.get(id);
      if (followed) additions.push([followed, items]);
    }
  }
  const views = additions.flatMap(([{ views }]) => views);

  return () => {
    for (const [{ added }, items] of additions) added.set(child, items);
    announce(views);
    return () => {
      for (const [{ added }] of additions) added.delete(child);
      announce(views);
    };
  };
}
