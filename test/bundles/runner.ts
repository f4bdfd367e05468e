// Stands in for Vitest in a bundle, with the little of it that the bundled tests use.
import assert from 'node:assert/strict';

const tests = [];
export const test = (name, run) => void tests.push({ name, run });
test.each = (rows) => (name, run) =>
  rows.forEach((row) => test(name.replace('$name', row.name), () => run(row)));

export const expect = (actual) => ({
  toEqual: (expected) => assert.deepEqual(actual, expected),
  toBeGreaterThan: (bound) => assert.ok(actual > bound),
});

export async function runAll() {
  const failures = [];
  for (const { name, run } of tests) {
    try {
      await run();
    } catch (error) {
      failures.push(`${name}: ${error.message} ${error.cause?.message ?? ''}`);
    }
  }
  console.log(JSON.stringify({ count: tests.length, failures }));
}
