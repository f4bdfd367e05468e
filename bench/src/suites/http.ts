import {
  duration,
  inProcess,
  inRounds,
  median,
  ONLY,
  printTable,
  ratioRows,
  ROUNDS,
} from '../measure.js';
import { bundle } from '../bundles.js';
import { Server } from '../server.js';

const WARM_SECONDS = 2;
const TURN_SECONDS = 0.4;
const TURNS = 7;

interface Turn {
  readonly rate: number;
  /** The server's processor time for one request, in nanoseconds. The client's speed has no part in it. */
  readonly cost: number;
}

async function load(server: Server, seconds: number): Promise<Turn> {
  const before = await server.read('microseconds');
  const { requests, milliseconds } = await server.load({ duration: seconds });
  const spent = (await server.read('microseconds')) - before;
  return { rate: (requests * 1000) / milliseconds, cost: (spent * 1000) / requests };
}

/** Starts a server of each variant, and has them take several short turns. */
async function turnsOf(framework: string, variants: readonly string[]): Promise<Turn[][]> {
  const servers = variants.map((variant) => new Server(framework, variant));
  try {
    await Promise.all(servers.map((server) => server.ready()));
    for (const server of servers) await load(server, WARM_SECONDS);
    const turns: Turn[][] = [];
    for (let turn = 0; turn < TURNS; turn++) {
      turns.push([]);
      for (const server of servers) turns[turn]!.push(await load(server, TURN_SECONDS));
    }
    return turns;
  } finally {
    for (const server of servers) server.stop();
  }
}

/** Each turn is compared with the first server's latest. */
async function compare(framework: string, title: string): Promise<void> {
  const all = await inProcess<string[]>('workers/server', framework);
  const variants = all.filter((variant, index) => index === 0 || ONLY.test(variant));
  const turns: Turn[][] = [];
  for (let round = 0; round < ROUNDS; round++) turns.push(...(await turnsOf(framework, variants)));
  const rows = variants.map((variant, index) => [
    variant,
    median(turns.map((turn) => turn[index]!.rate / turn[0]!.rate)).toFixed(2),
    Math.round(median(turns.map((turn) => turn[index]!.rate))).toLocaleString('en'),
    duration(median(turns.map((turn) => turn[index]!.cost))),
  ]);
  printTable([title, 'ratio', 'requests/s', 'processor time for each'], rows);
}

export const fastify = (): Promise<void> => compare('fastify', 'Fastify');
export const hono = (): Promise<void> => compare('hono', 'Hono on Node');
export const express = (): Promise<void> => compare('express', 'Express');
export const nest = (): Promise<void> => compare('nest', 'Nest on Fastify');

export async function http(): Promise<void> {
  for (const suite of [fastify, hono, express]) await suite();
}

export async function library(): Promise<void> {
  await compare('library', "a library's Fastify plugin");
  await compare('hook', 'a hook that reads a header and sets one');

  await bundle('library/by-hand', 'by-hand');
  await bundle('library/singletons', 'singletons', 'library/singletons');
  await bundle('library/by-interbubble', 'with-requests', 'library/definition');
  const starts = {
    'by hand': 'bundled/by-hand singletons',
    'singletons, with the plugin': 'bundled/singletons singletons',
    'a service for each request, with the plugin': 'bundled/with-requests perRequest',
    'singletons, not bundled': 'library/by-interbubble singletons',
  };
  const times = await inRounds(
    Object.values(starts),
    (start) => inProcess('workers/library-start', ...start.split(' ')),
    4 * ROUNDS,
  );
  printTable(
    ['import, register and start', 'ratio', 'time'],
    ratioRows(Object.keys(starts), [...times.values()]),
  );
}

export async function transactions(): Promise<void> {
  if (process.env.TEST_DATABASE_URL)
    await compare('postgres', 'a transaction for each request, in Nest');
  else console.log('Skipped the transactions: TEST_DATABASE_URL is not set.\n');
}
