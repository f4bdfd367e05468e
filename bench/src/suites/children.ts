import { duration, inProcess, inRounds, printTable } from '../measure.js';

async function rowOf(title: string, work: string, sizes: readonly string[]): Promise<string[]> {
  const times = await inRounds(sizes, (size) => inProcess('workers/children', work, size));
  const [small, large] = [...times.values()] as [number, number];
  return [title, (large / small).toFixed(2), duration(small), duration(large)];
}

export async function children(): Promise<void> {
  printTable(
    ['work', 'ratio', 'small', 'large'],
    [
      await rowOf('compose, start, use and dispose a child, under 25 or 2,500 modules', 'compose', [
        '25',
        '2500',
      ]),
      await rowOf("a unit of the parent's, with 1 or 1,000 idle children", 'request', [
        '1',
        '1000',
      ]),
    ],
  );
  const grown: string[] = [];
  for (const count of ['10000', '20000'])
    grown.push(`${Math.round((await inProcess('workers/children', 'heap', count)) / 1000)} kB`);
  printTable(['children that come and go', '10,000', '20,000'], [['growth of the heap', ...grown]]);
}
