// Usage: growth.js SHAPE SIZE. Prints the time and the retained memory of defining, composing and resolving.
import assert from 'node:assert';
import {
  compose,
  extend,
  factory,
  value,
  type App,
  type Definition,
  type InterbubbleError,
} from '@interbubble/core';
import { contender as floor } from '../contenders/floor.js';
import { providerOf } from '../contenders/interbubble.js';
import { application } from '../graphs.js';
import { heapInUse } from '../heap.js';
import { median } from '../measure.js';

const [shape, count] = process.argv.slice(2);
const size = Number(count);
const each = <T>(make: (index: number) => T): T[] =>
  Array.from({ length: size }, (_, index) => make(index));
const pair = (...below: unknown[]): unknown => below;
const appOf = (exports: string[], services: Definition[]): App =>
  compose({ modules: [{ name: 'm', exports, services }] });

const shapes: Record<string, () => () => unknown> = {
  modules() {
    const modules = application(size / 40, 'top');
    return () => {
      const app = compose({ modules: modules.map(providerOf) });
      for (const { exports } of modules) app.get(exports[0]!);
      return app;
    };
  },
  floor() {
    const modules = application(size / 40, 'top');
    return () => {
      const subject = floor(modules);
      for (const { exports } of modules) subject.get(exports[0]!);
      return subject;
    };
  },
  // Ladders of 250 rungs: each has 2^250 paths from top to bottom.
  diamonds() {
    const ids = each((index) => `d${index}`);
    const tops = ids.filter((_, index) => index % 500 >= 498);
    return () => {
      const app = appOf(
        tops,
        ids.map((id, index) => {
          const below = (index & ~1) - 2;
          return factory(id, index % 500 < 2 ? [] : ids.slice(below, below + 2), pair);
        }),
      );
      for (const id of tops) app.get(id);
      return app;
    };
  },
  extensions: () => () => {
    const app = appOf(['n'], [value('n', 0), ...each(() => extend('n', [], (n: number) => n + 1))]);
    assert.strictEqual(app.get('n'), size);
    return app;
  },
  problems: () => () => {
    try {
      appOf(
        [],
        each((index) => factory(`s${index}`, [`missing${index}`], () => 0)),
      );
    } catch (error) {
      assert.strictEqual((error as InterbubbleError).problems!.length, size);
      return error;
    }
    assert.fail('The problems were not reported.');
  },
};

const run = shapes[shape!]!();
const warmUntil = performance.now() + 500;
while (performance.now() < warmUntil) run();

const times = Array.from({ length: 9 }, () => {
  const start = performance.now();
  run();
  return (performance.now() - start) * 1e6;
});
// Several results are kept, so that small ones stand out from the noise of the heap.
const before = heapInUse();
const kept = Array.from({ length: Math.ceil(100_000 / size) }, run);
console.log(JSON.stringify({ time: median(times), bytes: (heapInUse() - before) / kept.length }));
