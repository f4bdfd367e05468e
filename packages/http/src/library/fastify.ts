import {
  checkLibraryOptions,
  controlsOf,
  nameTaken,
  planOf,
  RequestServices,
  requestValues,
  RunningLibrary,
  type AnyLibrary,
  type Plan,
} from '@interbubble/core/internal';
import type { FastifyInstance, FastifyPluginAsync, FastifyReply, FastifyRequest } from 'fastify';
import plugin from 'fastify-plugin';
import { Exchange } from '../exchange.js';
import { addLifecycleHooks, logFailure } from '../fastify/hooks.js';
import { onVisit } from '../fastify/tracking.js';
import { Lifecycle } from '../lifecycle.js';
import { Served } from '../request-scope.js';
import { fetchRequestOf } from './incoming.js';

/** On a server: the library that has each name. A plugin inherits it, and other installed copies read it. */
const OWNERS = Symbol.for('interbubble.libraries');

/** Fastify gives each request these itself, and does not count them as decorators. */
const REQUEST_NAMES = ['id', 'params', 'raw', 'query', 'log', 'body'];

type PluginOptions<Options> = [NonNullable<Options>] extends [object]
  ? NonNullable<Options> & object
  : Record<never, never>;

/**
 * A library's entry point for Fastify: a plugin that puts its services on the server and on each request.
 * @example export const flagsPlugin = toFastify(flags);
 */
export function toFastify<Options, Services>(
  library: AnyLibrary<Options, Services>,
): FastifyPluginAsync<PluginOptions<Options>> {
  const plan = planOf(library, 'toFastify', { hasContainer: false });
  async function register(server: FastifyInstance, given: unknown): Promise<void> {
    claim(server, plan);
    const running = new RunningLibrary(plan, {
      options: await checkLibraryOptions(plan.library, given),
    });
    // Fastify may stop waiting for the start, and then closes.
    if (!plan.followsRequests) closeWith(server, running);
    const servicesOf = plan.followsRequests ? follow(server, running) : undefined;
    await running.start();

    for (const one of plan.exposed) {
      if (!one.isPerRequest)
        server.decorate(
          one.name,
          replaceable(() => running.get(one.id)),
        );
      const ofRequest = (request: FastifyRequest): unknown =>
        one.isPerRequest ? servicesOf!(request).get(one) : Reflect.get(request.server, one.name);
      server.decorateRequest(one.name, replaceable(ofRequest));
    }
  }
  return plugin(register, { name: plan.name, fastify: '4.x || 5.x' });
}

/** A test replaces a decorator by assigning to it. */
function replaceable<Owner extends object>(
  read: (owner: Owner) => unknown,
): { getter(this: Owner): unknown; setter(this: Owner, value: unknown): void } {
  const replacement = Symbol('replacement');
  return {
    getter() {
      return replacement in this ? this[replacement] : read(this);
    },
    setter(value) {
      Reflect.set(this, replacement, value);
    },
  };
}

function claim(server: FastifyInstance, plan: Plan): void {
  const holder = server as { [OWNERS]?: ReadonlyMap<string, string> };
  const owners = new Map(holder[OWNERS]);
  for (const { name, isPerRequest } of plan.exposed) {
    const isTaken =
      server.hasRequestDecorator(name) ||
      REQUEST_NAMES.includes(name) ||
      (!isPerRequest && name in server);
    const owner = owners.get(name) ?? (isTaken ? 'Fastify or another plugin' : undefined);
    if (owner) throw nameTaken(plan.name, `"${name}"`, owner);
    owners.set(name, plan.name);
  }
  holder[OWNERS] = owners;
}

function closeWith(server: FastifyInstance, running: RunningLibrary): void {
  server.addHook('preClose', () => controlsOf(running.app).stop());
  server.addHook('onClose', () => running.dispose());
}

/** Gives each request a scope. The result finds a request's services. */
function follow(
  server: FastifyInstance,
  running: RunningLibrary,
): (request: FastifyRequest) => RequestServices {
  const { plan, app, reword } = running;
  const values = (request: FastifyRequest): ReturnType<typeof requestValues> =>
    requestValues(plan, () => fetchRequestOf(request.raw, request));
  const lifecycle = new Lifecycle<FastifyRequest, FastifyReply>(
    new Served({ app, values }, (error, request) => logFailure(reword(error), request)),
  );
  const key = Symbol(plan.name);
  type Holder = { [key]?: RequestServices };
  server.decorateRequest(key, null);
  onVisit(server, (visit, request, reply) => {
    (request as Holder)[key] = new RequestServices(
      running,
      new Exchange(lifecycle, visit, request, reply),
    );
  });
  addLifecycleHooks(server, lifecycle, reword);

  function servicesOf(request: FastifyRequest): RequestServices {
    const services = (request as Holder)[key];
    if (services) return services;
    throw new Error(
      `${plan.name} has not seen this request yet.\nRegister it before the hooks that use it.`,
    );
  }
  if (plan.exposed.some(({ isAsync }) => isAsync))
    server.addHook('preHandler', (request) => servicesOf(request).prepare());
  return servicesOf;
}
