// Extensions and contributions name public ids, so a mount reaches them in nested modules too.
import type { Definition, Id, ServiceProvider } from '@interbubble/contracts';
import { withRequired } from '@interbubble/contracts/internal';
import { MAX_NESTING } from '../model/limits.js';
import { couldBeModule } from '../model/values.js';
import { changeList, copyOf, nestedExportsOf } from './providers.js';

export interface AdditionChanges {
  rename(id: Id): Id;
  /** Whether the contributions to a list are dropped. */
  drops(id: Id): boolean;
}

interface Level {
  readonly ancestors: readonly ServiceProvider[];
  /** What nested modules export, here or above. An extension of these never leaves the module. */
  readonly innerIds: ReadonlySet<Id>;
  /** A provider that is listed twice must stay one provider. */
  readonly copies: Map<ServiceProvider, ServiceProvider>;
}

export function changeAdditions(
  original: ServiceProvider,
  changes: AdditionChanges,
  outer: Level = { ancestors: [], innerIds: new Set(), copies: new Map() },
): ServiceProvider {
  const provider = copyOf(original);
  const level = levelInside(original, outer);

  function change(definition: Definition): Definition {
    const leavesModule =
      definition?.kind === 'contribute' ||
      (definition?.kind === 'extend' && !level.innerIds.has(definition.id));
    return leavesModule ? { ...definition, id: changes.rename(definition.id) } : definition;
  }

  function isKept(definition: Definition): boolean {
    return definition?.kind !== 'contribute' || !changes.drops(definition.id);
  }

  function descend(nested: ServiceProvider): ServiceProvider {
    const { ancestors, copies } = level;
    if (!couldBeModule(nested)) return nested;
    if (ancestors.includes(nested) || ancestors.length > MAX_NESTING) return nested;
    if (!copies.has(nested)) copies.set(nested, changeAdditions(nested, changes, level));
    return copies.get(nested)!;
  }

  return {
    ...provider,
    services: changeList(provider.services, (services) => services.filter(isKept).map(change)),
    modules: changeList(provider.modules, (modules) => withRequired(modules).map(descend)),
  };
}

function levelInside(provider: ServiceProvider, outer: Level): Level {
  const ancestors = [...outer.ancestors, provider];
  const exported = nestedExportsOf(provider);
  if (exported.every((id) => outer.innerIds.has(id))) return { ...outer, ancestors };
  return { ancestors, innerIds: new Set([...outer.innerIds, ...exported]), copies: new Map() };
}
