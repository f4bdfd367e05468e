// Tells when a server has finished with a request. That takes proof: the response has closed, the
// server has ended it, and none of its code is seen to run. Lacking proof, it waits for a while.
import type { ServerResponse } from 'node:http';
import type { Failure } from '@interbubble/core/internal';
import { ABANDON_AFTER, abandoned, cutShort, describeRoute, leftUnseen } from '../messages.js';
import { Verdict } from '../verdict.js';
import { hasBegun, isAwaitedInVain, isClosed, isSimulated, onClose, onEnd } from './connection.js';
import { Gate, type GateOwner } from './gate.js';
import type { Headers } from './headers.js';
import type { Party } from './party.js';
import { Sources } from './streams.js';

/** A handler keeps its scope for as long as it runs. A hook has `abandonAfter` once the response has closed. */
export type Kind = 'handler' | 'hook';

/** Node's `queueMicrotask` costs several times as much as a promise's `then`. */
const RESOLVED = Promise.resolve();

export abstract class Visit implements GateOwner {
  readonly parties: Party[] = [];
  usesCurrent = false;
  commits = false;
  earlierHeaders: Headers | undefined;
  #verdict: Verdict | undefined;
  #gate: Gate | undefined;
  #sources: Sources | undefined;
  #handlers = 0;
  #hooks = 0;
  /** How many of those wait for a promise that will never settle. */
  #stalled = 0;
  #isWatched = false;
  #isClosed = false;
  #hasEnded = false;
  #expectsAnswer = true;
  /** Code that we cannot see was writing the answer when its client left. */
  #hasUnseenWriter = false;
  #isDue = false;
  #timer: NodeJS.Timeout | undefined;

  constructor(readonly response: ServerResponse) {}

  abstract refuse(error: unknown): void;

  protected get isAnsweredElsewhere(): boolean {
    return false;
  }

  /** The framework waits for something that a closed connection will never bring, and no other code runs. */
  protected get isStuck(): boolean {
    return false;
  }

  /** A handler or a hook has failed. The framework's error handling comes next. */
  noteThrown?(error: unknown): void;

