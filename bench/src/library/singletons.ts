// A package with only the library of singletons, which is also the file that the build plugin is given.
import { toFastify } from '@interbubble/http/fastify';
import type { FastifyPluginAsync } from 'fastify';
import { greetings } from './greetings.js';
import type { Options } from './services.js';

export { greetings };
export const singletons: FastifyPluginAsync<Options> = toFastify(greetings);
