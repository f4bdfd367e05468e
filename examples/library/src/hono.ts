import { toHono } from '@interbubble/http/hono';
import type { MiddlewareHandler } from 'hono';
import { flags as library } from './definition.js';
import type { FlagOptions, FlagServices } from './services.js';

export const flags: (
  options: FlagOptions,
) => MiddlewareHandler<{ Variables: FlagServices }> & { dispose(): Promise<void> } =
  toHono(library);
