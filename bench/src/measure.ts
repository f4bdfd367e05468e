import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { measure } from 'mitata';

export const ROUNDS = Number(process.env.ROUNDS ?? 5);
/** Picks rows of `resolve`, `bubbles` and the suites of servers. */
export const ONLY = new RegExp(process.env.ONLY ?? '');

/** The median time of one operation, in nanoseconds, where each call of `batch` does `size`. */
export async function timeOf(size: number, batch: () => unknown): Promise<number> {
  const warmUntil = performance.now() + 300;
  while (performance.now() < warmUntil) await batch();
  const { p50 } = await measure(batch, {
    min_cpu_time: 500e6,
    batch_samples: 1,
    batch_threshold: 0,
  });
  return p50 / size;
}

export const median = (values: readonly number[]): number =>
  values.toSorted((a, b) => a - b)[values.length >> 1]!;

export const script = (name: string): string =>
  fileURLToPath(new URL(`${name}.js`, import.meta.url));

/** Runs a script in a process of its own, and returns the JSON that it prints. */
export async function inProcess<T = number>(name: string, ...args: string[]): Promise<T> {
  const { stdout } = await promisify(execFile)(process.execPath, [
    '--expose-gc',
    script(name),
    ...args,
  ]);
  return JSON.parse(stdout) as T;
}

/**
 * Measures each contender in turn, several times round, and keeps its best round: other work on
 * the machine can halve the speed of a whole process, but never adds to it.
 */
export async function inRounds(
  contenders: readonly string[],
  measureOne: (contender: string) => Promise<number>,
  rounds = ROUNDS,
): Promise<Map<string, number>> {
  const samples = new Map(contenders.map((name) => [name, [] as number[]]));
  for (let round = 0; round < rounds; round++) {
    for (const [name, values] of samples) values.push(await measureOne(name));
  }
  return new Map([...samples].map(([name, values]) => [name, Math.min(...values)]));
}

export function duration(nanoseconds: number): string {
  const [scale, unit] =
    nanoseconds >= 1e6 ? [1e6, 'ms'] : nanoseconds >= 1e3 ? [1e3, 'µs'] : [1, 'ns'];
  return `${Number((nanoseconds / scale).toPrecision(3))} ${unit}`;
}

export function printTable(header: readonly string[], rows: readonly (readonly string[])[]): void {
  const lines = [header, header.map(() => '---'), ...rows].map(
    (cells) => `| ${cells.join(' | ')} |`,
  );
  console.log(`${lines.join('\n')}\n`);
}

/** Each title with its time, and with that divided by the first time. */
export function ratioRows(titles: readonly string[], times: readonly number[]): string[][] {
  return titles.map((title, index) => [
    title,
    (times[index]! / times[0]!).toFixed(2),
    duration(times[index]!),
  ]);
}
