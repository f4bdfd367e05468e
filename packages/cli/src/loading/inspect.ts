import { fork } from 'node:child_process';
import { statSync } from 'node:fs';
import { Refusal } from '../terminal.js';
import type { Finding, Job, Loaded, Needed, Report, Warning } from './protocol.js';

const LOAD_WITHIN = 60_000;
/** Time for an aborted start to say what was pending. */
const GRACE = 500;

export interface Inspection extends Loaded {
  /** What the start and the disposal showed. */
  readonly findings: readonly Finding[];
  readonly warnings: readonly Warning[];
}

/**
 * Loads the user's file in a process of its own. There it can print, hang, exit or leave a server
 * open, and neither spoil the output nor outlast the time limit.
 */
export function inspect(job: Job): Promise<Inspection> {
  return inWorker(job) as Promise<Inspection>;
}

/** The features that a bundle must keep for the file. It rejects if the file has a problem. */
export async function neededFeatures(file: string): Promise<Needed['features']> {
  return ((await inWorker({ file, findsFeatures: true })) as Needed).features;
}

function inWorker(job: Job): Promise<Loaded | Needed> {
  for (const file of [job.file, job.parent ?? job.file]) {
    if (!statSync(file, { throwIfNoEntry: false })?.isFile())
      throw new Refusal(`Cannot load ${file}: there is no such file.`);
  }
  const worker = fork(new URL('worker.js', import.meta.url), [JSON.stringify(job)], {
    stdio: ['ignore', 2, 2, 'ipc'],
  });

  return new Promise((resolve, reject) => {
    const findings: Finding[] = [];
    const warnings: Warning[] = [];
    let loaded: Loaded | Needed | undefined;
    let stage = 'start';
    let timer: NodeJS.Timeout | undefined;

    function finish(fault?: string, code: Finding['code'] = 'FACTORY_FAILED'): void {
      clearTimeout(timer);
      worker.removeAllListeners().kill('SIGKILL');
      if (!loaded) return reject(new Refusal(`Cannot load ${job.file}: ${fault}`));
      if (fault) {
        findings.push({
          code: stage === 'start' ? code : 'DISPOSE_FAILED',
          message: `The ${stage} failed: ${fault}`,
        });
      }
      resolve(Object.assign(loaded, { findings, warnings }));
    }
    function allow(limit: number, advice: string): void {
      clearTimeout(timer);
      timer = setTimeout(
        () => finish(`it did not finish within ${limit} ms.\n${advice}`, 'START_ABORTED'),
        limit + GRACE,
      );
    }

    allow(LOAD_WITHIN, 'Move what waits into a resource().');
    worker.on('error', (error) => finish(error.message));
    worker.on('close', (status, signal) =>
      finish(`the process ended early, with ${signal ?? `the code ${status}`}.`),
    );
    worker.on('message', (message) => {
      // The user's code may send messages of its own.
      const report = Object(Object(message).interbubble) as Report;
      if ('loaded' in report) loaded = report.loaded;
      if ('features' in report) loaded = report;
      if ('finding' in report) findings.push(report.finding);
      if ('warning' in report) warnings.push(report.warning);
      if ('stage' in report) {
        stage = report.stage;
        allow(job.startWithin!, 'Look for what hangs, or raise --timeout.');
      }
      if ('crash' in report) finish(report.crash);
      if ('done' in report) finish();
    });
  });
}
