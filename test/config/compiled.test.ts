// A compiled file must behave as `loadConfig` does, in what it gives and in how it fails.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { stringify } from 'yaml';
import { node, repo } from '../support/processes';
import { compileConfig } from '../../packages/config/src/internal';

const text = fc.constantFrom(
  'plain',
  '',
  '${p}',
  '${q.x}',
  'at ${env:SET}',
  '${env.number:PORT}',
  '${env:UNSET:-${env:SET}}',
  '${env:UNSET}',
  '$${p}',
  '`$${x}`',
  '"); throw 1; ("',
  '*/ </script>\u2028\\',
  '\ud800',
  '@@at',
);
const keys = fc.constantFrom('x', 'y', '__proto__', 'a"b');
const recordOf = (key, value, maxLength = 2) =>
  fc.array(fc.tuple(key, value), { maxLength }).map(Object.fromEntries);
const { data } = fc.letrec((tie) => ({
  data: fc.oneof(
    { maxDepth: 2 },
    fc.oneof(text, fc.constantFrom(1, -0, 2.5, Infinity, NaN, true, null)),
    fc.array(tie('data'), { maxLength: 2 }),
    recordOf(keys, tie('data')),
  ),
}));
const args = fc.array(fc.oneof(data, fc.constantFrom('@ready', '@config')), { maxLength: 2 });
const layers = fc.record({
  version: fc.constant(1),
  name: fc.constantFrom('m', 'a\n"b"'),
  exports: fc.constant(['ready', 'built', 'made', 'other']),
  // The same object twice is written as an anchor and its alias.
  parameters: fc
    .tuple(fc.constantFrom(1, 'one', '${env:SET}'), data, data)
    .map(([p, x, one]) => ({ p, q: { x: 'x', y: x }, one, same: one })),
  dependencies: fc.record(
    {
      services: fc.record({ ready: data }),
      autowires: fc.record({
        built: fc.record({
          use: fc.constantFrom(...Array(7).fill('../code.js#Holder'), '../code.js#list'),
          arguments: args,
        }),
      }),
      factories: fc.record({
        made: fc.oneof(
          fc.constant('../code.js'),
          fc.record({ use: fc.constant('../old.cjs#list'), arguments: args }),
        ),
      }),
      aliases: fc.record({ other: fc.constantFrom('built', 'made') }),
      delegators: fc.record({ made: fc.constant(['../code.js#wrap']) }),
      shared: fc.record({ made: fc.boolean() }),
      lifecycle: fc.record({
        built: fc.record({
          lifetime: fc.constantFrom('singleton', 'transient'),
          dispose: fc.constant('close'),
        }),
      }),
      sharedByDefault: fc.boolean(),
    },
    { requiredKeys: ['services', 'autowires', 'factories', 'aliases'] },
  ),
});

const CODE = `export const closed = [];
export class Holder { constructor(...args) { this.args = args; } close() { closed.push('built'); } }
export const list = (...args) => args;
export const wrap = (_, id, next) => ({ id, inner: next() });
export default (container) => container.get('config');`;

const COMPARE = `import { inspect } from 'node:util';
import { loadConfig } from '@interbubble/config';
import { compose, graphOf } from '@interbubble/core';
import { closed } from './code.js';

async function behaviourOf(loading) {
  try {
    const modules = [await loading];
    const app = compose({ modules });
    const services = ['ready', 'built', 'made', 'other'].map((id) => [app.get(id), app.get(id) === app.get(id)]);
    const { one, same } = modules[0].services[0].value;
    const shared = Object.keys(Object(one)).map((key) => one[key] === same[key]);
    await app.dispose();
    return inspect([graphOf({ modules }), services, shared, closed.splice(0)], { depth: null });
  } catch (error) {
    return 'fails: ' + error.code + error.message;
  }
}
const results = [];
for (const { files, out } of JSON.parse(process.argv[2])) {
  results.push([await behaviourOf(loadConfig(files)), out && (await behaviourOf(import(out).then((loaded) => loaded.default)))]);
}
console.log(JSON.stringify(results));`;

test('for 150 random sets of files', async () => {
  const folder = join(repo, 'examples/shop/.scratch/compiled');
  mkdirSync(join(folder, 'files'), { recursive: true });
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const save = (name, content) => (writeFileSync(join(folder, name), content), join(folder, name));
  save('code.js', CODE);
  save('old.cjs', 'Object.assign(exports, { list: (...args) => args });');

  const plans = [];
  for (const [index, drawn] of fc
    .sample(fc.array(layers, { minLength: 1, maxLength: 3 }), { seed: 26, numRuns: 150 })
    .entries()) {
    const files = drawn.map((layer, n) =>
      n === 1
        ? save(`files/${index}-${n}.json`, JSON.stringify(layer))
        : save(`files/${index}-${n}.yaml`, stringify(layer)),
    );
    const out = await compileConfig(files, join(folder, `${index}.js`)).then(
      (source) => save(`${index}.js`, source),
      () => undefined,
    );
    plans.push({ files, out });
  }
  const results = JSON.parse(
    await node([save('compare.js', COMPARE), JSON.stringify(plans)], {
      env: { SET: 'set', PORT: '25' },
    }),
  );

  for (const [loaded, compiled] of results) {
    // What `compile` refuses, `loadConfig` must refuse too.
    if (compiled) expect(compiled).toBe(loaded);
    else expect(loaded).toMatch(/^fails/);
  }
  const failing = results.filter(([, compiled]) => compiled?.startsWith('fails'));
  const working = results.filter(([, compiled]) => compiled?.startsWith('['));
  expect([failing.length > 10, working.length > 60]).toEqual([true, true]);
}, 60_000);
