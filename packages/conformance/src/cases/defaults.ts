// A module extends one of the host's own entries.
import { compose, extend, type App, type ServiceRegistry } from '@interbubble/core';
import type { DrivenCase } from '../case.js';
import { failsWith, same } from '../expect.js';

interface Wrapped {
  readonly inner: { readonly tenant?: unknown };
}

function extending(host: ServiceRegistry): App {
  const services = [extend('repository', [], (inner: unknown) => ({ inner }))];
  const hostExports = [{ id: 'repository', fallback: true }];
  return compose({ host, hostExports, modules: [{ name: 'tracing', services }] });
}

/** An adapter with no `getReplaced` cannot have a default extended, and must say so. */
const orRefused =
  (run: DrivenCase['run']): DrivenCase['run'] =>
  (host, own) => {
    if (host.getReplaced) return run(host, own);
    own.singleton('repository', () => ({}));
    return failsWith('compose()', 'INVALID_COMPOSITION', () => extending(host));
  };

const extensions: DrivenCase[] = [
  {
    name: "an extension is given the host's own singleton, which comes back afterwards",
    async run(host, own) {
      own.singleton('repository', () => ({}));
      const before = await own.resolve('repository');
      const app = extending(host);
      same(
        'What the extension was given',
        (await own.resolve<Wrapped>('repository')).inner,
        before,
      );
      await app.dispose();
      same("The container's own get after disposal", await own.resolve('repository'), before);
    },
  },
  {
    name: 'an extended transient is still built each time',
    needs: ['lifetimeOf'],
    drives: ['transient'],
    async run(host, own) {
      own.transient('repository', () => ({}));
      extending(host);
      const read = async (): Promise<unknown> => (await own.resolve<Wrapped>('repository')).inner;
      same('Whether two reads give one instance', (await read()) === (await read()), false);
    },
  },
  {
    name: 'an extended transient is built by the child that asks',
    needs: ['lifetimeOf'],
    drives: ['transient', 'createChild'],
    async run(host, own) {
      const tenant = {};
      own.transient('tenant', () => ({}));
      own.transient('repository', (get) => ({ tenant: get('tenant') }));
      const app = extending(host);
      const child = own.createChild();
      child.own.transient('tenant', () => tenant);
      const scope = app.createScope({ host: child.registry });
      const { inner } = await child.own.resolve<Wrapped>('repository');
      same("What it read through the child's own get", inner.tenant, tenant);
      same('What it read through the scope', scope.get<Wrapped>('repository').inner.tenant, tenant);
    },
  },
];

export const defaults: DrivenCase[] = extensions.map((one) => ({
  ...one,
  run: orRefused(one.run),
}));
