// Finds which of a Nest app's handlers a request is for, before Nest has begun to serve it.
import { METHODS, type IncomingMessage } from 'node:http';
import { MetadataScanner, type AbstractHttpAdapter, type ModulesContainer } from '@nestjs/core';
import type { Module } from '../wrappers.js';

/** Nest copies a method's metadata to the function that it gives its server, so this leads back to the method. */
const METHOD = Symbol('method');

/** One method of one controller. Subclasses may share the method itself. */
export interface Endpoint {
  readonly module: Module;
  readonly controller: object;
  readonly method: object;
}

/** Call it before Nest registers its routes. */
export function endpointsIn(modules: ModulesContainer): Endpoint[] {
  const scanner = new MetadataScanner();
  return [...modules.values()].flatMap((module) =>
    [...module.controllers.values()].flatMap(({ metatype: controller }) => {
      const prototype = controller!.prototype as Record<string, object>;
      return scanner.getAllMethodNames(prototype).map((name) => {
        const method = prototype[name]!;
        Reflect.defineMetadata(METHOD, method, method);
        return { module, controller: controller!, method };
      });
    }),
  );
}

/** It is `undefined` for a route that no controller serves. */
const methodBehind = (handler: unknown): object | undefined =>
  typeof handler === 'function'
    ? (Reflect.getOwnMetadata(METHOD, handler) as object | undefined)
    : undefined;

/** Nest's adapter may wrap a handler before Fastify sees it, so the method is noted as Nest hands it over. */
export function markFastifyRoutes(adapter: AbstractHttpAdapter): void {
  let method: object | undefined;
  const verbs = adapter as unknown as Record<string, ((...args: unknown[]) => unknown) | undefined>;
  for (const verb of ['all', ...METHODS.map((name) => name.toLowerCase())]) {
    const addRoute = verbs[verb];
    if (!addRoute) continue;
    verbs[verb] = (...args) => {
      method = methodBehind(args.at(-1));
      try {
        return addRoute.apply(adapter, args);
      } finally {
        method = undefined;
      }
    };
  }
  const server = adapter.getInstance<{
    addHook(name: 'onRoute', hook: (route: { config?: object }) => void): void;
  }>();
  server.addHook('onRoute', (route) => void (route.config = { [METHOD]: method, ...route.config }));
}

export const methodOnFastify = ({
  routeOptions,
}: {
  routeOptions: { config?: object };
}): object | undefined => Reflect.get(routeOptions.config ?? {}, METHOD) as object | undefined;

interface Layer {
  readonly route?: {
    readonly methods: Record<string, boolean>;
    readonly stack: readonly { handle: unknown }[];
  };
  match(path: string): boolean;
}

/** The methods behind the routes that match a request, in the order in which Express will try them. */
export function methodsOnExpress(
  server: object,
  request: IncomingMessage & { path: string },
): (object | undefined)[] {
  const { _router: router = (server as { router?: unknown }).router } = server as {
    _router?: unknown;
  };
  const verb = request.method!.toLowerCase();
  const takes = ({ methods }: NonNullable<Layer['route']>): boolean =>
    !!(methods[verb] ?? methods._all ?? (verb === 'head' && methods.get));
  try {
    const layers = (router as { stack: readonly Layer[] }).stack.filter(
      (layer) => layer.route && takes(layer.route) && layer.match(request.path),
    );
    return layers.map(({ route }) => methodBehind(route!.stack.at(-1)!.handle));
  } catch (error) {
    // Express will refuse this path itself.
    if (error instanceof URIError) return [];
    throw error;
  }
}
