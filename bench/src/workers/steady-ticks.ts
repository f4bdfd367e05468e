// Loaded first by every server. In some processes `process.nextTick` turns ten times slower for
// good, whatever they serve; keeping one of its records alive prevents that.
import { executionAsyncResource } from 'node:async_hooks';

export const kept: object[] = [];
process.nextTick(() => kept.push(executionAsyncResource()));
