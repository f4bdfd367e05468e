// A cycle is the same service in the same scope.
import { compose, factory, resource, value } from '@interbubble/core';
import { describe, expect, it } from 'vitest';
import { rejected, thrown } from '../support/apps.js';
import { bubbles, moduleOn } from '../support/containers.js';

const folders = (module) => {
  const app = compose({ modules: [module], scopeValues: ['depth'] });
  return (depth) => app.createScope({ values: [value('depth', depth)] });
};

// Awilix has one stack of resolutions for all its scopes, and takes this for a cycle when it is alone too.
describe.each(bubbles.filter(({ name }) => !name.startsWith('Awilix')))('$name', (kind) => {
  it.each(['scoped', 'transient'])('lets a %s service read itself in another scope', (lifetime) => {
    const create = (depth) => ({
      path: depth ? `${at(depth - 1).get('folder').path}/${depth}` : '',
    });
    const entries = [{ id: 'folder', deps: ['depth'], create, lifetime }];
    const at = folders(
      moduleOn(kind, { name: 'fs', imports: ['depth'], exports: ['folder'], entries }),
    );
    expect(at(3).get('folder').path).toBe('/1/2/3');
  });
});

describe('a cycle through two scopes', () => {
  const moduleOf = (definition) => ({
    name: 'fs',
    imports: ['depth'],
    exports: ['folder'],
    services: [definition],
  });

  it.each(['scoped', 'transient'])('is found for a %s service, each time', (lifetime) => {
    const other = (depth) => scopes[1 - depth].get('folder');
    const at = folders(moduleOf(factory('folder', ['depth'], other, { lifetime })));
    const scopes = [at(0), at(1)];
    for (const scope of scopes) {
      expect(thrown(() => scope.get('folder'))).toMatchObject({
        code: 'CYCLE',
        path: ['folder', 'folder', 'folder'],
      });
    }
  });

  it('is told from a chain when the service is async', async () => {
    const above = async (depth) => (depth ? 1 + (await at(depth - 1).getAsync('folder')) : 0);
    const at = folders(moduleOf(resource('folder', ['depth'], above, { lifetime: 'scoped' })));
    expect(await at(3).getAsync('folder')).toBe(3);

    const other = (depth) => scopes[1 - depth].getAsync('folder');
    const looping = folders(moduleOf(resource('folder', ['depth'], other, { lifetime: 'scoped' })));
    const scopes = [looping(0), looping(1)];
    expect((await rejected(scopes[0].getAsync('folder'))).code).toBe('CYCLE');
  });
});
