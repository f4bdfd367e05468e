// Holds back a response's first bytes until its request has committed, and its last until what a
// stream has built has. Meanwhile the response looks sent, as it would without us. Middleware such as
// compression can be used only once, so the gate is put above it: after a failed commit, the error's
// answer finds it unused.
import type { ServerResponse } from 'node:http';
import type { Verdict } from '../verdict.js';
import { resetHeaders, type Headers } from './headers.js';
import { headersSent, Mask } from './mask.js';
import { override } from './overrides.js';

const METHODS = ['writeHead', 'flushHeaders', 'write', 'end'] as const;
type Name = (typeof METHODS)[number];
type Method = (this: unknown, ...args: unknown[]) => unknown;

interface Call {
  readonly name: Name;
  readonly below: Method;
  readonly args: unknown[];
}

export interface GateOwner {
  readonly response: ServerResponse;
  readonly verdict: Verdict;
  readonly earlierHeaders: Headers | undefined;
  /** The whole answer is held. The result is called once it has been sent on, or dropped. */
  shield?(): () => void;
  /** The held answer has been sent on, or dropped. */
  gateOpened(): void;
  /** Hands the error of a commit to the framework. */
  refuse(error: unknown): void;
}

export class Gate {
  /**
   * `streaming` has let the answer begin, and looks out for its end. `muted` drops what the refused
   * handler goes on writing, and `refused` lets the error's answer out.
   */
  #state: 'waiting' | 'holding' | 'streaming' | 'open' | 'muted' | 'refused' = 'waiting';
  /** How many bytes a stream has yet to send, if it has announced its length. */
  #left: number | undefined;
  #unshield: (() => void) | undefined;
  #held: Call[] = [];
  #status = 0;
  #top: unknown;
  #depth = 0;
  #awaitsCommit = false;
  #mask: Mask | undefined;

  constructor(private readonly owner: GateOwner) {}

  get isHolding(): boolean {
    return this.#state === 'holding' && this.#awaitsCommit;
  }

  /** Puts the gate above whatever has wrapped the response since the last call. */
  raise(): void {
    const methods = this.owner.response as unknown as Record<Name, Method | undefined>;
    if (this.#state !== 'waiting' || methods.end === this.#top) return;
    for (const name of METHODS) {
      const below = methods[name];
      if (below) methods[name] = (...args) => this.#call({ name, below, args });
    }
    this.#top = methods.end;
  }

  #call(call: Call): unknown {
    const { response, verdict } = this.owner;
    if (this.#state === 'open' || this.#depth > 0) return call.below.apply(response, call.args);
    if (this.#state === 'muted' || this.#state === 'refused') return this.#afterRefusal(call);
    if (this.#state === 'streaming') return this.#stream(call);

    if (this.#state === 'waiting') {
      if (call.name === 'writeHead') {
        // It sends nothing yet, so the work may go on.
        if (verdict.isDecided || !verdict.hasUncommitted) return this.#pass(call);
        response.statusCode = Number(call.args[0]);
        return this.#hold(call);
      }
      if (call.name === 'end') this.#review(call.args);
    } else if (call.name === 'writeHead') {
      throw headersSent();
    } else if (this.#awaitsCommit) {
      return this.#hold(call);
    }

    const status = this.#state === 'holding' ? this.#status : response.statusCode;
    const committing = verdict.decide(status);
    if (committing) return this.#holdUntil(committing, call);
    this.#open();
    return this.#stream(call);
  }

  #stream(call: Call): unknown {
    if (!this.#isLast(call)) return this.#pass(call);
    const committing = this.owner.verdict.finish();
    if (committing) return this.#holdUntil(committing, call);
    this.#state = 'open';
    return call.below.apply(this.owner.response, call.args);
  }

  /** A client that knows the length has its answer with the last byte. */
  #isLast({ name, args: [chunk, encoding] }: Call): boolean {
    if (name !== 'write') return name === 'end';
    this.#left ??= Number(this.owner.response.getHeader('content-length') ?? Infinity);
    if (this.#left === Infinity || !(typeof chunk === 'string' || chunk instanceof Uint8Array))
      return false;
    this.#left -= Buffer.byteLength(chunk, encoding as BufferEncoding);
    return this.#left <= 0;
  }

  #holdUntil(committing: Promise<void>, call: Call): unknown {
    this.#awaitsCommit = true;
    committing.then(
      () => this.#release(),
      (error: unknown) => this.#refuse(error),
    );
    return this.#hold(call);
  }

  #pass({ below, args }: Call): unknown {
    this.#depth++;
    try {
      return below.apply(this.owner.response, args);
    } finally {
      this.#depth--;
    }
  }

  #review(args: unknown[]): void {
    const { response, verdict } = this.owner;
    if (response.headersSent) return;
    const body = verdict.review(args[0], response.statusCode);
    if (body === args[0]) return;
    args[0] = body;
    response.removeHeader('etag');
    response.setHeader('content-length', Buffer.byteLength(body as string));
  }

