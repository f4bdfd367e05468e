import { join } from 'node:path';
import { expect, test } from 'vitest';
import { tsc } from '../../support/processes';

test.each([3, 4])(
  "a layer's type has the app's imports and exports, in Effect %i",
  async (major) => {
    const files = await tsc([
      '-p',
      join(import.meta.dirname, `effect${major}.json`),
      '--listFiles',
    ]);
    expect(files.includes('/effect@4')).toBe(major === 4);
  },
);
