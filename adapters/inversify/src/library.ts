import { toContainer, type AnyLibrary, type ContainerEntry } from '@interbubble/core';
import type { InversifyContainer } from './dialect.js';
import { plainRegistry, type PlainContainer } from './plain-registry.js';

/**
 * A library's entry point for an Inversify container, which gets each exposed service under its id.
 * @example export const useFlags = toInversify(flags);
 */
export function toInversify<Options, Services>(
  library: AnyLibrary<Options, Services>,
): ContainerEntry<InversifyContainer, Options, Services> {
  return toContainer(library, {
    caller: 'toInversify',
    expected: 'an Inversify container',
    adapt: (container: InversifyContainer) => plainRegistry(container as unknown as PlainContainer),
  });
}
