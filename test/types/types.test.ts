import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { tsc } from '../support/processes';

test('right wiring compiles, wrong wiring does not, and 300 services are no trouble', async () => {
  const numbers = Array.from({ length: 300 }, (_, n) => n);
  const service = (n) =>
    n < 2
      ? `value(T${n}, { n${n}: 1 })`
      : `factory(T${n}, [T${n - 1}, T${n - 2}], (a, b) => ({ n${n}: a.n${n - 1} + b.n${n - 2} }))`;
  const scratch = join(import.meta.dirname, '.scratch');
  mkdirSync(scratch, { recursive: true });
  writeFileSync(
    join(scratch, 'large.ts'),
    `import { defineModule, factory, token, value } from '@interbubble/core';
    ${numbers.map((n) => `const T${n} = token<{ n${n}: number }>('t${n}');`).join('\n')}
    export default defineModule({
      name: 'large',
      exports: [${numbers.map((n) => (n % 2 ? `T${n}` : `{ id: 'p${n}', local: T${n} }`))}],
      services: [
        ${numbers.map(service).join(',\n')},
        // @ts-expect-error the last of many is still checked
        value(T0, { n1: 1 }),
      ],
    });`,
  );
  const report = await tsc(['-p', import.meta.dirname, '--extendedDiagnostics']);
  // The compiler gives up at five million instantiations.
  expect(Number(/Instantiations:\s+(\d+)/.exec(report)[1])).toBeLessThan(1_000_000);
});
