// Usage: library-start.js by-hand|by-interbubble. Prints nanoseconds to import and register a plugin.
import Fastify from 'fastify';
import type * as Plugins from '../library/by-hand.js';

const server = Fastify();
const start = performance.now();
const { perRequest } = (await import(`../library/${process.argv[2]}.js`)) as typeof Plugins;
await server.register(perRequest, { greeting: 'Hello' });
await server.ready();
console.log(String((performance.now() - start) * 1e6));
