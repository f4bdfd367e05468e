// Usage: host.js HOST own|export. Takes turns at the host's own `get` of a built singleton.
import 'reflect-metadata';
import { fromAwilix } from '@interbubble/awilix';
import { compose, construct, type ServiceRegistry } from '@interbubble/core';
import { fromInversify } from '@interbubble/inversify';
import { fromTsyringe } from '@interbubble/tsyringe';
import { asClass, createContainer } from 'awilix';
import { Container } from 'inversify';
import { container as root } from 'tsyringe';
import { application } from '../graphs.js';
import { takeTurns } from '../turns.js';

class Service {}

interface Host {
  readonly adapter: ServiceRegistry;
  add(id: string): unknown;
  get(id: string): unknown;
}

const hosts: Record<string, () => Host> = {
  Inversify() {
    const host = new Container();
    return {
      adapter: fromInversify(host),
      add: (id) => host.bind(id).to(Service).inSingletonScope(),
      get: (id) => host.get(id),
    };
  },
  Awilix() {
    const host = createContainer();
    return {
      adapter: fromAwilix(host),
      add: (id) => host.register(id, asClass(Service).singleton()),
      get: (id) => host.resolve(id),
    };
  },
  tsyringe() {
    const host = root.createChildContainer();
    return {
      adapter: fromTsyringe(host),
      add: (id) => host.registerSingleton(id, Service),
      get: (id) => host.resolve(id),
    };
  },
};

const [name, supplier] = process.argv.slice(2);
const host = hosts[name!]!();
const ids = application(25, 'all').flatMap((module) => module.exports);
if (supplier === 'own') {
  for (const id of ids) host.add(id);
} else {
  const services = ids.map((id) => construct(id, Service, []));
  compose({ host: host.adapter, modules: [{ name: 'vendor', exports: ids, services }] });
}

const sink: unknown[] = [undefined];
takeTurns(2048, () => {
  for (let index = 0; index < 2048; index++) sink[0] = host.get(ids[(index & 63) * 15]!);
});
