import { test } from 'vitest';
import { checkDrops, inMemory } from './drops';
import { servers } from './pipelines';

test.each(servers)(
  'in $name, no drop of a client ends a scope early or leaves one open',
  (server) => checkDrops(server, inMemory()),
);
