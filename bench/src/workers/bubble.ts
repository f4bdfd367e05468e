// Usage: bubble.js CONTAINER [WORK alone|bubble]. Takes turns at that work, or else prints the kinds of work.
import assert from 'node:assert';
import type { Pair } from '../bubbles/pair.js';
import { takeTurns } from '../turns.js';

const [container, title, side] = process.argv.slice(2);
const { pairs } = (await import(`../bubbles/${container}.js`)) as { pairs: Record<string, Pair> };

const depthOf = (service: unknown): number =>
  service ? 1 + depthOf(Object.values(service)[0]) : 0;
const sink: unknown[] = [undefined];

async function measure(pair: Pair): Promise<void> {
  const work = await pair[side as keyof Pair]();
  const first = work();
  // A scope's work checks itself.
  if (!title!.startsWith('scope')) assert.strictEqual(depthOf(await first), 10);
  if (first instanceof Promise) {
    return takeTurns(64, async () => {
      for (let index = 0; index < 64; index++) sink[0] = await work();
    });
  }
  takeTurns(2048, () => {
    for (let index = 0; index < 2048; index++) sink[0] = work();
  });
}

if (title) await measure(pairs[title]!);
else console.log(JSON.stringify(Object.keys(pairs)));
