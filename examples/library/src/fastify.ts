import { toFastify } from '@interbubble/http/fastify';
import type { FastifyPluginAsync } from 'fastify';
import { flags } from './definition.js';
import type { FlagClient, FlagOptions, Visitor } from './services.js';

declare module 'fastify' {
  interface FastifyInstance {
    flags: FlagClient;
  }
  interface FastifyRequest {
    flags: FlagClient;
    visitor: Visitor;
  }
}

export const flagsPlugin: FastifyPluginAsync<FlagOptions> = toFastify(flags);
