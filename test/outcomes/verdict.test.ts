// The rule that makes an answer agree with its outcome, apart from any server, and with several apps at once.
import { describe, expect, test } from 'vitest';
import { Verdict } from '../../packages/http/src/verdict';
import { rejected, tick } from '../support/apps';

const boom = new Error('boom');

/** Each entry is one app's work. `says` is its own test of the response. */
function setUp(apps = { a: {} }) {
  const log = [];
  const stakes = Object.entries(apps).map(([name, { says, fails, hasWork = true }]) => ({
    commits: true,
    hasWork,
    fails,
    hasUncommitted() {
      return this.hasWork;
    },
    succeeded: () => says,
    commit() {
      if (!this.hasWork) return undefined;
      return tick().then(() => {
        if (this.fails) throw boom;
        this.hasWork = false;
        log.push(`commit ${name}`);
      });
    },
    giveBack: (failure) => tick().then(() => log.push(`give back ${name}: ${failure?.error}`)),
    report: (error) => log.push(`report ${error}`),
  }));
  return { log, stakes, verdict: new Verdict(stakes) };
}

test.each([
  [399, 'commit a'],
  [400, 'give back a: undefined'],
])('the status %i decides once', async (status, outcome) => {
  const { log, verdict } = setUp();
  const deciding = verdict.decide(status);
  expect(verdict.decide(200)).toBe(deciding);
  await deciding;
  expect([verdict.decide(200), verdict.hasRefused, log]).toEqual([undefined, false, [outcome]]);
});

describe('with several apps', () => {
  test('the later one commits first, and the answer waits for all', async () => {
    const { log, verdict } = setUp({ a: {}, idle: { hasWork: false }, b: {} });
    expect(verdict.hasUncommitted).toBe(true);
    await verdict.decide(200);
    expect([verdict.hasUncommitted, log]).toEqual([false, ['commit b', 'commit a']]);
  });

  test('only one whose own test fails gives its connection back', async () => {
    const { log, verdict } = setUp({ a: { says: false }, b: {} });
    await verdict.decide(200);
    expect(log).toEqual(['commit b', 'give back a: undefined']);
  });

  test('after a failed commit, all connections are back before the error is answered', async () => {
    const { log, verdict } = setUp({ a: {}, b: { fails: true } });
    expect(await rejected(verdict.decide(200))).toBe(boom);
    expect(log).toEqual([`give back a: ${boom}`, `give back b: ${boom}`]);
    expect([verdict.hasRefused, verdict.finish()]).toEqual([true, undefined]);
  });
});

describe('where something has answered for a running handler', () => {
  test("no app's test can make it commit, and nothing waits for the handler's connection", () => {
    const { log, verdict } = setUp({ a: { says: true } });
    verdict.takeOver();
    expect([verdict.decide(200), log]).toEqual([undefined, []]);
  });

  test("the handler's late success is refused, if any app has lost work", async () => {
    const { log, verdict } = setUp({ a: {}, idle: { hasWork: false } });
    verdict.doom(boom);
    expect([await rejected(verdict.decide(399)), log]).toEqual([boom, []]);
  });

  test.each([
    ['an error', 400, {}, false],
    ["an error handler's success", 200, {}, true],
    ['a success with no work behind it', 200, { hasWork: false }, false],
  ])('%s goes out', (_, status, app, isHandlingError) => {
    const { verdict } = setUp({ app });
    verdict.doom(boom);
    verdict.isHandlingError = isHandlingError;
    expect(verdict.decide(status)).toBeUndefined();
  });
});

describe('an answer that tells of failures in its body', () => {
  function reviewed(body, redact) {
    const { log, verdict } = setUp();
    verdict.reviewer = {
      failureIn: () => (body === 'errors' ? { error: boom } : undefined),
      redact,
    };
    return { log, verdict, sent: verdict.review(body, 200) };
  }

  test.each([
    ['fine', 'fine', 'commit a'],
    ['errors', 'no data', `give back a: ${boom}`],
  ])('%s is sent as %s', async (body, expected, outcome) => {
    const { log, verdict, sent } = reviewed(body, () => 'no data');
    await verdict.decide(200);
    expect([sent, log]).toEqual([expected, [outcome]]);
  });

  test('is refused if its results cannot be removed', async () => {
    const { verdict } = reviewed('errors', () => undefined);
    expect(await rejected(verdict.decide(200))).toBe(boom);
  });

  test('is refused if the work has failed, and the body was never seen', async () => {
    const { verdict } = setUp();
    verdict.reviewer = {};
    verdict.fail(boom);
    expect(await rejected(verdict.decide(200))).toBe(boom);
  });
});

describe('what a stream builds after the answer has begun', () => {
  async function streaming(status = 200) {
    const { log, stakes, verdict } = setUp({ late: { hasWork: false } });
    const stake = stakes.pop();
    await verdict.decide(status);
    stakes.push(stake);
    verdict.admit(stake);
    return { log, verdict, build: (fails) => Object.assign(stake, { hasWork: true, fails }) };
  }

  test.each([
    [200, ['commit late']],
    [500, []],
  ])('shares the outcome of the status %i', async (status, expected) => {
    const { log, verdict, build } = await streaming(status);
    build();
    await verdict.finish();
    expect(log).toEqual(expected);
  });

  test('breaks the answer off if its commit fails, and is reported', async () => {
    const { log, verdict, build } = await streaming();
    build(true);
    expect([await rejected(verdict.finish()), log.at(-1)]).toEqual([boom, `report ${boom}`]);
  });

  test('does not commit after an error, which breaks off only an answer that has work', async () => {
    const [idle, busy] = [await streaming(), await streaming()];
    busy.build();
    for (const { verdict } of [idle, busy]) verdict.fail(boom);
    expect(idle.verdict.finish()).toBeUndefined();
    expect(await rejected(busy.verdict.finish())).toBe(boom);
    expect(busy.log).not.toContain('commit late');
  });
});
