// The one deadline of a shutdown. With a signal, everything has until it fires. With none, hooks and
// disposers have as long as they take, and each kind of work under way has `GRACE`.
import { GRACE, Roster } from '@interbubble/contracts/internal';
import { cutByDefault, cutBySignal, notWaitedFor } from '../messages/ending.js';
import type { DisposalFailure } from '../messages/failures.js';
import { LATE_STEP } from '../model/limits.js';
import type { Node } from '../model/nodes.js';

export interface Pending {
  readonly node: Node;
  readonly done: Promise<unknown>;
}

export class Deadline {
  /** What was given up on. */
  readonly abandoned: DisposalFailure[] = [];
  /** Each ends one wait that is under way, or has a follower pass. */
  readonly #waits = new Roster<() => void>();
  readonly #graces = new Set<() => void>();
  #passed: { readonly at: number; readonly reason: unknown } | undefined;
  #signals = 0;
  #hasGrace = true;
  #leader: Deadline | undefined;

  constructor(private readonly warn: (message: string) => void) {}

  /** Whether some caller has said how long to wait. */
  get isSet(): boolean {
    return this.#signals > 0 || (this.#leader?.isSet ?? false);
  }

  /** Makes it pass no later than `leader`, until the result is called. */
  follow(leader: Deadline): () => void {
    const place = leader.#waits.join(() => this.pass(leader.#passed!.reason));
    this.#leader = leader;
    this.#passed = leader.#passed;
    return () => leader.#waits.leave(place);
  }

  /** Makes the deadline pass when `signal` fires. The result stops listening. */
  watch(signal: AbortSignal): () => void {
    const pass = (): void => this.pass(signal.reason);
    this.#signals++;
    if (signal.aborted) pass();
    else signal.addEventListener('abort', pass);
    return () => {
      this.#signals--;
      signal.removeEventListener('abort', pass);
    };
  }

  pass(reason: unknown): void {
    this.#passed ??= { at: Date.now(), reason };
    for (const giveUp of this.#waits.all()) giveUp();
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
        this.abandon(node, what);
        done(undefined);
      };
      const timer = this.#passed && setTimeout(giveUp, this.#patience());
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
  async grace(work: readonly Pending[]): Promise<Pending[]> {
    const unfinished = new Set(work);
    if (work.length === 0) return [];
    const ends = work.map((one) => one.done.finally(() => unfinished.delete(one)));
    let end!: () => void;
    const over = new Promise<void>((done) => (end = done));
    // The timer runs under a signal too, whose own timer may not keep the process alive.
    const endUnlessSet = (): unknown => (this.isSet && !this.#passed) || end();
    const timer = setInterval(endUnlessSet, this.#passed ? this.#patience() : GRACE);
    const place = this.#passed ? undefined : this.#waits.join(end);
    this.#graces.add(end);
    if (!this.#hasGrace) end();

    await Promise.race([Promise.allSettled(ends), over]);
    clearInterval(timer);
    this.#waits.leave(place);
    this.#graces.delete(end);
    return [...unfinished];
  }

  /** As `grace`, for work that loses nothing if it is late, since its result is disposed on arrival. */
  async finishOrWarn(what: string, work: readonly Pending[]): Promise<void> {
    const unfinished = (await this.grace(work)).map(({ node }) => node);
    // The error of an aborted start names them.
    if (unfinished.length === 0 || !this.#hasGrace) return;
    if (this.#passed) for (const node of unfinished) this.abandon(node, what);
    else this.warn(notWaitedFor(what, unfinished));
  }

  abandon(node: Node, what: string): void {
    const error = this.#passed ? cutBySignal(what, this.#passed.reason) : cutByDefault(what);
    this.abandoned.push({ node, error });
  }

  /** What comes after the deadline still gets a moment, so that sound disposers keep their order. */
  #patience(): number {
    return Math.max(0, Math.min(LATE_STEP, this.#passed!.at + GRACE - Date.now()));
  }
}
