// Follows the code of a request. Fastify tells nobody when a hook or a handler ends, so each route's
// are wrapped at its first request, when all other plugins have had their turn.
import type { EventEmitter } from 'node:events';
import type { Readable } from 'node:stream';
import { unsupported } from '@interbubble/core/internal';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { onClose, isClosed } from '../connection.js';
import type { Exchange } from '../exchange.js';
import { isThenable, type AnyHandler } from '../handlers.js';
import { forFramework } from '../status.js';

export type FastifyExchange = Exchange<FastifyRequest, FastifyReply>;

export const EXCHANGE = Symbol('interbubble exchange');
export const exchangeIn = (request: unknown): FastifyExchange | null | undefined =>
  (request as { [EXCHANGE]?: FastifyExchange | null })[EXCHANGE];

const HOOKS = [
  'onRequest',
  'preParsing',
  'preValidation',
  'preHandler',
  'preSerialization',
  'onSend',
  'onError',
  'onResponse',
  'onTimeout',
  'onRequestAbort',
] as const;
/** The others may answer the request, and then never call `done`. */
const ALWAYS_CALL_DONE: readonly string[] = ['onResponse', 'onRequestAbort', 'onTimeout'];

interface ErrorHandler {
  func?: AnyHandler;
}

type RouteContext = Record<(typeof HOOKS)[number], AnyHandler[] | null> & {
  handler: AnyHandler;
  errorHandler: ErrorHandler;
};

const tracked = new WeakSet<object>();
let contextKey: symbol | undefined;

function contextOf(request: FastifyRequest): RouteContext {
  const members = request as unknown as Record<symbol, RouteContext | undefined>;
  if (!contextKey || !members[contextKey]) contextKey = findContextKey(members);
  return members[contextKey]!;
}

function findContextKey(members: Record<symbol, RouteContext | undefined>): symbol {
  const key = Object.getOwnPropertySymbols(members).find(
    (one) => typeof members[one]?.handler === 'function' && Array.isArray(members[one].onRequest),
  );
  if (!key) throw unsupported('Fastify', '4.28 or later, or 5');
  return key;
}

/** For a hook of our own, which needs no following. */
export function untracked<Hook extends object>(hook: Hook): Hook {
  tracked.add(hook);
  return hook;
}

export function trackRoute(request: FastifyRequest, reply: FastifyReply): void {
  const context = contextOf(request);
  if (tracked.has(context)) return;
  tracked.add(context);

  trackReplies(Object.getPrototypeOf(reply) as FastifyReply);
  context.handler = trackHandler(context.handler);
  for (const name of HOOKS) {
    // In place, since the `onRequest` hooks are being run from this very array.
    const hooks = context[name] ?? [];
    for (const [index, hook] of hooks.entries())
      if (!tracked.has(hook)) hooks[index] = trackHook(hook, ALWAYS_CALL_DONE.includes(name));
  }
  // A hook may answer with a stream of its own. A route with none is spared the cost of one.
  context.onSend?.push((request, _reply, payload, done) => {
    followStream(request, payload);
    (done as AnyHandler)(null, payload);
  });
  // Each inherits from the one of its parent plugin. The last is Fastify's own, shared by all servers.
  for (
    let level = context.errorHandler;
    'func' in (Object.getPrototypeOf(level) ?? {});
    level = Object.getPrototypeOf(level) as ErrorHandler
  ) {
    if (Object.hasOwn(level, 'func') && !tracked.has(level))
      level.func = trackErrorHandler(level.func!);
    tracked.add(level);
  }
}

/** Calls a handler after `ready`, and answers as Fastify would have for the handler itself. */
export function callWhenReady(
  ready: Promise<AnyHandler>,
  server: unknown,
  request: unknown,
  reply: unknown,
): Promise<unknown> {
  return ready.then((handler) => {
    const answer = handler.call(server, request, reply);
    // After an await, Fastify would take `undefined` for the answer of a handler that sends later.
    return answer === undefined ? reply : answer;
  });
}

function trackHandler(handler: AnyHandler): AnyHandler {
  return function (request, reply) {
    const exchange = exchangeIn(request);
    if (!exchange) return handler.call(this, request, reply);
    if ((request as { ws?: boolean }).ws) followWebSocket(exchange, request as FastifyRequest);
    return exchange.run(() => {
      if (exchange.arrival)
        return callWhenReady(
          exchange.arrival.then(() => handler),
          this,
          request,
          reply,
        );
      const answer = handler.call(this, request, reply);
      return answer === undefined || answer === reply ? answer : afterValues(exchange, answer);
    });
  };
}

/** A handler that opened the scope, and needed no value, must still fail if the values do. */
function afterValues(exchange: FastifyExchange, answer: unknown): unknown {
  if (!exchange.arrival) return answer;
  return Promise.resolve(answer).then(
    (settled) => exchange.arrival?.then(() => settled) ?? settled,
  );
}

function trackHook(hook: AnyHandler, callsDone: boolean): AnyHandler {
  return function (...args) {
    const exchange = exchangeIn(args[0]);
    if (!exchange) return hook.apply(this, args);
    const done = args.pop() as AnyHandler;
    const leave = callsDone ? exchange.enterHook() : undefined;
    args.push((error: unknown, payload: unknown) => {
      done(error && forFramework(error), payload);
      leave?.();
    });
    let waitsForDone = false;
    try {
      const result = exchange.runHook(() => hook.apply(this, args));
      waitsForDone = !isThenable(result);
      return result;
    } finally {
      if (!waitsForDone) leave?.();
    }
  };
}

function trackErrorHandler(handler: AnyHandler): AnyHandler {
  return function (error, request, reply) {
    const call = (): unknown => handler.call(this, error, request, reply);
    const exchange = exchangeIn(request);
    return exchange ? exchange.runHook(call) : call();
  };
}

function followStream(request: unknown, payload: unknown): void {
  const stream = payload as Readable | null | undefined;
  if (typeof stream?.pipe === 'function') exchangeIn(request)?.follow(stream);
}

/** Each plugin's replies have a prototype of their own, which inherits from that of its parent. */
function trackReplies(prototype: FastifyReply): void {
  const { send, then } = prototype;
  if (tracked.has(send)) return;
  prototype.send = untracked(function (this: FastifyReply, payload?: unknown) {
    followStream(this.request, payload);
    return send.call(this, payload);
  });

  // Code that awaits or returns the reply never goes on, if the client leaves before that is sent.
  prototype.then = function (fulfilled, rejected) {
    let isSettled = false;
    then.call(
      this,
      () => ((isSettled = true), fulfilled()),
      rejected && ((error) => ((isSettled = true), rejected(error))),
    );
    const exchange = exchangeIn(this.request);
    if (isSettled || !exchange) return;
    const check = (): unknown => setImmediate(() => isSettled || exchange.stall());
    if (isClosed(this.raw)) check();
    else onClose(this.raw, check);
  };
}

/** A WebSocket tells its listeners of the end after the connection itself has closed. */
function followWebSocket(exchange: FastifyExchange, request: FastifyRequest): void {
  const sockets = (request.server as { websocketServer?: EventEmitter }).websocketServer;
  function opened(socket: EventEmitter, raw: unknown): void {
    if (raw !== request.raw) return;
    forget();
    socket.once('close', exchange.enterHook());
  }
  const forget = (): unknown => sockets?.off('connection', opened);
  sockets?.on('connection', opened);
  exchange.response.once('close', forget);
}
