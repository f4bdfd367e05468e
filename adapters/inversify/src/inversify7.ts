import type { Id } from '@interbubble/contracts';
import { ENTRY, patch, type Undo } from '@interbubble/contracts/adapter';
import {
  classOf,
  isThenable,
  wrapLookups,
  type Binding,
  type Builder,
  type Dialect,
  type Interceptor,
  type Lookup,
} from './dialect.js';
import { pluginContextOf, withMethod, type BindingService, type Change } from './plugin-context.js';

interface Binding7 extends Binding {
  cache: { readonly isRight: boolean; readonly value: unknown };
  value: unknown;
  readonly targetServiceIdentifier?: Id;
  isSatisfiedBy(constraints: unknown): boolean;
}

type Container7 = Record<Lookup['method'], (id: Id, options: object) => unknown> & {
  snapshot(): void;
  restore(): void;
  unbind(id: unknown): Promise<void>;
  unbindAsync?(id: unknown): Promise<void>;
};

const IS_BINDING_IDENTIFIER = Symbol.for('@inversifyjs/container/bindingIdentifier');
/** The tag of our own lookups. */
const CHOSEN = Symbol('chosen by Interbubble');

/** Reads a watched binding without telling its watcher. */
const peeks = new WeakMap<Binding, () => Binding7['cache']>();
const cacheOf = (binding: Binding): Binding7['cache'] =>
  peeks.get(binding)?.() ?? (binding as Binding7).cache;

const builderOf = (binding: Binding): Builder | undefined =>
  binding.type === 'DynamicValue' ? ((binding as Binding7).value as Builder) : undefined;

const nativeOf = (service: BindingService): BindingService =>
  Object.getPrototypeOf(service) as BindingService;

function hook(service: BindingService, interceptor: Interceptor): BindingService {
  const { get, getChained, set, clone } = nativeOf(service);
  const adjust = (bindings: Iterable<Binding>): Binding[] =>
    [...bindings].map((one) => interceptor.adjust(one));
  service.get = (id) => {
    const found = interceptor.lookUp(id);
    if (found) return found;
    // Where there is none, this may autobind one.
    const bindings = get.call(service, id);
    return bindings && adjust(bindings);
  };
  if (getChained) service.getChained = (id) => adjust(getChained.call(service, id));
  service.set = (binding) => {
    set.call(service, binding);
    interceptor.added(binding);
  };
  service.clone = () => hook(clone.call(service), interceptor);
  return service;
}

function unhook(service: BindingService): void {
  for (const name of ['get', 'getChained', 'set', 'clone']) Reflect.deleteProperty(service, name);
}

function emptyTwinOf(service: BindingService): BindingService {
  const twin = nativeOf(service).clone.call(service);
  for (const id of [...twin.getNonParentBoundServices()]) twin.removeAllByServiceId(id);
  return twin;
}

/** A sync `get` drops the promise that it derives from an async singleton's, so nobody hears it fail. */
function ignoreNextDerived(promise: Promise<unknown>): void {
  promise.then = (...handlers) => {
    Reflect.deleteProperty(promise, 'then');
    const derived = promise.then(...handlers);
    derived.catch(() => {});
    return derived;
  };
}

