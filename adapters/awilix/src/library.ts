import { toContainer, type AnyLibrary, type ContainerEntry } from '@interbubble/core';
import type { AwilixContainer } from 'awilix';
import { fromAwilix } from './registry.js';

/**
 * A library's entry point for an Awilix container, which gets each exposed service under its name.
 * @example export const useFlags = toAwilix(flags);
 */
export function toAwilix<Options, Services>(
  library: AnyLibrary<Options, Services>,
): ContainerEntry<AwilixContainer, Options, Services> {
  return toContainer(library, {
    caller: 'toAwilix',
    expected: 'an Awilix container',
    adapt: fromAwilix,
    keyOf: ({ name }) => name,
  });
}
