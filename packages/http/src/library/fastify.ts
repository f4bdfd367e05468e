import type { CopyNames, CopyOptions, Renamed } from '@interbubble/core';
import {
  BUILD,
  checkLibraryOptions,
  leftOut,
  loggerOf,
  nameTaken,
  planOf,
  requestValues,
  RunningLibrary,
  withCopies,
  type AnyLibrary,
  type Exposed,
  type Plan,
} from '@interbubble/core/internal';
import type { FastifyInstance, FastifyPluginAsync, FastifyReply, FastifyRequest } from 'fastify';
import plugin from 'fastify-plugin';
import { routeOf, type Encounter, type HookResult, type Route } from '../call/call.js';
import { NodeEncounter, sendOnFastify } from '../call/on-node.js';
import { Exchange } from '../exchange.js';
import { addLifecycleHooks, logFailure } from '../fastify/hooks.js';
import { onVisit } from '../fastify/tracking.js';
import type { FastifyExchange } from '../fastify/visit.js';
import { Lifecycle } from '../lifecycle.js';
import { Served } from '../request-scope.js';
import { asThrown } from '../status.js';
import { fetchRequestOf } from './incoming.js';
import { Passage } from './passage.js';

/** On a server: the library that has each name. A plugin inherits it, and other installed copies read it. */
const OWNERS = Symbol.for('interbubble.libraries');

/** Fastify gives each request these itself, and does not count them as decorators. */
const REQUEST_NAMES = ['id', 'params', 'raw', 'query', 'log', 'body'];

/** On one of a server's contexts: the copy that has each name there. A plugin inherits it. */
const COPIES = Symbol('interbubble copies');
type Context = FastifyInstance & {
  [OWNERS]?: ReadonlyMap<string, string>;
  [COPIES]?: ReadonlyMap<string, Copy>;
};
interface Copy {
  readonly server: FastifyInstance;
}

type PluginOptions<Options> = [Options] extends [void]
  ? Record<never, never>
  : [NonNullable<Options>] extends [object]
    ? NonNullable<Options> & object
    : Record<never, never>;

/** What `toFastify` gives. */
export type FastifyEntry<Options, Services> = FastifyPluginAsync<PluginOptions<Options>> & {
  /** The same plugin for a second copy, which exposes only these services, under these names. */
  as<const Names extends CopyNames<Services>>(
    names: Names,
    options?: CopyOptions,
  ): FastifyEntry<Options, Renamed<Services, Names>>;
};

/**
 * A library's entry point for Fastify: a plugin that puts its services on the server and on each request, and runs its hook.
 * @example export const flagsPlugin = toFastify(flags);
 */
export function toFastify<Options, Services>(
  library: AnyLibrary<Options, Services>,
): FastifyEntry<Options, Services> {
  return withCopies(planOf(library, 'toFastify', { hasContainer: false }), (plan) =>
    plugin((server: FastifyInstance, given: unknown) => register(plan, server, given), {
      name: plan.name,
      fastify: '4.x || 5.x',
    }),
  );
}

async function register(plan: Plan, server: FastifyInstance, given: unknown): Promise<void> {
  const copy = claim(server, plan);
  const running = new RunningLibrary(plan, {
    options: await checkLibraryOptions(plan.library, given),
    // As an argument, so that the message is no format.
    logger: loggerOf((level, message, fields = {}) => server.log[level](fields, '%s', message)),
  });
  // Fastify may stop waiting for the start, and then closes.
  if (!plan.followsRequests) closeWith(server, running);
  const passageOf = passagesIn(server, running);
  if (BUILD.keepsOnRequest && plan.hook) addHook(server, plan, passageOf);
  await running.start();

  const replacements = new Map(plan.exposed.map((one) => [one, Symbol(one.name)]));
  for (const [one, replacement] of replacements) {
    if (!one.isPerRequest)
      server.decorate(
        one.name,
        replaceable(replacement, () => running.give(one)),
      );
    const ofRequest = (request: FastifyRequest): unknown =>
      one.isPerRequest
        ? passageOf(request).services.get(one)
        : Reflect.get(request.server, one.name);
    server.decorateRequest(one.name, replaceable(replacement, ofRequest));
  }
  const awaited = plan.exposed.filter(({ isAsync }) => isAsync);
  if (awaited.length === 0) return;
  server.addHook('preHandler', (request) => {
    const isOurs = (one: Exposed): boolean =>
      !(replacements.get(one)! in request) &&
      (request.server as Context)[COPIES]!.get(one.name) === copy;
    return passageOf(request).services.prepare(awaited.filter(isOurs));
  });
}

class FastifyPassage extends Passage<NodeEncounter> {
  constructor(
    running: RunningLibrary,
    exchange: FastifyExchange | undefined,
    private readonly reply: FastifyReply,
  ) {
    super(running, exchange);
  }

