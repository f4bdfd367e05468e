import type { BubbleContext, ContainerInterface, Id, RegistryEntry } from '@interbubble/contracts';
import { isThenable, lifetimeOf, type Binding, type Dialect } from './dialect.js';

/**
 * Follows what a bubble's container builds. Inversify has no hook for the start of a build, nor
 * any order of deactivation, so this watches each singleton's cache.
 */
export class Watcher {
  /** The singletons whose promise has not settled. Unbinding one would wait for it. */
  readonly pending = new Set<Binding>();
  /** The scope that the container is working for, and the singletons that it is building. */
  #call: { scope?: ContainerInterface; singletons: Binding[] } | undefined;

  constructor(
    private readonly dialect: Dialect,
    private readonly context: BubbleContext,
  ) {
    for (const binding of dialect.ownBindings()) {
      this.#watchBuilder(binding);
      if (lifetimeOf(binding) === 'singleton') this.#watchCache(binding);
    }
  }

  within<T>(scope: ContainerInterface | undefined, lookUp: () => T): T {
    const outer = this.#call;
    this.#call = { scope, singletons: [] };
    try {
      return lookUp();
    } finally {
      this.#call = outer;
    }
  }

  /** Resolves an import. A singleton that asks for one gets no scope. */
  supply(entry: RegistryEntry): unknown {
    const holder = this.#call?.singletons.at(-1);
    if (!holder) return entry.resolve(this.#call?.scope);
    if (entry.lifetime === 'singleton') return entry.resolve();
    return this.context.build(holder.serviceIdentifier, 'singleton', () => entry.resolve(), {});
  }

  #watchBuilder(binding: Binding): void {
    const builder = this.dialect.builderOf(binding);
    if (!builder) return;
    const id: Id = binding.serviceIdentifier;
    const lifetime = lifetimeOf(binding) ?? 'transient';
    this.dialect.setBuilder(binding, (native) => {
      // The context remembers its scope, for lookups made after an `await` or in a later call.
      const scope = this.#call?.singletons.length ? undefined : this.#call?.scope;
      const context = this.dialect.wrapContext(native, this.within.bind(this, scope));
      // Bound functions take no stack, of which a long chain needs all.
      const build = this.within.bind(this, scope, builder.bind(undefined, context));
      return this.context.build(id, lifetime, build, binding);
    });
  }

  #watchCache(binding: Binding): void {
    let owned = false;
    const own = (): void => {
      this.pending.delete(binding);
      if (!owned) this.context.own(() => this.#deactivate(binding));
      owned = true;
    };
    this.dialect.watchCache(binding, {
      missed: () => this.#call?.singletons.push(binding),
      filled: (service) => {
        const singletons = this.#call?.singletons;
        if (singletons?.includes(binding)) singletons.length = singletons.indexOf(binding);
        if (!isThenable(service)) return own();
        this.pending.add(binding);
        service.then(own, () => {
          // Inversify 7 and 8 would keep the rejection for ever.
          this.pending.delete(binding);
          this.dialect.forget(binding);
        });
      },
    });
  }

  async #deactivate(binding: Binding): Promise<void> {
    try {
      await this.dialect.deactivate(binding);
    } finally {
      // A binding whose handler failed stays bound, and would be deactivated again.
      this.dialect.forget(binding);
    }
  }
}
