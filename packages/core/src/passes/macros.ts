import type { Definition, ServiceProvider } from '@interbubble/contracts';
import { messageOf } from '../messages/malformed.js';
import type { Fault } from './faults.js';

/** Applies the macros among `services` to the others, in list order, the late ones last. */
export function expandMacros(
  services: readonly Definition[],
  provider: ServiceProvider,
  fault: Fault,
): readonly Definition[] {
  const macros = services.filter((definition) => definition?.kind === 'macro');
  if (macros.length === 0) return services;

  const inOrder = [...macros.filter(({ late }) => !late), ...macros.filter(({ late }) => late)];
  let expanded = services.filter((definition): boolean => definition?.kind !== 'macro');
  for (const macro of inOrder) {
    try {
      expanded = [...macro.expand(expanded, provider)];
    } catch (error) {
      fault(`[${services.indexOf(macro)}] is wrong: ${messageOf(error)}`);
    }
  }
  return expanded;
}
