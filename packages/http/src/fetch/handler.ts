// A request's scope around a plain function from `Request` to `Response`.
import { misuse } from '../options.js';
import type { Served } from '../request-scope.js';
import { forFramework } from '../status.js';
import { FetchExchange } from './exchange.js';
import { waitUntilIn, type Bindings, type WaitUntil } from './platform.js';
import { wantsWebSocket } from './web-sockets.js';

export class HandlerExchange<Incoming extends Request> extends FetchExchange<Incoming> {
  constructor(
    served: Served<Incoming, Response>,
    protected readonly raw: Incoming,
    private readonly rest: readonly unknown[],
  ) {
    super(served, raw);
  }

  protected get bindings(): Bindings | undefined {
    return this.rest[0] as Bindings | undefined;
  }

  async handle(call: () => Response | PromiseLike<Response>): Promise<Response> {
    let response: Response;
    try {
      // The host's own API must find the link, whoever asks first.
      if (this.served.settings.host) void this.scope;
      const arrival = this.beforeHandler();
      if (arrival) await arrival;
      response = await (this.usesCurrent ? this.enter(call) : call());
      if (response === undefined && this.isUpgradedByBun()) return await this.keepForSocket();
      if (typeof response?.status !== 'number')
        throw misuse('The handler of withScope() must return a Response.');
    } catch (error) {
      return this.fail(forFramework(error));
    }
    return this.answer(response, undefined);
  }

  /** There a handler that has upgraded its request returns nothing. */
  private isUpgradedByBun(): boolean {
    return typeof this.bindings?.upgrade === 'function' && wantsWebSocket(this.raw);
  }

  /** Only the server's own listeners hear of the close, so they dispose the scope. */
  private async keepForSocket(): Promise<never> {
    this.socketClosed = new Promise(() => {});
    await this.answer(new Response(null), undefined);
    return undefined as never;
  }

  protected waitUntil(): WaitUntil | undefined {
    return waitUntilIn(this.rest);
  }
}
