import type { Id } from '@interbubble/contracts';
import { patch, type Undo } from '@interbubble/contracts/adapter';
import {
  classOf,
  isThenable,
  UNWATCHED,
  wrapLookups,
  type Binding,
  type Builder,
  type Dialect,
  type Interceptor,
  type InversifyContainer,
} from './dialect.js';

interface Binding6 extends Binding {
  activated: boolean;
  cache: unknown;
  dynamicValue: Builder | null;
  constraint(request: unknown): boolean;
}

interface Dictionary {
  getMap(): Map<Id, Binding[]>;
  hasKey(id: Id): boolean;
  get(id: Id): Binding[];
  add(id: Id, binding: Binding): void;
}

interface Request6 {
  parentContext: { container: unknown };
  bindings: Binding[];
  readonly target: { getNamedTag(): { readonly value: unknown } | null };
}

interface Container6 {
  readonly parent: Container6 | null;
  _bindingDictionary: Dictionary;
  _deactivateIfSingleton(binding: Binding): unknown;
  bind(id: Id): {
    toConstantValue(value: unknown): { when(condition: (request: Request6) => boolean): void };
    toService(target: Id): void;
  };
  get(id: Id): unknown;
  getAsync(id: Id): unknown;
  getNamed(id: Id, name: unknown): unknown;
  getAll(id: Id): unknown;
  getAllAsync(id: Id): unknown;
  isCurrentBound(id: Id): boolean;
  unbindAsync(id: Id): Promise<void>;
  createChild(): InversifyContainer;
}

interface Context6 {
  readonly container: Container6;
}

/** Reads a watched binding without telling its watcher. */
const peeks = new WeakMap<Binding, () => boolean>();
const isCached = (binding: Binding): boolean =>
  peeks.get(binding)?.() ?? (binding as Binding6).activated;

const aliasTexts = new WeakMap<object, string>();

/** The text of `toService`'s function in this very copy, whatever a minifier or a coverage tool has made of it. */
function aliasTextOf(container: Container6): string {
  const Container = classOf(container);
  if (!aliasTexts.has(Container)) {
    const sample = new Container() as unknown as Container6;
    sample.bind('alias').toService('target');
    const [binding] = sample._bindingDictionary.get('alias') as Binding6[];
    aliasTexts.set(Container, String(binding!.dynamicValue));
  }
  return aliasTexts.get(Container)!;
}

/** `toService` is a dynamic value that only its text tells apart, and that hides its target in a closure. */
function targetIn(container: Container6, binding: Binding): Id | undefined {
  const { dynamicValue } = binding as Binding6;
  const builder = dynamicValue?.[UNWATCHED] ?? dynamicValue;
  if (!builder || String(builder) !== aliasTextOf(container)) return undefined;
  return builder({ container: { get: (id: Id) => id } }) as Id;
}

const no = (): boolean => false;

/**
 * Right after it caches a promise, Inversify 6 awaits it in a function that nobody listens to, so
 * a failed build would end the process as an unhandled rejection. That one `await` gets a `then`
 * that never fails: a native one reads `constructor` and then `then`, and 6.0's calls `then`.
 */
function hideRejectionFromNextAwait(promise: Promise<unknown>): void {
  function restore(): void {
    for (const key of ['constructor', 'then']) Reflect.deleteProperty(promise, key);
  }
  const swap = (key: string, get: () => unknown): void =>
    void Object.defineProperty(promise, key, { configurable: true, get });
  const quietThen = (fulfil: (value: unknown) => void): unknown => (
    restore(),
    promise.then(fulfil, no)
  );

  swap('then', () => quietThen);
  swap('constructor', () => {
    swap('then', () => (restore(), quietThen));
    return Object;
  });
}

function bindingsIn(container: Container6 | null, id: Id): Binding[] {
  if (!container) return [];
  const dictionary = container._bindingDictionary;
  return dictionary.hasKey(id) ? dictionary.get(id) : bindingsIn(container.parent, id);
}

/** Only a real `get` makes a real request, so one is made in a container that holds nothing else. */
function requestFor(container: Container6, id: Id): Request6 {
  const empty = new (classOf(container))() as unknown as Container6;
  let request!: Request6;
  empty
    .bind(id)
    .toConstantValue(0)
    .when((real) => ((request = real), true));
  empty.get(id);
  request.parentContext.container = container;
  return request;
}

