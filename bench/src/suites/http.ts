import assert from 'node:assert';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import autocannon from 'autocannon';
import { median, printTable, ROUNDS, script } from '../measure.js';

const WARM_TURNS = 3;
const TURNS = 5;

async function requestsPerSecond(port: number, pipelining: number): Promise<number> {
  const result = await autocannon({
    url: `http://127.0.0.1:${port}/`,
    connections: 50,
    pipelining,
    duration: 1,
  });
  assert.strictEqual(result.non2xx + result.errors, 0);
  return result.requests.total / result.duration;
}

export const http = (): Promise<void> =>
  compare('workers/server', {
    bare: 'bare Fastify',
    plugin: 'with an empty plugin',
    interbubble: 'Interbubble',
    awilix: '@fastify/awilix',
  });

export const nest = (): Promise<void> =>
  compare('workers/nest-server', {
    provider: 'a request-scoped provider',
    interbubble: 'a scoped export',
  });

/** Starts a server of each variant, and gives their rates in each of several short turns. */
async function turnsOf(
  worker: string,
  variants: string[],
  pipelining: number,
): Promise<number[][]> {
  const servers = variants.map((variant) =>
    spawn(process.execPath, [script(worker), variant], { stdio: ['ignore', 'pipe', 'inherit'] }),
  );
  try {
    const ports = await Promise.all(
      servers.map(async ({ stdout }) => Number(await once(stdout, 'data'))),
    );
    const turns: number[][] = [];
    for (let turn = 0; turn < WARM_TURNS + TURNS; turn++) {
      turns.push([]);
      for (const port of ports) turns[turn]!.push(await requestsPerSecond(port, pipelining));
    }
    return turns.slice(WARM_TURNS);
  } finally {
    for (const server of servers) server.kill();
  }
}

/** Each turn is compared with the first server's latest. */
async function compare(worker: string, titles: Record<string, string>): Promise<void> {
  const rows = Object.values(titles).map((title) => [title]);
  for (const pipelining of [1, 10]) {
    const turns: number[][] = [];
    for (let round = 0; round < ROUNDS; round++)
      turns.push(...(await turnsOf(worker, Object.keys(titles), pipelining)));
    rows.forEach((row, index) =>
      row.push(
        median(turns.map((rates) => rates[index]! / rates[0]!)).toFixed(2),
        Math.round(median(turns.map((rates) => rates[index]!))).toLocaleString('en'),
      ),
    );
  }
  printTable(['server', 'ratio', 'requests/s', 'pipelined ratio', 'pipelined requests/s'], rows);
}
