// Follows the code of a request. Each route's hooks and handler are wrapped at its first request, when
// all other plugins have had their turn. docs/reference/patches.md says why no public way will do.
import type { EventEmitter } from 'node:events';
import { unsupported } from '@interbubble/core/internal';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import type { AnyHandler } from '../handlers.js';
import { forFramework } from '../status.js';
import { isThenable } from '../thenable.js';
import { Awaited, lookingLike, start } from '../visit/run.js';
import { isStreamed } from '../visit/streams.js';
import type { Visit } from '../visit/visit.js';
import { beforeFirstByte } from './commit.js';
import { endsWithDone, HOOKS, hooksOf, type HookName } from './hook-kinds.js';
import { trackReplies } from './replies.js';
import { asError, FastifyVisit, VISIT, visitIn } from './visit.js';

interface ErrorHandler {
  func?: AnyHandler;
}

const LEVEL = Symbol('interbubble tracking');
type RouteContext = Record<HookName, AnyHandler[] | null> & {
  server: object;
  handler: AnyHandler;
  errorHandler: ErrorHandler;
  [LEVEL]?: 'followed' | 'commits' | 'refused';
};

const tracked = new WeakSet<object>([beforeFirstByte]);
let contextKey: symbol | undefined;

/** Calls `join` with each request's visit, which then follows the request's code. */
export function onVisit(
  server: FastifyInstance,
  join: (visit: FastifyVisit, request: FastifyRequest, reply: FastifyReply) => Promise<void> | void,
  { isFirst = false }: { readonly isFirst?: boolean } = {},
): void {
  if (!server.hasRequestDecorator(VISIT)) server.decorateRequest(VISIT, null);
  function interbubble(
    request: FastifyRequest,
    reply: FastifyReply,
    done: (error?: Error) => void,
  ): void {
    const holder = request as { [VISIT]?: FastifyVisit };
    const visit = (holder[VISIT] ??= new FastifyVisit(reply));
    const joining = join(visit, request, reply);
    if (!joining) return goOn(visit, request, reply, done);
    joining
      .then(() => goOn(visit, request, reply, done))
      .catch((error: unknown) => done(asError(forFramework(error))));
  }
  function goOn(
    visit: FastifyVisit,
    request: FastifyRequest,
    reply: FastifyReply,
    done: () => void,
  ): void {
    const context = contextOf(request);
    if (!context[LEVEL] || (context[LEVEL] === 'followed' && visit.commits)) {
      trackReplies(Object.getPrototypeOf(reply) as FastifyReply);
      trackRoute(context, visit.commits);
      if (!isFollowed(request, reply, context)) context[LEVEL] = 'refused';
    }
    if (context[LEVEL] === 'refused') throw unknownVersion();
    if (visit.usesCurrent) visit.enter(done);
    else done();
  }
  tracked.add(interbubble);
  server.addHook('onRequest', interbubble);
  if (isFirst) void server.after(() => moveToFront(server, interbubble));
}

const unknownVersion = (): Error => unsupported('Fastify', '4.28 or later, or 5');

/** Asks Fastify's public API whether what was wrapped is what it goes by. */
function isFollowed(request: FastifyRequest, reply: FastifyReply, context: RouteContext): boolean {
  const hasLists = Object.keys(HOOKS).every((name) => name in context);
  const hasErrorHandler = 'func' in Object(context.errorHandler);
  const isHandler = (request.routeOptions.handler as unknown) === context.handler;
  return hasLists && hasErrorHandler && isHandler && !Object.hasOwn(reply, 'send');
}

/** Fastify has no public way to put a hook before those that it has. */
function moveToFront(server: FastifyInstance, hook: unknown): void {
  const hooks = hooksOf(server)?.onRequest;
  if (hooks?.includes(hook)) hooks.unshift(...hooks.splice(hooks.indexOf(hook), 1));
}

function contextOf(request: FastifyRequest): RouteContext {
  const members = request as unknown as Record<symbol, RouteContext | undefined>;
  if (!contextKey || !members[contextKey]) [contextKey] = keysOfContextsIn(request);
  if (!contextKey) throw unknownVersion();
  return members[contextKey]!;
}

function keysOfContextsIn(owner: object): symbol[] {
  const members = owner as Record<symbol, Partial<RouteContext> | undefined>;
  return Object.getOwnPropertySymbols(owner).filter(
    (key) => typeof members[key]?.handler === 'function' && 'onRequest' in members[key],
  );
}

function trackRoute(context: RouteContext, commits: boolean): void {
  trackContext(context, commits);
  // `reply.callNotFound()` goes on in this one.
  for (const key of keysOfContextsIn(context))
    trackContext((context as unknown as Record<symbol, RouteContext>)[key]!, commits);
}