  override report(error: unknown): void {
    const { log } = this.reply;
    // Without a logger, Fastify's is silent.
    if (log.level) log.error({ err: error }, `A listener of ${this.running.plan.name} failed`);
    else console.error(error);
  }

  protected meet(): NodeEncounter {
    return BUILD.keepsOnRequest
      ? new NodeEncounter(this.reply.request, this.reply.raw, this)
      : leftOut('onRequest');
  }
}

type PassageOf = (request: FastifyRequest, reply?: FastifyReply) => FastifyPassage;

function addHook(server: FastifyInstance, plan: Plan, passageOf: PassageOf): void {
  const routes = new WeakMap<object, Route>();
  function routeIn({ routeOptions }: FastifyRequest): Route {
    const config = routeOptions.config as unknown as Record<string, unknown> | undefined;
    if (!config) return undefined;
    if (!routes.has(config)) routes.set(config, routeOf(plan, config[plan.routeKey!]));
    return routes.get(config);
  }
  const encounters = Symbol(plan.name);
  type Holder = { [encounters]?: Encounter };
  server.decorateRequest(encounters, null);
  server.addHook('onRequest', (request, reply, done) => {
    const passage = passageOf(request, reply);
    const fail = (error: unknown): void => done(asThrown(error));
    let result: HookResult;
    try {
      result = passage.runHook(plan.routeKey === undefined ? undefined : routeIn(request));
    } catch (error) {
      return fail(error);
    }
    (request as Holder)[encounters] = passage.encounter;
    if (!result) return done();
    Promise.resolve(result)
      .then((answer) => (answer ? sendOnFastify(answer, reply) : done()))
      .catch(fail);
  });
  server.addHook('onError', (request, _reply, error, done) => {
    (request as Holder)[encounters]?.fail(error);
    done();
  });
}

/** A test replaces a decorator by assigning to it. */
function replaceable<Owner extends object>(
  replacement: symbol,
  read: (owner: Owner) => unknown,
): { getter(this: Owner): unknown; setter(this: Owner, value: unknown): void } {
  return {
    getter() {
      return replacement in this ? Reflect.get(this, replacement) : read(this);
    },
    setter(value) {
      Reflect.set(this, replacement, value);
    },
  };
}

/** The same library may take a name again in a plugin's own context, as any decorator may. */
function claim(server: Context, plan: Plan): Copy {
  const [owners, copies, copy] = [new Map(server[OWNERS]), new Map(server[COPIES]), { server }];
  for (const { name, isPerRequest } of plan.exposed) {
    const isTaken =
      server.hasRequestDecorator(name) ||
      REQUEST_NAMES.includes(name) ||
      (!isPerRequest && name in server);
    const owner = owners.get(name) ?? (isTaken ? 'Fastify or another plugin' : undefined);
    const isInherited = owner === plan.name && (copies.get(name)?.server ?? server) !== server;
    if (owner && !isInherited) throw nameTaken(plan.name, `"${name}"`, owner);
    owners.set(name, plan.name);
    copies.set(name, copy);
  }
  Object.assign(server, { [OWNERS]: owners, [COPIES]: copies });
  return copy;
}

function closeWith(server: FastifyInstance, running: RunningLibrary): void {
  server.addHook('preClose', () => running.stop());
  server.addHook('onClose', () => running.dispose());
}

/** Only a library that follows requests gives them a scope, and wraps their hooks. */
function passagesIn(server: FastifyInstance, running: RunningLibrary): PassageOf {
  if (BUILD.keepsRequests && running.plan.followsRequests) return followedPassages(server, running);
  return (_request, reply) => new FastifyPassage(running, undefined, reply!);
}

function followedPassages(server: FastifyInstance, running: RunningLibrary): PassageOf {
  const { plan, app, reword } = running;
  const values = (request: FastifyRequest): ReturnType<typeof requestValues> =>
    requestValues(plan, () => fetchRequestOf(request));
  const lifecycle = new Lifecycle<FastifyRequest, FastifyReply>(
    new Served({ app, values }, (error, request) => logFailure(reword(error), request)),
  );
  const key = Symbol(plan.name);
  type Holder = { [key]?: FastifyPassage };
  server.decorateRequest(key, null);
  onVisit(server, (visit, request, reply) => {
    (request as Holder)[key] = new FastifyPassage(
      running,
      new Exchange(lifecycle, visit, request, reply),
      reply,
    );
  });
  addLifecycleHooks(server, lifecycle, reword);

  return (request) => {
    const passage = (request as Holder)[key];
    if (passage) return passage;
    throw new Error(
      `${plan.name} has not seen this request yet.\nRegister it before the hooks that use it.`,
    );
  };
}
