import type { GraphService } from '@interbubble/core';

/** It adds to another module's id, and defines none of its own. */
export const isAddition = ({ kind }: GraphService): boolean =>
  kind === 'extend' || kind === 'contribute';

export const lifetimeOf = ({ lifetime, async }: GraphService): string =>
  [lifetime, async && 'async'].filter(Boolean).join(', ');
