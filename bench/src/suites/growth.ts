import { duration, inProcess, inRounds, printTable } from '../measure.js';

const SIZES = [1000, 10_000, 100_000, 400_000];
const SHAPES = {
  modules: 'modules of 40 services',
  floor: 'the same, on the floor',
  diamonds: 'ladders of diamonds',
  extensions: 'extensions of one id',
  problems: 'problems to report',
};

export async function growth(): Promise<void> {
  const rows: string[][] = [];
  for (const [shape, title] of Object.entries(SHAPES)) {
    const row = [title];
    for (const size of SIZES) {
      const { time, bytes } = await inProcess<{ time: number; bytes: number }>(
        'workers/growth',
        shape,
        String(size),
      );
      row.push(`${duration(time / size)}, ${Math.round(bytes / size)} B`);
    }
    rows.push(row);
  }
  printTable(['for each item', ...SIZES.map((size) => `of ${size.toLocaleString('en')}`)], rows);

  const times = await inRounds(['scope1', 'scope', 'scope2500'], (workload) =>
    inProcess('workers/resolve', workload, 'interbubble'),
  );
  printTable(
    ['modules', '1', '25', '2,500'],
    [['one scope', ...[...times.values()].map(duration)]],
  );
}

export async function lists(): Promise<void> {
  const sizes = [100, 1000, 10_000];
  const rows: string[][] = [];
  for (const container of ['Inversify', 'Awilix', 'tsyringe', 'TypeDI']) {
    for (const role of ['bubble', 'host']) {
      const row = [`${container} as ${role}`];
      for (const size of sizes)
        row.push(
          duration((await inProcess('workers/lists', container, role, String(size))) / size),
        );
      rows.push(row);
    }
  }
  printTable(['for each item', ...sizes.map((size) => `of ${size.toLocaleString('en')}`)], rows);
}
