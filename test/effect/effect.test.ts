import { immutableCases } from '@interbubble/conformance';
import { compose, contribute, factory, resource, value } from '@interbubble/core';
import { effectId, effectTag, fromLayer, InterbubbleApp, toLayer } from '@interbubble/effect';
import { Context, Data, Effect, Exit, Fiber, Layer, Option } from 'effect';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { rejected, thrown } from '../support/apps';
import {
  classTag,
  EffectDriver,
  genericTag,
  isEffect3,
  layerOf,
  opened,
  run,
  scopedLayer,
} from '../support/immutable';

for (const { name, run } of immutableCases(EffectDriver)) test(name, run);

const plain = (services, imports = []) => ({
  name: 'plain',
  imports,
  exports: services.map(({ id }) => id),
  services,
});
const bubble = (layer, exports, imports = []) => ({
  name: 'bubble',
  imports,
  exports,
  container: fromLayer(layer),
});
const [A, B] = ['a', 'b'].map(genericTag);
const held = (log, name) =>
  Effect.acquireRelease(Effect.succeed({ name }), () =>
    Effect.sleep(5).pipe(Effect.map(() => log.push(name))),
  );
class Refused extends Data.TaggedError('Refused') {}

test('a tag of any kind is its key, and two tags of one key are one service', async () => {
  class Db extends classTag('acme/db') {}
  expect([effectId(Db), effectId(A), effectTag('a').key]).toEqual(['acme/db', 'a', 'a']);
  const app = compose({
    modules: [bubble(Layer.succeed(Db, 1), [effectId(genericTag('acme/db'))])],
  });
  expect(await app.getAsync('acme/db')).toBe(1);
  expect(thrown(() => effectId(undefined)).message).toContain('circular import');
  expect(thrown(() => fromLayer(Effect.void)).message).toContain('needs a layer');
  expect(thrown(() => toLayer({ modules: [], host: {} })).message).toContain(
    'the context is the host',
  );
});

test('a promise and an effect are services like any other, in both directions', async () => {
  const services = [Promise.resolve(1), Effect.succeed(1)];
  for (const service of services) {
    const modules = [
      plain([value('a', service)]),
      bubble(
        Layer.effect(
          B,
          Effect.map(A, (a) => a),
        ),
        ['b'],
        ['a'],
      ),
    ];
    expect((await opened(toLayer({ modules }))).resolve('b')).toBe(service);
  }
});

test("a reference's default is an export, an import, and gives way", async () => {
  const defaultValue = () => 3;
  const Retries = isEffect3
    ? Context.Reference()('retries', { defaultValue })
    : Context.Reference('retries', { defaultValue });
  const id = effectId(Retries);
  expect(await compose({ modules: [bubble(Layer.empty, [id])] }).getAsync(id)).toBe(3);
  const read = (modules, tag) => run(Effect.provide(tag, toLayer({ modules })));
  expect(await read([plain([factory('a', [id], (n) => n)], [id])], A)).toBe(3);
  expect(
    await read([plain([value(id, 5)]), bubble(Layer.effect(A, Retries), ['a'], [id])], A),
  ).toBe(5);
  expect(await read([plain([value(id, 5)])], Retries)).toBe(5);
});

test('an absent optional import is None', async () => {
  const layer = Layer.effect(A, Effect.serviceOption(B));
  const app = compose({ modules: [bubble(layer, ['a'], [{ id: 'b', optional: true }])] });
  expect(Option.isNone(await app.getAsync('a'))).toBe(true);
});

test('a layer may put its own items before the added ones', async () => {
  const [Rules, RULES] = [genericTag('rules'), { id: 'rules', many: true }];
  const joined = Layer.effect(
    Rules,
    Effect.map(Rules, (added) => ['own', ...added]),
  );
  const plugin = { name: 'plugin', services: [contribute('rules', [], () => 'added')] };
  const app = compose({
    modules: [
      bubble(Layer.effect(A, Rules).pipe(Layer.provideMerge(joined)), ['a', RULES], [RULES]),
      plugin,
    ],
  });
  await app.start();
  expect([app.get('a'), app.get('rules')]).toEqual([
    ['own', 'added'],
    ['own', 'added'],
  ]);
});

test("a layer takes no scoped import, though its module's scoped services do", async () => {
  const appOn = (layer) =>
    compose({
      scopeValues: ['b'],
      modules: [
        {
          ...bubble(layer, ['c'], ['b']),
          services: [factory('c', ['a', 'b'], (a, b) => a + b, { lifetime: 'scoped' })],
        },
      ],
    });
  expect(
    await appOn(Layer.succeed(A, 1))
      .createScope({ values: [value('b', 2)] })
      .getAsync('c'),
  ).toBe(3);
  expect(await rejected(appOn(Layer.effect(A, B)).start())).toMatchObject({
    code: 'CAPTIVE_DEPENDENCY',
    message: expect.stringContaining('"b"'),
  });
});

test('a typed failure is the cause, in both roles, and a second one is not dropped', async () => {
  const [first, second] = [new Refused(), new Error('also')];
  const modules = [
    bubble(Layer.effect(A, Effect.fail(first).pipe(Effect.withSpan('open'))), ['a']),
  ];
  const error = await rejected(compose({ modules }).start());
  expect([error.code, error.message.split('\n')[0]]).toEqual([
    'FACTORY_FAILED',
    'Cannot build the container of "bubble": Refused',
  ]);
  expect(error.cause).toBe(first);
  expect((await run(Effect.flip(Effect.provide(A, toLayer({ modules }))))).cause).toBe(first);

  const both = Layer.effect(A, Effect.fail(first).pipe(Effect.ensuring(Effect.die(second))));
  expect(
    (await rejected(compose({ modules: [bubble(both, ['a'])] }).start())).cause.errors,
  ).toEqual([first, second]);
});

