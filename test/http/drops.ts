// Random pipelines, each asked once for every point at which its client can hang up.
import { request as send } from 'node:http';
import { current, factory, resource } from '@interbubble/core';
import fc from 'fast-check';
import { expect, onTestFinished, vi } from 'vitest';
import { tick } from '../support/apps';

const step = fc.record({
  style: fc.constantFrom('sync', 'callback', 'async', 'thenable'),
  fails: fc.constantFrom(...Array(9).fill(false), true),
});
const plans = fc.record({
  before: fc.array(step, { maxLength: 3 }),
  handler: step,
  after: fc.array(step, { maxLength: 2 }),
  body: fc.constantFrom('json', 'json', 'stream', 'web stream'),
  compresses: fc.boolean(),
  uploads: fc.constantFrom(false, false, true),
  clashes: fc.constantFrom(false, false, false, true),
});

/** A store is { begin(id), saved() }, and its transactions are { write, commit, rollback, release }. */
export function inMemory() {
  const saved = new Map();
  async function begin(id) {
    let rows = 0;
    const commit = async () => void saved.set(id, rows);
    return { write: async () => void rows++, commit, async rollback() {}, release() {} };
  }
  return { begin, saved: async () => saved };
}

/** What one request has done. */
class Trip {
  log = [];
  faults = [];
  steps = new Set();
  writes = 0;
  points = 0;

  constructor(plan, index, dropAt) {
    Object.assign(this, { plan, index, dropAt, id: `${index}/${dropAt}` });
  }

  /** Waits as real work does. At one such point, the client hangs up. */
  async pause() {
    if (this.points++ === this.dropAt) this.client.destroy();
    await tick(this.points - 1 === this.dropAt ? 25 : 1);
  }

  use(tx) {
    if (tx.id !== this.id) this.faults.push(`got the transaction of ${tx.id}`);
    if (this.log.includes('dispose')) this.faults.push('used after its disposal');
  }
}

function storageOn(store, trips, reach) {
  const noting = (name, act) => async (tx, error) => {
    await tick(1);
    await act(tx, trips.get(tx.id));
    trips.get(tx.id).log.push(error?.code === 'ABANDONED' ? 'abandon' : name);
  };
  async function begin(id) {
    const tx = { id, ...(await store.begin(id)) };
    trips.get(id).log.push('begin');
    return tx;
  }
  const services = [
    resource('tx', ['id'], begin, {
      lifetime: 'scoped',
      commit: noting('commit', (tx, { plan }) =>
        plan.clashes ? Promise.reject(new Error('clash')) : tx.commit(),
      ),
      rollback: noting('rollback', (tx) => tx.rollback()),
      dispose: noting('dispose', (tx) => tx.release()),
    }),
    factory('handles', [current('tx'), current('id')], reach, { eager: true }),
  ];
  return { name: 'storage', imports: ['id'], exports: ['tx'], services };
}

function routeOf(plan, trips, handles) {
  async function* rows(trip, tx) {
    try {
      for (let row = 0; row < 2; row++) {
        yield Buffer.from('row');
        await trip.pause();
        trip.use(tx);
      }
    } finally {
      await tick(5);
      trip.use(tx);
    }
  }
  async function write(trip) {
    const tx = await handles.tx.getAsync();
    await trip.pause();
    trip.use(tx);
    if (trip.log.includes('commit')) trip.faults.push('wrote after the commit');
    await tx.write();
    trip.writes++;
    return tx;
  }
  const stepOf = (step, isHandler) => ({
    style: step.style,
    isWeb: plan.body === 'web stream',
    run(id) {
      const [{ style, fails }, trip] = [step, trips.get(id)];
      // Fastify runs `onSend` again for an error, which may come after the commit.
      if (trip.steps.has(step)) return style === 'sync' ? undefined : Promise.resolve();
      trip.steps.add(step);
      function finish(tx) {
        if (handles.id.get() !== id) trip.faults.push('is in another scope');
        if (fails && !trip.hasFailed) throw (trip.hasFailed = new Error('refused'));
        return isHandler === true && tx && plan.body !== 'json' ? rows(trip, tx) : { id };
      }
      return style === 'sync' ? finish() : write(trip).then(finish);
    },
  });
  const { before, handler, after } = plan;
  return {
    ...plan,
    before: before.map(stepOf),
    handler: stepOf(handler, true),
    after: after.map(stepOf),
  };
}

