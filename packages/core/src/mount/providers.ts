// Reads and copies providers. What is malformed passes through, for `compose` to report in its place.
import type { Definition, Export, Id, Import, ServiceProvider } from '@interbubble/contracts';
import { isId, withRequired } from '@interbubble/contracts/internal';
import type { MountedProvider } from '../model/modules.js';
import { isFunction, isObject, isPlain, listOf } from '../model/values.js';
import { expandMacros } from '../passes/macros.js';

export function copyOf(provider: MountedProvider): MountedProvider {
  const { contract, name, requires, imports, exports, services, modules, container } = provider;
  return {
    ...(isPlain(provider) ? provider : {}),
    ...{ contract, name, imports, exports, services, modules },
    ...(requires !== undefined && { requires }),
    container: isFunction(container) ? container.bind(provider) : container,
  };
}

export function changeList<T>(
  list: readonly T[] | undefined,
  change: (list: readonly T[]) => T[],
): readonly T[] | undefined {
  return Array.isArray(list) ? change(list as T[]) : list;
}

export function publicIdOf(link: Id | Import | Export): Id {
  return (isObject(link) ? link.id : link) as Id;
}

/** The local name that a definition gives its service. An extension or a contribution gives none. */
export function localNameOf(definition: Definition): Id | undefined {
  if (!isObject(definition)) return undefined;
  if (definition.kind === 'extend' || definition.kind === 'contribute') return undefined;
  return isId(definition.id) ? definition.id : undefined;
}

export function nestedExportsOf(provider: ServiceProvider): Id[] {
  return withRequired(listOf(provider.modules)).flatMap((nested) =>
    listOf(nested?.exports).map(publicIdOf),
  );
}

export function localNamesIn(provider: ServiceProvider): Set<Id> {
  const services = expandMacros(listOf(provider.services), provider, () => {}).map(localNameOf);
  const imports = listOf(provider.imports).map(
    (link) => (link as Import)?.local ?? publicIdOf(link),
  );
  return new Set([...services, ...imports, ...nestedExportsOf(provider)].filter(isId));
}
