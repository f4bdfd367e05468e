import { compose } from '@interbubble/core';

export const nothing = () => ({});
export const scoped = { lifetime: 'scoped' };
export const transient = { lifetime: 'transient' };
export const boom = () => {
  throw new Error('boom');
};

/** A module that exports all that it defines. */
export const exporting = (services, more) => ({
  name: 'm',
  exports: services
    .filter(({ kind }) => kind !== 'extend' && kind !== 'contribute')
    .map(({ id }) => id),
  services,
  ...more,
});
export const appOf = (...services) => compose({ modules: [exporting(services)] });
