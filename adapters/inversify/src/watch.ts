import type { AdapterContext, ContainerInterface, RegistryEntry } from '@interbubble/contracts';
import type { Undo } from '@interbubble/contracts/adapter';
import { Deactivations } from './deactivation.js';
import { lifetimeOf, UNWATCHED, type Binding, type Builder, type Dialect } from './dialect.js';
import { buildIn, builtIn, isBuiltOnce } from './link.js';
import type { Overlay, Role } from './overlay.js';

/** One lookup that the app, or a context that we handed out, has begun. */
interface Call {
  readonly scope: ContainerInterface | undefined;
  /** The singletons that it is building. Nothing under one of them gets the scope. */
  readonly singletons: Binding[];
  /** A request-scoped binding may hold something of the scope by now. */
  hasUsedScope: boolean;
  wrapped?: { readonly native: object; readonly context: object };
}

/**
 * Follows what a bubble's container builds. Inversify has no hook for the start of a build, so this
 * watches each singleton's cache.
 */
export class Watcher implements Role {
  readonly deactivations: Deactivations;
  /** Gives the container its own methods back. */
  readonly stop: Undo;
  /** Unless an import can differ from scope to scope, no scope needs following. */
  followsScopes = false;
  /** Some scope has a real child, whose contexts tell the scope themselves. */
  hasChildren = false;
  readonly #dialect: Dialect;
  readonly #adjusted = new WeakMap<Binding, Binding>();
  readonly #withWatchedCache = new WeakSet<Binding>();
  #hasRequestScope = false;
  #call: Call | undefined;

  constructor(
    private readonly overlay: Overlay,
    private readonly context: AdapterContext,
  ) {
    this.#dialect = overlay.dialect;
    this.deactivations = new Deactivations(overlay, context);
    this.stop = overlay.play(this);
    for (const binding of this.#dialect.ownBindings()) overlay.adjust(binding);
  }

  get opening(): boolean {
    return this.context.opening;
  }

  unbind(run: () => unknown): unknown {
    return this.within(undefined, () => this.deactivations.letContainerRun(run));
  }

  adjust(binding: Binding, isOwn: boolean, isLastLook = false): Binding {
    this.#hasRequestScope ||= binding.scope === 'Request';
    let adjusted = this.#adjusted.get(binding);
    if (!adjusted)
      this.#adjusted.set(binding, (adjusted = isOwn ? this.#watch(binding) : this.#guard(binding)));
    // A watched cache slows a transient down. But one that is bound just now may yet be made a singleton.
    if (isOwn && (binding.scope === 'Singleton' || isLastLook)) this.#watchCache(binding);
    if (isOwn && this.context.commits(binding.serviceIdentifier)) this.#reportBuilds(binding);
    return adjusted;
  }

  within<T>(scope: ContainerInterface | undefined, lookUp: () => T, holder?: Binding): T {
    const outer = this.#call;
    this.#call = { scope, singletons: holder ? [holder] : [], hasUsedScope: false };
    try {
      return lookUp();
    } finally {
      this.#call = outer;
    }
  }

  /** Resolves an import. A singleton that asks for one gets no scope. */
  supply(entry: RegistryEntry, asker: ContainerInterface): unknown {
    if (entry.lifetime === 'singleton') return entry.resolve();
    const call = this.#call;
    const holder = call?.singletons.at(-1);
    if (holder) return this.#supplyTo(holder, entry);
    if (call) call.hasUsedScope = true;
    return entry.resolve(this.hasChildren ? firstOf(asker, call?.scope) : call?.scope);
  }

  /** Runs the build of a singleton in a lookup of its own, which no scope has a part in. */
  readonly apart = (binding: Binding, build: () => void): void =>
    this.within(undefined, build, binding);

  /** Puts the singleton on the path, so that an import that is scoped is refused in its name. */
  #supplyTo(singleton: Binding, entry: RegistryEntry): unknown {
    const step = this.context.track(singleton.serviceIdentifier, 'singleton', {});
    step.enter();
    try {
      return entry.resolve();
    } catch (error) {
      step.failed(error);
      throw error;
    } finally {
      step.leave();
    }
  }

