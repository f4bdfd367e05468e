import { compose, factory } from '@interbubble/core';
import { expect, test } from 'vitest';

test.each([1, 8, 9, 10, 200])(
  'a scope keeps each of %i services once, and ends them in reverse',
  async (count) => {
    const ids = Array.from({ length: count }, (_, index) => `s${index}`);
    const ended = [];
    const options = { lifetime: 'scoped', dispose: ({ id }) => ended.push(id) };
    const services = ids.map((id) => factory(id, [], () => ({ id }), options));
    const app = compose({ modules: [{ name: 'm', exports: ids, services }] });
    const [scope, other] = [app.createScope(), app.createScope()];

    const built = ids.map((id) => scope.get(id));
    for (const [index, id] of ids.entries()) {
      expect(scope.get(id)).toBe(built[index]);
      expect(other.get(id)).not.toBe(built[index]);
    }
    await scope.dispose();
    expect(ended).toEqual(ids.toReversed());
  },
);
