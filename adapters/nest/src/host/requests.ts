import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Scope } from '@interbubble/core';
import type { CallHandler, ExecutionContext, HttpServer, NestInterceptor } from '@nestjs/common';
import { finalize, type Observable } from 'rxjs';

/** How long a dropped request's scope waits for guards and pipes to reach the handler. */
const ABANDON_AFTER = 10_000;

class Visit {
  scope?: Scope;
  #handler: 'pending' | 'running' | 'done' = 'pending';
  #closed = false;
  #timer?: NodeJS.Timeout;

  constructor(
    private readonly response: ServerResponse,
    private readonly release: (scope: Scope) => void,
  ) {}

  handlerIs(state: 'running' | 'done'): void {
    this.#handler = state;
    this.settle();
  }

  close(): void {
    this.#closed = true;
    this.settle();
  }

  settle(): void {
    clearTimeout(this.#timer);
    const { scope } = this;
    if (!scope || !this.#closed || this.#handler === 'running') return;
    const release = (): void => ((this.scope = undefined), this.release(scope));
    if (this.#handler === 'done' || this.response.writableEnded) release();
    else this.#timer = setTimeout(release, ABANDON_AFTER).unref();
  }
}

/** Disposes each request's scope when its response has closed and its handler has ended. */
export class Requests implements NestInterceptor {
  readonly #visits = new WeakMap<object, Visit>();

  constructor(private readonly onError: (error: unknown) => void) {}

  /** A guard may end a request before any interceptor runs, so requests are met at the server. */
  watch(adapter: HttpServer): void {
    const meet = (request: IncomingMessage, response: ServerResponse, next: () => void): void => {
      const visit = new Visit(response, (scope) => void scope.dispose().catch(this.onError));
      this.#visits.set(request, visit);
      response.once('close', () => visit.close());
      next();
    };
    const server = adapter.getInstance() as { addHook?(name: string, hook: unknown): void };
    if (!server.addHook) return void adapter.use(meet);
    server.addHook(
      'onRequest',
      (request: { raw: IncomingMessage }, reply: { raw: ServerResponse }, next: () => void) =>
        meet(request.raw, reply.raw, next),
    );
  }

  adopt(request: unknown, scope: Scope): void {
    const visit = this.#visitOf(request);
    if (!visit) return;
    visit.scope = scope;
    visit.settle();
  }

  intercept(context: ExecutionContext, next: CallHandler): Observable<unknown> {
    const visit =
      context.getType() === 'http' ? this.#visitOf(context.switchToHttp().getRequest()) : undefined;
    if (!visit) return next.handle();
    visit.handlerIs('running');
    return next.handle().pipe(finalize(() => visit.handlerIs('done')));
  }

  #visitOf(request: unknown): Visit | undefined {
    const { raw = request } = Object(request) as { raw?: unknown };
    return this.#visits.get(raw as object);
  }
}
