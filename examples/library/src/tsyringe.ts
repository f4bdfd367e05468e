import { toTsyringe } from '@interbubble/tsyringe';
import type { DependencyContainer } from 'tsyringe';
import { flags } from './definition.js';
import type { FlagOptions, Flags } from './services.js';

export const useFlags: (container: DependencyContainer, options: FlagOptions) => Promise<Flags> =
  toTsyringe(flags);
