import { toAwilix } from '@interbubble/awilix';
import type { AwilixContainer } from 'awilix';
import { flags } from './definition.js';
import type { FlagOptions, Flags } from './services.js';

export const useFlags: (container: AwilixContainer, options: FlagOptions) => Promise<Flags> =
  toAwilix(flags);
