import type { Started } from '@interbubble/core';
import { toContainer, type AnyLibrary, type OptionsArguments } from '@interbubble/core/internal';
import type { InversifyContainer } from './dialect.js';
import { plainRegistry } from './plain-registry.js';

/**
 * A library's entry point for an Inversify container, which gets each exposed service under its id.
 * @example export const useFlags = toInversify(flags);
 */
export function toInversify<Options, Services>(
  library: AnyLibrary<Options, Services>,
): (
  container: InversifyContainer,
  ...options: OptionsArguments<Options>
) => Promise<Started<Services>> {
  return toContainer(library, {
    caller: 'toInversify',
    expected: 'an Inversify container',
    adapt: plainRegistry,
  });
}
