import { toFactory } from '@interbubble/core';
import { flags } from './definition.js';
import type { FlagOptions, Flags } from './services.js';

export { FlagClient, Visitor, type FlagOptions, type Flags } from './services.js';

export const createFlags: (options: FlagOptions) => Promise<Flags> = toFactory(flags);
