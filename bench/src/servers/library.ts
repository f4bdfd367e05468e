import type { FastifyPluginAsync } from 'fastify';
import * as byHand from '../library/by-hand.js';
import * as byInterbubble from '../library/by-interbubble.js';
import type { Greeter, Options, Visitor } from '../library/services.js';
import type { Variants } from './app.js';
import { serving } from './fastify.js';

const using = (plugin: FastifyPluginAsync<Options>): Variants[string] =>
  serving(async (server) => {
    await server.register(plugin, { greeting: 'Hello' });
    server.get('/', (request) => {
      const { greeter } = server as unknown as { greeter: Greeter };
      const { visitor } = request as unknown as { visitor?: Visitor };
      return { url: request.url, text: greeter.greet(visitor?.name ?? 'you') };
    });
  });

export const variants: Variants = {
  'a singleton, by hand': using(byHand.singletons),
  'a singleton, by `toFastify`': using(byInterbubble.singletons),
  'a service for each request, by hand': using(byHand.perRequest),
  'a service for each request, by `toFastify`': using(byInterbubble.perRequest),
};
