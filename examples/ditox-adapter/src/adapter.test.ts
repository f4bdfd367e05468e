import assert from 'node:assert';
import { test } from 'node:test';
import { adapterCases, skippedCases } from '@interbubble/conformance';
import { compose, value, type ServiceRegistry } from '@interbubble/core';
import { createContainer, injectable } from 'ditox';
import { ditoxToken, fromDitox } from './adapter.js';

const create = (): ServiceRegistry => fromDitox(createContainer());

for (const { name, run } of adapterCases(create)) test(name, run);
for (const { name, lacks } of skippedCases(create)) test(name, { skip: `no ${lacks.join(', ')}` });

// The suite cannot know a container's own API, so an adapter tests that itself.
test("Ditox's own factories read imports, and are removed with the app", async () => {
  const removed: string[] = [];
  const [host, bubble] = [createContainer(), createContainer()];
  const greet = injectable((name: string) => `Hello, ${name}`, ditoxToken<string>('name'));
  bubble.bindFactory(ditoxToken<string>('greeting'), greet, {
    onRemoved: (text) => removed.push(text),
  });
  const module = {
    name: 'm',
    exports: ['greeting'],
    services: [value('name', 'Ditox')],
    container: () => fromDitox(bubble),
  };

  const app = compose({ host: fromDitox(host), modules: [module] });
  assert.strictEqual(host.resolve(ditoxToken('greeting')), 'Hello, Ditox');
  await app.dispose();
  assert.deepStrictEqual(removed, ['Hello, Ditox']);
  assert.strictEqual(fromDitox(host).has('greeting'), false);
});
