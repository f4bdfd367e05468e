// Each container's own features, behind one shape. `add` registers an entry as a user would.
import 'reflect-metadata';
import { fromAwilix } from '@interbubble/awilix';
import { fromInversify } from '@interbubble/inversify';
import { fromTsyringe } from '@interbubble/tsyringe';
import { fromTypeDI } from '@interbubble/typedi';
import * as awilix14 from 'awilix';
import * as awilix12 from 'awilix12';
import * as awilix13 from 'awilix13';
import * as inversify8 from 'inversify';
import * as inversify6 from 'inversify6';
import * as inversify7 from 'inversify7';
import * as tsyringe from 'tsyringe';
import * as typedi from 'typedi';

// An entry is { id, form, lifetime, uses: [{ id, how }], hooks, build, note }. `how` is one, all or named.

function classOf(entry) {
  return class Service {
    constructor(...deps) {
      Object.assign(this, entry.build(deps));
    }
  };
}

function inversify(name, lib) {
  const isSix = lib === inversify6;
  const read = (source, { id, how }) => {
    if (how === 'all') return source.getAll(id);
    if (how === 'one') return source.get(id);
    return isSix ? source.getNamed(id, 'spare') : source.get(id, { name: 'spare' });
  };
  const child = (parent) => parent.createChild?.() ?? new lib.Container({ parent });
  function decorate(Service, key, index, { id, how }) {
    (how === 'all' ? lib.multiInject : lib.inject)(id)(
      key ? Service.prototype : Service,
      key,
      index,
    );
    if (how === 'named') lib.named('spare')(key ? Service.prototype : Service, key, index);
  }
  function bind(native, entry) {
    const { id, form, uses } = entry;
    if (form === 'dynamic') {
      return native
        .bind(id)
        .toDynamicValue((context) =>
          entry.build(uses.map((use) => read(context.container ?? context, use))),
        );
    }
    const Service = classOf(entry);
    uses.forEach((use, index) =>
      form === 'property'
        ? decorate(Service, `p${index}`, undefined, use)
        : decorate(Service, undefined, index, use),
    );
    lib.injectable()(Service);
    return native.bind(id).to(Service);
  }
  return {
    name,
    forms: ['class', 'property', 'dynamic', 'alias', 'value'],
    lifetimes: ['singleton', 'transient', 'request'],
    hows: ['one', 'one', 'all', 'named'],
    create({ hasParent }) {
      const parent = new lib.Container();
      return hasParent ? [child(parent), parent] : [parent, parent];
    },
    adapt: fromInversify,
    read,
    child,
    disposeChild() {},
    value: (native, id, service) => native.bind(id).toConstantValue(service),
    // Beside a named binding, the plain one needs a condition of its own.
    external(native, id, create) {
      const binding = native.bind(id).toDynamicValue(create).inTransientScope();
      (binding.whenDefault ?? binding.whenTargetIsDefault).call(binding);
    },
    named(native, id, service) {
      const binding = native.bind(id).toConstantValue(service);
      (binding.whenNamed ?? binding.whenTargetNamed).call(binding, 'spare');
    },
    items: (native, id, items) => items.forEach((item) => native.bind(id).toConstantValue(item)),
    add(native, entry) {
      const { id, form, lifetime, uses, hooks, note } = entry;
      if (form === 'value') return native.bind(id).toConstantValue(entry.build([]));
      if (form === 'alias') return native.bind(id).toService(uses[0].id);
      const method = {
        singleton: 'inSingletonScope',
        transient: 'inTransientScope',
        request: 'inRequestScope',
      };
      const binding = bind(native, entry)[method[lifetime]]();
      if (hooks & 1) binding.onActivation((_, service) => (note('activated'), service));
      if (hooks & 2)
        native.onActivation(id, (_, service) => (note('activated by the container'), service));
      if (lifetime === 'singleton') binding.onDeactivation((service) => service.close());
    },
    dispose: (native) => (native.unbindAllAsync ?? native.unbindAll).call(native),
  };
}

function awilix(name, lib) {
  return {
    name,
    forms: ['class', 'function', 'locals', 'alias', 'value'],
    lifetimes: ['singleton', 'transient', 'scoped'],
    hows: ['one', 'one', 'all'],
    create({ hasParent: strict }) {
      const native = lib.createContainer({ strict });
      return [native, native];
    },
    adapt: fromAwilix,
    read: (native, { id }) => native.resolve(id),
    child: (native) => native.createScope(),
    disposeChild: (scope) => scope.dispose(),
    external: (native, id, create) =>
      native.register(id, lib.asFunction(create, { isLeakSafe: true })),
    items: (native, id, items) => native.register(id, lib.asValue(items)),
    add(native, entry) {
      const { id, form, lifetime, uses, hooks } = entry;
      if (form === 'value') return native.register(id, lib.asValue(entry.build([])));
      if (form === 'alias') return native.register(id, lib.aliasTo(uses[0].id));
      const build = (cradle) =>
        entry.build([
          ...uses.map((use) => cradle[use.id]),
          ...(form === 'locals' ? [cradle.local] : []),
        ]);
      class Service {
        constructor(cradle) {
          Object.assign(this, build(cradle));
        }
      }
      const options = { lifetime: lifetime.toUpperCase(), isLeakSafe: hooks > 0 };
      let resolver =
        form === 'class' ? lib.asClass(Service, options) : lib.asFunction(build, options);
      if (form === 'locals') resolver = resolver.inject(() => ({ local: 'local' }));
      native.register(
        id,
        resolver.disposer((service) => service.close()),
      );
    },
    dispose: (native) => native.dispose(),
  };
}

