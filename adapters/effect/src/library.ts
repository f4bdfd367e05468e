import type { Library } from '@interbubble/core';
import {
  checkLibraryOptions,
  planOf,
  RunningLibrary,
  type OptionsArguments,
} from '@interbubble/core/internal';
import * as Effect from 'effect/Effect';
import type * as Layer from 'effect/Layer';
import { contextOf, layerOf } from './dialect.js';
import { ContextHost } from './host.js';
import { keyOf } from './ids.js';
import { failureOf } from './outcome.js';
import type { OwnIdentifier, ProvidedBy } from './types.js';

/**
 * A library's entry point for Effect: a layer of its singletons, whose other imports come from the context.
 * @example export const FlagsLive = toEffect(flags);
 */
export function toEffect<Options, Services, Ids>(
  library: Library<Options, Services, Ids>,
): (
  ...options: OptionsArguments<Options>
) => Layer.Layer<ProvidedBy<Ids[keyof Ids]> | OwnIdentifier<Services[keyof Services]>, Error>;
export function toEffect(library: Library): (options: unknown) => Layer.Layer<unknown, Error> {
  const plan = planOf(library, 'toEffect', { hasContainer: true });
  const singletons = plan.exposed.filter(({ isPerRequest }) => !isPerRequest);
  const asIs = (error: unknown): Error => error as Error;
  return (given) =>
    layerOf(
      Effect.gen(function* () {
        const host = new ContextHost(yield* Effect.context<never>());
        // A start that fails has closed the library already.
        let hasFailed = false;
        const running = yield* Effect.acquireRelease(
          Effect.try({
            try: () =>
              new RunningLibrary(plan, {
                options: checkLibraryOptions(library, given),
                host,
                hasRequests: false,
              }),
            catch: asIs,
          }),
          (running, exit) =>
            Effect.promise(async () => hasFailed || running.dispose(failureOf(exit))),
        );
        yield* Effect.tryPromise({
          try: (signal) => running.start(signal),
          catch: (error) => ((hasFailed = true), asIs(error)),
        });
        const build = (): Map<string, unknown> =>
          new Map(singletons.map(({ id }) => [keyOf(id), running.get(id)]));
        return contextOf(yield* Effect.try({ try: build, catch: asIs }));
      }),
    );
}
