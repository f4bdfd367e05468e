// The real containers behind one small interface, so that a rule is written once for all of them.
import 'reflect-metadata';
import { awilixKey, fromAwilix } from '@interbubble/awilix';
import { construct, factory, resource } from '@interbubble/core';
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

// An entry is { id, deps, create, lifetime, dispose, async }. `create` returns an object.

function classOf(create) {
  return class Service {
    constructor(...services) {
      return create(...services);
    }
  };
}

export function inversify(name, lib, { dynamic = false, options = {} } = {}) {
  const wrap = (native) => ({
    native,
    adapter: () => fromInversify(native),
    get: (id) => native.get(id),
    has: (id) => native.isBound(id),
    value: (id, value) => void native.bind(id).toConstantValue(value),
    addItem: (id, item) => void native.bind(id).toConstantValue(item),
    all: (id) => (native.isBound(id) ? native.getAll(id) : []),
    dispose: () => (native.unbindAllAsync ?? native.unbindAll).call(native),
    child: () => wrap(native.createChild?.() ?? new lib.Container({ parent: native })),
    add({ id, deps = [], create, lifetime = 'singleton', dispose, async }) {
      let binding;
      if (dynamic || async) {
        binding = native
          .bind(id)
          .toDynamicValue((context) =>
            create(...deps.map((dep) => (context.container ?? context).get(dep))),
          );
      } else {
        const Service = classOf(create);
        deps.forEach((dep, index) => lib.inject(dep)(Service, undefined, index));
        lib.injectable()(Service);
        binding = native.bind(id).to(Service);
      }
      if (lifetime !== 'singleton') return void binding.inTransientScope();
      const singleton = binding.inSingletonScope();
      if (dispose) singleton.onDeactivation(dispose);
    },
  });
  return { name, keepsScoped: false, wrap, create: () => wrap(new lib.Container(options)) };
}

function awilix(name, lib, options = {}) {
  const wrap = (native) => ({
    native,
    adapter: () => fromAwilix(native),
    get: (id) => native.resolve(awilixKey(id)),
    has: (id) => native.hasRegistration(awilixKey(id)),
    value: (id, value) => void native.register(awilixKey(id), lib.asValue(value)),
    addItem(id, item) {
      const items = native.resolve(id, { allowUnregistered: true }) ?? [];
      native.register(id, lib.asValue([...items, item]));
    },
    all: (id) => native.resolve(id, { allowUnregistered: true }) ?? [],
    dispose: () => native.dispose(),
    child: () => wrap(native.createScope()),
    add({ id, deps = [], create, lifetime = 'singleton', dispose }) {
      const build = (cradle) => create(...deps.map((dep) => cradle[awilixKey(dep)]));
      const resolver = lib.asFunction(build, {
        lifetime: lifetime.toUpperCase(),
        dispose: dispose && (async (service) => dispose(await service)),
        isLeakSafe: lifetime === 'transient',
      });
      native.register(awilixKey(id), resolver);
    },
  });
  return { name, keepsScoped: true, wrap, create: () => wrap(lib.createContainer(options)) };
}

function wrapTsyringe(native) {
  return {
    native,
    adapter: () => fromTsyringe(native),
    get: (id) => native.resolve(id),
    has: (id) => native.isRegistered(id, true),
    value: (id, value) => void native.register(id, { useFactory: () => value }),
    addItem: (id, item) => void native.registerInstance(id, item),
    all: (id) => (native.isRegistered(id, true) ? native.resolveAll(id) : []),
    dispose: () => native.dispose(),
    child: () => wrapTsyringe(native.createChildContainer()),
    add({ id, deps = [], create, lifetime = 'singleton', dispose }) {
      const Service = classOf((...services) => {
        const service = create(...services);
        return dispose
          ? Object.assign(service, { dispose: async () => dispose(await service) })
          : service;
      });
      deps.forEach((dep, index) => tsyringe.inject(dep)(Service, undefined, index));
      tsyringe.injectable()(Service);
      const { Singleton, ContainerScoped, Transient } = tsyringe.Lifecycle;
      const lifecycle = { singleton: Singleton, scoped: ContainerScoped, transient: Transient }[
        lifetime
      ];
      native.register(id, { useClass: Service }, { lifecycle });
    },
  };
}

