import { expect, test } from 'vitest';
import { node } from '../../support/processes';

test.concurrent.each([
  ['none', 'none'],
  ['Inversify', 'none'],
  ['Awilix', 'Awilix'],
  ['tsyringe', 'tsyringe'],
])(
  '200,000 scopes leave under 2 MB, with a bubble on %s and a host on %s',
  async (bubble, host) => {
    const { bytes, closed } = JSON.parse(
      await node(['--expose-gc', 'test/core/memory/scopes.js', bubble, host]),
    );
    expect(closed).toBe(201_000);
    expect(bytes).toBeLessThan(2e6);
  },
  300_000,
);
