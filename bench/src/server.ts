// A server in a process of its own.
import assert from 'node:assert';
import { fork, type ChildProcess } from 'node:child_process';
import autocannon from 'autocannon';
import { script } from './measure.js';
import { answerOf } from './turns.js';

export class Server {
  readonly #worker: ChildProcess;
  #url = '';

  constructor(framework: string, variant: string) {
    this.#worker = fork(script('workers/server'), [framework, variant], {
      execArgv: ['--expose-gc'],
    });
  }

  /** Waits until it listens, and checks its answer. */
  async ready(): Promise<void> {
    this.#url = `http://127.0.0.1:${await answerOf(this.#worker)}/`;
    assert.strictEqual(((await (await fetch(this.#url)).json()) as { url: string }).url, '/');
  }

  /** Sends requests for a `duration` in seconds, or a fixed `amount` of them. */
  async load(
    limit: { duration: number } | { amount: number },
  ): Promise<{ requests: number; milliseconds: number }> {
    const { requests, non2xx, errors, start, finish } = await autocannon({
      url: this.#url,
      connections: 50,
      ...{ sampleInt: 100 },
      ...limit,
    });
    assert.strictEqual(non2xx + errors, 0);
    return { requests: requests.total, milliseconds: finish.getTime() - start.getTime() };
  }

  read(gauge: 'microseconds' | 'heap'): Promise<number> {
    this.#worker.send(gauge);
    return answerOf(this.#worker);
  }

  stop(): void {
    this.#worker.kill();
  }
}
