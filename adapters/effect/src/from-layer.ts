import {
  formatId,
  InterbubbleError,
  isInterbubbleError,
  type ArrayList,
  type ContainerContext,
  type Id,
  type Lifetime,
  type RegistryEntry,
  type ServiceProvider,
  type ServiceRegistry,
} from '@interbubble/core';
import { asItems } from '@interbubble/core/internal';
import type * as Cause from 'effect/Cause';
import * as Context from 'effect/Context';
import * as Effect from 'effect/Effect';
import * as Exit from 'effect/Exit';
import * as Layer from 'effect/Layer';
import * as Scope from 'effect/Scope';
import { ContextReader } from './context.js';
import { errorsOf, isEffect3, type Services } from './dialect.js';
import { keyOf } from './ids.js';
import { exitOf } from './outcome.js';
import { provided } from './runtime.js';

type AnyLayer = Layer.Layer<never, unknown, unknown>;

/**
 * Builds a layer, unchanged, as a module's container. Its requirements are the module's imports,
 * by their local names. It opens at `start()`, and is released when the app is disposed.
 * @example defineModule({ name: 'acme/users', imports: [effectId(Db)], exports: [effectId(Users)], container: fromLayer(UsersLive) })
 */
export function fromLayer<Provided, Failure, Requirements>(
  layer: Layer.Layer<Provided, Failure, Requirements>,
): NonNullable<ServiceProvider['container']> {
  isEffect3();
  if (!Layer.isLayer(layer)) {
    throw new InterbubbleError(
      'INVALID_MODULE',
      "fromLayer() needs a layer of the adapter's own major version of Effect.\nIf it is undefined, look for a circular import.",
    );
  }
  return async (_imports, context) => {
    // Attached first, so that a layer that fails half-way is released before what it imports.
    const registry = new LayerRegistry(context);
    context.attach(registry);
    await registry.open(layer as AnyLayer);
    return registry;
  };
}

/** Collects the imports, builds the layer from them, and then answers for what it provides. */
class LayerRegistry implements ServiceRegistry {
  readonly #imports = new Map<Id, RegistryEntry>();
  readonly #scope = Effect.runSync(Scope.make());
  #given: Services = new Map();
  #built = new ContextReader(Context.empty());
  #building: Promise<unknown> | undefined;

  constructor(private readonly context: ContainerContext) {}

  async open(layer: AnyLayer): Promise<void> {
    const { context } = this;
    const { given, withheld } = readImports(this.#imports, context);
    this.#given = given;
    const build = provided(Layer.buildWithScope(layer, this.#scope), given, context.host);
    const building = Effect.runPromiseExit(build, { signal: context.signal });
    this.#building = building;
    const exit = await building;
    if (Exit.isFailure(exit)) {
      await this.#close(exit);
      throw explain(errorOf(exit.cause), withheld);
    }
    this.#built = new ContextReader(exit.value);
    refuseShadowedImports(this.#built.services, given, context);
  }

  has(id: Id): boolean {
    return this.#building !== undefined && this.#built.has(id);
  }

  get<T>(id: Id<T>): T {
    return this.#built.get(id);
  }

  register(id: Id, entry: RegistryEntry): void {
    // Effect tells an absent service by its absence, as `Effect.serviceOption` does.
    if (!entry.fallback) this.#imports.set(id, entry);
  }

  lifetimeOf(id: Id): Lifetime | undefined {
    return this.has(id) ? 'singleton' : undefined;
  }

  /** The layer is given the added items, and may provide them again among its own. */
  listOf(id: Id): ArrayList {
    return {
      kind: 'array',
      own: () => {
        const added = new Set(this.#given.get(keyOf(id)) as unknown[] | undefined);
        return this.has(id) ? asItems(id, this.get(id)).filter((item) => !added.has(item)) : [];
      },
      add: (added) => (this.register(id, added), () => {}),
    };
  }

  async dispose(): Promise<void> {
    await this.#building;
    const exit = await this.#close(exitOf(this.context));
    if (Exit.isFailure(exit)) throw errorOf(exit.cause);
  }

  #close(exit: Exit.Exit<unknown, unknown>): Promise<Exit.Exit<void>> {
    return Effect.runPromiseExit(
      provided(Scope.close(this.#scope, exit), this.#given, this.context.host),
    );
  }
}

/** A context holds built services, so all are read now. For each that cannot be, this keeps why. */
function readImports(
  entries: ReadonlyMap<Id, RegistryEntry>,
  { imports }: ContainerContext,
): { given: Services; withheld: Map<string, Error> } {
  const given = new Map<string, unknown>();
  const withheld = new Map<string, Error>();
  for (const { id, usesContainer } of imports) {
    const entry = entries.get(id);
    if (!entry) continue;
    if (usesContainer) {
      const text = `The layer requires ${formatId(id)}, which is built from what the layer provides.\nSplit the layer into two modules.`;
      withheld.set(keyOf(id), new InterbubbleError('CYCLE', text, { id }));
      continue;
    }
    try {
      given.set(keyOf(id), entry.resolve());
    } catch (error) {
      // The module's own scoped services may need it, though the layer does not.
      if (!needsScope(error)) throw error;
      withheld.set(keyOf(id), error);
    }
  }
  return { given, withheld };
}

export function needsScope(error: unknown): error is InterbubbleError {
  return isInterbubbleError(error) && ['SCOPE_REQUIRED', 'CAPTIVE_DEPENDENCY'].includes(error.code);
}

function errorOf(cause: Cause.Cause<unknown>): unknown {
  const errors = errorsOf(cause);
  if (errors.length === 0) return new Error('The layer was interrupted.');
  return errors.length === 1
    ? errors[0]
    : new AggregateError(errors, errors.map(textOf).join('; '));
}

function textOf(error: unknown): string {
  const { message, _tag: tag } = Object(error) as { message?: string; _tag?: string };
  return message || tag || (typeof error === 'object' ? 'an object' : String(error));
}

/** Effect knows only that a service is not there. */
function explain(error: unknown, withheld: ReadonlyMap<string, Error>): unknown {
  const text = `${textOf(error)} `;
  const lacking = [...withheld].find(([key]) => text.startsWith(`Service not found: ${key} `));
  return lacking ? lacking[1] : error;
}

/** A layer's own services are bound to each other before it is built, so nothing can replace one. */
function refuseShadowedImports(built: Services, given: Services, context: ContainerContext): void {
  for (const { id, many } of context.imports) {
    const key = keyOf(id);
    if (many || !given.has(key) || !built.has(key) || Object.is(built.get(key), given.get(key)))
      continue;
    throw new InterbubbleError(
      'INVALID_MODULE',
      `The layer provides ${formatId(id)} itself, so an import or an override cannot replace it.\nLeave it out of the layer. For a default, export it from the module's services with fallback: true.`,
      { id, path: [id] },
    );
  }
}
