import { compose, factory, mount, value, type ServiceRegistry } from '@interbubble/core';
import { appOf, bubbleOn, exporting, hostedBy, type DrivenCase } from '../case.js';
import type { OwnFactory } from '../driver.js';
import { failsWith, failure, same } from '../expect.js';

interface Reader {
  readonly read: unknown;
}

const reads =
  (id: string): OwnFactory =>
  (get) => ({ read: get(id) });
const nothing: OwnFactory = () => ({});

export const ownApi: DrivenCase[] = [
  {
    name: "a bubble's own singleton and transient get its imports",
    drives: ['transient'],
    async run(bubble, own) {
      own.singleton('kept', reads('name'));
      own.transient('fresh', reads('name'));
      const app = appOf(
        exporting([value('name', 'imported')]),
        bubbleOn(bubble, ['kept', 'fresh'], { imports: ['name'] }),
      );
      same('What the singleton read', app.get<Reader>('kept').read, 'imported');
      same('What the transient read', app.get<Reader>('fresh').read, 'imported');
      same("The container's own get of the export", await own.resolve('kept'), app.get('kept'));
    },
  },
  {
    name: "an override replaces a bubble's own entry",
    run(bubble, own) {
      own.singleton('clock', nothing);
      own.singleton('user', reads('clock'));
      const app = appOf(mount(bubbleOn(bubble, ['user']), { overrides: [value('clock', 'fake')] }));
      same('What the entry read', app.get<Reader>('user').read, 'fake');
    },
  },
  {
    name: "an absent optional import leaves a bubble's own entry in place",
    run(bubble, own) {
      const logger = {};
      own.singleton('logger', () => logger);
      own.singleton('user', reads('logger'));
      const app = appOf(
        bubbleOn(bubble, ['user'], { imports: [{ id: 'logger', optional: true }] }),
      );
      same('What the entry read', app.get<Reader>('user').read, logger);
    },
  },
  {
    name: 'after attach, what a library builds at once gets the imports',
    async run(bubble, own) {
      let built: Reader | Promise<Reader> | undefined;
      const app = appOf(exporting([value('name', 'imported')]), {
        name: 'bubble',
        imports: ['name'],
        exports: ['user'],
        container(_imports, { attach }) {
          own.singleton('user', reads('name'));
          const attached = attach(bubble);
          built = own.resolve<Reader>('user');
          return attached;
        },
      });
      same('The export', app.get('user'), await built);
      same('What it read', (await built)?.read, 'imported');
    },
  },
  {
    name: "a host's own get and own services give exports, and modules get its entries",
    drives: ['transient'],
    async run(host, own) {
      const logger = {};
      own.singleton('logger', () => logger);
      own.transient('user', reads('mailer'));
      const app = hostedBy(
        host,
        exporting([factory('mailer', ['logger'], (read) => ({ read }))], ['logger']),
      );
      same("The container's own get of the export", await own.resolve('mailer'), app.get('mailer'));
      same(
        "What the host's service read",
        (await own.resolve<Reader>('user')).read,
        app.get('mailer'),
      );
      same('What the module read', app.get<Reader>('mailer').read, logger);
    },
  },
  {
    name: 'an id with punctuation keeps its name in the container',
    binds: '@acme/log#main.v1',
    async run(host, own) {
      const [theirs, ours] = ['@acme/log#main.v1', '@acme/mail#main.v1'];
      own.singleton(theirs, nothing);
      const app = hostedBy(
        host,
        exporting([factory(ours, [theirs], (read) => ({ read }))], [theirs]),
      );
      same("The container's own get of the export", await own.resolve(ours), app.get(ours));
      same('What the module read', app.get<Reader>(ours).read, await own.resolve(theirs));
    },
  },
  {
    name: "a host's own get refuses a disposed app's export, and gives the next app's",
    buildsNothingOwn: true,
    async run(host, own) {
      const app = hostedBy(host, exporting([value('a', 1)]));
      await own.resolve('a');
      await app.dispose();
      await failure("The container's own get after disposal", () => own.resolve('a'));
      hostedBy(host, exporting([value('a', 2)]));
      same("The container's own get", await own.resolve('a'), 2);
    },
  },
  {
    name: "an export replaces a host's default, until the app is disposed",
    async run(host, own) {
      const clock = {};
      own.singleton('clock', () => clock);
      const modules = [exporting([value('clock', 'export')])];
      const app = compose({ host, hostExports: [{ id: 'clock', fallback: true }], modules });
      same("The container's own get", await own.resolve('clock'), 'export');
      await app.dispose();
      same("The container's own get after disposal", await own.resolve('clock'), clock);
    },
  },
  {
    name: "a bubble's own singleton is disposed once",
    needs: ['dispose'],
    async run(bubble, own) {
      let disposals = 0;
      own.singleton('pool', nothing, () => void disposals++);
      const app = appOf(bubbleOn(bubble, ['pool']));
      app.get('pool');
      await app.dispose();
      same('The number of disposals', disposals, 1);
    },
  },
  {
    name: 'a library that disposes its own container causes no second disposal',
    needs: ['dispose'],
    drives: ['dispose'],
    async run(bubble, own) {
      let disposals = 0;
      own.singleton('pool', nothing, () => void disposals++);
      const app = appOf(bubbleOn(bubble, ['pool']));
      app.get('pool');
      await own.dispose();
      await app.dispose();
      same('The number of disposals', disposals, 1);
    },
  },
];

