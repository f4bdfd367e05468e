import type { CopyNames, Id, LateArguments, Library, LibraryLogger } from '@interbubble/core';
import {
  checkLibraryOptions,
  GRACE,
  insidesOf,
  loggerOf,
  planOf,
  RunningLibrary,
  withCopies,
  type Plan,
} from '@interbubble/core/internal';
import * as Effect from 'effect/Effect';
import type * as Layer from 'effect/Layer';
import { contextOf, layerOf } from './dialect.js';
import { ContextHost } from './host.js';
import { effectId, keyOf } from './ids.js';
import { failureOf } from './outcome.js';
import { provided } from './runtime.js';
import type { AnyTag, IdOfTag, OwnIdentifier, ProvidedBy } from './types.js';

/** What `toEffect` gives. */
export interface LayerEntry<Options, Services, Provided> {
  (...options: LateArguments<Options>): Layer.Layer<Provided, Error>;
  /** The same entry point for a second copy, which provides only these services, under these tags. */
  as<const Names extends CopyNames<Services, AnyTag>>(
    names: Names,
  ): LayerEntry<
    Options,
    Pick<Services, keyof Names & keyof Services>,
    ProvidedBy<IdOfTag<Extract<Names[keyof Names], AnyTag>>>
  >;
}

/**
 * A library's entry point for Effect: a layer of its singletons, whose other imports come from the context.
 * @example export const FlagsLive = toEffect(flags);
 */
export function toEffect<Options, Services, Ids>(
  library: Library<Options, Services, Ids>,
): LayerEntry<
  Options,
  Services,
  ProvidedBy<Ids[keyof Ids]> | OwnIdentifier<Services[keyof Services]>
>;
export function toEffect(library: Library): unknown {
  return withCopies(
    planOf(library, 'toEffect', { hasContainer: true }),
    layerMaker,
    effectId as (tag: never) => Id,
  );
}

const LOGS = {
  debug: Effect.logDebug,
  info: Effect.logInfo,
  warn: Effect.logWarning,
  error: Effect.logError,
};

/** It logs with the program's own logger and level. */
function loggerIn(host: ContextHost): LibraryLogger {
  return loggerOf((level, message, fields = {}) => {
    Effect.runFork(provided(Effect.annotateLogs(LOGS[level](message), fields), new Map(), host));
  });
}

function layerMaker(plan: Plan): (options: unknown) => Layer.Layer<unknown, Error> {
  const singletons = plan.exposed.filter(({ isPerRequest }) => !isPerRequest);
  const asIs = (error: unknown): Error => error as Error;
  return (given) =>
    layerOf(
      Effect.gen(function* () {
        const host = new ContextHost(yield* Effect.context<never>());
        // A start that fails has closed the library already.
        let hasFailed = false;
        let signal: AbortSignal | undefined;
        const running = yield* Effect.acquireRelease(
          Effect.try({
            try: () =>
              new RunningLibrary(plan, {
                options: checkLibraryOptions(plan.library, given),
                logger: loggerIn(host),
                host,
                hasRequests: false,
              }),
            catch: asIs,
          }),
          (running, exit) =>
            Effect.promise(
              async () => hasFailed || running.dispose({ error: failureOf(exit), signal }),
            ),
        );
        function giveUp(): void {
          insidesOf(running.app).endGrace();
          // A disposer may wait for the very build that hangs.
          signal = AbortSignal.timeout(GRACE);
        }
        yield* Effect.tryPromise({
          try: (interrupted) => (interrupted.addEventListener('abort', giveUp), running.start()),
          catch: (error) => ((hasFailed = true), asIs(error)),
        });
        const build = (): Map<string, unknown> =>
          new Map(singletons.map((one) => [keyOf(one.token), running.give(one)]));
        return contextOf(yield* Effect.try({ try: build, catch: asIs }));
      }),
    );
}
