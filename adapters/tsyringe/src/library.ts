import { toContainer, type AnyLibrary, type ContainerEntry } from '@interbubble/core';
import type { DependencyContainer } from 'tsyringe';
import { fromTsyringe } from './registry.js';

/**
 * A library's entry point for a tsyringe container, which gets each exposed service under its id.
 * @example export const useFlags = toTsyringe(flags);
 */
export function toTsyringe<Options, Services>(
  library: AnyLibrary<Options, Services>,
): ContainerEntry<DependencyContainer, Options, Services> {
  return toContainer(library, {
    caller: 'toTsyringe',
    expected: 'a tsyringe container',
    adapt: fromTsyringe,
  });
}
