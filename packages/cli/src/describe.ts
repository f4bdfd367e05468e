import type { GraphService } from '@interbubble/core';

/** It adds to another module's id, and defines none of its own. */
export const isAddition = ({ kind }: GraphService): boolean =>
  kind === 'extend' || kind === 'contribute';

export const lifetimeOf = ({ lifetime, async, eager, start, stop }: GraphService): string =>
  [lifetime, async && 'async', eager && 'eager', start && 'start', stop && 'stop']
    .filter(Boolean)
    .join(', ');
