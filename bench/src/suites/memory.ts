import { inProcess, printTable } from '../measure.js';
import { Server } from '../server.js';
import { WITH_BOTH } from '../servers/app.js';
import { CONTAINERS } from './bubbles.js';

const kilobytes = (bytes: number): string => `${Math.round(bytes / 1000)} kB`;

export async function memory(): Promise<void> {
  await ofRequests();
  await ofScopes();
}

async function ofRequests(): Promise<void> {
  const rows: string[][] = [];
  for (const name of ['Fastify', 'Hono', 'Express', 'Nest']) {
    const server = new Server(name.toLowerCase(), WITH_BOTH);
    const heapAfter = (amount: number): Promise<number> =>
      server.load({ amount }).then(() => server.read('heap'));
    try {
      await server.ready();
      const before = await heapAfter(20_000);
      const heaps = [await heapAfter(100_000), await heapAfter(100_000)];
      rows.push([name, ...heaps.map((heap) => kilobytes(heap - before))]);
    } finally {
      server.stop();
    }
  }
  printTable(['server', '100,000 requests', '200,000 requests'], rows);
}

async function ofScopes(): Promise<void> {
  const rows: string[][] = [];
  for (const adapter of CONTAINERS) {
    const grown = await Promise.all(
      ['scopes', 'jobs'].map((kind) => inProcess<number[]>('workers/memory', adapter, kind)),
    );
    rows.push([adapter, ...grown.flat().map(kilobytes)]);
  }
  printTable(['adapter', '100,000 scopes', '200,000 scopes', '100,000 jobs', '200,000 jobs'], rows);
}
