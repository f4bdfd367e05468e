import {
  compose,
  contribute,
  factory,
  mount,
  resource,
  value,
  type App,
  type ServiceProvider,
} from '@interbubble/core';
import { appOf, exporting } from '../case.js';
import { failsWith, failure, same, sameItems } from '../expect.js';
import {
  holding,
  IDS,
  reader,
  RULES,
  VALUES,
  type ImmutableCases,
  type ImmutableDriver,
  type OwnEntry,
  type Reader,
} from './driver.js';

function moduleOf(
  driver: ImmutableDriver,
  entries: readonly OwnEntry[],
  more: Partial<ServiceProvider> = {},
): ServiceProvider {
  const exports = entries.map(({ id }) => id);
  return { name: 'bubble', exports, container: driver.bubble(entries), ...more };
}

async function started(...modules: ServiceProvider[]): Promise<App> {
  const app = appOf(...modules);
  await app.start();
  return app;
}

export const bubble: ImmutableCases = {
  async 'an entry is exported under a public name, and the rest stay private'(driver) {
    const cache = {};
    const entries = [holding('cache', cache), reader('user', 'cache')];
    const app = await started(moduleOf(driver, entries, { exports: [{ id: 'a', local: 'user' }] }));
    same('What the export read', app.get<Reader>('a').read, cache);
    same('app.has() of a private entry', app.has('cache'), false);
  },

  async 'two bubbles share nothing'(driver) {
    const caches = [{}, {}];
    const app = await started(
      ...caches.map((cache, n) =>
        moduleOf(driver, [holding('cache', cache), reader(`user${n}`, 'cache')], {
          name: `bubble${n}`,
          exports: [`user${n}`],
        }),
      ),
    );
    sameItems(
      'What each read',
      [0, 1].map((n) => app.get<Reader>(`user${n}`).read),
      caches,
    );
  },

  async 'each app gets instances of its own'(driver) {
    const module = moduleOf(driver, [{ id: 'a', deps: [], create: () => ({}) }]);
    const [first, second] = [await started(module), await started(module)];
    same('Whether two apps share an instance', first.get('a') === second.get('a'), false);
  },

  async 'any id and any value can be imported'(driver) {
    for (const id of IDS) {
      for (const service of VALUES) {
        const app = await started(
          exporting([value(id, service)]),
          moduleOf(driver, [reader('user', id)], { imports: [id] }),
        );
        same('The import', app.get<Reader>('user').read, service);
      }
    }
  },

  async 'an import has its local name, and is awaited if it is async'(driver) {
    const app = await started(
      moduleOf(driver, [reader('user', 'local')], { imports: [{ id: 'db', local: 'local' }] }),
      exporting([resource('db', [], async () => 'open')]),
    );
    same('The import', app.get<Reader>('user').read, 'open');
  },

  async "the module's own services are seen by the entries, and see them"(driver) {
    const app = await started(
      moduleOf(driver, [reader('user', 'url')], {
        exports: ['outer'],
        services: [value('url', 'here'), resource('outer', ['user'], async (user) => user)],
      }),
    );
    same('What the entry read', app.get<Reader>('outer').read, 'here');
  },

  async 'an absent optional import leaves an entry of that name in place'(driver) {
    const logger = {};
    const app = await started(
      moduleOf(driver, [holding('logger', logger), reader('user', 'logger')], {
        imports: [{ id: 'logger', optional: true }],
        exports: ['user'],
      }),
    );
    same('What the entry read', app.get<Reader>('user').read, logger);
  },

  async 'an override replaces an entry, or is refused by name'(driver) {
    const module = moduleOf(driver, [holding('clock', {}), reader('user', 'clock')], {
      exports: ['user'],
    });
    const app = appOf(mount(module, { overrides: [value('clock', 'fake')] }));
    const refusal = await app.start().catch((error: Error) => error);
    if (refusal) same('Whether the refusal names it', refusal.message.includes('"clock"'), true);
    else same('What the entry read', app.get<Reader>('user').read, 'fake');
  },

  async 'start finds an export that the container lacks'(driver) {
    const module = moduleOf(driver, [], { exports: ['absent'] });
    await failsWith('start()', 'MISSING_EXPORT', () => started(module));
  },

  async 'a failure is wrapped once, with its cause, and can be tried again'(driver) {
    const error = new Error('boom');
    let tries = 0;
    function create(): object {
      if (tries++ === 0) throw error;
      return {};
    }
    const app = appOf(moduleOf(driver, [{ id: 'inner', deps: [], create }, reader('a', 'inner')]));
    const { cause } = await failsWith('getAsync()', 'FACTORY_FAILED', () => app.getAsync('a'));
    same('The cause', cause, error);
    await app.getAsync('a');
    same('The number of tries', tries, 2);
  },

  async 'a cycle through another module is a CYCLE'(driver) {
    const app = appOf(
      moduleOf(driver, [reader('a', 'b')], { imports: ['b'] }),
      exporting([factory('b', ['a'], (a) => a)], ['a']),
    );
    await failsWith('getAsync() in the cycle', 'CYCLE', () => app.getAsync('a'));
  },

  async "no entry keeps a scope's value"(driver) {
    const module = moduleOf(driver, [reader('keeper', 'user')], {
      imports: ['user'],
      exports: [{ id: 'keeper', lifetime: 'transient' }],
    });
    const app = compose({ modules: [module], scopeValues: ['user'] });
    const scope = app.createScope({ values: [value('user', 'first')] });
    await failure('getAsync() of a singleton that reads it', () => scope.getAsync('keeper'));
  },

  async 'a scoped export of a singleton is refused'(driver) {
    const module = moduleOf(driver, [holding('cart', {})], {
      exports: [{ id: 'cart', lifetime: 'scoped' }],
    });
    await failsWith('start()', 'INVALID_MODULE', () => started(module));
  },

  async 'disposal is once, users first, and across modules'(driver) {
    const log: string[] = [];
    const note = (id: string) => (): void => void log.push(id);
    const entries = [reader('inner', 'db', note('inner')), reader('outer', 'inner', note('outer'))];
    const app = await started(
      moduleOf(driver, entries, { imports: ['db'], exports: ['outer'] }),
      exporting(
        [
          factory('db', [], () => ({}), { dispose: note('db') }),
          factory('top', ['outer'], () => ({}), { dispose: note('top') }),
        ],
        ['outer'],
      ),
    );
    app.get('top');
    await app.dispose();
    sameItems('What was disposed', log, ['top', 'outer', 'inner', 'db']);
  },

  async 'a disposer that throws stops no other, and is reported'(driver) {
    let disposals = 0;
    function fail(): never {
      throw new Error('stuck');
    }
    const count = (): void => void disposals++;
    const entries = [holding('a', {}, count), reader('b', 'a', fail), reader('c', 'b', count)];
    const app = await started(moduleOf(driver, entries));
    app.get('c');
    await failsWith('dispose()', 'DISPOSE_FAILED', () => app.dispose());
    same('The number of other disposals', disposals, 2);
  },

  async "an imported list holds the app's items, or none"(driver) {
    const item = {};
    const module = moduleOf(driver, [reader('user', 'rules')], { imports: [RULES] });
    const plugin = { name: 'plugin', services: [contribute('rules', [], () => item)] };
    const listIn = (app: App): unknown[] => app.get<Reader>('user').read as unknown[];
    sameItems('The list', listIn(await started(module, plugin)), [item]);
    sameItems('The list that nobody adds to', listIn(await started(module)), []);
  },

  async 'no item appears twice when a list is imported and exported'(driver) {
    const [own, added] = [{}, {}];
    const app = await started(
      moduleOf(driver, [holding('rules', [own])], { imports: [RULES], exports: [RULES] }),
      { name: 'plugin', services: [contribute('rules', [], () => added)] },
    );
    sameItems("The app's list", app.get<unknown[]>('rules'), [own, added]);
  },
};
