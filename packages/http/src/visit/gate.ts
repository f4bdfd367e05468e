// Holds back a response's first bytes until its request has committed. Meanwhile the response looks
// sent, as it would without us. Middleware such as compression can be used only once, so the gate
// is put above it: after a failed commit, the error's answer finds it unused.
import type { ServerResponse } from 'node:http';
import { resetHeaders, type Headers } from './headers.js';
import { override } from './overrides.js';
import type { Verdict } from './verdict.js';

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
  /** The held answer has been sent on, or dropped. */
  gateOpened(): void;
  /** Hands the error of a commit to the framework. */
  refuse(error: unknown): void;
}

export class Gate {
  /** `muted` drops what the refused handler goes on writing, and `refused` lets the error's answer out. */
  #state: 'waiting' | 'holding' | 'open' | 'muted' | 'refused' = 'waiting';
  #held: Call[] = [];
  #status = 0;
  #top: unknown;
  #depth = 0;
  #awaitsCommit = false;
  #unmask: (() => void) | undefined;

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

    const committing = verdict.decide(
      this.#state === 'holding' ? this.#status : response.statusCode,
    );
    if (!committing) {
      this.#open();
      return call.below.apply(response, call.args);
    }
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
    if (this.#state === 'waiting') {
      const hasEnded = (): boolean => this.#hasHeldEnd();
      this.#state = 'holding';
      this.#status = response.statusCode;
      this.#unmask = override(response, {
        headersSent: true,
        get writableEnded() {
          return hasEnded();
        },
        setHeader: refuseHeader,
        appendHeader: refuseHeader,
        removeHeader: refuseHeader,
      });
    }
    this.#held.push(call);
    return resultOf(call, response);
  }

  #hasHeldEnd(): boolean {
    return this.#held.some(({ name }) => name === 'end');
  }

  /** Returns whether a writer that was told to wait may go on. */
  #open(): boolean {
    const { response } = this.owner;
    if (this.#state === 'holding') response.statusCode = this.#status;
    this.#state = 'open';
    this.#unmask?.();
    let hasRoom = false;
    for (const { name, below, args } of this.#held.splice(0)) {
      const result = below.apply(response, args);
      hasRoom = name === 'write' && result !== false;
    }
    return hasRoom;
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
    this.owner.gateOpened();
  }

  #refuse(error: unknown): void {
    const { response, earlierHeaders } = this.owner;
    const goesOn = !this.#hasHeldEnd();
    this.#unmask!();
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
    this.owner.gateOpened();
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

function headersSent(): Error {
  const error = new Error('Cannot set headers after they are sent to the client');
  return Object.assign(error, { code: 'ERR_HTTP_HEADERS_SENT' });
}

function refuseHeader(): never {
  throw headersSent();
}
