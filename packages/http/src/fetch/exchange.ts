// A request's scope behind a Fetch handler. It commits when the handler has answered, and lasts as
// long as the answer's body.
import { InterbubbleError, type Scope } from '@interbubble/core';
import type { Failure } from '@interbubble/core/internal';
import { ABANDON_AFTER, abandoned, describeRoute } from '../messages.js';
import { RequestScope, type Served } from '../request-scope.js';
import { Verdict } from '../verdict.js';
import { followed, Source } from './bodies.js';
import type { ScopeKeeper } from './lazy-scope.js';
import {
  isKnownStream,
  isPlatformsOwn,
  isServer,
  isWorker,
  readyBodyOf,
  whenClosed,
  type Bindings,
  type ReadyBody,
  type WaitUntil,
} from './platform.js';
import { discard, giveUp, isStreaming, sizeOf, withBody } from './responses.js';
import { canWatchStreams, whenSent } from './sent.js';
import { followUpgrade, wantsWebSocket } from './web-sockets.js';

const ENDED = Promise.resolve();

export abstract class FetchExchange<Context>
  extends RequestScope<Context, Response>
  implements ScopeKeeper
{
  /** Where only the caller can tell when a WebSocket has closed. */
  socketClosed: Promise<unknown> | undefined;
  /** No middleware of the app sees the response after this. */
  isOutermost = true;
  /** Its scope has been disposed. */
  hasEnded = false;
  onEnded: (() => void) | undefined;
  /** Its scope waits for a body that nobody has begun to read. */
  isBodyUnread = false;
  /** The handlers that are seen to run. */
  #running: Set<Promise<unknown>> | undefined;
  #holds = 0;
  #verdict: Verdict | undefined;
  /** Once it is `left`, nothing of ours is on the response's way. */
  #stage: 'handling' | 'followed' | 'left' = 'handling';
  #isHolding = false;
  #leaveJobs: (() => void) | undefined;
  #ending: Promise<void> | undefined;
  /** Ends the scope in the request's async context, which whoever reads the body may lack. */
  #endInContext: ((failure: Failure | undefined) => Promise<void>) | undefined;

  constructor(served: Served<Context, Response>, context: Context) {
    super(served, context, undefined as never);
  }

  protected abstract readonly raw: Request;
  protected abstract readonly bindings: Bindings | undefined;
  protected abstract waitUntil(): WaitUntil | undefined;

  get verdict(): Verdict {
    return (this.#verdict ??= new Verdict([this]));
  }

  get #failure(): Failure | undefined {
    return this.#verdict?.failure;
  }

  get isOver(): boolean {
    return this.#stage === 'left' && this.#failure !== undefined;
  }

  get #patience(): number {
    return this.abandonAfter ?? ABANDON_AFTER;
  }

  override openScope(): Scope {
    if (this.#stage === 'handling') return super.openScope();
    const isFollowed = this.#stage === 'followed';
    // Otherwise the response has gone out as it was, so its end must be found some other way.
    const sent = isFollowed || this.#failure ? undefined : this.#whenSent();
    if (!isFollowed && !sent && !this.#isHolding) throw tooLate();
    const scope = super.openScope();
    if (this.verdict.isDecided) this.verdict.admit(this);
    else this.verdict.decide(this.reply?.status ?? 500)?.catch(() => {});
    this.#outlive();
    if (!isFollowed) void Promise.resolve(sent).then((failure) => this.end(failure));
    return scope;
  }

  hold<T>(work: PromiseLike<T>): Promise<T> {
    this.#isHolding = true;
    try {
      const held = this.scope.hold(work);
      const release = (): unknown => this.#holds--;
      this.#holds++;
      held.then(release, release);
      return held;
    } finally {
      this.#isHolding = false;
    }
  }

  track<T>(handler: Promise<T>): Promise<T> {
    const running = (this.#running ??= new Set());
    const forget = (): unknown => running.delete(handler);
    running.add(handler);
    handler.then(forget, forget);
    return handler;
  }

  async dispose(error: unknown): Promise<void> {
    await this.end(error === undefined ? undefined : { error });
  }

  /** The response to send, once the scope has committed. If that rejects, the scope has ended. */
  answer(response: Response, failure: Failure | undefined): Response | Promise<Response> {
    this.reply = response;
    if (failure) this.verdict.fail(failure.error);
    try {
      if (!this.openedScope && !this.#mustBeFollowed(response)) {
        this.#stage = 'left';
        return response;
      }
      if (this.#running?.size) this.#waitForHandlers();
      const deciding = this.commits ? this.verdict.decide(response.status) : undefined;
      const sent = deciding ? this.#followAfter(deciding, response) : this.#follow(response);
      return sent instanceof Promise ? sent.catch((error: unknown) => this.fail(error)) : sent;
    } catch (error) {
      return this.fail(error);
    }
  }

  /** Rejects with `error`, once the scope is disposed. */
  async fail(error: unknown): Promise<never> {
    await this.giveUp(error);
    throw error;
  }

  /** Ends the scope as failed, and leaves the response alone. */
  giveUp(error: unknown): Promise<void> | undefined {
    this.verdict.takeOver(error);
    this.#stage = 'left';
    return this.end(undefined);
  }

  /** A handler that cannot be seen may still be at work, so its scope is given up on only later. */
  expectStraggler(): void {
    const reason = 'a timeout has answered for its handler, whose end cannot be seen';
    this.#linger();
    this.verdict.takeOver(this.#abandoned(reason));
  }

  /** The result is `undefined` if the response need not wait: what `hold` keeps goes on after it. */
  end(failure: Failure | undefined): Promise<void> | undefined {
    if (!this.openedScope) return this.verdict.fail(failure?.error) as undefined;
    const ending = this.#endInContext?.(failure) ?? this.#endNow(failure);
    if (ending === ENDED) return undefined;
    if (this.#holds === 0) return ending;
    if (!this.#endInContext) this.waitUntil()?.(ending);
    return undefined;
  }

  /** Lets a group's values replace those of a scope that nothing has used. */
  startOver(): void {
    const [scope, leaveJobs] = [this.withdrawUnused(), this.#leaveJobs];
    void scope?.dispose().then(leaveJobs, leaveJobs);
  }

  protected opened(): void {
    const leaveJobs = this.unit!.keep();
    // A Worker stops all of a request's code when its client leaves, unless it has been asked to wait.
    const waitUntil = isWorker() && this.#stage === 'handling' && this.waitUntil();
    if (!waitUntil) return void (this.#leaveJobs = leaveJobs);
    waitUntil(new Promise<void>((ended) => (this.#leaveJobs = () => (leaveJobs(), ended()))));
  }

  async #followAfter(deciding: Promise<void>, response: Response): Promise<Response> {
    try {
      await deciding;
    } catch (error) {
      await this.#discard(response, error);
      throw error;
    }
    return this.#follow(response);
  }

  /** Something else has answered for them, so their work is half done. */
  #waitForHandlers(): void {
    this.verdict.takeOver();
    void this.hold(Promise.allSettled(this.#running!));
  }

  #follow(response: Response): Response | Promise<Response> {
    const { raw, bindings } = this;
    const ready = readyBodyOf(response);
    const { status } = response;
    // The request's headers come last, since Hono's server for Node makes them only when they are read.
    if (
      status === 101 ||
      (status < 300 && this.#mayBeUpgraded(response, ready) && wantsWebSocket(raw))
    )
      return this.#followSocket(response);
    if (raw.method === 'HEAD') return this.#dropBody(response, ready);

    if (ready === null || (ready === undefined && hasNoStream(response)))
      return this.#endBefore(response);
    if (ready === undefined || !isServer(bindings)) return this.#followBody(response, ready);
    const closed = this.isOutermost ? undefined : whenClosed(bindings?.outgoing);
    if (!closed) return this.#endBefore(response);
    void closed.then(() => this.end(undefined));
    return response;
  }

  #endBefore(response: Response): Response | Promise<Response> {
    return this.end(undefined)?.then(() => response) ?? response;
  }

  /** The length that a HEAD request is told may be that of the body. */
  async #dropBody(response: Response, ready: ReadyBody): Promise<Response> {
    const dropped = ready === undefined && !isPlatformsOwn(response) && response.body;
    if (dropped) await this.#discard(response, undefined);
    return this.#endBefore(dropped ? new Response(null, response) : response);
  }

  async #followBody(response: Response, ready: string | Uint8Array | undefined): Promise<Response> {
    const source = new Source(response.body!);
    // A stream has no length, so a body that is ready stays one.
    const whole =
      isServer(this.bindings) && !isStreaming(response)
        ? await this.enter(() => source.takeIfReady())
        : undefined;
    if (whole && this.commits) await this.verdict.finish();
    if (whole) return this.#endBefore(withBody(whole, response));
    this.isBodyUnread = true;
    const followedResponse = withBody(this.#followStream(source, response, ready), response);
    if (ready !== undefined && this.isOutermost)
      followedResponse.headers.set('content-length', String(sizeOf(ready)));
    return followedResponse;
  }

  #followStream(
    source: Source,
    { headers }: Response,
    ready: string | Uint8Array | undefined,
  ): ReadableStream {
    const announced = headers.get('content-length') ?? (ready && sizeOf(ready));
    this.#stage = 'followed';
    if (this.openedScope) this.#outlive();
    return followed(source, {
      abandonAfter: this.#patience,
      length: announced ? Number(announced) : undefined,
      enter: (code) => (this.usesCurrent ? this.enter(code) : code()),
      unread: () => this.#unread(),
      cancel: async (reason) => {
        this.verdict.takeOver(reason);
        if (!(await giveUp(source, headers, reason)) && this.openedScope) this.#linger();
      },
      begun: () => void (this.isBodyUnread = false),
      finish: () => this.#verdict?.finish(),
      ended: (failure) => {
        this.#stage = 'left';
        return this.end(failure);
      },
    });
  }

  /** Node's and Bun's helpers answer an upgrade with an empty response. */
  #mayBeUpgraded(response: Response, ready: ReadyBody): boolean {
    if (this.socketClosed) return true;
    if (!this.bindings?.incoming) return false;
    return ready === null || (ready === undefined && !response.body);
  }

  #followSocket(given: Response): Response {
    const { response, closed = this.socketClosed } = followUpgrade(given, this.bindings);
    this.#stage = 'followed';
    void closed?.then(() => ((this.#stage = 'left'), this.end(undefined)));
    return response;
  }

  /** With no scope yet, it is followed only if its end could not be found later. */
  #mustBeFollowed(response: Response): boolean {
    if (this.socketClosed || response.status === 101) return true;
    // Its end may have to wait for a commit.
    if (this.served.commits && (isKnownStream(response) || this.#seemsStreamed(response)))
      return true;
    if (this.bindings?.outgoing) return false;
    if (this.bindings?.incoming) return wantsWebSocket(this.raw);
    return !canWatchStreams() && isStreaming(response);
  }

  /** Hono's server for Node makes a response's headers only when they are read. */
  #seemsStreamed(response: Response): boolean {
    return readyBodyOf(response) === undefined && isStreaming(response);
  }

  async #discard(response: Response, reason: unknown): Promise<void> {
    if (!(await discard(response, reason)) && this.openedScope) this.#linger();
  }

  #linger(): void {
    void this.hold(new Promise((done) => setTimeout(done, this.#patience)));
  }

  #unread(): Error {
    return this.#abandoned('nothing has read the body of its response');
  }

  /** The scope outlives the handler's call, so the platform must not freeze the process yet. */
  #outlive(): void {
    let begin: (failure: Failure | undefined) => void;
    const ending = new Promise<Failure | undefined>((done) => (begin = done)).then((failure) =>
      this.#endNow(failure),
    );
    this.#endInContext = (failure) => (begin(failure), ending);
    this.waitUntil()?.(ending);
  }

  #endNow(failure: Failure | undefined): Promise<void> {
    if (this.#ending) return this.#ending;
    const ending = this.release(this.#failure ?? failure);
    if (!ending) this.#ended();
    return (this.#ending = ending?.then(() => this.#ended()) ?? ENDED);
  }

  #ended(): void {
    this.hasEnded = true;
    this.#leaveJobs!();
    this.onEnded?.();
  }

  #abandoned(reason: string): Error {
    return abandoned(
      describeRoute(this.raw.method, new URL(this.raw.url).pathname),
      reason,
      this.#patience,
    );
  }

  #whenSent(): Promise<Failure | undefined> | undefined {
    const { raw, reply, bindings } = this;
    return whenSent(raw, reply, bindings, { after: this.#patience, error: () => this.#unread() });
  }
}

function hasNoStream(response: Response): boolean {
  return isPlatformsOwn(response) || !response.body || response.body.locked || response.bodyUsed;
}

function tooLate(): Error {
  return new InterbubbleError(
    'DISPOSED',
    "The request's scope was first used after its response, whose end cannot be seen from here.\n" +
      'Use the scope before the handler returns, or give the later work to scope.hold().',
  );
}