function wrapTypeDI(native) {
  return {
    native,
    adapter: () => fromTypeDI(native),
    get: (id) => native.get(id),
    has: (id) => native.has(id),
    value: (id, value) => void native.set({ id, value }),
    addItem: (id, value) => void native.set({ id, value, multiple: true }),
    all: (id) => native.getMany(id),
    dispose: () => native.reset(),
    // TypeDI has children of the global container only.
    child: () => wrapTypeDI(fromTypeDI(native).createScope().container),
    add({ id, deps = [], create, lifetime = 'singleton', dispose }) {
      function factory(asked) {
        const service = create(...deps.map((dep) => asked.get(dep)));
        return dispose
          ? Object.assign(service, { destroy: async () => dispose(await service) })
          : service;
      }
      native.set({ id, factory, transient: lifetime !== 'singleton' });
    },
  };
}

export const TypeDI = {
  name: 'TypeDI',
  keepsScoped: false,
  wrap: wrapTypeDI,
  create: () => wrapTypeDI(new typedi.ContainerInstance('test')),
};
export const Inversify = inversify('Inversify', inversify8);
export const Awilix = awilix('Awilix', awilix14);
export const Tsyringe = {
  name: 'tsyringe',
  keepsScoped: true,
  wrap: wrapTsyringe,
  create: () => wrapTsyringe(tsyringe.container.createChildContainer()),
};

export const containers = [Inversify, Awilix, Tsyringe, TypeDI];

export const variants = [
  ...containers,
  inversify('Inversify, dynamic values', inversify8, { dynamic: true }),
  inversify('Inversify, generated code', inversify8, { options: { jitless: false } }),
  inversify('Inversify 7', inversify7),
  inversify('Inversify 7, dynamic values', inversify7, { dynamic: true }),
  inversify('Inversify 6', inversify6),
  inversify('Inversify 6, dynamic values', inversify6, { dynamic: true }),
  awilix('Awilix, strict', awilix14, { strict: true }),
  awilix('Awilix 13', awilix13),
  awilix('Awilix 12', awilix12),
];

/** A module whose `entries` live in a container of this kind, or are plain definitions. */
export function moduleOn(kind, { entries = [], exports = [], services = [], ...rest }) {
  if (!kind.create) {
    const definitions = entries.map(
      ({ id, deps = [], create, lifetime, dispose, async, asClass }) =>
        asClass
          ? construct(id, classOf(create), deps, { lifetime, dispose })
          : (async ? resource : factory)(id, deps, create, { lifetime, dispose }),
    );
    return { ...rest, exports, services: [...definitions, ...services] };
  }
  return {
    ...rest,
    services,
    exports: exports.map((link) => {
      const long = typeof link === 'object' ? link : { id: link };
      const entry = entries.find(({ id }) => id === (long.local ?? long.id));
      return entry ? { lifetime: entry.lifetime, async: entry.async, ...long } : link;
    }),
    container() {
      const container = kind.create();
      for (const entry of entries) container.add(entry);
      return container.adapter();
    },
  };
}

export const None = { name: 'no container', keepsScoped: true };
export const bubbles = [...variants, None];

/** Every container with every other, and each further variant once in each role. */
export const pairings = [
  ...[...containers, None].flatMap((host) => [...containers, None].map((bubble) => [host, bubble])),
  ...variants.slice(containers.length).map((variant) => [variant, variant]),
].map(([host, bubble]) => ({ name: `${bubble.name} in ${host.name}`, host, bubble }));

/** The conformance suite's way to a container's own API. */
export function driverOf(kind) {
  // The suite's factories each read one id, which a dry run finds.
  function add(native, id, create, more) {
    const deps = [];
    create((dep) => void deps.push(dep));
    const get = (services) => (dep) => services[deps.indexOf(dep)];
    kind.wrap(native).add({ id, deps, create: (...services) => create(get(services)), ...more });
  }
  return {
    singleton: (native, id, create, dispose) => add(native, id, create, { dispose }),
    ...(kind.keepsScoped && {
      scoped: (native, id, create, dispose) =>
        add(native, id, create, { lifetime: 'scoped', dispose }),
    }),
    transient: (native, id, create) => add(native, id, create, { lifetime: 'transient' }),
    resolve: (native, id) => kind.wrap(native).get(id),
    addItem: (native, id, item) => kind.wrap(native).addItem(id, item),
    resolveList: (native, id) => kind.wrap(native).all(id),
    createChild: (native) => kind.wrap(native).child().adapter(),
    dispose: (native) => kind.wrap(native).dispose(),
  };
}
