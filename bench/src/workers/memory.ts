// Usage: memory.js ADAPTER scopes|jobs. Prints the growth of the heap after 100,000 and 200,000 of them.
import assert from 'node:assert';
import { compose, factory, perScope, resource, value, type InScope } from '@interbubble/core';
import { parts } from '../bubbles/scoped.js';
import { REQUEST } from '../graphs.js';
import { heapInUse } from '../heap.js';

const [adapter, kind] = process.argv.slice(2);
const { module, host } = parts[adapter!]!();
let closed = 0;

const unit = resource('unit', [REQUEST], async (request) => ({ request }), {
  lifetime: 'scoped',
  dispose: () => closed++,
});
const app = compose({
  host,
  scopeValues: [REQUEST],
  modules: [
    { name: 'units', imports: [REQUEST], exports: ['unit'], services: [unit] },
    module,
    {
      name: 'jobs',
      imports: ['handler'],
      exports: ['inScope'],
      services: [factory('inScope', [perScope(['handler'])], (inScope) => inScope)],
    },
  ],
});
await app.start();

async function use(request: number): Promise<void> {
  const options = { values: [value(REQUEST, request)], host: host?.createScope?.() };
  const check = (handler: unknown): void =>
    assert.strictEqual((handler as { unit: { request: number } }).unit.request, request);
  if (kind === 'jobs') return app.get<InScope<[unknown]>>('inScope')(check, options);
  const scope = app.createScope(options);
  check(await scope.getAsync('handler'));
  await scope.dispose();
}

async function heapAfter(count: number): Promise<number> {
  for (let request = 0; request < count; request++) await use(request);
  return heapInUse();
}

const before = await heapAfter(5000);
const grown = [(await heapAfter(100_000)) - before, (await heapAfter(100_000)) - before];
assert.strictEqual(closed, 205_000);
console.log(JSON.stringify(grown));
