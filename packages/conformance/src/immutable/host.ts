import { contribute, factory, resource, value } from '@interbubble/core';
import { exporting } from '../case.js';
import { failsWith, failure, same, sameItems } from '../expect.js';
import { holding, IDS, RULES, VALUES, type ImmutableCases, type Reader } from './driver.js';

export const host: ImmutableCases = {
  async 'it gives the exports and nothing private, and modules get its entries'(driver) {
    const logger = {};
    const services = [value('cache', 1), factory('a', ['logger', 'cache'], (read) => ({ read }))];
    const modules = [{ name: 'm', imports: ['logger'], exports: ['a'], services }];
    const running = await driver.host([holding('logger', logger)], { modules });
    same('What the module read', (running.resolve('a') as Reader).read, logger);
    same('A second get', running.resolve('a'), running.resolve('a'));
    await failure("The host's get of a private service", () => running.resolve('cache'));
    await running.dispose();
  },

  async 'any id and any value can be exported'(driver) {
    for (const service of VALUES) {
      const modules = [exporting(IDS.map((id) => value(id, service)))];
      const running = await driver.host([], { modules });
      for (const id of IDS) same('The export', running.resolve(id), service);
      await running.dispose();
    }
  },

  async 'an async export is ready, and start hooks have run'(driver) {
    let starts = 0;
    const open = (): Promise<string> => new Promise((done) => setTimeout(done, 5, 'open'));
    const modules = [exporting([resource('db', [], open, { start: () => void starts++ })])];
    const running = await driver.host([], { modules });
    sameItems('The export, and the number of starts', [running.resolve('db'), starts], ['open', 1]);
    await running.dispose();
  },

  async 'its end stops the app, and disposes it once, users first'(driver) {
    const log: string[] = [];
    const note = (text: string) => (): void => void log.push(text);
    const services = [
      factory('db', [], () => ({}), { dispose: note('db') }),
      factory('user', ['db'], () => ({}), { dispose: note('user'), stop: note('stop') }),
    ];
    const running = await driver.host([], { modules: [exporting(services)] });
    running.resolve('user');
    await running.dispose();
    sameItems('What happened', log, ['stop', 'user', 'db']);
  },

  async 'a failed start rejects with its cause, and leaves nothing open'(driver) {
    const error = new Error('boom');
    let disposals = 0;
    const services = [
      resource('db', [], async () => ({}), { dispose: () => void disposals++ }),
      resource('user', ['db'], () => Promise.reject(error)),
    ];
    const { cause } = await failsWith('The start', 'FACTORY_FAILED', () =>
      driver.host([], { modules: [exporting(services)] }),
    );
    sameItems('The cause, and the number of disposals', [cause, disposals], [error, 1]);
  },

  async 'a missing import and a collision are problems'(driver) {
    const modules = [exporting([value('taken', 1)], ['absent'])];
    const { problems } = await failsWith('The start', 'INVALID_COMPOSITION', () =>
      driver.host([holding('taken', {})], { modules }),
    );
    const codes = problems!.map(({ code }) => code).sort();
    sameItems('The codes', codes, ['DUPLICATE_EXPORT', 'MISSING_IMPORT']);
  },

  async "its entry wins over a module's fallback, and its default gives way to an export"(driver) {
    const own = {};
    const module = {
      name: 'm',
      exports: [{ id: 'logger', fallback: true }, 'clock'],
      services: [value('logger', 'fallback'), value('clock', 'export')],
    };
    const running = await driver.host([holding('logger', own), holding('clock', {})], {
      hostExports: [{ id: 'clock', fallback: true }],
      modules: [module],
    });
    sameItems(
      'Its gets',
      ['logger', 'clock'].map((id) => running.resolve(id)),
      [own, 'export'],
    );
    await running.dispose();
  },

  async 'an async entry is awaited for the modules'(driver) {
    const running = await driver.host([holding('db', Promise.resolve('open'))], {
      hostExports: [{ id: 'db', async: true }],
      modules: [exporting([factory('a', ['db'], (read) => ({ read }))], ['db'])],
    });
    same('What the module read', (running.resolve('a') as Reader).read, 'open');
    await running.dispose();
  },

  async 'contributions follow its own items'(driver) {
    const [own, added] = [{}, {}];
    const running = await driver.host([holding('rules', [own])], {
      hostExports: [RULES],
      modules: [{ name: 'plugin', services: [contribute('rules', [], () => added)] }],
    });
    sameItems('Its list', running.resolve('rules') as unknown[], [own, added]);
    await running.dispose();
  },
};
