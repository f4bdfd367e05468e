import type { Id, Lifetime, RegistryEntry, ServiceRegistry } from '@interbubble/core';
import type * as Context from 'effect/Context';
import { ContextReader } from './context.js';
import type { Services } from './dialect.js';
import { needsScope } from './from-layer.js';
import { keyOf } from './ids.js';
import { RUNTIME, runtimeOf, type Runtime } from './runtime.js';

/** The context that the layer is built in. It cannot change, so the exports are collected. */
export class ContextHost extends ContextReader implements ServiceRegistry {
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

  getReplaced(id: Id): unknown {
    return this.get(id);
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