/** Inversify 7 and 8. `unbind` is async in 7 and sync in 8, and each has a twin for the other way. */
export function inversify7(native: object): Dialect {
  const container = native as Container7;
  const base = classOf(native).prototype as Container7;
  const plugin = pluginContextOf(container);
  const plans = plugin.planResultCacheService;
  /** The ids that have a plan of our own lookups, which Inversify cannot bring up to date. */
  const chosen = new Set<Id>();
  // The service keeps its parent private, so a twin of it with no bindings is asked for the parent's.
  const twin = emptyTwinOf(plugin.bindingService);
  const unbindAsync = (id: unknown): Promise<void> =>
    (base.unbindAsync ?? base.unbind).call(container, id);

  /** The planner has bound the service's methods as they were. `restore` has it bind them again. */
  function rebindPlanner(): void {
    const { bindingService, activationService = {}, deactivationService = {} } = plugin;
    const services = [bindingService, activationService, deactivationService];
    const same = function (this: unknown): unknown {
      return this;
    };
    withMethod(services, 'clone', same, () => base.snapshot.call(container));
    base.restore.call(container);
  }

  return {
    ownBindings: (only) =>
      (only ? [only] : [...plugin.bindingService.getNonParentBoundServices()]).flatMap((id) => [
        ...(plugin.bindingService.getNonParentBindings(id) ?? []),
      ]),
    latestBinding(id) {
      // A copy for each item would make a long list slow to add.
      const bindings = plugin.bindingService.getNonParentBindings(id)!;
      return (Array.isArray(bindings) ? (bindings as Binding[]) : [...bindings]).at(-1)!;
    },
    inheritedBindings(id) {
      // With autobinding, merely asking about a class would bind it, in the versions that have this method.
      if (typeof id === 'function' && twin.getBoundServices?.().has(id) === false) return [];
      return [...(twin.get(id) ?? [])];
    },
    accepts: (binding, request) => (binding as Binding7).isSatisfiedBy(request),
    plainRequest: ({ serviceIdentifier }) => ({
      serviceIdentifier,
      tags: new Map(),
      getAncestor: () => undefined,
    }),
    add(binding) {
      plugin.bindingService.set(binding);
      plans.clearCache();
    },
    remove(bindings) {
      for (const { id } of bindings) plugin.bindingService.removeById(id);
      if (bindings.length > 0) plans.clearCache();
    },
    tellsChanges: plugin.activationService !== undefined,
    intercept(interceptor): Undo {
      hook(plugin.bindingService, interceptor);
      rebindPlanner();

      // Remembered, since asking takes as long as the id's list is.
      const holdsOurs = new Map<Id, boolean>();
      function isAnswered({ binding, kind }: Change): boolean {
        const id = binding.serviceIdentifier;
        if (kind !== 'bindingAdded') return interceptor.answers(id);
        const isOurs = ENTRY in Object(builderOf(binding));
        holdsOurs.set(id, isOurs || (holdsOurs.get(id) ?? interceptor.answers(id)));
        return holdsOurs.get(id)!;
      }
      const { clearCache, invalidateServiceBinding } = plans;
      const unpatch = patch(plans, {
        clearCache() {
          interceptor.changed();
          clearCache.call(plans);
        },
        invalidateServiceBinding(change) {
          interceptor.changed();
          const id = change.binding.serviceIdentifier;
          if (isAnswered(change) || interceptor.replans || chosen.has(id)) plans.clearCache();
          else invalidateServiceBinding.call(plans, change);
        },
      });
      return () => {
        unpatch();
        unhook(plugin.bindingService);
        rebindPlanner();
        chosen.clear();
      };
    },
    resolve({ id, method, key, like }, willPlan) {
      const options = {
        name: (like as { name?: unknown } | undefined)?.name,
        tag: { key: CHOSEN, value: key },
      };
      chosen.add(id);
      if (!plans.get({ ...options, serviceIdentifier: id, isMultiple: method !== 'get' }))
        willPlan();
      return container[method](id, options);
    },
    viewOf(binding, condition, missed) {
      const real = binding as Binding7;
      return Object.create(real, {
        isSatisfiedBy: { value: condition },
        cache: {
          get() {
            if (!missed) return real.cache;
            if (!cacheOf(real).isRight) missed();
            return cacheOf(real);
          },
          set(cache: Binding7['cache']) {
            real.cache = cache;
            if (cache.value instanceof Promise) ignoreNextDerived(cache.value);
          },
        },
      }) as Binding;
    },

    builderOf,
    setBuilder(binding, builder) {
      (binding as Binding7).value = builder;
    },
    soundBuilderOf: (_binding, builder) => builder,
    constantOf: (binding) => (binding as Binding7).value,
    targetOf: (binding) => (binding as Binding7).targetServiceIdentifier,
    lookUp: (context, id) =>
      (context as { get(id: Id, options: object): unknown }).get(id, { optional: true }),
    wrapContext: wrapLookups,
    watchCache(binding, watcher) {
      let cache = cacheOf(binding);
      if (!cache) return;
      peeks.set(binding, () => cache);
      Object.defineProperty(binding, 'cache', {
        configurable: true,
        get: () => (cache.isRight || watcher.missed(), cache),
        set(next: Binding7['cache']) {
          cache = next;
          if (next.isRight) watcher.filled(next.value);
        },
      });
      if (cache.isRight) watcher.filled(cache.value);
    },
    isCached: (binding) => cacheOf(binding)?.isRight ?? false,
    forget(binding) {
      (binding as Binding7).cache = { isRight: false, value: undefined };
    },
    deactivate(binding) {
      // Inversify deactivates only what it unbinds, so it is given a copy that no lookup finds.
      const id = -1 - binding.id;
      const copy = {
        ...binding,
        id,
        serviceIdentifier: binding.serviceIdentifier,
        cache: (binding as Binding7).cache,
      };
      const service = plugin.bindingService;
      const find = (wanted: number): unknown =>
        wanted === id ? [copy] : nativeOf(service).getById.call(service, wanted);
      return withMethod([service], 'getById', find, () =>
        unbindAsync({ id, [IS_BINDING_IDENTIFIER]: true }),
      );
    },
    unbindAsync,
    createChild(shortLived) {
      const create = (): ReturnType<Dialect['createChild']> =>
        new (classOf(native))({ parent: native });
      return shortLived ? withMethod([plans], 'subscribe', () => {}, create) : create();
    },
    awaits: isThenable,
  };
}
