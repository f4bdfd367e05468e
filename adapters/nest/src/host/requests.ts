// Follows the requests of Nest's server, and finds the request behind what Nest injects as `REQUEST`.
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Readable } from 'node:stream';
import { patch } from '@interbubble/contracts/adapter';
import {
  beginExpressVisit,
  expressVisitIn,
  onFastifyVisit,
  Visit,
} from '@interbubble/http/internal';
import type { HttpAdapterHost } from '@nestjs/core';

/** A request as the server's own API has it. */
export interface Arrival {
  readonly visit: Visit;
  readonly request: unknown;
  readonly response: unknown;
}

// A property, which costs less than an entry in a `WeakMap` for each request.
const ARRIVAL = Symbol('interbubble arrival');
type Request = IncomingMessage & { res?: ServerResponse; [ARRIVAL]?: Arrival };
type Listener = (arrival: Arrival) => void;
type Fastify = Parameters<typeof onFastifyVisit>[0];

interface Express {
  handle(request: Request, response: ServerResponse, done?: unknown): unknown;
}

export function watchServer(host: HttpAdapterHost, arrived: Listener): void {
  whenServerIsKnown(host, () => {
    const server = host.httpAdapter?.getInstance<Partial<Fastify & Express>>();
    if (server?.addHook) watchFastify(server as Fastify, arrived);
    else if (server?.handle) watchExpress(server as Express, arrived);
  });
}

/** A testing module gets its server only after it has been compiled. */
export function whenServerIsKnown(host: HttpAdapterHost, listener: () => void): void {
  if (host.httpAdapter) listener();
  else if (host.init$) host.init$.subscribe(listener);
  else afterSet(host, 'httpAdapter', listener);
}

function watchFastify(server: Fastify, arrived: Listener): void {
  try {
    // Nest's middleware runs in a hook that it has added already.
    onFastifyVisit(
      server,
      (visit, request, response) =>
        arrived(((request.raw as Request)[ARRIVAL] = { visit, request, response })),
      { isFirst: true },
    );
  } catch {
    // The server is listening already. A response is then found through its socket.
  }
}

/** Middleware would make Express build its router now, before the app's own settings. */
function watchExpress(server: Express, arrived: Listener): void {
  const { handle } = server;
  patch(server, {
    handle(request, response, done) {
      const visit =
        expressVisitIn(request) ?? beginExpressVisit(request as never, response as never, server);
      arrived((request[ARRIVAL] = { visit, request, response }));
      return handle.call(this, request, response, done);
    },
  });
}

/** Nest 10 has no event for it. */
function afterSet(owner: object, name: string, listener: () => void): void {
  const earlier = Object.getOwnPropertyDescriptor(owner, name)?.set;
  Object.defineProperty(owner, name, {
    configurable: true,
    set(value: unknown) {
      Reflect.deleteProperty(owner, name);
      if (earlier) earlier.call(owner, value);
      else Reflect.set(owner, name, value);
      listener();
    },
  });
}

/** A request of a server that could not be watched. */
class UnwatchedVisit extends Visit {
  refuse(): void {
    this.response.end();
  }
}

function arrivalOf(request: unknown, mayBeUnwatched: boolean): Arrival | undefined {
  if (typeof request !== 'object' || !request) return undefined;
  const raw = ((request as { raw?: unknown }).raw ?? request) as Request;
  if (raw[ARRIVAL] || !mayBeUnwatched) return raw[ARRIVAL];
  const sending = (raw.socket as { _httpMessage?: ServerResponse } | undefined)?._httpMessage;
  const response = [raw.res, sending].find((one) => one && one.req === raw);
  if (!response) return undefined;
  const visit = new UnwatchedVisit(response);
  response.on('pipe', (source: Readable) => visit.follow(source));
  return (raw[ARRIVAL] = { visit, request, response });
}

/** Under GraphQL, `REQUEST` is the context, which holds the request or the reply. */
export function findArrival(request: unknown, mayBeUnwatched = false): Arrival | undefined {
  const own = arrivalOf(request, mayBeUnwatched);
  if (own) return own;
  const { req, reply } = Object(request) as { req?: unknown; reply?: { request?: unknown } };
  return arrivalOf(req, mayBeUnwatched) ?? arrivalOf(reply?.request, mayBeUnwatched);
}
