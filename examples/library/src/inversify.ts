import { toInversify } from '@interbubble/inversify';
import type { Container } from 'inversify';
import { flags } from './definition.js';
import type { FlagOptions, Flags } from './services.js';

export const useFlags: (container: Container, options: FlagOptions) => Promise<Flags> =
  toInversify(flags);
