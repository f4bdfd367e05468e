import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { expect, onTestFinished, test } from 'vitest';
import { node, repo, run } from '../support/processes';
import { newDatabase, postgresUrl, redisUrl } from '../support/databases';

const example = (name, file = 'main') => join(repo, 'examples', name, 'dist', `${file}.js`);

test('the shop places an order in each host, and its caches stay apart', async () => {
  const parts = (await node([example('shop')])).split(/=== The shop in (\w+) ===/).slice(1);
  expect(parts.filter((_, index) => index % 2 === 0)).toEqual(['Inversify', 'Awilix', 'tsyringe']);
  for (const text of parts.filter((_, index) => index % 2)) {
    expect(text).toContain('From: orders@shop.example');
    expect(text).toContain('From: dispatch@shop.example');
    expect(text).toContain(
      'Thank you, customer.\n  2 × Sencha, 100 g\n  1 × Iron teapot\nTotal €70.80',
    );
    expect(text).toContain('"cache": catalogue 2, billing 1, mail 1');
    expect(text).toContain("catalogue's: catalogue 0, billing 1, mail 1");
    expect(text).toContain('has a "cache": false');
  }
});

test('one rate limiter refuses a request in each server', async () => {
  const lines = (await node([example('wrappers')])).trim().split('\n').slice(2);
  expect(lines).toEqual(
    ['Fastify', 'Express', 'Hono', 'Nest', 'Next.js'].map((name) =>
      expect.stringMatching(`^${name} .* 200, then 429`),
    ),
  );
});

test('the shop is configured for two environments from YAML', async () => {
  const configured = (name, env = {}) =>
    run(process.execPath, [example('shop', 'configured'), name], { env });
  const development = (await configured('development')).stdout;
  expect(development).toMatch(/"product found".*From: orders@localhost.*Total €59.00, with €0.00/s);
  const production = (await configured('production', { SHOP_DOMAIN: 'tea.example' })).stdout;
  expect(production).toMatch(/^From: orders@tea.example.*Théière.*Total €70.21, with €11.21/s);
  expect(await configured('production')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(
      'production.yaml:3: the environment variable SHOP_DOMAIN is not set',
    ),
  });
});

async function serve(folder, more = {}) {
  const env = { PORT: '0', SHOP_DATA: folder, ...more };
  const child = spawn(process.execPath, [example('shop', 'server')], {
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  onTestFinished(() => child.kill('SIGKILL'));
  const log = [];
  const packing = [];
  const closed = once(child, 'close');
  const url = await new Promise((listening, failed) => {
    closed.then(() => failed(new Error('The server ended early.')));
    createInterface(child.stdout).on('line', (line) => {
      const { msg, url, orderId } = JSON.parse(line);
      if (msg === 'packing') packing.push(orderId);
      log.push(msg);
      if (url) listening(`${url}/orders`);
    });
  });
  const interrupt = (signal = 'SIGINT') => (child.kill(signal), closed);
  return { url, log, packing, pid: child.pid, interrupt };
}

test('the server stores orders, rolls back a failed one, and shuts down in order', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'shop-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const first = await serve(folder);
  const order = (sku) =>
    fetch(first.url, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ email: `${sku}@mail.example`, lines: [{ sku, quantity: 1 }] }),
    });
  const responses = await Promise.all(['tea', 'unknown', 'pot'].map(order));
  expect(responses.map(({ status }) => status)).toEqual([201, 422, 201]);
  expect(await first.interrupt()).toEqual([0, null]);
  expect(first.log).toEqual([
    'database open',
    'listening',
    'closing',
    'database closed',
    'stopped',
  ]);

  const second = await serve(folder);
  const stored = await (await fetch(second.url)).json();
  expect(stored.map(({ email, total }) => `${email} ${total}`).sort()).toEqual([
    'pot@mail.example 5040',
    'tea@mail.example 1020',
  ]);
  await second.interrupt();
}, 120_000);

