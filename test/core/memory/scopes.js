// Usage: node --expose-gc scopes.js BUBBLE [HOST]. Prints the bytes that 200,000 scopes leave behind.
import 'reflect-metadata';
import process from 'node:process';
import { asFunction, createContainer } from 'awilix';
import { Container } from 'inversify';
import { container } from 'tsyringe';
import { fromAwilix } from '../../../adapters/awilix/dist/index.js';
import { fromInversify } from '../../../adapters/inversify/dist/index.js';
import { fromTsyringe } from '../../../adapters/tsyringe/dist/index.js';
import { compose, factory, resource, value } from '../../../packages/core/dist/index.js';

const registries = {
  none: undefined,
  Awilix: (id) =>
    fromAwilix(createContainer().register(id, asFunction(({ unit }) => ({ unit })).scoped())),
  tsyringe: (id) =>
    fromTsyringe(
      container
        .createChildContainer()
        .register(id, { useFactory: (asked) => ({ unit: asked.resolve('unit') }) }),
    ),
  Inversify(id) {
    const native = new Container();
    native.bind(id).toDynamicValue((context) => ({ unit: context.get('unit') }));
    return fromInversify(native);
  },
};
const [bubble, host] = process.argv.slice(2).map((name) => registries[name]);
const scoped = { lifetime: 'scoped' };
let closed = 0;

const unit = resource('unit', ['request'], async (request) => ({ request }), {
  ...scoped,
  dispose: () => closed++,
});
const module = bubble
  ? {
      exports: [{ id: 'handler', ...scoped }],
      services: [unit],
      container: () => bubble('handler'),
    }
  : {
      exports: ['handler'],
      services: [unit, factory('handler', ['unit'], (unit) => ({ unit }), scoped)],
    };
const registry = host?.('own');
const app = compose({
  host: registry,
  scopeValues: ['request'],
  modules: [{ name: 'm', imports: ['request'], ...module }],
});

async function use(count) {
  for (let request = 0; request < count; request++) {
    const scope = app.createScope({
      values: [value('request', request)],
      host: registry?.createScope(),
    });
    if ((await scope.getAsync('handler')).unit.request !== request)
      throw new Error('A scope saw another.');
    await scope.dispose();
  }
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

const before = await use(1000);
const after = await use(200_000);
await app.dispose();
process.stdout.write(JSON.stringify({ bytes: after - before, closed }));
