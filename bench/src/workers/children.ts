// Usage: children.js compose|request|heap SIZE. SIZE counts the parent's modules, its idle children, or those that come and go.
import {
  compose,
  contribute,
  current,
  factory,
  live,
  value,
  type App,
  type ServiceProvider,
} from '@interbubble/core';
import { providerOf } from '../contenders/interbubble.js';
import { REQUEST, webApplication } from '../graphs.js';
import { heapInUse } from '../heap.js';
import { timeOf } from '../measure.js';

const [work, given] = process.argv.slice(2);
const size = Number(given);
const modules = webApplication(work === 'compose' ? size : 25);
const HANDLER = modules.at(-1)!.exports.at(-1)!;

const menu: ServiceProvider = {
  name: 'menu',
  imports: [{ id: 'commands', many: true }],
  exports: ['menu'],
  services: [factory('menu', [live('commands')], (commands) => commands)],
};
const plugin: ServiceProvider = {
  name: 'plugin',
  imports: [HANDLER],
  exports: ['outbox'],
  services: [
    factory('outbox', [HANDLER], () => [], { lifetime: 'scoped', commit() {} }),
    contribute('commands', [current('outbox')], (outbox) => outbox),
  ],
};
const parent = compose({ modules: [...modules.map(providerOf), menu], scopeValues: [REQUEST] });
const values = [value(REQUEST, {})];

async function load(): Promise<App> {
  const child = compose({ parent, modules: [plugin] });
  await child.start();
  return child;
}

async function comeAndGo(): Promise<void> {
  const child = await load();
  await child.run((scope) => scope.get('outbox'), { values });
  await child.dispose();
}

async function repeat(times: number, step: () => Promise<unknown>): Promise<void> {
  for (let index = 0; index < times; index++) await step();
}

async function measure(): Promise<number> {
  if (work === 'compose') return timeOf(20, () => repeat(20, comeAndGo));
  if (work === 'request') {
    await repeat(size, load);
    return timeOf(200, () =>
      repeat(200, () => parent.run((scope) => scope.get(HANDLER), { values })),
    );
  }
  await repeat(2000, comeAndGo);
  const before = heapInUse();
  await repeat(size, comeAndGo);
  return heapInUse() - before;
}

console.log(String(await measure()));
