// A started library behind Hono or a Fetch handler, where no server says when the requests have ended.
import type { DisposeOptions } from '@interbubble/core';
import { BUILD, leftOut, requestValues, type RunningLibrary } from '@interbubble/core/internal';
import { FetchEncounter, type FetchSite } from '../call/on-fetch.js';
import type { FetchExchange } from '../fetch/exchange.js';
import type { WaitUntil } from '../fetch/platform.js';
import { Served } from '../request-scope.js';
import { withoutBody } from './incoming.js';
import { Passage, type ScopeOwner } from './passage.js';

export class FetchLibrary<Context> {
  /** Absent if the library has only singletons, and so follows no request. */
  readonly served: Served<Context, Response> | undefined;
  /** The answers whose bodies keep their scopes open. */
  readonly #sending = new Map<FetchExchange<Context>, Response>();
  #isClosing = false;

  constructor(
    readonly running: RunningLibrary,
    rawOf: (context: Context) => Request,
  ) {
    const { plan, app, reword } = running;
    const values = (context: Context): ReturnType<typeof requestValues> =>
      requestValues(plan, () => withoutBody(rawOf(context)));
    if (BUILD.keepsRequests && plan.followsRequests)
      this.served = new Served<Context, Response>({ app, values }, (error) =>
        console.error(reword(error)),
      );
  }

  /** Keeps the library open until the scope of an answer has ended. */
  keepWhileSent(exchange: FetchExchange<Context> | undefined, response: Response): void {
    if (!exchange?.openedScope || exchange.hasEnded) return;
    const letGo = this.running.keep();
    this.#sending.set(exchange, response);
    exchange.onEnded = () => (this.#sending.delete(exchange), letGo());
    if (this.#isClosing) this.#endUnreadSoon();
  }

  close(options: DisposeOptions): Promise<void> {
    this.#isClosing = true;
    if (this.#sending.size > 0) this.#endUnreadSoon();
    return this.running.dispose(options);
  }

  /** A server begins to read a body at once. A test that looks only at the status never does. */
  #endUnreadSoon(): void {
    setTimeout(() => {
      for (const [exchange, response] of this.#sending) {
        if (exchange.isBodyUnread && !response.body?.locked) void exchange.end(undefined);
      }
    });
  }
}

export class FetchPassage extends Passage<FetchEncounter> {
  constructor(
    running: RunningLibrary,
    exchange: ScopeOwner | undefined,
    private readonly native: unknown,
    private readonly site: FetchSite & { waitUntil(): WaitUntil | undefined },
  ) {
    super(running, exchange);
  }

  override keepFor(work: Promise<void>): void {
    super.keepFor(work);
    this.site.waitUntil()?.(work);
  }

  protected meet(): FetchEncounter {
    return BUILD.keepsOnRequest
      ? new FetchEncounter(this.native, this.site, this)
      : leftOut('onRequest');
  }
}