test('finalizers and disposers run in one order, users first', async () => {
  const log = [];
  const dispose = ({ name }) => log.push(name);
  const modules = [
    plain(
      [
        factory('pool', ['b'], () => ({ name: 'pool' }), { dispose }),
        factory('top', ['a'], () => ({ name: 'top' }), { dispose }),
      ],
      ['a', 'b'],
    ),
    bubble(scopedLayer(A, Effect.andThen(effectTag('pool'), held(log, 'layer'))), ['a'], ['pool']),
  ];
  const user = scopedLayer(effectTag('user'), Effect.andThen(effectTag('top'), held(log, 'user')));
  await run(
    Effect.provide(
      Effect.void,
      user.pipe(
        Layer.provide(toLayer({ modules })),
        Layer.provide(scopedLayer(B, held(log, 'host'))),
      ),
    ),
  );
  expect(log).toEqual(['user', 'top', 'layer', 'pool', 'host']);
});

test('interruption aborts a start, and releases in order what had opened', async () => {
  const log = [];
  let begin;
  const begun = new Promise((done) => (begin = done));
  const stuck = Effect.andThen(B, held(log, 'half-built')).pipe(
    Effect.andThen(Effect.sync(() => begin())),
    Effect.andThen(Effect.never),
  );
  const modules = [
    plain([resource('b', [], async () => ({}), { dispose: () => log.push('import') })]),
    bubble(scopedLayer(A, stuck), ['a'], ['b']),
  ];
  const fiber = Effect.runFork(Effect.provide(A, toLayer({ modules })));
  await begun;
  await run(Fiber.interrupt(fiber));
  expect(log).toEqual(['half-built', 'import']);
  expect(Exit.isFailure(await run(Fiber.await(fiber)))).toBe(true);
});

test('a failed disposal is a defect of the program', async () => {
  const modules = [plain([factory('a', [], () => ({}), { dispose: () => JSON.parse('{') })])];
  expect((await rejected(run(Effect.provide(A, toLayer({ modules }))))).code).toBe(
    'DISPOSE_FAILED',
  );
});

test('the context holds one instance of a transient, and the app gives more, and scopes', async () => {
  let count = 0;
  const services = [
    factory('a', [], () => ++count, { lifetime: 'transient' }),
    factory('b', [], () => 'scoped', { lifetime: 'scoped' }),
    factory('c', ['b'], (b) => b, { lifetime: 'transient' }),
  ];
  const { context } = await opened(toLayer({ modules: [plain(services)] }));
  const app = Context.get(context, InterbubbleApp);
  expect([Context.get(context, A), app.get('a'), app.createScope().get('c')]).toEqual([
    1,
    2,
    'scoped',
  ]);
  expect(Option.isNone(Context.getOption(context, B))).toBe(true);
});

test('random layers behave as a bubble, and under an app, as they do alone', async () => {
  const plans = fc.array(
    fc.record({ uses: fc.array(fc.nat(20), { maxLength: 3 }), fails: fc.nat(15) }),
    { minLength: 1, maxLength: 7 },
  );
  async function observe(plan, role) {
    const log = [];
    const ids = ['outside', ...plan.map((_, n) => `e${n}`)];
    const entry = (id, deps, fails) => ({
      id,
      deps,
      create(...services) {
        if (fails) throw new Error(id);
        log.push(`built ${id}`);
        return { id, services };
      },
      dispose: () => void log.push(`closed ${id}`),
    });
    const outside = entry('outside', []);
    const layer = layerOf(
      plan.map(({ uses, fails }, n) =>
        entry(
          ids[n + 1],
          uses.map((pick) => ids[pick % (n + 1)]),
          fails === 7,
        ),
      ),
    );
    const supplier = plain([factory('outside', [], outside.create, { dispose: outside.dispose })]);
    const whole = {
      alone: () => Layer.provide(layer, layerOf([outside])),
      host: () => Layer.provide(layer, toLayer({ modules: [supplier] })),
      bubble: () => toLayer({ modules: [supplier, bubble(layer, ids.slice(1), ['outside'])] }),
    }[role]();
    const result = await run(Effect.provide(Effect.all(ids.slice(1).map(effectTag)), whole)).catch(
      (error) => (error.cause ?? error).message,
    );
    return { result, log };
  }
  await fc.assert(
    fc.asyncProperty(plans, async (plan) => {
      const alone = await observe(plan, 'alone');
      expect([await observe(plan, 'bubble'), await observe(plan, 'host')]).toEqual([alone, alone]);
    }),
    { seed: Number(process.env.SEED ?? 20261223), numRuns: Number(process.env.RUNS ?? 200) },
  );
});

test("a layer's finalizer hears how the program or the start ended", async () => {
  const Batch = genericTag('batch');
  const exits = [];
  const release = (_, exit) => Effect.sync(() => void exits.push(exit));
  const live = scopedLayer(Batch, Effect.acquireRelease(Effect.succeed([]), release));
  const batch = { name: 'batch', exports: [effectId(Batch)], container: fromLayer(live) };
  for (const program of [Effect.succeed(1), Effect.fail('half written')]) {
    await Effect.runPromiseExit(Effect.provide(program, live));
    await Effect.runPromiseExit(Effect.provide(program, toLayer({ modules: [batch] })));
  }
  expect(exits.map(Exit.isSuccess)).toEqual([true, true, false, false]);
  expect(String(exits[3].cause)).toContain('half written');

  const broken = resource('broken', [effectId(Batch)], () => Promise.reject(new Error('down')));
  await rejected(compose({ modules: [batch, plain([broken], [effectId(Batch)])] }).start());
  expect(exits.slice(4).map(Exit.isFailure)).toEqual([true]);
});