test('the shop stops under load with nothing lost, and its process ends by itself', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'shop-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const first = await serve(folder);
  const body = JSON.stringify({ email: 'load@mail.example', lines: [{ sku: 'tea', quantity: 1 }] });
  const post = () =>
    fetch(first.url, { method: 'POST', headers: { 'content-type': 'application/json' }, body });
  const answers = Array.from({ length: 200 }, () =>
    post().then(
      (response) => response.json(),
      () => ({}),
    ),
  );
  await Promise.race(answers);
  expect(await first.interrupt()).toEqual([0, null]);
  expect(first.log.slice(2)).toEqual(['closing', 'database closed', 'stopped']);

  const accepted = (await Promise.all(answers)).flatMap(({ id }) => id ?? []);
  const second = await serve(folder);
  const stored = await (await fetch(second.url)).json();
  expect(accepted.length).toBeGreaterThan(0);
  expect(stored.map(({ id }) => id)).toEqual(accepted.toSorted((a, b) => a - b));
  expect(stored.filter(({ packed }) => !packed)).toEqual([]);
  await second.interrupt();
}, 120_000);

test.runIf(postgresUrl && redisUrl)(
  'two shops share their jobs, and every order is packed once when one is stopped in the middle of a job',
  async () => {
    const { url, pool } = await newDatabase();
    const env = {
      DATABASE_URL: url,
      REDIS_URL: redisUrl,
      SHOP_PACKING_MS: '400',
      LOG_LEVEL: 'debug',
    };
    const shops = await Promise.all([serve('', env), serve('', env)]);
    const order = (sku, n) =>
      fetch(shops[n % 2].url, {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        body: JSON.stringify({ email: 'ann@mail.example', lines: [{ sku, quantity: 1 }] }),
      }).then((response) => response.json());
    const answers = await Promise.all([...Array(12).fill('tea'), 'unknown'].map(order));
    const accepted = answers.flatMap(({ id }) => id ?? []).toSorted((a, b) => a - b);
    expect(accepted).toHaveLength(12);

    const [leaving, staying] = shops;
    const parcels = async () => (await pool.query('select * from parcels order by order_id')).rows;
    const begun = leaving.packing.length;
    await expect
      .poll(() => leaving.packing.length, { interval: 5, timeout: 10_000 })
      .toBeGreaterThan(begun);
    const inProgress = leaving.packing.at(-1);
    expect((await parcels()).map((row) => row.order_id)).not.toContain(inProgress);
    expect(await leaving.interrupt('SIGTERM')).toEqual([0, null]);

    await expect.poll(parcels, { timeout: 20_000 }).toHaveLength(12);
    expect(await staying.interrupt('SIGTERM')).toEqual([0, null]);
    expect((await parcels()).map((row) => row.order_id)).toEqual(accepted);
    expect(await parcels()).toContainEqual({ order_id: inProgress, packed_by: leaving.pid });
    expect([...leaving.packing, ...staying.packing].toSorted((a, b) => a - b)).toEqual(accepted);
  },
  120_000,
);

test('the Commander program builds only the command that runs', async () => {
  const tools = (...args) => node([example('commands'), '--trace', ...args]);
  expect(await tools('greet')).toBe('(built the greet command)\nHello, world.\n');
  expect(await tools('greet', 'there')).toContain('Hello, there.');
  const sum = createHash('sha256')
    .update(readFileSync(join(repo, 'LICENSE')))
    .digest('hex');
  expect(await tools('checksum', 'LICENSE')).toBe(`(built the checksum command)\n${sum}\n`);
  expect(await tools('--help')).not.toContain('(built');
});

test('the legacy program works after each service has moved', async () => {
  expect((await node([example('legacy')])).trim().split('\n')).toEqual(
    [3, 2, 1, 0].map((left) => `${left} left in the registry: 100 EUR is 110.00 USD`),
  );
});
