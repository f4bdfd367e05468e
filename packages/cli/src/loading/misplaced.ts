// Finds the entries of a config that were meant to be built, and stand among its ready values.
import { misplacedCalls } from '@interbubble/config/internal';
import { formatId, type ServiceProvider } from '@interbubble/core';
import { idAsText } from '@interbubble/core/internal';
import type { Warning } from './protocol.js';

export function misplacedIn(modules: readonly ServiceProvider[]): Warning[] {
  return (Array.isArray(modules) ? (modules as ServiceProvider[]) : []).flatMap((module) =>
    misplacedCalls(Object(module) as ServiceProvider).map((id): Warning => ({
      code: 'MISPLACED_CALL',
      message:
        `${formatId(id)} in ${formatId(module.name)} has "use", but is under services, where that is plain data.\n` +
        'Move it to autowires, factories or resources.',
      id: idAsText(id),
      module: module.name,
    })),
  );
}
