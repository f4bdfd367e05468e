import {
  compose,
  InterbubbleError,
  type App,
  type ComposeOptions,
  type Definition,
  type HostExport,
  type Id,
  type Lifetime,
  type RegistryEntry,
  type ServiceRegistry,
} from '@interbubble/core';
import type { DefinitionFacts, Field, NameOf } from '@interbubble/core/internal';
import type * as Context from 'effect/Context';
import * as Effect from 'effect/Effect';
import type * as Layer from 'effect/Layer';
import { ContextReader } from './context.js';
import { contextOf, layerOf, tagOf, type Services } from './dialect.js';
import { needsScope } from './from-layer.js';
import { keyOf } from './ids.js';
import { failureOf } from './outcome.js';
import { RUNTIME, runtimeOf, type Runtime } from './runtime.js';
import type { Keyed, Needed, Provided, TagOf } from './types.js';

export type LayerOptions = Omit<ComposeOptions, 'host'>;

const APP = 'interbubble/app';

/** The composed app, for scopes and transients. */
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

/** The context that the layer is built in. It cannot change, so the exports are collected. */
class ContextHost extends ContextReader implements ServiceRegistry {
  readonly #exports = new Map<string, RegistryEntry>();

  readonly [RUNTIME]: Runtime;

  constructor(context: Context.Context<never>) {
    super(context);
    this[RUNTIME] = runtimeOf(context);
  }

  override has(id: Id): boolean {
    return super.has(id) || this[RUNTIME].services.has(keyOf(id));
  }

  override get<T>(id: Id<T>): T {
    const ofRuntime = this.services.has(keyOf(id))
      ? undefined
      : this[RUNTIME].services.get(keyOf(id));
    return (ofRuntime as T | undefined) ?? super.get(id);
  }

  register(id: Id, entry: RegistryEntry): void {
    this.#exports.set(keyOf(id), entry);
  }

  lifetimeOf(id: Id): Lifetime | undefined {
    return this.has(id) ? 'singleton' : undefined;
  }

  /** A reference that nothing provides has only its default. */
  isDefault(id: Id): boolean {
    return !this.services.has(keyOf(id));
  }

  /** A context holds built services, and belongs to no scope. */
  buildExports(): Services {
    const services = new Map<string, unknown>();
    for (const [key, entry] of this.#exports) {
      if (entry.lifetime === 'scoped') continue;
      try {
        services.set(key, entry.resolve());
      } catch (error) {
        if (entry.lifetime === 'singleton' || !needsScope(error)) throw error;
      }
    }
    return services;
  }
}
