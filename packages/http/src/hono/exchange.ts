import type { Context, Next } from 'hono';
import { FetchExchange } from '../fetch/exchange.js';
import { waitUntilIn, type Bindings, type WaitUntil } from '../fetch/platform.js';
import { wantsWebSocket, watchingUpgrade } from '../fetch/web-sockets.js';
import { takenOver } from '../messages.js';
import type { Served } from '../request-scope.js';
import { forFramework } from '../status.js';

/** What middleware says of every answer. A failed commit's answer keeps these, and no other. */
const GENERAL_HEADER =
  /^(access-control-|cross-origin-|vary$|x-request-id$|content-security-policy|strict-transport-security$|referrer-policy$|x-frame-options$|x-content-type-options$)/;

/** The statuses with which a timeout's middleware answers. */
const TIMEOUTS: readonly unknown[] = [408, 504];

export class HonoExchange extends FetchExchange<Context> {
  /** A `handler()` has run, whose end can be seen. */
  hasSeenHandler = false;

  constructor(served: Served<Context, Response>, c: Context) {
    super(served, c);
    this.isOutermost = c.req.routeIndex === 0;
  }

  protected get raw(): Request {
    return this.request.req.raw;
  }

  protected get bindings(): Bindings | undefined {
    return this.request.env as Bindings | undefined;
  }

  protected waitUntil(): WaitUntil | undefined {
    return waitUntilOf(this.request);
  }

  /** Runs the rest of the request in the scope. */
  async around(next: Next): Promise<void> {
    const c = this.request;
    try {
      if (typeof this.bindings?.upgrade === 'function' && wantsWebSocket(this.raw))
        c.env = watchingUpgrade(c.env as never, (closed) => (this.socketClosed = closed));
      // The host's own API must find the link, whoever asks first.
      if (this.served.settings.host) void this.scope;
      const preparing = this.beforeHandler();
      if (preparing) await preparing;
      await (this.usesCurrent ? this.enter(next) : next());
    } catch (error) {
      return this.fail(forFramework(error));
    }
    // Hono reports a handler that returned nothing. Reading `c.res` now would make it a success.
    if (!c.finalized) return this.fail(undefined).catch(() => {});

    // `next()` does not throw: the error handler has answered already.
    const { res, error } = c;
    const isTimeout = TIMEOUTS.includes((error as { status?: unknown } | undefined)?.status);
    if (this.#isAnswered(res)) return this.giveUp(error ?? takenOver());
    if (isTimeout && this.openedScope && !this.hasSeenHandler) this.expectStraggler();
    // If the timeout came before us, this response is no longer ours to change.
    if (isTimeout && !this.isOutermost && !this.hasSeenHandler) return this.giveUp(error);
    try {
      const answer = this.answer(res, error && { error });
      if (answer !== res) replaceResponse(c, await answer);
    } catch (failure) {
      withdraw(c, res);
      throw asError(forFramework(failure));
    }
  }

  /** Middleware before ours has sent this response, and did not wait for the handler. */
  #isAnswered(response: Response): boolean {
    if (this.isOutermost || !this.openedScope) return false;
    const outgoing = this.bindings?.outgoing;
    // A handler that writes to Node's response itself says so in a header.
    if (outgoing) return !!outgoing.headersSent && !response.headers.has('x-hono-already-sent');
    return response.bodyUsed;
  }
}

export function waitUntilOf(c: Context): WaitUntil | undefined {
  try {
    return waitUntilIn([c.executionCtx]);
  } catch {
    // Hono throws where there is none.
    return waitUntilIn([]);
  }
}

/** Hono would add the old response's headers to the new one. */
export function replaceResponse(c: Context, response: Response): void {
  if (c.res === response) return;
  c.res = undefined;
  c.res = response;
}

function withdraw(c: Context, success: Response): void {
  const headers = [...success.headers].filter(([name]) => GENERAL_HEADER.test(name));
  replaceResponse(c, new Response(null, { status: 500, headers }));
  c.status(500);
}

/** Hono gives its error handler nothing else. */
function asError(cause: unknown): Error {
  return cause instanceof Error ? cause : new Error('The commit failed.', { cause });
}