  get verdict(): Verdict {
    return (this.#verdict ??= new Verdict(this.parties));
  }

  get hasHandlers(): boolean {
    return this.#handlers > this.#stalled;
  }

  get isRunningCode(): boolean {
    return this.#handlers + this.#hooks > this.#stalled;
  }

  /** For a request that has no scope yet. */
  get isOver(): boolean {
    return !this.#isWatched && isClosed(this.response) && !this.#reasonToWait();
  }

  describe(): string {
    const request = this.response.req as ServerResponse['req'] & { originalUrl?: string };
    return describeRoute(request.method, request.originalUrl ?? request.url ?? '');
  }

  join(party: Party): void {
    this.parties.push(party);
    this.usesCurrent ||= party.usesCurrent;
    this.commits ||= party.commits;
    if (this.hasHandlers) party.noteHandlers(true);
  }

  /** A party has opened its scope, and is from now on told of the end. */
  opened(party: Party): void {
    this.#watch();
    if (!party.commits) return;
    this.commits = true;
    const { response, verdict } = this;
    if (verdict.isDecided) verdict.admit(party);
    else if (hasBegun(response)) verdict.decide(response.statusCode)?.catch(() => {});
    if (!response.writableEnded) (this.#gate ??= new Gate(this)).raise();
  }

  raiseGate(): void {
    this.#gate?.raise();
  }

  gateOpened(): void {
    this.#changed();
  }

  /** Runs code so that `current` reaches this request, in each of its apps. */
  enter<T>(code: () => T, from = 0): T {
    const party = this.parties[from];
    if (!party) return code();
    if (!party.usesCurrent) return this.enter(code, from + 1);
    return party.enter(from + 1 === this.parties.length ? code : () => this.enter(code, from + 1));
  }

  begin(kind: Kind): void {
    if (kind === 'hook') this.#hooks++;
    else if (++this.#handlers === 1 || this.#stalled > 0) this.#tellOfHandlers();
  }

  finish(kind: Kind): void {
    if (kind === 'hook') this.#hooks--;
    else if (--this.#handlers <= this.#stalled) this.#tellOfHandlers();
    this.#changed();
  }

  /** Tells that a handler or a hook waits for something that will never come. */
  stall(): void {
    this.#stalled++;
    this.#tellOfHandlers();
    this.#changed();
  }

  /** Tells that the framework has finished, though it has sent nothing. */
  expectNoAnswer(): void {
    this.#expectsAnswer = false;
    this.#changed();
  }

  /** Tells that the answer is complete, though it was not sent through the response. */
  noteEnded(): void {
    this.#hasEnded = true;
    this.#changed();
  }

  follow(payload: object): void {
    (this.#sources ??= new Sources(() => this.#changed())).follow(payload);
  }

  /** The server has closed. An injected response that is still open would never say so. */
  closeIfSimulated(): void {
    if (this.#isWatched && isSimulated(this.response)) this.#closed();
  }

  protected lookAgain(): void {
    this.#changed();
  }

  #tellOfHandlers(): void {
    for (const party of this.parties) party.noteHandlers(this.hasHandlers);
  }

  #watch(): void {
    if (this.#isWatched) return;
    this.#isWatched = true;
    if (isClosed(this.response)) this.#closed();
    else onClose(this.response, () => this.#closed());
  }

  #closed(): void {
    const { response } = this;
    if (this.#isClosed) return this.#changed();
    this.#isClosed = true;
    if (this.#verdict?.hasRefused) this.#sources?.destroy();
    if (!response.writableEnded) {
      if (hasBegun(response) && this.commits) this.#noteCut();
      onEnd(response, () => this.noteEnded());
    } else if (
      !this.#reasonToWait() &&
      !this.#sources &&
      response.writableFinished &&
      !isSimulated(response)
    ) {
      // The usual end. The response's other listeners come first.
      this.#isDue = true;
      return void RESOLVED.then(() => this.#consider());
    }
    this.#changed();
  }

  /** The client has left in the middle of a stream, so what that has built is rolled back. */
  #noteCut(): void {
    if (this.#hasEnded) return;
    this.#hasUnseenWriter = !this.#sources && !this.hasHandlers;
    this.verdict.takeOver(cutShort());
  }

  /** What comes next may begin some promise steps after this has ended, so it looks a moment later. */
  #changed(): void {
    if (!this.#isClosed || !this.#isWatched || this.#isDue) return;
    this.#isDue = true;
    setImmediate(() => this.#consider());
  }

  #consider(): void {
    this.#isDue = false;
    clearInterval(this.#timer);
    if (!this.#reasonToWait()) return this.#end(this.#failure());
    const after = Math.max(...this.parties.map((party) => party.abandonAfter ?? ABANDON_AFTER));
    this.#timer = setInterval(() => this.#giveUp(after), Math.min(after, 2 ** 31 - 1));
  }

  #giveUp(after: number): void {
    if (this.#isDue || this.#verdict?.committing) return;
    const reason = this.#reasonToWait();
    if (reason && this.hasHandlers && !isAwaitedInVain(this.response)) return;
    clearInterval(this.#timer);
    if (!reason) return this.#end(this.#failure());
    const error = abandoned(this.describe(), reason, after);
    this.verdict.takeOver(error);
    this.#stalled = this.#handlers + this.#hooks;
    this.#tellOfHandlers();
    this.#end({ error });
  }

  #reasonToWait(): string | undefined {
    const { response } = this;
    if (this.hasHandlers) return 'its handler waits on a connection that has closed';
    if (this.isRunningCode) return 'a hook or middleware has not ended';
    if (this.#verdict?.committing || this.#gate?.isHolding) return 'its commit has not ended';
    if (this.#sources?.areAtWork) return 'the stream that it sends has not closed';
    const isAnswered = this.#hasEnded || response.writableEnded || response.headersSent;
    if (isAnswered || this.#sources || this.isAnsweredElsewhere) return undefined;
    if (!this.#expectsAnswer || this.isStuck) return undefined;
    return 'its client has gone, and nothing has ended the response';
  }

  #failure(): Failure | undefined {
    if (this.#hasUnseenWriter && this.verdict.hasUncommitted)
      return { error: leftUnseen(this.describe()) };
    const known = this.#verdict?.failure;
    if (known || !this.commits || this.#hasEnded || this.response.writableEnded) return known;
    return { error: cutShort() };
  }

  #end(failure: Failure | undefined): void {
    this.#isWatched = false;
    for (let index = this.parties.length - 1; index >= 0; index--) {
      const party = this.parties[index]!;
      try {
        party.end(failure);
      } catch (error) {
        party.report(error);
      }
    }
  }
}
