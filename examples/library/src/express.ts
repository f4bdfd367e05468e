import { toExpress } from '@interbubble/http/express';
import type { RequestHandler } from 'express';
import { flags as library } from './definition.js';
import type { FlagClient, FlagOptions, Visitor } from './services.js';

declare global {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- Express is extended this way
  namespace Express {
    interface Request {
      flags: FlagClient;
      visitor: Visitor;
    }
  }
}

export const flags: (options: FlagOptions) => RequestHandler & { dispose(): Promise<void> } =
  toExpress(library);
