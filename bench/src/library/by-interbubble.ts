import { toFastify } from '@interbubble/http/fastify';
import type { FastifyPluginAsync } from 'fastify';
import * as library from './definition.js';
import type { Options } from './services.js';

export const singletons: FastifyPluginAsync<Options> = toFastify(library.singletons);
export const perRequest: FastifyPluginAsync<Options> = toFastify(library.perRequest);
