// Usage: resolve.js WORKLOAD CONTENDER. Prints nanoseconds for one operation.
import assert from 'node:assert';
import { contender as floor } from '../contenders/floor.js';
import type { Contender } from '../contenders/contender.js';
import { application, chain, mixed, webApplication, type Module } from '../graphs.js';
import { timeOf } from '../measure.js';

const [workload, name] = process.argv.slice(2);
const { contender } = (await import(`../contenders/${name}.js`)) as { contender: Contender };

// Results go where the engine cannot prove them unused.
const sink: unknown[] = [undefined];
const use = (service: unknown): void => void (sink[0] = service);

function rotating(modules: Module[], ids: readonly string[]): Promise<number> {
  const subject = contender(modules);
  for (const id of ids) assert.deepStrictEqual(subject.get(id), floor(modules).get(id));
  const mask = ids.length - 1;
  return timeOf(2048, () => {
    for (let index = 0; index < 2048; index++) use(subject.get(ids[index & mask]!));
  });
}

function scopes(count: number): Promise<number> {
  const modules = webApplication(count);
  const subject = contender(modules);
  const id = modules.at(-1)!.exports.at(-1)!;
  const request = {};
  void subject.inScope(request, id, (service) =>
    assert((service as { request: object }).request === request),
  );
  return timeOf(256, async () => {
    for (let index = 0; index < 256; index++) await subject.inScope(request, id, use);
  });
}

function cold(modules: Module[]): Promise<number> {
  const ids = modules.flatMap((module) => module.exports);
  return timeOf(4, () => {
    for (let round = 0; round < 4; round++) {
      const subject = contender(modules);
      for (const id of ids) use(subject.get(id));
    }
  });
}

const workloads: Record<string, () => Promise<number>> = {
  singleton() {
    const modules = application(25, 'all');
    const ids = modules.flatMap((module) => module.exports).filter((_, index) => index % 15 === 0);
    return rotating(modules, ids.slice(0, 64));
  },
  chain: () => rotating([chain()], chain().exports),
  mixed: () => rotating([mixed()], mixed().exports),
  scope: () => scopes(25),
  scope1: () => scopes(1),
  scope2500: () => scopes(2500),
  cold: () => cold(application(25, 'top')),
  coldAll: () => cold(application(25, 'all')),
};
console.log(String(await workloads[workload!]!()));