/** Each scope must get its own user, or be refused. */
async function refusesCapture(read: (user: string) => unknown): Promise<void> {
  for (const user of ['first', 'second']) {
    let seen: unknown = user;
    try {
      seen = await read(user);
    } catch {
      // A refusal is right.
    }
    same(`What the ${user} scope read`, seen, user);
  }
}

const scopeOptions = (user: string, host?: ServiceRegistry): object => ({
  values: [value('user', user)],
  host,
});
const session = exporting(
  [factory('session', ['user'], (user) => user, { lifetime: 'scoped' })],
  ['user'],
);

export const ownScopes: DrivenCase[] = [
  {
    name: "a bubble's own transient gets each scope's value",
    drives: ['transient'],
    run(bubble, own) {
      own.transient('greeter', reads('user'));
      const modules = [
        bubbleOn(bubble, [{ id: 'greeter', lifetime: 'scoped' }], { imports: ['user'] }),
      ];
      const app = compose({ modules, scopeValues: ['user'] });
      for (const user of ['first', 'second']) {
        same('What it read', app.createScope(scopeOptions(user)).get<Reader>('greeter').read, user);
      }
    },
  },
  {
    name: "a bubble's private singleton never keeps a scope's value",
    needs: ['isolate'],
    drives: ['transient'],
    run(bubble, own) {
      own.singleton('keeper', reads('user'));
      own.transient('handler', reads('keeper'));
      const modules = [
        bubbleOn(bubble, [{ id: 'handler', lifetime: 'scoped' }], { imports: ['user'] }),
      ];
      const app = compose({ modules, scopeValues: ['user'] });
      return refusesCapture(
        (user) => (app.createScope(scopeOptions(user)).get<Reader>('handler').read as Reader).read,
      );
    },
  },
  {
    name: "a bubble's singleton does not die with the scope that asks first",
    needs: ['dispose'],
    drives: ['transient'],
    async run(bubble, own) {
      let disposals = 0;
      own.singleton('pool', nothing, () => void disposals++);
      own.transient('handler', reads('pool'));
      const app = appOf(bubbleOn(bubble, [{ id: 'handler', lifetime: 'scoped' }]));
      const scope = app.createScope();
      scope.get('handler');
      await scope.dispose();
      same("The number of disposals after the scope's", disposals, 0);
      await app.dispose();
      same("The number of disposals after the app's", disposals, 1);
    },
  },
  {
    name: "a scoped export of a bubble's own singleton is refused",
    needs: ['lifetimeOf'],
    async run(bubble, own) {
      own.singleton('cart', nothing);
      const app = appOf(bubbleOn(bubble, [{ id: 'cart', lifetime: 'scoped' }]));
      await failsWith('start()', 'INVALID_MODULE', () => app.start());
    },
  },
  {
    name: "a linked child's own get gives its scope's instance",
    buildsNothingOwn: true,
    drives: ['createChild'],
    async run(host, own) {
      const app = compose({ host, modules: [session], scopeValues: ['user'] });
      for (const user of ['first', 'second']) {
        const child = own.createChild();
        app.createScope(scopeOptions(user, child.registry));
        same("The child's own get", await child.own.resolve('session'), user);
      }
    },
  },
  {
    name: "a host's singleton never keeps the value of the child that asks first",
    drives: ['createChild'],
    run(host, own) {
      own.singleton('keeper', reads('session'));
      const app = compose({ host, modules: [session], scopeValues: ['user'] });
      return refusesCapture(async (user) => {
        const child = own.createChild();
        app.createScope(scopeOptions(user, child.registry));
        return (await child.own.resolve<Reader>('keeper')).read;
      });
    },
  },
];
