import type { Id } from '@interbubble/contracts';
import { isThenable, wrapLookups, type Binding, type Builder, type Dialect } from './dialect.js';

interface Binding7 extends Binding {
  cache: { readonly isRight: boolean; readonly value: unknown };
  value: unknown;
  isSatisfiedBy(constraints: unknown): boolean;
}

interface PluginContext {
  readonly bindingService: {
    get(id: Id): Iterable<Binding7> | undefined;
    getNonParentBindings(id: Id): Iterable<Binding7> | undefined;
    getNonParentBoundServices(): Iterable<Id>;
    getBoundServices(): Iterable<Id>;
  };
}

interface Container7 {
  register(plugin: new (container: unknown, context: PluginContext) => unknown): void;
  unbind(id: unknown): Promise<void>;
  unbindSync?(id: unknown): void;
  unbindAsync?(id: unknown): Promise<void>;
}

const IS_PLUGIN = Symbol.for('@inversifyjs/plugin/isPlugin');
const IS_BINDING_IDENTIFIER = Symbol.for('@inversifyjs/container/bindingIdentifier');

const identifierOf = ({ id }: Binding): object => ({ id, [IS_BINDING_IDENTIFIER]: true });

/** A plugin is the way to a container's bindings. This one adds nothing to the container. */
function pluginContextOf(container: Container7): PluginContext {
  let context!: PluginContext;
  container.register(
    class {
      readonly [IS_PLUGIN] = true;
      constructor(_: unknown, given: PluginContext) {
        context = given;
      }
      load(): void {}
    },
  );
  return context;
}

/** Inversify 7 and 8. `unbind` is async in 7 and sync in 8, and each has a twin for the other way. */
export function inversify7(native: object): Dialect {
  const container = native as Container7;
  const plugin = pluginContextOf(container);
  const unbindAsync = (id: unknown): Promise<void> =>
    (container.unbindAsync ?? container.unbind).call(container, id);

  return {
    bindingsOf(id) {
      const service = plugin.bindingService;
      // With autobinding, merely asking about a class would bind it.
      const unbound =
        typeof id === 'function' &&
        !service.getNonParentBindings(id) &&
        !(service.getBoundServices() as Set<Id>).has(id);
      const bindings = unbound ? undefined : service.get(id);
      if (!bindings) return [];
      const plain = { serviceIdentifier: id, tags: new Map(), getAncestor: () => undefined };
      return [...bindings].filter((binding) => binding.isSatisfiedBy(plain));
    },
    ownBindings: (only) =>
      (only ? [only] : [...plugin.bindingService.getNonParentBoundServices()]).flatMap((id) => [
        ...(plugin.bindingService.getNonParentBindings(id) ?? []),
      ]),
    accepts: (binding, request) => (binding as Binding7).isSatisfiedBy(request),
    builderOf: (binding) =>
      binding.type === 'DynamicValue' ? ((binding as Binding7).value as Builder) : undefined,
    setBuilder(binding, builder) {
      (binding as Binding7).value = builder;
    },
    constantOf: (binding) => (binding as Binding7).value,
    lookUp: (context, id) =>
      (context as { get(id: Id, options: object): unknown }).get(id, { optional: true }),
    wrapContext: wrapLookups,
    watchCache(binding, watcher) {
      let { cache } = binding as Binding7;
      Object.defineProperty(binding, 'cache', {
        get: () => (cache.isRight || watcher.missed(), cache),
        set(next: Binding7['cache']) {
          cache = next;
          if (next.isRight) watcher.filled(next.value);
        },
      });
      if (cache.isRight) watcher.filled(cache.value);
    },
    forget(binding) {
      (binding as Binding7).cache = { isRight: false, value: undefined };
    },
    deactivate: (binding) => unbindAsync(identifierOf(binding)),
    unbind: (binding) =>
      void (container.unbindSync ?? container.unbind).call(container, identifierOf(binding)),
    unbindAsync,
    awaits: isThenable,
  };
}
