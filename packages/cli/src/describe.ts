import type { GraphService } from '@interbubble/core';

const TRAITS = [
  'async',
  'eager',
  'start',
  'stop',
  'disposed',
  'commit',
  'rollback',
  'afterCommit',
  'transaction',
] as const;

/** It adds to another module's id, and defines none of its own. */
export const isAddition = ({ kind }: GraphService): boolean =>
  kind === 'extend' || kind === 'contribute';

export const lifetimeOf = (service: GraphService): string =>
  [service.lifetime, ...TRAITS.filter((trait) => service[trait])].filter(Boolean).join(', ');

export const ancestorName = (distance: number): string =>
  distance === 1 ? 'the parent app' : `the app ${distance} levels up`;
