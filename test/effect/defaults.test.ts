import { extend } from '@interbubble/core';
import { effectId, toLayer } from '@interbubble/effect';
import { Effect, Layer } from 'effect';
import { expect, test } from 'vitest';
import { genericTag } from '../support/immutable';

test('the program gets the extension of a service that is provided below the layer', async () => {
  const Timer = genericTag('timer');
  const id = effectId(Timer);
  const tracing = { name: 'tracing', services: [extend(id, [], (timer) => `traced ${timer}`)] };
  const layer = toLayer({ modules: [tracing], hostExports: [{ id, fallback: true }] });
  const program = Effect.gen(function* () {
    return yield* Timer;
  });
  const provided = program.pipe(
    Effect.provide(layer),
    Effect.provide(Layer.succeed(Timer, 'timer')),
  );
  expect(await Effect.runPromise(provided)).toBe('traced timer');
});
