// Puts libraries' hooks into Nest's server: after what `main.ts` adds, and before the body parser.
import { patch } from '@interbubble/contracts/adapter';
import type { Plan, RunningLibrary } from '@interbubble/core/internal';
import { keepApp, type NodeRequest } from '@interbubble/http/internal';
import type { CanActivate, ExecutionContext, Provider } from '@nestjs/common';
import {
  ApplicationConfig,
  HttpAdapterHost,
  ModulesContainer,
  type AbstractHttpAdapter,
} from '@nestjs/core';
import { importersOf } from '../host/importers.js';
import { nestAppOf } from '../host/nest-app.js';
import { whenServerIsKnown } from '../host/requests.js';
import type { Root } from '../host/root.js';
import { unitOfRequest } from '../host/units.js';
import { containerOf, type Module } from '../wrappers.js';
import { CLAIM, type Claim } from './claims.js';
import { NestHook, UNKNOWN, type Hooked } from './hook.js';
import { endpointsIn, markFastifyRoutes, methodOnFastify, methodsOnExpress } from './routes.js';
import { OPENER, type Opener } from './singletons.js';

type Done = (error?: unknown) => void;
type Methods = () => readonly (object | undefined)[];

interface Fastify {
  addHook(
    name: 'onRequest',
    hook: (
      request: NodeRequest & { routeOptions: { config?: object } },
      reply: object,
      done: Done,
    ) => void,
  ): void;
}

export function hookProvider(
  plan: Plan,
  routeKey: symbol,
  isGlobal: boolean,
  isPlain: boolean,
): Provider {
  async function add(
    host: HttpAdapterHost,
    modules: ModulesContainer,
    config: ApplicationConfig,
    { own }: Claim,
    opener?: Opener,
  ): Promise<true> {
    const library = opener ? plainLibrary(plan, await opener.open()) : followedLibrary(plan, own);
    const hook = new NestHook(
      plan,
      routeKey,
      library,
      isGlobal ? undefined : await importersOf(own),
    );
    whenServerIsKnown(
      host,
      () => host.httpAdapter && hooksOf(host.httpAdapter, modules, config).push(hook),
    );
    return true;
  }
  const inject = [
    HttpAdapterHost,
    ModulesContainer,
    ApplicationConfig,
    CLAIM,
    ...(isPlain ? [OPENER] : []),
  ];
  return { provide: Symbol('hook'), inject, useFactory: add };
}

function plainLibrary({ hook }: Plan, running: RunningLibrary): Hooked {
  return {
    hookFor: () => running.give(hook!),
    keepFor: (_request, work) => void work.then(running.keep()),
  };
}

function followedLibrary({ hook }: Plan, own: Module): Hooked {
  const root = (): Root => nestAppOf(containerOf(own))!.owners.find((one) => one.own === own)!;
  return {
    async hookFor(request) {
      const unit = unitOfRequest(request);
      const asker = hook!.isPerRequest
        ? { contextId: unit!.contextId(), request, isDurable: false }
        : undefined;
      return root().get(hook!.id, asker);
    },
    keepFor(request, work) {
      const bridge = root().bridge!;
      const unit = unitOfRequest(request);
      if (unit) void unit.scopes.sideOf(bridge).source.hold(work);
      else void work.then(keepApp({ controls: bridge.controls, settings: { app: bridge.source } }));
    },
  };
}

const byServer = new WeakMap<object, NestHook[]>();

/** Nest calls its adapter's `init` when `main.ts` has had its say, and adds its parsers next. */
function hooksOf(
  adapter: AbstractHttpAdapter,
  modules: ModulesContainer,
  config: ApplicationConfig,
): NestHook[] {
  if (byServer.has(adapter)) return byServer.get(adapter)!;
  const hooks: NestHook[] = [];
  byServer.set(adapter, hooks);
  const { init } = adapter;
  const undo = patch(adapter, {
    async init() {
      undo();
      await init.call(adapter);
      const endpoints = endpointsIn(modules);
      if (adapter.getType() === 'fastify') markFastifyRoutes(adapter);
      // The app-wide ones come first, as in any other server.
      for (const hook of hooks.toSorted(
        (one, other) => Number(!!one.importers) - Number(!!other.importers),
      )) {
        hook.learn(endpoints, config);
        install(hook, adapter.getInstance(), config);
      }
    },
  });
  return hooks;
}

function install(
  hook: NestHook,
  server: Partial<Fastify> & { use(middleware: unknown): void },
  config: ApplicationConfig,
): void {
  const deferred = new WeakSet<object>();
  function early(request: NodeRequest, response: object, methods: Methods, done: Done): void {
    let goesOn: boolean | Promise<boolean> = true;
    try {
      const route = hook.routeAmong(hook.isUniform ? [] : methods());
      if (route === UNKNOWN) deferred.add(request);
      else goesOn = enter(request, () => hook.run(route, request, response));
    } catch (error) {
      return done(error);
    }
    if (goesOn === true) done();
    else Promise.resolve(goesOn).then((passes) => passes && done(), done);
  }
  if (server.addHook) {
    server.addHook('onRequest', (request, reply, done) =>
      early(request, reply, () => [methodOnFastify(request)], done),
    );
  } else {
    server.use((request: never, response: object, next: Done) =>
      early(request, response, () => methodsOnExpress(server, request), next),
    );
  }
  if (hook.hasUnknownRoutes) config.getGlobalGuards().unshift(guardFor(hook, deferred));
}

/** So that `current` reaches the request. */
function enter<T>(request: object, code: () => T): T {
  const unit = unitOfRequest(request);
  return unit ? unit.enter(code) : code();
}

function guardFor(hook: NestHook, deferred: WeakSet<object>): CanActivate {
  return {
    canActivate(context: ExecutionContext) {
      const [request, response] = context.getArgs<[NodeRequest, object]>();
      if (context.getType() !== 'http' || !deferred.delete(request)) return true;
      // After the hook's own answer, Nest finds the headers sent and adds nothing.
      return hook.run(hook.routeOf(context.getClass(), context.getHandler()), request, response);
    },
  };
}
