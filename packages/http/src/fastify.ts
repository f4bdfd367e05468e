import {
  formatId,
  InterbubbleError,
  type App,
  type Callback,
  type Id,
  type ServiceOf,
} from '@interbubble/core';
import type { RegisteredIds, RegisteredScope } from '@interbubble/core/internal';
import type {
  FastifyInstance,
  FastifyPluginAsync,
  FastifyReply,
  FastifyRequest,
  RouteGenericInterface,
} from 'fastify';
import plugin from 'fastify-plugin';
import { Exchange, TenantExchange } from './exchange.js';
import { addLifecycleHooks, logFailure } from './fastify/hooks.js';
import { callWhenReady, onVisit } from './fastify/tracking.js';
import { visitIn, type FastifyExchange, type FastifyVisit } from './fastify/visit.js';
import { nest, type Group } from './group.js';
import { handlerFor, handlerSource, type AnyHandler, type MethodOf } from './handlers.js';
import { Lifecycle } from './lifecycle.js';
import {
  checkGroupSettings,
  misuse,
  type GroupSettings,
  type LateGroupSettings,
  type LateScopeSettings,
  type ScopeSettings,
} from './options.js';
import { Served } from './request-scope.js';
import { Tenants, withoutApp, type ForTenants } from './tenants.js';

export { toFastify, type FastifyEntry } from './library/fastify.js';

declare module 'fastify' {
  interface FastifyRequest {
    /** This request's scope, made on first use. */
    readonly scope: RegisteredScope;
  }
}

/** The options of the `interbubble` plugin, with scope values that are ready at once. */
export type InterbubbleOptions = ScopeSettings<FastifyRequest, FastifyReply>;
/** The options of `routeGroup`, with scope values that are ready at once. */
export type RouteGroupOptions = GroupSettings<FastifyRequest, FastifyReply>;
/** The options of the `interbubble` plugin. `values` may be async, and may give factories. */
export type LateInterbubbleOptions = LateScopeSettings<FastifyRequest, FastifyReply>;
/** The options of `routeGroup`. `values` may be async, and may give factories. */
export type LateRouteGroupOptions = LateGroupSettings<FastifyRequest, FastifyReply>;
/** The options of the `interbubble` plugin, where a function chooses each request's app. */
export type TenantOptions = ForTenants<LateInterbubbleOptions, [FastifyRequest, FastifyReply]>;
type Handler<Route extends RouteGenericInterface> = (
  request: FastifyRequest<Route>,
  reply: FastifyReply<Route>,
) => unknown;

const GROUP = Symbol('interbubble group');
const APP = Symbol('interbubble app');
type Decorated = {
  [GROUP]?: Group<FastifyRequest, FastifyReply>;
  /** It is `null` if each request has its own. */
  [APP]?: App | null;
};

function exchangeOf(request: unknown): Exchange<FastifyRequest, FastifyReply> {
  const exchange = visitIn(request)?.exchange;
  if (exchange) return exchange;
  throw misuse(
    'This request has no scope.\nRegister the interbubble plugin before the hooks and routes that use it.',
  );
}

/**
 * Gives each request a scope, starts the app when Fastify is ready, and disposes it on close.
 * @example await server.register(interbubble, { app, values: (request) => [value(Url, request.url)] });
 */
export const interbubble: FastifyPluginAsync<LateInterbubbleOptions | TenantOptions> = plugin(
  async (server: FastifyInstance, options: LateInterbubbleOptions | TenantOptions) => {
    const lifecycle = new Lifecycle(new Served(withoutApp(options), logFailure));
    const tenants = Tenants.of(options.app, (app) => new Served({ ...options, app }, logFailure));
    server.decorate(APP, tenants ? null : lifecycle.settings.app);
    server.decorateRequest('scope', {
      getter(this: FastifyRequest) {
        return exchangeOf(this).scope;
      },
    });

    function join(visit: FastifyVisit, exchange: FastifyExchange): void {
      visit.exchange = exchange;
      exchange.group = (exchange.request.server as Decorated)[GROUP];
      // The host's own API must find the link, whoever asks first.
      if (options.host) void exchange.scope;
    }
    onVisit(server, (visit, request, reply) => {
      if (!tenants) return join(visit, new Exchange(lifecycle, visit, request, reply));
      return tenants.servedFor(request, reply).then(async (served) => {
        await served.startOnce();
        join(visit, new TenantExchange(lifecycle, visit, request, reply, served).keepApp());
      });
    });
    addLifecycleHooks(server, lifecycle);
  },
  { name: '@interbubble/http', fastify: '4.x || 5.x' },
);

/**
 * Changes what ids mean in the routes of the plugin that registers it, and of those nested in it.
 * @example await admin.register(routeGroup, { bind: [[Orders, AllOrders]] });
 */
export const routeGroup: FastifyPluginAsync<LateRouteGroupOptions> = plugin(
  async (server: FastifyInstance, options: LateRouteGroupOptions) => {
    checkGroupSettings(options);
    const decorated = server as Decorated;
    for (const [, id] of options.bind ?? []) {
      if (decorated[APP]?.has(id) ?? true) continue;
      throw new InterbubbleError(
        'MISSING_TARGET',
        `routeGroup binds to ${formatId(id)}, which the app lacks.\nExport it from a module.`,
        { id },
      );
    }
    // An encapsulated instance inherits from its parent, so this reaches the group's routes alone.
    decorated[GROUP] = nest(decorated[GROUP], options);
  },
  { name: '@interbubble/http/group', fastify: '4.x || 5.x', dependencies: ['@interbubble/http'] },
);

/**
 * A route's or not-found handler that calls a method of a service from the request's scope.
 * @example server.post('/orders', handler(Orders, 'create'));
 */
export function handler<I extends Id>(
  id: I & RegisteredIds<I>,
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
  deps: D & RegisteredIds<D[number]>,
  make: Callback<D, Handler<Route>>,
): (request: FastifyRequest<Route>, reply: FastifyReply<Route>) => never;
export function handler(target: unknown, how: unknown): unknown {
  const source = handlerSource(target, how);
  const resolving: AnyHandler = function (request, reply) {
    const made = handlerFor(source, exchangeOf(request));
    if (typeof made === 'function') return made.call(this, request, reply);
    return callWhenReady(made, this, request, reply);
  };
  return resolving;
}