  #watch(binding: Binding): Binding {
    const builder = this.#dialect.builderOf(binding);
    if (builder) this.#watchBuilder(binding, builder[UNWATCHED] ?? builder);
    return binding;
  }

  /** A class is built unseen, but its activation is not. */
  #reportBuilds(binding: Binding): void {
    const activated = binding as Binding & { onActivation?: Activation | null };
    const { onActivation } = activated;
    if (binding.type !== 'Instance' || (onActivation && reporting.has(onActivation))) return;
    const step = this.context.track(binding.serviceIdentifier, 'transient');
    activated.onActivation = (context, service) => {
      step.enter();
      step.leave();
      return onActivation ? onActivation(context, service) : service;
    };
    reporting.add(activated.onActivation);
  }

  #watchCache(binding: Binding): void {
    if (this.#withWatchedCache.has(binding)) return;
    this.#withWatchedCache.add(binding);
    this.#dialect.watchCache(binding, {
      missed: () => this.#missed(binding),
      filled: (service) => {
        const singletons = this.#call?.singletons;
        if (singletons?.includes(binding)) singletons.length = singletons.lastIndexOf(binding);
        this.deactivations.add(binding, service);
      },
    });
  }

  #missed(binding: Binding): void {
    const call = this.#call;
    if (!call || lifetimeOf(binding) !== 'singleton' || call.singletons.at(-1) === binding) return;
    if (call.hasUsedScope && this.#hasRequestScope)
      this.apart(binding, () => buildIn(this.overlay, binding));
    else call.singletons.push(binding);
  }

  /** A parent's binding may serve other containers too, so it is left as it is. */
  #guard(binding: Binding): Binding {
    if (!isBuiltOnce(binding)) return binding;
    return builtIn(
      this.overlay,
      binding,
      (_, build) => this.#call?.scope && this.apart(binding, build),
    );
  }

  #watchBuilder(binding: Binding, unwatched: Builder): void {
    const builder = this.#dialect.soundBuilderOf(binding, unwatched);
    const step = this.context.track(binding.serviceIdentifier, 'transient');
    const watched: Builder = (native) => {
      if (binding.scope === 'Singleton') return this.#buildSingleton(binding, builder, native);
      // A singleton that fails is never cached, and the builder may catch its error and go on.
      const singletons = this.#call?.singletons;
      const depth = singletons?.length ?? 0;
      step.enter();
      try {
        return builder(this.followsScopes ? this.#contextFor(native) : native);
      } catch (error) {
        this.overlay.noteFailure(error);
        step.failed(error);
        throw error;
      } finally {
        if (singletons && singletons.length > depth) singletons.length = depth;
        step.leave();
      }
    };
    watched[UNWATCHED] = unwatched;
    this.#dialect.setBuilder(binding, watched);
  }

  #buildSingleton(binding: Binding, builder: Builder, native: object): unknown {
    const within = this.within.bind(this, undefined) as (lookUp: () => unknown) => unknown;
    const context = this.followsScopes ? this.#dialect.wrapContext(native, within) : native;
    try {
      // Bound functions take no stack, of which a long chain needs all.
      const build = within.bind(undefined, builder.bind(undefined, context));
      return this.context.build(binding.serviceIdentifier, 'singleton', build, binding);
    } catch (error) {
      this.overlay.noteFailure(error);
      throw error;
    }
  }

  /** The context remembers its scope, for lookups made after an `await` or in a later call. */
  #contextFor(native: object): object {
    const call = this.#call;
    if (!call) return native;
    const holder = call.singletons.at(-1);
    if (holder)
      return this.#dialect.wrapContext(native, (lookUp) => this.within(undefined, lookUp, holder));
    if (!call.scope) return native;
    if (call.wrapped?.native !== native) {
      const around = (lookUp: () => unknown): unknown =>
        this.#call === call && call.singletons.length === 0
          ? lookUp()
          : this.within(call.scope, lookUp);
      call.wrapped = { native, context: this.#dialect.wrapContext(native, around) };
    }
    return call.wrapped.context;
  }
}

type Activation = (context: unknown, service: unknown) => unknown;
const reporting = new WeakSet<Activation>();

function firstOf(
  first: ContainerInterface,
  second: ContainerInterface | undefined,
): ContainerInterface {
  if (!second) return first;
  return {
    has: (id) => first.has(id) || second.has(id),
    get: (id) => (first.has(id) ? first : second).get(id),
  };
}
