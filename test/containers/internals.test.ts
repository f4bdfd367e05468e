// With one internal changed in a copy of a library, its adapter refuses it by name, or does not rely on it.
import 'reflect-metadata';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fromAwilix } from '@interbubble/awilix';
import { compose, value } from '@interbubble/core';
import { fromInversify } from '@interbubble/inversify';
import { fromTsyringe } from '@interbubble/tsyringe';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { thrown } from '../support/apps';

const scratch = join(import.meta.dirname, '.scratch');
let copies = 0;

function copyOf(name, from, to) {
  const outfile = join(scratch, `${name}-${copies++}.cjs`);
  mkdirSync(scratch, { recursive: true });
  const stdin = {
    contents: `module.exports = require('${name}');`,
    resolveDir: import.meta.dirname,
  };
  buildSync({ stdin, outfile, bundle: true, platform: 'node', logLevel: 'silent' });
  const source = readFileSync(outfile, 'utf8');
  if (from) expect(source).toMatch(from);
  writeFileSync(outfile, from ? source.replace(from, to) : source);
  return createRequire(import.meta.url)(outfile);
}

const adapt = {
  inversify: (lib) => fromInversify(new lib.Container()),
  tsyringe: (lib) => fromTsyringe(lib.container),
  awilix: (lib) => fromAwilix(lib.createContainer()),
};
const adapterOf = (name) => adapt[name.replace(/\d+$/, '')];

test.each(['inversify6', 'inversify7', 'inversify', 'tsyringe', 'awilix'])(
  'an unchanged copy of %s is accepted',
  (name) => {
    expect(adapterOf(name)(copyOf(name)).has('a')).toBe(false);
  },
);

test.each([
  ['inversify6', /\bactivated\b/g, 'isBuilt', /Inversify 6/],
  ['inversify6', /_deactivateIfSingleton/g, '_close', /Inversify 6/],
  ['inversify6', /_bindingDictionary/g, '_bindings', /Inversify 6/],
  [
    'inversify7',
    /\bregister\(container, pluginConstructor\) \{/g,
    'use(container, pluginConstructor) {',
    /Inversify 6/,
  ],
  ['inversify', /container\/bindingIdentifier/g, 'container/other', /Inversify 6/],
  ['inversify', /\bisRight\b/g, 'isFull', /Inversify 6/],
  ['tsyringe', /\["Singleton"\] = 1/g, '["Singleton"] = 7', /tsyringe 4/],
  ['tsyringe', /\["ContainerScoped"\] = 3/g, '["ContainerScoped"] = 7', /tsyringe 4/],
  ['tsyringe', /\.resolveRegistration\b/g, '.resolveOne', /tsyringe 4/],
  ['awilix', /\bFAMILY_TREE = .*Symbol\("familyTree"\)/g, 'FAMILY_TREE = "family"', /Awilix \d/],
])('%s with %s changed is refused, with the supported range', (name, from, to, range) => {
  const lib = copyOf(name, from, to);
  expect(thrown(() => adapterOf(name)(lib))).toMatchObject({
    code: 'INVALID_MODULE',
    message: expect.stringMatching(range),
  });
});

test.each([
  ['a tsyringe with no disposables', () => copyOf('tsyringe', /\.disposables\b/g, '.owned')],
  ['the asynchronous fork of tsyringe', () => copyOf('@launchtray/tsyringe-async')],
])('%s is a host, and is refused only as a bubble', async (_, load) => {
  const { container } = load();
  const host = container.createChildContainer();
  const modules = [{ name: 'm', exports: ['port'], services: [value('port', 80)] }];
  const app = compose({ host: fromTsyringe(host), modules });
  expect(await host.resolve('port')).toBe(80);
  const child = host.createChildContainer();
  const scope = app.createScope({ host: fromTsyringe(child) });
  expect(await child.resolve('port')).toBe(80);
  await scope.dispose();
  await app.dispose();

  const bubble = { name: 'b', container: () => fromTsyringe(container.createChildContainer()) };
  await expect(compose({ modules: [bubble] }).start()).rejects.toThrow(/tsyringe 4/);
});

test("Awilix's description of a scope is not relied on", () => {
  const { createContainer } = copyOf('awilix', /"scoped, "/g, '"child, "');
  const root = createContainer();
  const users = ['a', 'b'].map((user) => {
    const host = root.createScope();
    compose({
      host: fromAwilix(host),
      modules: [{ name: 'm', exports: ['user'], services: [value('user', user)] }],
    });
    return host.resolve('user');
  });
  expect(users).toEqual(['a', 'b']);
});
