import type { Id } from '@interbubble/contracts';
import { isThenable, wrapLookups, type Binding, type Builder, type Dialect } from './dialect.js';

interface Binding6 extends Binding {
  activated: boolean;
  cache: unknown;
  dynamicValue: Builder | null;
  constraint(request: unknown): boolean;
}

interface Container6 {
  readonly parent: Container6 | null;
  readonly _bindingDictionary: { getMap(): Map<Id, Binding6[]> };
  _deactivateIfSingleton(binding: Binding): unknown;
  get(id: Id): unknown;
  unbind(id: Id): void;
  unbindAsync(id: Id): Promise<void>;
}

interface Context6 {
  readonly container: Container6;
}

const no = (): boolean => false;

/**
 * Right after it caches a promise, Inversify 6 awaits it in a function that nobody listens to, so
 * a failed build would end the process as an unhandled rejection. `await` reads `constructor` and
 * then `then`; each is swapped for that one read.
 */
function hideRejectionFromNextAwait(promise: Promise<unknown>): void {
  const once = (key: string, get: () => unknown): void =>
    void Object.defineProperty(promise, key, {
      configurable: true,
      get: () => (Reflect.deleteProperty(promise, key), get()),
    });
  once('constructor', () => {
    once('then', () => (fulfil: (value: unknown) => void) => promise.then(fulfil, no));
    return Object;
  });
}

/** Inversify 6 has no plugin API, so this reads the container's own dictionary. */
export function inversify6(native: object): Dialect {
  const container = native as Container6;
  return {
    bindingsOf(id) {
      let owner: Container6 | null = container;
      while (owner && !owner._bindingDictionary.getMap().has(id)) owner = owner.parent;
      // `isBound` is true even for an id that has only named bindings.
      const target = { isNamed: no, isTagged: no, matchesTag: () => no };
      const request = {
        serviceIdentifier: id,
        target,
        parentRequest: null,
        parentContext: { container },
      };
      const bindings = owner?._bindingDictionary.getMap().get(id) ?? [];
      return bindings.filter((binding) => binding.constraint(request));
    },
    ownBindings(id) {
      const bindings = container._bindingDictionary.getMap();
      return id ? (bindings.get(id) ?? []) : [...bindings.values()].flat();
    },
    accepts: (binding, request) => (binding as Binding6).constraint(request),
    builderOf: (binding) => (binding as Binding6).dynamicValue ?? undefined,
    setBuilder(binding, builder) {
      (binding as Binding6).dynamicValue = builder;
    },
    constantOf: (binding) => (binding as Binding6).cache,
    lookUp(context, id) {
      const asked = (context as Context6).container;
      return inversify6(asked).bindingsOf(id).length ? asked.get(id) : undefined;
    },
    wrapContext: (context, around) =>
      Object.create(context, {
        container: { value: wrapLookups((context as Context6).container, around) },
      }) as object,
    watchCache(binding, watcher) {
      let { activated } = binding as Binding6;
      Object.defineProperty(binding, 'activated', {
        get: () => (activated || watcher.missed(), activated),
        set(next: boolean) {
          activated = next;
          if (!next) return;
          const { cache } = binding as Binding6;
          watcher.filled(cache);
          if (cache instanceof Promise) hideRejectionFromNextAwait(cache);
        },
      });
      if (activated) watcher.filled((binding as Binding6).cache);
    },
    forget(binding) {
      (binding as Binding6).activated = false;
      if (binding.type !== 'ConstantValue') (binding as Binding6).cache = null;
    },
    deactivate: (binding) => container._deactivateIfSingleton(binding),
    unbind(binding) {
      const bindings = container._bindingDictionary.getMap();
      const id = binding.serviceIdentifier;
      // Inversify 6 unbinds only a whole id, so the others step aside meanwhile.
      const others = bindings.get(id)!.filter((other) => other !== binding);
      bindings.set(id, [binding as Binding6]);
      try {
        container.unbind(id);
      } finally {
        if (others.length) bindings.set(id, others);
      }
    },
    unbindAsync: (id) => container.unbindAsync(id),
    awaits: (value) => isThenable(value) || (Array.isArray(value) && value.some(isThenable)),
  };
}