const { Singleton, Transient, ContainerScoped, ResolutionScoped } = tsyringe.Lifecycle;
const readTsyringe = (native, { id, how }) =>
  how === 'all' ? native.resolveAll(id) : native.resolve(id);
const Tsyringe = {
  name: 'tsyringe',
  forms: ['class', 'class', 'factory', 'alias', 'value'],
  lifetimes: ['singleton', 'transient', 'scoped', 'request'],
  hows: ['one', 'one', 'all'],
  create({ hasParent }) {
    const parent = tsyringe.container.createChildContainer();
    return hasParent ? [parent.createChildContainer(), parent] : [parent, parent];
  },
  adapt: fromTsyringe,
  read: readTsyringe,
  child: (native) => native.createChildContainer(),
  disposeChild: (child) => child.dispose(),
  external: (native, id, create) => native.register(id, { useFactory: create }),
  items: (native, id, items) => items.forEach((item) => native.registerInstance(id, item)),
  add(native, entry) {
    const { id, form, lifetime, uses, hooks, note } = entry;
    if (form === 'value') return native.registerInstance(id, entry.build([]));
    if (form === 'alias') return native.register(id, { useToken: uses[0].id });
    if (hooks & 1 && entry.isIntercepted) native.afterResolution(id, () => note('intercepted'));
    if (form === 'factory') {
      const build = (asked) => entry.build(uses.map((use) => readTsyringe(asked, use)));
      const cache = {
        singleton: tsyringe.instanceCachingFactory,
        scoped: tsyringe.instancePerContainerCachingFactory,
      }[lifetime];
      return native.register(id, { useFactory: cache?.(build) ?? build });
    }
    const Service = classOf(entry);
    Service.prototype.dispose = function () {
      this.close();
    };
    uses.forEach(({ id: dep, how }, index) =>
      (how === 'all' ? tsyringe.injectAll : tsyringe.inject)(dep)(Service, undefined, index),
    );
    tsyringe.injectable()(Service);
    const lifecycle = {
      singleton: Singleton,
      transient: Transient,
      scoped: ContainerScoped,
      request: ResolutionScoped,
    }[lifetime];
    native.register(id, Service, { lifecycle });
  },
  dispose: (native) => native.dispose(),
};

const readTypeDI = (native, { id, how }) => (how === 'all' ? native.getMany(id) : native.get(id));
const TypeDI = {
  name: 'TypeDI',
  forms: ['class', 'property', 'factory', 'value'],
  lifetimes: ['singleton', 'transient'],
  hows: ['one', 'one', 'all'],
  create() {
    typedi.Container.handlers.length = 0;
    const native = new typedi.ContainerInstance('test');
    return [native, native];
  },
  adapt: fromTypeDI,
  read: readTypeDI,
  // A named container has no children, so alone it answers for every scope itself.
  child: (native, role) => (role === 'alone' ? native : fromTypeDI(native).createScope().container),
  disposeChild() {},
  external: (native, id, factory) => native.set({ id, factory, transient: true }),
  items: (native, id, items) => items.forEach((value) => native.set({ id, value, multiple: true })),
  add(native, entry) {
    const { id, form, lifetime, uses } = entry;
    if (form === 'value') return native.set(id, entry.build([]));
    const options = { id, transient: lifetime === 'transient' };
    const withDestroy = (service) => Object.assign(service, { destroy: service.close });
    if (form === 'factory') {
      const factory = (asked) =>
        withDestroy(entry.build(uses.map((use) => readTypeDI(asked, use))));
      return native.set({ ...options, factory });
    }
    class Service {
      // TypeDI passes the container last.
      constructor(...deps) {
        withDestroy(Object.assign(this, entry.build(deps.slice(0, -1))));
      }
    }
    if (form === 'class')
      Reflect.defineMetadata(
        'design:paramtypes',
        uses.map(() => Object),
        Service,
      );
    uses.forEach((use, index) => {
      const decorate = (use.how === 'all' ? typedi.InjectMany : typedi.Inject)(use.id);
      if (form === 'class') decorate(Service, undefined, index);
      else decorate(Service.prototype, `p${index}`);
    });
    native.set({ ...options, type: Service });
  },
  dispose: (native) => native.reset(),
};

export const kits = [
  TypeDI,
  inversify('Inversify 6', inversify6),
  inversify('Inversify 7', inversify7),
  inversify('Inversify 8', inversify8),
  awilix('Awilix 12', awilix12),
  awilix('Awilix 13', awilix13),
  awilix('Awilix 14', awilix14),
  Tsyringe,
];
