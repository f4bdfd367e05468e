import { toTypeDI } from '@interbubble/typedi';
import type { Container, ContainerInstance } from 'typedi';
import { flags } from './definition.js';
import type { FlagOptions, Flags } from './services.js';

export const useFlags: (
  container: ContainerInstance | typeof Container,
  options: FlagOptions,
) => Promise<Flags> = toTypeDI(flags);
