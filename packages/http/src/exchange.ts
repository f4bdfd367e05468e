import { AsyncResource } from 'node:async_hooks';
import type { Failure } from '@interbubble/core/internal';
import type { Lifecycle, Work } from './lifecycle.js';
import { RequestScope, type Served } from './request-scope.js';
import { keepApp } from './tenants.js';
import { isClosed, onClose } from './visit/connection.js';
import type { Party } from './visit/party.js';
import type { Visit } from './visit/visit.js';

/** A request's scope on one of Node's servers. It lasts as long as the visit. */
export class Exchange<Request, Response>
  extends RequestScope<Request, Response>
  implements Party, Work
{
  place: Work['place'];
  /** The request's async context, which the event that ends it may lack. Set while the scope is open. */
  #context: AsyncResource | undefined;
  #holdsScope = false;

  constructor(
    readonly lifecycle: Lifecycle<Request, Response>,
    readonly visit: Visit,
    request: Request,
    reply: Response,
    served: Served<Request, Response> = lifecycle.served,
  ) {
    super(served, request, reply);
    visit.join(this);
  }

  get isOver(): boolean {
    return this.visit.isOver;
  }

  noteHandlers(areRunning: boolean): void {
    if (areRunning || this.#holdsScope) this.lifecycle.enter(this);
    else this.lifecycle.leave(this);
  }

  end(failure: Failure | undefined): void {
    const context = this.#context;
    if (!context) return;
    this.#context = undefined;
    const ending = context.runInAsyncScope(this.release, this, failure);
    if (ending) void ending.then(() => this.#released());
    else this.#released();
  }

  #released(): void {
    this.#holdsScope = false;
    this.noteHandlers(this.visit.hasHandlers);
  }

  protected opened(): void {
    this.#context = new AsyncResource('InterbubbleScope');
    this.#holdsScope = true;
    this.lifecycle.enter(this);
    this.visit.opened(this);
  }
}

/** In an app that the server does not end. That app's own disposal waits for the request. */
export class TenantExchange<Request, Response> extends Exchange<Request, Response> {
  #letGo: (() => void) | undefined;

  keepApp(): this {
    this.#letGo = keepApp(this.served);
    if (isClosed(this.visit.response)) setImmediate(() => this.#letGoIfDone());
    else onClose(this.visit.response, () => this.#letGoIfDone());
    return this;
  }

  override noteHandlers(areRunning: boolean): void {
    super.noteHandlers(areRunning);
    // The constructor of the base class may call this.
    if (#letGo in this && isClosed(this.visit.response)) this.#letGoIfDone();
  }

  #letGoIfDone(): void {
    if (this.place) return;
    this.#letGo?.();
    this.#letGo = undefined;
  }
}
