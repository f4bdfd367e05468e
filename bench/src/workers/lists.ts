// Usage: lists.js CONTAINER bubble|host SIZE. Prints nanoseconds to compose, read and dispose a list.
import 'reflect-metadata';
import assert from 'node:assert';
import { fromAwilix } from '@interbubble/awilix';
import { compose, contribute, type ComposeOptions, type ServiceRegistry } from '@interbubble/core';
import { fromInversify } from '@interbubble/inversify';
import { fromTsyringe } from '@interbubble/tsyringe';
import { fromTypeDI } from '@interbubble/typedi';
import { asValue, createContainer } from 'awilix';
import { Container } from 'inversify';
import { container as root } from 'tsyringe';
import { Container as TypeDI } from 'typedi';
import { median } from '../measure.js';

/** A container with one item of its own, and how it reads the list. */
type Holder = [registry: ServiceRegistry, read: () => unknown[]];

const holders: Record<string, () => Holder> = {
  Inversify() {
    const container = new Container();
    container.bind('list').toConstantValue(0);
    return [fromInversify(container), () => container.getAll('list')];
  },
  Awilix() {
    const container = createContainer().register('list', asValue([0]));
    return [fromAwilix(container), () => container.resolve<unknown[]>('list')];
  },
  tsyringe() {
    const container = root.createChildContainer().register('list', { useValue: 0 });
    return [fromTsyringe(container), () => container.resolveAll('list')];
  },
  TypeDI() {
    const container = TypeDI.of(crypto.randomUUID()).set({ id: 'list', value: 0, multiple: true });
    return [fromTypeDI(container), () => container.getMany('list')];
  },
};

const [name, role, count] = process.argv.slice(2);
const size = Number(count);
const list = { id: 'list', many: true };

async function once(): Promise<number> {
  const start = performance.now();
  const [registry, read] = holders[name!]!();
  const plugins = {
    name: 'plugins',
    services: Array.from({ length: size }, (_, index) => contribute('list', [], () => index)),
  };
  const options: ComposeOptions =
    role === 'host'
      ? { host: registry, hostExports: [list], modules: [plugins] }
      : { modules: [plugins, { name: 'm', imports: [list], container: () => registry }] };
  const app = compose(options);
  await app.start();
  assert.strictEqual(read().length, size + 1);
  await app.dispose();
  return (performance.now() - start) * 1e6;
}

const times: number[] = [];
for (const until = performance.now() + 1500; times.length < 3 || performance.now() < until;)
  times.push(await once());
console.log(String(median(times)));
