import {
  compose,
  InterbubbleError,
  type App,
  type ComposeOptions,
  type Definition,
  type HostExport,
  type Id,
} from '@interbubble/core';
import type { DefinitionFacts, Field, NameOf } from '@interbubble/core/internal';
import * as Effect from 'effect/Effect';
import type * as Layer from 'effect/Layer';
import { contextOf, layerOf, tagOf } from './dialect.js';
import { ContextHost } from './host.js';
import { failureOf } from './outcome.js';
import type { Keyed, Needed, Provided, TagOf } from './types.js';

/** The options of `toLayer`: those of `compose`, without `host`. */
export type LayerOptions = Omit<ComposeOptions, 'host'>;

const APP = 'interbubble/app';

/**
 * The tag of the composed app, which gives scopes and new instances of transients.
 * @example Effect.map(InterbubbleApp, (app) => app.createScope())
 */
export const InterbubbleApp = /* @__PURE__ */ tagOf(APP) as TagOf<Keyed<typeof APP, App>, App>;

/**
 * Composes modules as a layer, which provides their exports and requires what they import. It
 * starts the app when it is built, and disposes it when it is released.
 * @example program.pipe(Effect.provide(toLayer({ modules: [mail] })), Effect.provide(LogLive))
 */
export function toLayer<
  const M extends LayerOptions['modules'],
  const O extends readonly Definition[] = [],
  const V extends readonly Id[] = [],
  const H extends readonly (Id | HostExport)[] = [],
>(options: {
  readonly modules: M;
  readonly overrides?: O;
  readonly scopeValues?: V;
  readonly hostExports?: H;
}): Layer.Layer<
  Provided<M> | Keyed<typeof APP, unknown>,
  InterbubbleError,
  Needed<M, Field<DefinitionFacts<O[number]>, 'defines'> | NameOf<V[number]>, H[number]>
>;
export function toLayer(options: LayerOptions): Layer.Layer<unknown, InterbubbleError> {
  checkOptions(options);
  const asIs = (error: unknown): InterbubbleError => error as InterbubbleError;
  return layerOf(
    Effect.gen(function* () {
      const host = new ContextHost(yield* Effect.context<never>());
      // A start that fails has disposed the app, and its error tells how that went.
      let hasFailed = false;
      const app = yield* Effect.acquireRelease(
        Effect.try({ try: () => compose({ ...options, host }), catch: asIs }),
        (app, exit) =>
          Effect.promise(() =>
            app
              .dispose({ error: failureOf(exit) })
              .catch((error: unknown) => (hasFailed ? undefined : Promise.reject(error))),
          ),
      );
      yield* Effect.tryPromise({
        try: (signal) => app.start({ signal }),
        catch: (error) => ((hasFailed = true), asIs(error)),
      });
      const exports = yield* Effect.try({ try: () => host.buildExports(), catch: asIs });
      return contextOf(new Map([...exports, [APP, app]]));
    }),
  );
}

function checkOptions(options: LayerOptions): void {
  function refuse(text: string): never {
    throw new InterbubbleError('INVALID_MODULE', `In toLayer(), ${text}`);
  }
  if (typeof options !== 'object' || !options || Array.isArray(options))
    refuse('the options must be { modules }.');
  if ('host' in options) refuse('the context is the host.\nRemove the option "host".');
}