  #hold(call: Call): unknown {
    const { response } = this.owner;
    if (this.#state !== 'holding') {
      this.#state = 'holding';
      this.#status = response.statusCode;
      this.#mask = new Mask(response);
    }
    this.#held.push(call);
    if (call.name === 'end') {
      this.#mask!.showEnded();
      this.#unshield ??= this.owner.shield?.();
    }
    return resultOf(call, response);
  }

  #hasHeldEnd(): boolean {
    return this.#held.some(({ name }) => name === 'end');
  }

  /** Returns whether a writer that was told to wait may go on. */
  #open(): boolean {
    const { response } = this.owner;
    if (this.#state === 'holding') response.statusCode = this.#status;
    this.#state = 'streaming';
    this.#awaitsCommit = false;
    this.#mask?.remove();
    this.#mask = undefined;
    let hasRoom = false;
    for (const call of this.#held.splice(0)) {
      const result = this.#call(call);
      hasRoom = call.name === 'write' && result !== false;
    }
    return hasRoom;
  }

  #opened(): void {
    if (this.#state === 'holding') return;
    this.#dropShield();
    this.owner.gateOpened();
  }

  #dropShield(): void {
    this.#unshield?.();
    this.#unshield = undefined;
  }

  #release(): void {
    const { response } = this.owner;
    try {
      if (this.#open()) emitDrain(response);
    } catch (error) {
      // The caller would have got this, as for a bad header, and has long returned.
      this.owner.verdict.fail(error);
      this.owner.refuse(error);
    }
    this.#opened();
  }

  #refuse(error: unknown): void {
    const { response, earlierHeaders } = this.owner;
    const goesOn = !this.#hasHeldEnd();
    this.#mask!.remove();
    this.#dropShield();
    for (const { args } of this.#held.splice(0)) callBack(args, error);
    this.#state = 'refused';
    if (response.headersSent) {
      this.#state = 'muted';
      response.destroy();
    } else {
      resetHeaders(response, earlierHeaders, (name, value) => response.setHeader(name, value));
      refuseCookies(response);
      response.statusCode = 500;
      if (response.statusMessage) response.statusMessage = '';
      this.owner.refuse(error);
      if (goesOn && !response.headersSent) this.#muteUntilAnswered();
    }
    this.#opened();
  }

  /** The handler takes its headers for sent, so whoever sets a status or a header answers the error. */
  #muteUntilAnswered(): void {
    const { response } = this.owner;
    const unmute = (): void => {
      undo();
      this.#state = 'refused';
    };
    const undo = override(response, {
      get statusCode() {
        return 500;
      },
      set statusCode(status: number) {
        unmute();
        response.statusCode = status;
      },
      setHeader(name: string, value: string) {
        unmute();
        return response.setHeader(name, value);
      },
    });
    this.#state = 'muted';
  }

  #afterRefusal(call: Call): unknown {
    const { response, verdict } = this.owner;
    if (this.#state === 'refused' && !response.writableEnded) return this.#pass(call);
    callBack(call.args, verdict.failure!.error);
    return resultOf(call, response);
  }
}

function resultOf({ name }: Call, response: ServerResponse): unknown {
  if (name === 'write') return false;
  return name === 'flushHeaders' ? undefined : response;
}

function callBack(args: readonly unknown[], error: unknown): void {
  const callback = args.at(-1);
  if (typeof callback === 'function') process.nextTick(callback, error);
}

/** Compression moves the listeners of `drain` to its own stream, which a listener of ours leads to. */
function emitDrain(response: ServerResponse): void {
  const probe = (): void => {};
  const emitter = response.on('drain', probe);
  emitter.removeListener('drain', probe);
  emitter.emit('drain');
}

/** A session's middleware sets its cookie as the headers leave, also those of the error. */
function refuseCookies(response: ServerResponse): void {
  const methods = response as unknown as Record<string, Method | undefined>;
  for (const name of ['setHeader', 'appendHeader']) {
    const below = methods[name];
    if (!below) continue;
    methods[name] = (...args) =>
      String(args[0]).toLowerCase() === 'set-cookie' ? response : below.apply(response, args);
  }
}
