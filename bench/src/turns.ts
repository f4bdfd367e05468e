// Compares two processes in short turns, so that a change in the machine's speed meets both.
import { fork, spawnSync, type ChildProcess, type ForkOptions } from 'node:child_process';
import { once } from 'node:events';
import { median, ROUNDS, script } from './measure.js';

const TURNS = 21;
const TURN_MS = 25;
const WARM_MS = 600;

/** In a worker: answers each message with the nanoseconds of one operation. Each `batch` does `size`. */
export function takeTurns(size: number, batch: () => unknown): void {
  process.on('message', async (milliseconds: number) => {
    const start = performance.now();
    let batches = 0;
    for (; performance.now() < start + milliseconds; batches++) await batch();
    process.send!(((performance.now() - start) * 1e6) / batches / size);
  });
  process.send!('ready');
}

// Cores of a shared machine differ in speed, so both workers are kept on one, where that can be done.
const ONE_CORE = ['--cpu-list', '0', process.execPath];

function onOneCore(): ForkOptions {
  const canPin = spawnSync('taskset', [...ONE_CORE, '--version']).status === 0;
  return canPin ? { execPath: 'taskset', execArgv: ONE_CORE } : {};
}

export function answerOf(worker: ChildProcess): Promise<number> {
  const done = new AbortController();
  const ended = once(worker, 'exit', done).then(() =>
    Promise.reject(new Error('A worker has failed.')),
  );
  return Promise.race([once(worker, 'message'), ended])
    .then(([answer]) => answer as number)
    .finally(() => done.abort());
}

function turnOf(worker: ChildProcess, milliseconds: number): Promise<number> {
  worker.send(milliseconds);
  return answerOf(worker);
}

/** The medians, over all turns of several pairs of processes, of the ratio and of each one's time. */
export async function inTurns(
  name: string,
  ours: string[],
  theirs: string[],
): Promise<[ratio: number, ours: number, theirs: number]> {
  const options = onOneCore();
  const turns: [number, number][] = [];
  for (let round = 0; round < ROUNDS; round++) {
    const [one, other] = [fork(script(name), ours, options), fork(script(name), theirs, options)];
    try {
      await Promise.all([answerOf(one), answerOf(other)]);
      for (const worker of [one, other]) await turnOf(worker, WARM_MS);
      for (let turn = 0; turn < TURNS; turn++)
        turns.push([await turnOf(one, TURN_MS), await turnOf(other, TURN_MS)]);
    } finally {
      for (const worker of [one, other]) worker.kill();
    }
  }
  return [
    median(turns.map(([a, b]) => a / b)),
    median(turns.map(([a]) => a)),
    median(turns.map(([, b]) => b)),
  ];
}
