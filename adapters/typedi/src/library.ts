import { toContainer, type AnyLibrary, type ContainerEntry } from '@interbubble/core';
import type { Container, ContainerInstance } from 'typedi';
import { fromTypeDI } from './registry.js';

/**
 * A library's entry point for a TypeDI container, which gets each exposed service under its id.
 * @example export const useFlags = toTypeDI(flags);
 */
export function toTypeDI<Options, Services>(
  library: AnyLibrary<Options, Services>,
): ContainerEntry<ContainerInstance | typeof Container, Options, Services> {
  return toContainer(library, {
    caller: 'toTypeDI',
    expected: 'a TypeDI container',
    adapt: fromTypeDI,
  });
}
