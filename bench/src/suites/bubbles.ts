import { duration, inProcess, ONLY, printTable } from '../measure.js';
import { inTurns } from '../turns.js';

export const CONTAINERS = [
  'Inversify',
  'Awilix',
  'tsyringe',
  'TypeDI',
  'Nest',
  'Angular',
  'Effect',
];

export async function bubbles(): Promise<void> {
  const rows: string[][] = [];
  for (const container of CONTAINERS) {
    const name = container.toLowerCase();
    for (const work of await inProcess<string[]>('workers/bubble', name)) {
      if (!ONLY.test(`${container} ${work}`)) continue;
      const [ratio, ...times] = await inTurns(
        'workers/bubble',
        [name, work, 'bubble'],
        [name, work, 'alone'],
      );
      rows.push([container, work, ratio.toFixed(2), ...times.map(duration)]);
    }
  }
  printTable(['container', 'work', 'ratio', 'in a bubble', 'alone'], rows);
}
