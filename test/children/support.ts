import { compose, factory } from '@interbubble/core';
import { tick } from '../support/apps';

/** Options that write each of these steps to `log`, a moment after it is called. */
export const logging = (log, name, steps) =>
  Object.fromEntries(
    steps.map((step) => [step, async () => (await tick(), void log.push(`${step} ${name}`))]),
  );

export const hooked = (log, name) => logging(log, name, ['start', 'stop', 'dispose']);
export const committed = (log, name) => ({
  lifetime: 'scoped',
  ...logging(log, name, ['commit', 'rollback', 'dispose']),
});
export const object = (id, deps = [], options) =>
  factory(id, deps, (...services) => ({ id, services }), options);

/** A module that exports all its services, but for contributions. */
export const sharing = (name, services, imports = []) => ({
  name,
  imports,
  exports: services.filter(({ kind }) => kind !== 'contribute').map(({ id }) => id),
  services,
});
export const appOf = (services, imports, options) =>
  compose({ modules: [sharing('main', services, imports)], ...options });
export const childOf = (parent, services, imports, options) =>
  compose({ parent, modules: [sharing('plugin', services, imports)], ...options });
