import { compose, value } from '@interbubble/core';
import { effectId, fromLayer, toLayer } from '@interbubble/effect';
import { Clock, Config, ConfigProvider, Effect, Layer, Logger, Option, Tracer } from 'effect';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { genericTag, isEffect3, run, scopedLayer } from '../support/immutable';
import { repo } from '../support/processes';

const [Report, Secret] = ['report', 'secret'].map(genericTag);
const stage = Config.withDefault(
  (Config.string ?? Config.String)('INTERBUBBLE_STAGE'),
  'production',
);
const configured = isEffect3
  ? ConfigProvider.fromMap(new Map([['INTERBUBBLE_STAGE', 'test']]))
  : ConfigProvider.fromUnknown({ INTERBUBBLE_STAGE: 'test' });

const ReportLive = scopedLayer(
  Report,
  Effect.gen(function* () {
    yield* Effect.withSpan(Effect.log('opening'), 'open');
    yield* Effect.addFinalizer(() => Effect.log('closing'));
    return {
      stage: yield* stage,
      now: yield* Clock.currentTimeMillis,
      secret: Option.getOrNull(yield* Effect.serviceOption(Secret)),
    };
  }),
);
const moduleOf = (imports) => ({
  name: 'report',
  imports,
  exports: [effectId(Report)],
  container: fromLayer(ReportLive),
});

/** Runs a program that has its own config, logger, tracer and clock. */
async function observe(layer) {
  const [lines, spans] = [[], []];
  const logger = Logger.make(({ message }) => void lines.push(String(message)));
  const [clock, tracer] = await run(Effect.all([Effect.clockWith(Effect.succeed), Effect.tracer]));
  const frozen = Object.create(clock, { currentTimeMillis: { value: Effect.succeed(7) } });
  const span = (...args) => (spans.push(args[0].name ?? args[0]), tracer.span(...args));
  const spy = Object.create(tracer, { span: { value: span } });
  const outer = isEffect3
    ? [
        Layer.setConfigProvider(configured),
        Logger.replace(Logger.defaultLogger, logger),
        Layer.setClock(frozen),
        Layer.setTracer(spy),
      ]
    : [
        ConfigProvider.layer(configured),
        Logger.layer([logger]),
        Layer.succeed(Clock.Clock, frozen),
        Layer.succeed(Tracer.Tracer, spy),
      ];
  const program = Effect.provide(
    Effect.gen(function* () {
      return yield* Report;
    }),
    layer,
  );
  const report = await run(
    Effect.provide(program, Layer.mergeAll(...outer, Layer.succeed(Secret, 'known'))),
  );
  return { ...report, lines, spans };
}

test("a layer has its program's config, logger, tracer and clock, and none of its services", async () => {
  const alone = await observe(ReportLive);
  expect(alone).toEqual({
    stage: 'test',
    now: 7,
    secret: 'known',
    lines: ['opening', 'closing'],
    spans: ['open'],
  });
  expect(await observe(toLayer({ modules: [moduleOf([])] }))).toEqual({ ...alone, secret: null });
});

test('an imported config provider is used, from the overrides or from the program', async () => {
  const id = effectId(ConfigProvider.ConfigProvider);
  const app = compose({ modules: [moduleOf([id])], overrides: [value(id, configured)] });
  await app.start();
  expect(app.get(effectId(Report)).stage).toBe('test');
  await app.dispose();
  expect((await observe(toLayer({ modules: [moduleOf([id])] }))).stage).toBe('test');
});

test('a bundler keeps no module of Effect whole, and finds every name', async () => {
  const contents = `export * from './adapters/effect/dist/index.js';`;
  const alias = isEffect3
    ? { effect: `${repo}/test/versions/angular-22-effect-3/node_modules/effect/dist/esm` }
    : {};
  const { outputFiles, warnings } = await build({
    stdin: { contents, resolveDir: repo },
    alias,
    bundle: true,
    format: 'esm',
    write: false,
    logLevel: 'silent',
  });
  expect(warnings).toEqual([]);
  expect(outputFiles[0].text).not.toMatch(/__export\((Context|Layer|Cause|Effect|Scope)_exports/);
});