const PART = '--b\r\nContent-Disposition: form-data; name="f"; filename="f"\r\n\r\nhalf';

function ask(url, trip) {
  const { plan, index, id, dropAt } = trip;
  const type = plan.uploads ? 'multipart/form-data; boundary=b' : 'application/json';
  const headers = { id, 'content-type': type, 'accept-encoding': 'gzip' };
  const client = (trip.client = send(`${url}/${index}`, { method: 'POST', headers, agent: false }));
  client.on('response', (response) => {
    trip.status = response.statusCode;
    trip.logAtFirstByte = [...trip.log];
    response.on('error', () => {}).resume();
  });
  client.write(plan.uploads ? PART : '{');
  // -1 stands for a drop in the middle of the body.
  const end = () =>
    dropAt === -1 ? client.destroy() : client.end(plan.uploads ? '\r\n--b--\r\n' : '}');
  void tick(dropAt === -1 ? 15 : 2).then(end);
  return new Promise((closed) => client.on('error', () => {}).on('close', closed));
}

export async function checkDrops({ serve, takesUploads }, store, { count = 30, prepare } = {}) {
  const quiet = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => quiet.mockRestore());
  const seed = Number(process.env.SEED ?? 22);
  const drawn = fc
    .sample(plans, { seed, numRuns: Number(process.env.RUNS ?? count) })
    .map((plan) => ({
      ...plan,
      uploads: plan.uploads && takesUploads && plan.handler.style !== 'sync',
    }));
  const [trips, handles] = [new Map(), {}];
  const { url, close } = await serve({
    routes: drawn.map((plan) => routeOf(plan, trips, handles)),
    modules: [storageOn(store, trips, (tx, id) => Object.assign(handles, { tx, id }))],
    options: { abandonAfter: 1000 },
    prepare,
  });
  for (const [index, plan] of drawn.entries()) {
    const trip = (dropAt) => {
      const one = new Trip(plan, index, dropAt);
      trips.set(one.id, one);
      return ask(url, one).then(() => one);
    };
    const { points } = await trip(Infinity);
    await Promise.all(Array.from({ length: points + 1 }, (_, point) => trip(point - 1)));
  }
  await close();

  const saved = await store.saved();
  const seen = { commit: 0, rollback: 0, abandon: 0 };
  for (const trip of trips.values()) {
    const { id, plan, log, faults, status, logAtFirstByte, writes } = trip;
    const about = `${id} ${JSON.stringify(plan)}`;
    expect(faults, about).toEqual([]);
    if (trip.dropAt === Infinity) expect(status, about).toBeOneOf([200, 201, 500]);
    if (log.length === 0) continue;
    // Only code that waits for the rest of a body may have to be given up on.
    const ends = ['commit', 'rollback', ...(plan.uploads || trip.dropAt <= 0 ? ['abandon'] : [])];
    expect(log, about).toEqual(['begin', expect.toBeOneOf(ends), 'dispose']);
    expect(saved.get(id), about).toBe(log[1] === 'commit' ? writes : undefined);
    if (trip.hasFailed || plan.clashes) expect(log[1], about).not.toBe('commit');
    if (status) expect(logAtFirstByte[1] === 'commit', about).toBe(status < 400);
    seen[log[1]]++;
  }
  expect(Math.min(seen.commit, seen.rollback)).toBeGreaterThan(10);
}