function trackContext(context: RouteContext, commits: boolean): void {
  // Another installed copy may have wrapped our wrappers, so a context is marked too.
  const before = context[LEVEL];
  if (before === 'commits' || (before && !commits)) return;
  context[LEVEL] = commits ? 'commits' : 'followed';
  if (!before && !tracked.has(context.handler))
    context.handler = known(context.handler, trackHandler);
  for (const name of Object.keys(HOOKS) as HookName[]) {
    // In place, since the `onRequest` hooks are being run from this very array.
    const hooks = context[name] ?? [];
    for (const [index, hook] of hooks.entries()) {
      if (tracked.has(hook)) continue;
      const waits = endsWithDone(name, hook, hooksOf(context.server)?.[name]?.[index]);
      hooks[index] = known(hook, () => trackHook(hook, name, waits));
    }
  }
  // A hook may answer with a stream of its own. A route with none is spared the cost of one.
  if (commits) context.onSend ??= [];
  if (context.onSend && !context.onSend.includes(beforeFirstByte))
    context.onSend.push(beforeFirstByte);
  // Each inherits from the one of its parent plugin. The last is Fastify's own, shared by all servers.
  for (
    let level = context.errorHandler;
    'func' in (Object.getPrototypeOf(level) ?? {});
    level = Object.getPrototypeOf(level) as ErrorHandler
  ) {
    if (!Object.hasOwn(level, 'func') || tracked.has(level)) continue;
    tracked.add(level);
    if (!tracked.has(level.func!)) level.func = known(level.func!, trackErrorHandler);
  }
}

function known(original: AnyHandler, track: (original: AnyHandler) => AnyHandler): AnyHandler {
  const wrapper = lookingLike(original, track(original));
  tracked.add(wrapper);
  return wrapper;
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
  const withValues: AnyHandler = function (request, reply) {
    const exchange = visitIn(request)!.exchange;
    const arrival = exchange?.beforeHandler();
    if (arrival)
      return callWhenReady(
        arrival.then(() => handler),
        this,
        request,
        reply,
      );
    const answer = handler.call(this, request, reply);
    if (answer === undefined || answer === reply || !exchange?.afterHandler()) return answer;
    return Promise.resolve(answer).then(
      (settled) => exchange.arrival?.then(() => settled) ?? settled,
    );
  };
  return function (request, reply) {
    const visit = visitIn(request);
    if (!visit) return handler.call(this, request, reply);
    visit.hasMetHandler = true;
    if ((request as { ws?: boolean }).ws) followWebSocket(visit, request as FastifyRequest);
    if (visit.commits) {
      visit.earlierHeaders ??= visit.reply.getHeaders();
      visit.raiseGate();
    }
    const result = start(visit, 'handler', withValues, this, [request, reply]);
    if (isThenable(result)) return new Awaited(visit, 'handler', result, afterHandler);
    visit.finish('handler');
    return result;
  };
}

/** Fastify answers for an async handler that returns nothing, unless the client has gone. */
function afterHandler(visit: Visit, value: unknown): void {
  const { expectsSend, reply } = visit as FastifyVisit;
  if (value === undefined && !expectsSend && !reply.sent) visit.expectNoAnswer();
}

function trackHook(hook: AnyHandler, name: HookName, waitsForDone: boolean): AnyHandler {
  return function (...args) {
    const visit = visitIn(args[0]);
    if (!visit) return hook.apply(this, args);
    if (name === 'onSend' && isStreamed(args[2])) visit.follow(args[2]);
    const next = args.pop() as AnyHandler;
    let state: 'running' | 'waiting' | 'open' | 'done' = 'running';
    args.push(function done(error: unknown, payload: unknown) {
      if (state === 'waiting') visit.finish('hook');
      if (state === 'open') visit.closeHook();
      state = 'done';
      const meant = error && forFramework(error);
      // A pool may call back in another request's context, and a body parser is no hook.
      return visit.usesCurrent ? visit.enter(() => next(meant, payload)) : next(meant, payload);
    });
    const result = start(visit, 'hook', hook, this, args);
    if (isThenable(result)) return new Awaited(visit, 'hook', result);
    if (state === 'running') state = waitsForDone ? 'waiting' : 'open';
    if (state === 'open') visit.openHooks++;
    if (state !== 'waiting') visit.finish('hook');
    return result;
  };
}

function trackErrorHandler(handler: AnyHandler): AnyHandler {
  return function (...args) {
    const visit = visitIn(args[1]);
    if (!visit) return handler.apply(this, args);
    visit.verdict.fail(args[0]);
    const result = start(visit, 'hook', handler, this, args);
    if (isThenable(result)) return new Awaited(visit, 'hook', result);
    visit.finish('hook');
    return result;
  };
}

/** A WebSocket tells its listeners of the end after the connection itself has closed. */
function followWebSocket(visit: FastifyVisit, request: FastifyRequest): void {
  const sockets = (request.server as { websocketServer?: EventEmitter }).websocketServer;
  function opened(socket: EventEmitter & { terminate(): void }, raw: unknown): void {
    if (raw !== request.raw) return;
    forget();
    visit.begin('hook');
    socket.once('close', () => (visit.noteEnded(), visit.finish('hook')));
    visit.verdict.decide(101)?.catch((error: unknown) => {
      request.log.error({ err: error }, 'Could not commit the work of a request');
      socket.terminate();
    });
  }
  const forget = (): unknown => sockets?.off('connection', opened);
  sockets?.on('connection', opened);
  visit.response.once('close', forget);
}