function intercept(container: Container6, interceptor: Interceptor): Undo {
  let unhook: Undo;
  function hook(dictionary: Dictionary): Dictionary {
    const { hasKey, get } = dictionary;
    unhook = patch(dictionary, {
      hasKey: (id) => hasKey.call(dictionary, id) || interceptor.answers(id),
      get: (id) => interceptor.lookUp(id) ?? get.call(dictionary, id),
    });
    return dictionary;
  }
  // `restore` and `unbindAll` replace the dictionary.
  let current = hook(container._bindingDictionary);
  Object.defineProperty(container, '_bindingDictionary', {
    get: () => current,
    set: (next: Dictionary) => (current = hook(next)),
  });
  const unpatch = patch(container, { isCurrentBound: (id) => current.getMap().has(id) });
  return () => {
    unpatch();
    unhook();
    Object.defineProperty(container, '_bindingDictionary', { value: current, writable: true });
  };
}

/** Inversify 6 has no plugin API, so this reads the container's own dictionary. */
export function inversify6(native: object): Dialect {
  const container = native as Container6;
  const targetOf = (binding: Binding): Id | undefined => targetIn(container, binding);
  const requests = new Map<Id, Request6>();
  return {
    ownBindings(id) {
      const bindings = container._bindingDictionary.getMap();
      return id ? (bindings.get(id) ?? []) : [...bindings.values()].flat();
    },
    latestBinding: (id) => container._bindingDictionary.getMap().get(id)!.at(-1)!,
    inheritedBindings: (id) => bindingsIn(container.parent, id),
    accepts: (binding, request) => (binding as Binding6).constraint(request),
    plainRequest(binding) {
      const id = binding.serviceIdentifier;
      const request = requests.get(id) ?? requestFor(container, id);
      requests.set(id, request);
      request.bindings = [binding];
      return request;
    },
    add: (binding) => container._bindingDictionary.add(binding.serviceIdentifier, binding),
    remove(bindings) {
      const map = container._bindingDictionary.getMap();
      const gone = new Set(bindings);
      for (const id of new Set(bindings.map((binding) => binding.serviceIdentifier))) {
        const kept = map.get(id)?.filter((binding) => !gone.has(binding)) ?? [];
        if (kept.length > 0) map.set(id, kept);
        else map.delete(id);
      }
    },
    tellsChanges: false,
    intercept: (interceptor) => intercept(container, interceptor),
    resolve({ id, method, like }, willPlan) {
      const named = (like as Request6 | undefined)?.target.getNamedTag();
      willPlan();
      return named ? container.getNamed(id, named.value) : container[method](id);
    },
    viewOf(binding, condition, missed) {
      const real = binding as Binding6;
      return Object.create(real, {
        constraint: { value: condition },
        cache: { get: () => real.cache, set: (cache: unknown) => (real.cache = cache) },
        activated: {
          get() {
            if (!missed) return real.activated;
            if (!isCached(real)) missed();
            return isCached(real);
          },
          set: (activated: boolean) => (real.activated = activated),
        },
      }) as Binding;
    },
    targetOf,
    // After any failure, an alias tries again asynchronously, and drops that promise in a sync `get`.
    soundBuilderOf(binding, builder) {
      const target = targetOf(binding);
      if (target === undefined) return builder;
      return (context) => {
        const asked = (context as Context6).container;
        try {
          return asked.get(target);
        } catch (error) {
          if (!String((error as Error | undefined)?.message).includes('in a synchronous way but'))
            throw error;
          return asked.getAsync(target);
        }
      };
    },
    isCached,
    createChild: () => container.createChild(),
    builderOf: (binding) => (binding as Binding6).dynamicValue ?? undefined,
    setBuilder(binding, builder) {
      (binding as Binding6).dynamicValue = builder;
    },
    constantOf: (binding) => (binding as Binding6).cache,
    lookUp(context, id) {
      const asked = (context as Context6).container;
      return bindingsIn(asked, id).length > 0 ? asked.get(id) : undefined;
    },
    wrapContext: (context, around) =>
      Object.create(context, {
        container: { value: wrapLookups((context as Context6).container, around) },
      }) as object,
    watchCache(binding, watcher) {
      let activated = isCached(binding);
      peeks.set(binding, () => activated);
      Object.defineProperty(binding, 'activated', {
        configurable: true,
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
    deactivate(binding) {
      // Its handler may unbind all, which must find the binding itself empty.
      const { cache } = binding as Binding6;
      return container._deactivateIfSingleton(
        Object.create(binding, { cache: { value: cache } }) as Binding,
      );
    },
    unbindAsync: (id) => container.unbindAsync(id),
    awaits: (value) => isThenable(value) || (Array.isArray(value) && value.some(isThenable)),
  };
}
