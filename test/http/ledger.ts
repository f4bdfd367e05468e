import { factory } from '@interbubble/core';
import { expect, onTestFinished, vi } from 'vitest';
import { tick } from '../support/apps';

/** A module with a scoped `tx` that notes how it ends. Its commit fails if `clashes` was set. */
export function ledger(...more) {
  const log = [];
  const tx = factory('tx', [], () => ({}), {
    lifetime: 'scoped',
    async commit({ clashes }) {
      await tick(5);
      if (clashes) throw Object.assign(new Error('clash'), { statusCode: 409 });
      log.push('commit');
    },
    rollback: (_, error) =>
      log.push(error ? `rollback: ${error.code ?? error.message}` : 'rollback'),
    dispose: () => log.push('dispose'),
  });
  const services = [tx, ...more];
  const outcomes = () => log.filter((entry) => entry !== 'dispose');
  return {
    log,
    module: { name: 'ledger', exports: services.map(({ id }) => id), services },
    /** Waits until as many transactions have been disposed, and compares how they ended. */
    async ended(...expected) {
      await expect.poll(() => log.length, { interval: 5 }).toBe(2 * expected.length);
      expect(outcomes()).toEqual(expected);
    },
  };
}

export function logged() {
  const spy = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => spy.mockRestore());
  return spy.mock.calls;
}
