import type { FlagClient } from 'acme-flags';
import { Flags, FlagsLive } from 'acme-flags/effect';
import { Effect, Layer } from 'effect';

const options = { flags: { beta: ['ann'], dark: true } };
const fake = { isOn: async () => 'faked' } as unknown as FlagClient;

const program = Effect.gen(function* () {
  const flags = yield* Flags;
  console.log(yield* Effect.promise(() => flags.isOn('dark')));
});
await Effect.runPromise(Effect.provide(program, FlagsLive(options)));
await Effect.runPromise(Effect.provide(program, Layer.succeed(Flags, fake)));

// @ts-expect-error it lacks the layer
export const incomplete: Effect.Effect<void> = program;
