// How long the app's disposal waits. With no signal, it waits for ever for hooks and disposers.
import { Roster } from '@interbubble/contracts/internal';
import type { Node } from '../graph/nodes.js';
import { GRACE, LATE_STEP, LATE_TOTAL } from '../limits.js';
import type { DisposalFailure } from '../messages/failures.js';

export interface Pending {
  readonly node: Node;
  readonly done: Promise<unknown>;
}

export class Deadline {
  /** What was given up on. */
  readonly abandoned: DisposalFailure[] = [];
  /** Each ends one wait that is under way. */
  readonly #waits = new Roster<() => void>();
  readonly #graces = new Set<() => void>();
  #passed: { readonly at: number; readonly reason: unknown } | undefined;
  #hasGrace = true;

  /** Makes the deadline pass when `signal` fires. The result stops listening. */
  watch(signal: AbortSignal): () => void {
    const pass = (): void => {
      this.#passed ??= { at: Date.now(), reason: signal.reason };
      for (const giveUp of this.#waits.all()) giveUp();
    };
    if (signal.aborted) pass();
    else signal.addEventListener('abort', pass);
    return () => signal.removeEventListener('abort', pass);
  }

  /** After an aborted start, nobody wants the builds that are under way. */
  endGrace(): void {
    this.#hasGrace = false;
    for (const end of [...this.#graces]) end();
  }

  /** Waits for a hook or a disposer, and rejects as it does. */
  wait(node: Node, what: string, running: PromiseLike<unknown>): Promise<unknown> {
    return new Promise((done, fail) => {
      const giveUp = (): void => {
        forget();
        this.#abandon(node, what);
        done(undefined);
      };
      const timer = this.#passed && setTimeout(giveUp, this.#patience(this.#passed.at));
      const place = this.#passed ? undefined : this.#waits.join(giveUp);
      const forget = (): void => {
        if (timer) clearTimeout(timer);
        this.#waits.leave(place);
      };
      Promise.resolve(running).then(
        (result) => (forget(), done(result)),
        (error: unknown) => (forget(), fail(error)),
      );
    });
  }

  /** Waits for work under way, but not for ever: what hangs must not keep the rest open. */
  async grace(what: string, work: readonly Pending[]): Promise<void> {
    if (work.length === 0 || !this.#hasGrace) return;
    const unfinished = new Set(work);
    const ends = work.map((one) => one.done.finally(() => unfinished.delete(one)));
    let end!: () => void;
    const over = new Promise<void>((done) => (end = done));
    const timer = setTimeout(end, this.#passed ? this.#patience(this.#passed.at) : GRACE);
    const place = this.#passed ? undefined : this.#waits.join(end);
    this.#graces.add(end);

    await Promise.race([Promise.allSettled(ends), over]);
    clearTimeout(timer);
    this.#waits.leave(place);
    this.#graces.delete(end);
    if (this.#passed) for (const { node } of unfinished) this.#abandon(node, what);
  }

  /** What comes after the deadline still gets a moment, so that sound disposers keep their order. */
  #patience(passedAt: number): number {
    return Math.max(0, Math.min(LATE_STEP, passedAt + LATE_TOTAL - Date.now()));
  }

  #abandon(node: Node, what: string): void {
    const cause = this.#passed!.reason;
    const error = new Error(`Its ${what} had not finished when the signal fired.`, { cause });
    this.abandoned.push({ node, error });
  }
}
