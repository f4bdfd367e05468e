import {
  formatId,
  InterbubbleError,
  type App,
  type Callback,
  type Id,
  type Scope,
  type ServiceOf,
} from '@interbubble/core';
import type {
  FastifyInstance,
  FastifyPluginAsync,
  FastifyReply,
  FastifyRequest,
  RouteGenericInterface,
} from 'fastify';
import plugin from 'fastify-plugin';
import { Exchange } from './exchange.js';
import { nest, type Group } from './group.js';
import { handlerSource, tracked, type AnyHandler, type MethodOf } from './handlers.js';
import { Lifecycle } from './lifecycle.js';
import { checkGroupSettings, misuse, type GroupSettings, type ScopeSettings } from './options.js';

declare module 'fastify' {
  interface FastifyRequest {
    /** This request's scope, made on first use. */
    readonly scope: Scope;
  }
}

export type InterbubbleOptions = ScopeSettings<FastifyRequest, FastifyReply>;
export type RouteGroupOptions = GroupSettings<FastifyRequest, FastifyReply>;
type Handler<Route extends RouteGenericInterface> = (
  request: FastifyRequest<Route>,
  reply: FastifyReply<Route>,
) => unknown;

const EXCHANGE = Symbol('interbubble exchange');
const GROUP = Symbol('interbubble group');
const APP = Symbol('interbubble app');
type Decorated = {
  [EXCHANGE]?: Exchange<FastifyRequest, FastifyReply> | null;
  [GROUP]?: Group<FastifyRequest, FastifyReply>;
  [APP]?: App;
};

function exchangeOf(request: unknown): Exchange<FastifyRequest, FastifyReply> {
  const exchange = (request as Decorated)[EXCHANGE];
  if (exchange) return exchange;
  throw misuse(
    'This request has no scope.\nRegister the interbubble plugin before the hooks and routes that use it.',
  );
}

/**
 * Gives each request a scope, starts the app when Fastify is ready, and disposes it on close.
 * Await its registration before adding routes.
 * @example await server.register(interbubble, { app, values: (request) => [value(Url, request.url)] });
 */
export const interbubble: FastifyPluginAsync<InterbubbleOptions> = plugin(
  async (server: FastifyInstance, options: InterbubbleOptions) => {
    const lifecycle = new Lifecycle(options, (error, request) => {
      // Without a logger, Fastify's is silent.
      if (request.log.level)
        request.log.error({ err: error }, 'Could not dispose the scope of a request');
      else console.error(error);
    });
    server.decorate(APP, options.app);
    server.decorateRequest(EXCHANGE, null);
    server.decorateRequest('scope', {
      getter(this: FastifyRequest) {
        return exchangeOf(this).scope;
      },
    });

    server.addHook('onRequest', (request, reply, done) => {
      const exchange = new Exchange(lifecycle, request, reply, reply.raw);
      exchange.group = (request.server as Decorated)[GROUP];
      (request as Decorated)[EXCHANGE] = exchange;
      // The host's own API must find the link, whoever asks first.
      if (options.host) void exchange.scope;
      done();
    });
    server.addHook('onRoute', (route) => {
      const plain = route.handler as AnyHandler;
      if (tracked.has(plain)) return;
      route.handler = track(function (request, reply) {
        return exchangeOf(request).run(() => plain.call(this, request, reply));
      });
    });
    server.addHook('onReady', () => options.app.start());
    server.addHook('onClose', () => lifecycle.stop());
  },
  { name: '@interbubble/http', fastify: '5.x' },
);

/**
 * Changes what ids mean in the routes of the plugin that registers it, and of those nested in it.
 * @example await admin.register(routeGroup, { bind: [[Orders, AllOrders]] });
 */
export const routeGroup: FastifyPluginAsync<RouteGroupOptions> = plugin(
  async (server: FastifyInstance, options: RouteGroupOptions) => {
    checkGroupSettings(options);
    const decorated = server as Decorated;
    for (const [, id] of options.bind ?? []) {
      if (decorated[APP]!.has(id)) continue;
      throw new InterbubbleError(
        'MISSING_TARGET',
        `routeGroup binds to ${formatId(id)}, which the app lacks.\nExport it from a module.`,
        { id },
      );
    }
    // An encapsulated instance inherits from its parent, so this reaches the group's routes alone.
    decorated[GROUP] = nest(decorated[GROUP], options);
  },
  { name: '@interbubble/http/group', fastify: '5.x', dependencies: ['@interbubble/http'] },
);

function track(handler: AnyHandler): AnyHandler {
  tracked.add(handler);
  return handler;
}

/**
 * A route's or not-found handler that calls a method of a service from the request's scope.
 * @example server.post('/orders', handler(Orders, 'create'));
 */
export function handler<I extends Id>(
  id: I,
  method: MethodOf<ServiceOf<I>, (request: never, reply: never) => unknown>,
): (request: FastifyRequest, reply: FastifyReply) => never;
/**
 * A handler made from services of the request's scope. Async ones are awaited.
 * @example server.get('/me', handler([User], (user) => async (request, reply) => user));
 */
export function handler<
  const D extends readonly Id[],
  Route extends RouteGenericInterface = RouteGenericInterface,
>(
  deps: D,
  make: Callback<D, Handler<Route>>,
): (request: FastifyRequest<Route>, reply: FastifyReply<Route>) => never;
export function handler(target: unknown, how: unknown): unknown {
  const source = handlerSource(target, how);
  return track(function (request, reply) {
    const exchange = exchangeOf(request);
    return exchange.run(() => {
      const made = source(exchange.scope);
      if (typeof made === 'function') return made.call(this, request, reply);
      // After an await, Fastify would take `undefined` for the answer of a handler that sends later.
      return made.then((ready) => ready.call(this, request, reply) ?? reply);
    });
  });
}
