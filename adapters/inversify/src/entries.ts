// Puts Interbubble's entries into a container, and takes them out again.
import type { BindingList, ContainerInterface, Id, RegistryEntry } from '@interbubble/contracts';
import { ENTRY } from '@interbubble/contracts/internal';
import { REPLACED, type Binding, type Builder, type Dialect } from './dialect.js';
import { cannotHoldThenable } from './errors.js';
import type { Overlay } from './overlay.js';

/** Resolves an entry for the container that a dynamic value's context stands for. */
export type Supply = (entry: RegistryEntry, asker: ContainerInterface) => unknown;

interface WhenSyntax {
  when(condition: (request: unknown) => boolean): void;
}

interface BindSyntax {
  toDynamicValue(builder: Builder): {
    inSingletonScope(): WhenSyntax;
    inTransientScope(): WhenSyntax;
  };
}

function askerOf(dialect: Dialect, context: object): ContainerInterface {
  return {
    has: (id) => dialect.lookUp(context, id) !== undefined,
    get: <T>(id: Id<T>) => dialect.lookUp(context, id) as T,
  };
}

function bind(
  overlay: Overlay,
  id: Id,
  entry: RegistryEntry,
  supply: Supply,
  replaced?: Binding[],
): WhenSyntax {
  const { dialect, container } = overlay;
  const builder: Builder = (context) => {
    try {
      const service = supply(entry, askerOf(dialect, context));
      if (dialect.awaits(service)) throw cannotHoldThenable(id);
      return service;
    } catch (error) {
      overlay.noteFailure(error);
      throw error;
    }
  };
  builder[ENTRY] = entry;
  builder[REPLACED] = replaced;
  const binding = (container.bind(id as never) as BindSyntax).toDynamicValue(builder);
  return entry.lifetime === 'singleton' ? binding.inSingletonScope() : binding.inTransientScope();
}

/** A second binding would not replace the first, but make `get` ambiguous. */
export function addEntry(overlay: Overlay, id: Id, entry: RegistryEntry, supply: Supply): void {
  const { dialect } = overlay;
  overlay.install();
  const rivals = dialect
    .ownBindings(id)
    .filter((one) => overlay.entryOf(one) || overlay.isPlain(one));
  const replaced = rivals.flatMap((one) =>
    overlay.entryOf(one) ? (overlay.replacedBy(one) ?? []) : [one],
  );
  dialect.remove(rivals);

  // Named, tagged and conditional bindings keep their own requests, whenever they are bound.
  const claims = (other: Binding, request: unknown): boolean =>
    !overlay.entryOf(other) && acceptsOrSkips(dialect, other, request);
  bind(overlay, id, entry, supply, replaced).when(
    (request) => !overlay.bindingsOf(id).some((other) => claims(other, request)),
  );
}

/** If the condition throws for a real request, it does so again when the container asks it. */
function acceptsOrSkips(dialect: Dialect, binding: Binding, request: unknown): boolean {
  try {
    return dialect.accepts(binding, request);
  } catch {
    return false;
  }
}

/** Brings back what ours had replaced, or else leaves `last` in its place. */
export function removeEntry(overlay: Overlay, id: Id, last: RegistryEntry, supply: Supply): void {
  const { dialect } = overlay;
  const ours = dialect.ownBindings(id).find((binding) => overlay.replacedBy(binding));
  if (!ours) return;
  dialect.remove([ours]);
  for (const binding of overlay.replacedBy(ours)!) dialect.add(binding);
  if (overlay.plainBindingsOf(id).length === 0) addEntry(overlay, id, last, supply);
}

export function listOf(
  overlay: Overlay,
  id: Id,
  supply: Supply,
  read: <T>(lookUp: () => T) => T,
): BindingList {
  const { dialect } = overlay;
  const isItem = (binding: Binding): boolean =>
    !!overlay.entryOf(binding) && !overlay.replacedBy(binding);
  const own = (): Binding[] =>
    overlay
      .plainBindingsOf(id)
      .filter((binding) => !isItem(binding) && !overlay.entryOf(binding)?.retired);
  function resolveOwn(method: 'getAll' | 'getAllAsync'): unknown {
    const bindings = own();
    return bindings.length > 0
      ? read(() => overlay.resolveOnly(bindings, { id, method, key: 'own' }))
      : [];
  }
  return {
    kind: 'bindings',
    count: () => own().length,
    own: () => resolveOwn('getAll') as unknown[],
    ownAsync: async () => (await resolveOwn('getAllAsync')) as unknown[],
    add(entries) {
      overlay.install();
      dialect.remove(
        dialect.ownBindings(id).filter((binding) => overlay.entryOf(binding)?.retired),
      );
      for (const entry of entries) bind(overlay, id, entry, supply);
      const added = new Set(entries);
      return () =>
        dialect.remove(dialect.ownBindings(id).filter((one) => added.has(overlay.entryOf(one)!)));
    },
  };
}
