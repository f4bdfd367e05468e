import { InterbubbleError } from '@interbubble/core';
import type { AdapterCase } from '../adapter-cases.js';
import { runNamed } from '../expect.js';
import { bubble } from './bubble.js';
import type { ImmutableDriver } from './driver.js';
import { host } from './host.js';

/**
 * The cases for a container that is made whole, in both roles. They use only the driver.
 * @example for (const { name, run } of immutableCases({ bubble, host })) test(name, run);
 */
export function immutableCases(driver: ImmutableDriver): AdapterCase[] {
  if (typeof driver?.bubble !== 'function' || typeof driver.host !== 'function') {
    throw new InterbubbleError(
      'INVALID_MODULE',
      'immutableCases() needs a driver with bubble() and host().\nFor an adapter that takes entries at any time, use adapterCases().',
    );
  }
  return Object.entries({ bubble, host }).flatMap(([role, cases]) =>
    Object.entries(cases).map(([title, run]) => {
      const name = `${role}: ${title}`;
      return { name, run: () => runNamed(name, () => run(driver)) };
    }),
  );
}
