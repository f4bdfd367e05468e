// Finds the HTTP request, if any, behind what Nest injects as `REQUEST`.
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Readable } from 'node:stream';
import { Visit } from '@interbubble/http/internal';
import type { HttpAdapterHost } from '@nestjs/core';

// Properties, which cost less than an entry in a `WeakMap` for each request.
const RESPONSE = Symbol('interbubble response');
const VISIT = Symbol('interbubble visit');
type Request = IncomingMessage & { res?: ServerResponse; [RESPONSE]?: ServerResponse };
type Response = ServerResponse & { [VISIT]?: Visit };

interface Fastify {
  addHook?(
    name: string,
    hook: (request: { raw: Request }, reply: { raw: ServerResponse }, done: () => void) => void,
  ): void;
}

/** Express's request leads to its response, and Fastify's does not. */
export function watchServer(host: HttpAdapterHost): void {
  function watch(): void {
    try {
      host.httpAdapter?.getInstance<Fastify>().addHook?.('onRequest', (request, reply, done) => {
        request.raw[RESPONSE] = reply.raw;
        done();
      });
    } catch {
      // The server is listening already. A response is then found through its socket.
    }
  }
  // A testing module gets its server only after it has been compiled.
  if (host.httpAdapter) watch();
  else if (host.init$) host.init$.subscribe(watch);
  else afterSet(host, 'httpAdapter', watch);
}

/** Nest 10 has no event for it. */
function afterSet(owner: object, name: string, listener: () => void): void {
  Object.defineProperty(owner, name, {
    configurable: true,
    set(value: unknown) {
      Reflect.deleteProperty(owner, name);
      Reflect.set(owner, name, value);
      listener();
    },
  });
}

function responseTo(request: unknown): Response | undefined {
  const { raw = request } = Object(request) as { raw?: unknown };
  const { res, socket, [RESPONSE]: noted } = Object(raw) as Request;
  const sending = (socket as { _httpMessage?: ServerResponse } | undefined)?._httpMessage;
  return noted ?? [res, sending].find((response) => response && response.req === raw);
}

/** Under GraphQL, `REQUEST` is the context, which holds the request or the reply. */
export function visitOf(request: unknown, abandonAfter: number): Visit | undefined {
  const { req, reply } = Object(request) as { req?: unknown; reply?: { request?: unknown } };
  const response = responseTo(request) ?? responseTo(req) ?? responseTo(reply?.request);
  if (!response) return undefined;
  if (!response[VISIT]) {
    const visit = new Visit(response, abandonAfter);
    response.on('pipe', (source: Readable) => visit.follow(source));
    response[VISIT] = visit;
  }
  return response[VISIT];
}
