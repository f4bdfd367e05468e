import fc from 'fast-check';
import { describe, expect, onTestFinished, test } from 'vitest';
import { emptyDatabase, postgresUrl } from '../support/databases';
import { Drizzle, Knex, Kysely, poolOn, SCHEMA, TypeORM } from './orms';
import { runScenarios, withInterbubble } from './scenarios';

describe.each(Object.entries({ Drizzle, Kysely, Knex, TypeORM }))('%s', (_, open) =>
  runScenarios(open),
);

// The embedded Postgres runs one transaction at a time.
const KINDS = postgresUrl ? ['required', 'nested', 'new'] : ['required', 'nested'];
const { unit } = fc.letrec((tie) => ({
  step: fc.oneof({ maxDepth: 3 }, fc.constant('write'), tie('unit')),
  unit: fc.record({
    propagation: fc.constantFrom(...KINDS),
    steps: fc.array(tie('step'), { maxLength: 4 }),
    throws: fc.oneof(
      { weight: 3, arbitrary: fc.constant(false) },
      { weight: 1, arbitrary: fc.constant(true) },
    ),
    isCaught: fc.boolean(),
  }),
}));

/** Adds to `saved` what a plan must save. It gives whether the call succeeds. */
function model({ propagation, steps, throws }, path, caller, saved) {
  const own = caller && propagation === 'required' ? caller : { rows: [], hasFailed: false };
  const goesOn = (step, index) => {
    if (step === 'write') return own.rows.push(`${path}.${index}`);
    return model(step, `${path}.${index}`, own, saved) || step.isCaught;
  };
  const hasReturned = steps.every(goesOn) && !throws;
  own.hasFailed ||= !hasReturned;
  if (own === caller) return hasReturned;
  if (!own.hasFailed) (caller && propagation === 'nested' ? caller.rows : saved).push(...own.rows);
  return !own.hasFailed;
}

test('random units with random failures save the rows that a model says', async () => {
  const { url, close } = await emptyDatabase();
  const [observer, orm] = [poolOn(url), Drizzle(url, 10)];
  onTestFinished(() => Promise.all([observer.end(), orm.close()]).then(close));
  await observer.query(SCHEMA);
  const { run, add } = withInterbubble(orm);
  const perform = ({ propagation, steps, throws }, path) =>
    run(propagation, async () => {
      for (const [index, step] of steps.entries()) {
        if (step === 'write') await add(`${path}.${index}`);
        else
          await perform(step, `${path}.${index}`).catch(
            (error) => step.isCaught || Promise.reject(error),
          );
      }
      if (throws) throw new Error(path);
    });

  let rowsSaved = 0;
  await fc.assert(
    fc.asyncProperty(unit, async (plan) => {
      const expected = [];
      const succeeded = await perform(plan, 'top').then(
        () => true,
        () => false,
      );
      const { rows } = await observer.query("delete from notes where text <> '' returning text");
      expect(succeeded).toBe(model(plan, 'top', undefined, expected));
      expect(rows.map(({ text }) => text).sort()).toEqual(expected.sort());
      rowsSaved += rows.length;
    }),
    { seed: 20261225, numRuns: 150 },
  );
  expect(rowsSaved).toBeGreaterThan(50);
});
