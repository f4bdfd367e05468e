// Changes to a user's container, for what it has no public way to do, that can be put back.
import { processWide } from '../process-wide.js';

/** Takes a change back. */
export type Undo = () => void;

interface Layer {
  readonly below: PropertyDescriptor | undefined;
  isUndone: boolean;
}

/**
 * Gives an object other methods. Patches may be undone in any order. One that another lies over
 * stays until that has gone, so it must do no harm if it is still called.
 * @example const undo = patch(container, { dispose: () => disposeInOrder(container) });
 */
export function patch<T extends object>(target: T, methods: Partial<T>): Undo {
  const layers = processWide('layers', () => new WeakMap<object, Layer>());
  const added = Object.entries<object>(methods as Record<string, object>).map(([name, method]) => {
    const layer = { below: Object.getOwnPropertyDescriptor(target, name), isUndone: false };
    layers.set(method, layer);
    Reflect.set(target, name, method);
    return { name, layer };
  });
  return () => {
    for (const { name, layer } of added) {
      layer.isUndone = true;
      const onTop = (): Layer | undefined =>
        layers.get(Object.getOwnPropertyDescriptor(target, name)?.value);
      for (let top = onTop(); top?.isUndone; top = onTop()) {
        if (top.below) Object.defineProperty(target, name, top.below);
        else Reflect.deleteProperty(target, name);
      }
    }
  };
}

interface Changes {
  users: number;
  readonly undos: Map<string | symbol, Undo>;
}

function changesOf(container: object): Changes {
  const all = processWide('changes', () => new WeakMap<object, Changes>());
  if (!all.has(container)) all.set(container, { users: 0, undos: new Map() });
  return all.get(container)!;
}

/** Makes the change of this name to a container, unless it is in place. It lasts until `keepChanges` ends. */
export function changeOnce(container: object, name: string | symbol, change: () => Undo): void {
  const { undos } = changesOf(container);
  if (!undos.has(name)) undos.set(name, change());
}

/** Counts one more user of a container. When the last has called the result, `changeOnce`'s changes are undone. */
export function keepChanges(container: object): Undo {
  const changes = changesOf(container);
  let hasLeft = false;
  changes.users++;
  return () => {
    if (hasLeft) return;
    hasLeft = true;
    if (--changes.users > 0) return;
    const undos = [...changes.undos.values()].reverse();
    changes.undos.clear();
    for (const undo of undos) undo();
  };
}
