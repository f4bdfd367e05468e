// The way to the services in which Inversify 7 and 8 keep a container's bindings and plans.
import type { Id } from '@interbubble/contracts';
import { patch } from '@interbubble/contracts/adapter';
import { classOf, type Binding } from './dialect.js';

export interface BindingService {
  get(id: Id): Iterable<Binding> | undefined;
  getChained?(id: Id): Iterable<Binding>;
  getById(id: number): Iterable<Binding> | undefined;
  getNonParentBindings(id: Id): Iterable<Binding> | undefined;
  getNonParentBoundServices(): Iterable<Id>;
  getBoundServices?(): Set<Id>;
  set(binding: Binding): void;
  removeById(id: number): void;
  removeAllByServiceId(id: Id): void;
  clone(): BindingService;
}

export interface Change {
  readonly binding: Binding;
  readonly kind: string;
}

interface PluginContext {
  readonly bindingService: BindingService;
  readonly activationService?: object;
  readonly deactivationService?: object;
  readonly planResultCacheService: {
    get(options: object): unknown;
    clearCache(): void;
    invalidateServiceBinding(change: Change): void;
  };
}

interface Native {
  register?(plugin: new (container: unknown, context: PluginContext) => unknown): void;
  bind(id: Id): { toConstantValue(value: unknown): unknown };
  isCurrentBound(id: Id): boolean;
}

const IS_PLUGIN = Symbol.for('@inversifyjs/plugin/isPlugin');

/** A plugin is the way to a container's bindings. This one adds nothing to the container. */
export function pluginContextOf(native: object): PluginContext {
  const container = native as Native;
  if (!container.register) return contextWithoutPlugins(container);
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

/** Gives some objects another method for the length of a call. */
export function withMethod<T>(
  objects: readonly object[],
  name: string,
  method: unknown,
  run: () => T,
): T {
  const hooked = objects.map((object) => Object.getOwnPropertyDescriptor(object, name));
  for (const object of objects) Object.assign(object, { [name]: method });
  try {
    return run();
  } finally {
    for (const [index, object] of objects.entries()) {
      if (hooked[index]) Object.defineProperty(object, name, hooked[index]);
      else Reflect.deleteProperty(object, name);
    }
  }
}

/** An id that nothing binds. */
const NOBODY = Symbol('asked by Interbubble');
const askedLast: { service?: BindingService } = {};
const tapped = new WeakSet<object>();

/** Before 7.5.2 there are no plugins, and all but the binding service is out of reach. */
function contextWithoutPlugins(container: Native): PluginContext {
  const Container = classOf(container);
  const base = Container.prototype as Native;
  if (!tapped.has(Container)) tapBindingServices(Container);
  tapped.add(Container);

  // `restore` replaces the service, so it is looked for each time.
  function bindingService(): BindingService {
    base.isCurrentBound.call(container, NOBODY);
    const { service } = askedLast;
    askedLast.service = undefined;
    return service!;
  }
  // Any `bind` drops all plans, also one that adds nothing.
  const bindNothing = (): unknown => base.bind.call(container, NOBODY).toConstantValue(undefined);
  return {
    get bindingService() {
      return bindingService();
    },
    planResultCacheService: {
      get: () => undefined,
      clearCache: () => void withMethod([bindingService()], 'set', () => {}, bindNothing),
      invalidateServiceBinding() {},
    },
  };
}

/** A new container binds a method to its service, and only that shows us the service's class. */
function tapBindingServices(Container: new () => unknown): void {
  const { bind } = Function.prototype;
  let found: BindingService | undefined;
  const undo = patch(Function.prototype, {
    bind(this: () => unknown, ...args: [unknown]) {
      if ('getNonParentBindings' in Object(args[0])) found = args[0] as BindingService;
      return bind.apply(this, args) as unknown;
    },
  });
  try {
    new Container();
  } finally {
    undo();
  }
  const prototype = Object.getPrototypeOf(found) as BindingService;
  const { getNonParentBindings } = prototype;
  prototype.getNonParentBindings = function (this: BindingService, id) {
    if (id === NOBODY) askedLast.service = this;
    return getNonParentBindings.call(this, id);
  };
}
