// One program for each error that has a text in texts/.
import {
  alias,
  compose,
  construct,
  contribute,
  extend,
  factory,
  mount,
  resource,
  value,
} from '@interbubble/core';
import { Awilix, Inversify, moduleOn, Tsyringe } from '../support/containers';

const nothing = () => ({});
const scoped = { lifetime: 'scoped' };
const of = (...modules) => compose({ modules });
const giving = (name, id, more) => ({ name, exports: [id], services: [value(id, 1)], ...more });
const mail = {
  name: 'acme/mail',
  exports: ['acme/sender'],
  services: [factory('acme/mailer', [], nothing), alias('acme/sender', 'acme/mailer')],
};
const hostWith = (id) => {
  const host = Awilix.create();
  host.value(id, 1);
  return host.adapter();
};
const billingOn = (kind, entries, more) =>
  moduleOn(kind, {
    name: 'zenith/billing',
    exports: [{ id: 'zenith/invoices', local: 'invoices' }],
    entries,
    ...more,
  });
const store = (...services) => of({ name: 'acme/store', exports: ['acme/orders'], services });

export const cases = {
  'two-problems': () =>
    of(
      { ...mail, exports: ['cache'], services: [...mail.services, value('cache', 1)] },
      giving('zenith/billing', 'cache', { imports: ['acme/mailer'] }),
    ),
  'missing-imports': () =>
    of(
      mail,
      {
        name: 'acme/log',
        exports: [{ id: 'acme/logger', local: 'logger' }],
        services: [value('logger', 1)],
      },
      {
        name: 'zenith/billing',
        imports: ['acme/sedner', 'logger', Symbol('clock'), class Ledger {}],
        modules: [{ name: 'zenith/tax', imports: ['acme/sender'] }],
      },
    ),
  'missing-dependencies': () =>
    of(mail, giving('acme/log', 'acme/logger'), {
      name: 'zenith/billing',
      imports: [{ id: 'acme/logger', local: 'log' }],
      services: [
        value('cache', 1),
        factory('invoices', ['acme/sender', 'acme/mailer', 'acme/logger', 'cahce'], nothing),
      ],
    }),
  'missing-export': () =>
    of({
      name: 'acme/mail',
      exports: ['acme/mailer', { id: 'acme/queue', local: 'qeue' }],
      services: [value('queue', 1)],
    }),
  'missing-targets': () =>
    compose({
      host: hostWith('app/logger'),
      modules: [
        mount(mail, {
          rename: [['acme/sendr', 'x']],
          hide: ['queue'],
          replaces: ['queue'],
          overrides: [value('acme/mailr', 1)],
        }),
        {
          name: 'zenith/billing',
          services: [extend('acme/templates', [], nothing), extend('app/logger', [], nothing)],
        },
      ],
      overrides: [value('acme/mailer', 1), value('app/logger', 1)],
    }),
  duplicates: () =>
    compose({
      host: hostWith('logger'),
      scopeValues: ['user'],
      modules: [
        mail,
        { ...mail },
        giving('acme/log', 'logger'),
        giving('acme/auth', 'user'),
        ...['a', 'b', 'c'].map((name) => giving(name, 'checks')),
        { name: 'd', services: [contribute('checks', [], nothing)] },
      ],
    }),
  'refused-id': () =>
    compose({ host: hostWith('x'), modules: [giving('acme/meta', 'constructor')] }),
  'malformed-modules': () => {
    const outer = { name: 'acme/outer', modules: [] };
    outer.modules.push(outer);
    return compose({
      modules: [
        undefined,
        function mailModule() {},
        Promise.resolve(mail),
        [mail],
        {},
        outer,
        { name: 'acme/next', contract: 2, novel: 1 },
        { name: 'acme/typo', export: [], providers: [] },
        { name: 'acme/eager', container: hostWith('x') },
      ],
      host: Awilix.create().native,
      override: [],
    });
  },
  'malformed-definitions': () =>
    of({
      name: 'acme/mail',
      imports: [undefined, { id: 'a', optinal: true }, { id: 'b', local: 'a' }],
      exports: ['', { id: 'cache', lifetime: 'scoped' }],
      services: [
        factory(undefined, [], nothing),
        factory('mailer', ['cache', undefined], nothing),
        factory('queue', nothing),
        factory('cache', [], nothing, { lifetime: 'request' }),
        factory('cache', [], nothing, { lifetme: 'scoped' }),
        construct('smtp', undefined, []),
        resource('db', [], nothing, { lifetime: 'transient' }),
        factory,
      ],
    }),
  'malformed-mount': () => mount(mail, { rename: ['acme/sender', 'sender'] }),
  'malformed-container': () =>
    of({ name: 'acme/mail', exports: ['x'], container: () => Awilix.create().native }).get('x'),
  'cycle-declared': () =>
    of(
      {
        name: 'acme/mail',
        imports: ['zenith/invoices'],
        exports: ['acme/mailer'],
        services: [
          factory('acme/mailer', ['footer'], nothing),
          factory('footer', ['zenith/invoices'], nothing),
        ],
      },
      {
        name: 'zenith/billing',
        imports: ['acme/mailer'],
        exports: ['zenith/invoices'],
        services: [factory('zenith/invoices', ['acme/mailer'], nothing)],
      },
    ),
  'cycle-across-containers': () =>
    of(
      billingOn(
        Awilix,
        [
          { id: 'invoices', deps: ['reminders'], create: nothing },
          { id: 'reminders', deps: ['acme/mailer'], create: nothing },
        ],
        { imports: ['acme/mailer'] },
      ),
      moduleOn(Inversify, {
        name: 'acme/mail',
        imports: ['zenith/invoices'],
        exports: ['acme/mailer'],
        entries: [{ id: 'acme/mailer', deps: ['zenith/invoices'], create: nothing }],
      }),
    ).get('zenith/invoices'),
  'factory-failed': () =>
    of(
      billingOn(Tsyringe, [{ id: 'invoices', deps: ['acme/mailer'], create: nothing }], {
        imports: ['acme/mailer'],
      }),
      {
        name: 'acme/mail',
        exports: ['acme/mailer'],
        services: [
          factory('acme/mailer', ['smtp'], nothing),
          factory('smtp', [], () => {
            throw new Error('connection refused');
          }),
        ],
      },
    ).get('zenith/invoices'),
  'missing-in-container': () => of(billingOn(Awilix, [])).get('zenith/invoices'),
  'async-in-inversify': () =>
    of(
      billingOn(Inversify, [{ id: 'invoices', create: async () => 1, async: true }], {
        exports: [{ id: 'invoices', async: false }],
      }),
    ).get('invoices'),
  'not-found-private': () => of(mail).get('acme/mailer'),
  'not-found-near': () => of(mail).get('acme/Sender'),
  'captive-declared': () =>
    store(
      factory('acme/orders', ['repo'], nothing),
      factory('repo', ['tx'], nothing, { lifetime: 'transient' }),
      factory('tx', [], nothing, scoped),
    ),
  'captive-on-use': () =>
    of(
      billingOn(Awilix, [{ id: 'invoices', create: nothing, ...scoped }], {
        exports: [{ id: 'zenith/invoices', local: 'invoices', lifetime: undefined }],
      }),
    ).get('zenith/invoices'),
  'scope-required': () => store(factory('acme/orders', [], nothing, scoped)).get('acme/orders'),
  'scope-value-lacking': () => compose({ modules: [], scopeValues: ['app/user'] }).createScope(),
  'scope-value-undeclared': () => of().createScope({ values: [value('app/user', 1)] }),
  'not-started': () =>
    store(factory('acme/orders', ['db'], nothing), resource('db', [], nothing)).get('acme/orders'),
  'start-aborted': () =>
    store(resource('acme/orders', [], () => new Promise(() => {}))).start({
      signal: AbortSignal.timeout(5),
    }),
  disposed: async () => {
    const app = of(mail);
    await app.dispose();
    app.get('acme/sender');
  },
  'dispose-failed': async () => {
    const dispose = () => Promise.reject(new Error('socket hung up'));
    const app = store(
      resource('acme/orders', ['db'], nothing, { dispose }),
      resource('db', [], nothing, { dispose }),
    );
    await app.start();
    await app.dispose();
  },
  'chain-too-long': () =>
    store(
      alias('acme/orders', 's0'),
      ...Array.from({ length: 1001 }, (_, n) =>
        factory(`s${n}`, n < 1000 ? [`s${n + 1}`] : [], nothing),
      ),
    ),
  'nesting-too-deep': () =>
    of(
      Array.from({ length: 101 }).reduce(
        (inner, _, n) => ({ name: `level${100 - n}`, modules: inner ? [inner] : [] }),
        undefined,
      ),
    ),
  'many-problems': () => of({ name: 'm', imports: Array.from({ length: 22 }, (_, n) => `id${n}`) }),
};
