import { inProcess, printTable } from '../measure.js';
import { CONTAINERS } from './bubbles.js';

export async function memory(): Promise<void> {
  const rows: string[][] = [];
  for (const adapter of CONTAINERS) {
    const grown = await Promise.all(
      ['scopes', 'jobs'].map((kind) => inProcess<number[]>('workers/memory', adapter, kind)),
    );
    rows.push([adapter, ...grown.flat().map((bytes) => `${Math.round(bytes / 1000)} kB`)]);
  }
  printTable(['adapter', '100,000 scopes', '200,000 scopes', '100,000 jobs', '200,000 jobs'], rows);
}
