// On Node 20, each `AsyncLocalStorage` that is switched on marks every new promise, and that is its cost.
import { compose, current, factory } from '@interbubble/core';
import { expect, test } from 'vitest';
import { thrown } from '../support/apps';
import { exporting } from '../support/nest';

const marksOnAPromise = () => Object.getOwnPropertySymbols(Promise.resolve()).length;

function tenant(name) {
  const services = [
    factory('session', [], () => name, { lifetime: 'scoped' }),
    factory('handle', [current('session')], (handle) => handle),
  ];
  return compose({ modules: [exporting(services)] });
}

test('fifty apps cost a promise what one does, and nothing once they are disposed', async () => {
  const before = marksOnAPromise();
  const apps = Array.from({ length: 50 }, (_, index) => tenant(index));
  const marks = [];
  for (const app of apps) marks.push(await app.run(async () => (await null, marksOnAPromise())));
  expect(marks.at(-1)).toBe(marks[0]);
  for (const app of apps) await app.dispose();
  expect(marksOnAPromise()).toBe(before);
});

test('apps that are entered one inside the other each see their own scope', async () => {
  const [outer, inner] = [tenant('outer'), tenant('inner')];
  const [ofOuter, ofInner] = [outer.get('handle'), inner.get('handle')];
  await outer.run(async () => {
    expect(ofInner.isActive()).toBe(false);
    expect(await inner.run(() => [ofOuter.get(), ofInner.get()])).toEqual(['outer', 'inner']);
    await inner.dispose();
    expect(ofOuter.get()).toBe('outer');
  });
  await outer.dispose();
  expect(thrown(() => ofOuter.get()).code).toBe('DISPOSED');
});
