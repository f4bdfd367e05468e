import { test } from 'vitest';
import { checkDrops, inMemory } from './drops';
import { allServers } from './pipelines';

test.each(allServers)(
  'in $name, no drop of a client ends a scope early or leaves one open',
  (server) => checkDrops(server, inMemory()),
);
