// Usage: library-start.js SCRIPT singletons|perRequest. Prints nanoseconds to import and register a plugin.
import Fastify from 'fastify';
import type * as Plugins from '../library/by-hand.js';

const server = Fastify();
const start = performance.now();
const plugins = (await import(`../${process.argv[2]}.js`)) as typeof Plugins;
await server.register(plugins[process.argv[3] as keyof typeof Plugins], { greeting: 'Hello' });
await server.ready();
console.log(String((performance.now() - start) * 1e6));
