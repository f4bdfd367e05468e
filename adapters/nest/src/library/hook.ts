// Runs one library's `onRequest` for the requests of a Nest app.
import type { ServerResponse } from 'node:http';
import type { Plan } from '@interbubble/core/internal';
import {
  NodeEncounter,
  runHook,
  sendOnFastify,
  sendOnNode,
  type Keeper,
  type NodeRequest,
  type Reply,
  type Route,
} from '@interbubble/http/internal';
import { Logger, VersioningType } from '@nestjs/common';
import type { ApplicationConfig } from '@nestjs/core';
import type { Module } from '../wrappers.js';
import { forFilters, seeErrorsOf } from './errors.js';
import type { Endpoint } from './routes.js';

/** The started library, whether it is a few plain providers or follows requests. */
export interface Hooked {
  /** The hook's service, or its promise. */
  hookFor(request: object): unknown;
  keepFor(request: object, work: Promise<void>): void;
}

/** Only Nest can tell the route, so the hook runs as a guard. */
export const UNKNOWN = Symbol('unknown route');

export class NestHook {
  /** By method, its route's options under each controller that has it. */
  readonly #routes = new Map<object | undefined, Map<object, Route>>();
  /** The methods that Nest may pass over, by a request's host or version. */
  readonly #conditional = new Set<object | undefined>();
  /** Whether all requests are alike to it, so that no route needs to be found. */
  isUniform = true;

  /** `importers` is absent if the library is global. */
  constructor(
    private readonly plan: Plan,
    /** The key of the metadata that its entry point's `route` decorator writes. */
    private readonly routeKey: symbol,
    private readonly library: Hooked,
    readonly importers: readonly Module[] | undefined,
  ) {}

  /** For a request that no controller serves. */
  get #otherwise(): Route {
    return this.importers ? false : undefined;
  }

  /** Whether `routeAmong` may not be able to tell. */
  get hasUnknownRoutes(): boolean {
    return (
      !this.isUniform &&
      (this.#conditional.size > 0 || [...this.#routes.values()].some(({ size }) => size > 1))
    );
  }

  learn(endpoints: readonly Endpoint[], config: ApplicationConfig): void {
    const isByHeader = (config.getVersioning()?.type ?? VersioningType.URI) !== VersioningType.URI;
    for (const { module, controller, method } of endpoints) {
      const isCovered = this.importers?.includes(module) ?? true;
      const route =
        isCovered &&
        ((Reflect.getMetadata(this.routeKey, method) ??
          Reflect.getMetadata(this.routeKey, controller)) as Route);
      this.#routes.set(
        method,
        (this.#routes.get(method) ?? new Map<object, Route>()).set(controller, route),
      );
      if (isByHeader || Reflect.getMetadata('host', controller)) this.#conditional.add(method);
      this.isUniform &&= route === this.#otherwise;
    }
  }

  /** `methods` are those of the routes that match, of which the first serves unless Nest passes it over. */
  routeAmong(methods: readonly (object | undefined)[]): Route | typeof UNKNOWN {
    const candidates = new Set<Route>();
    for (const method of methods) {
      for (const route of this.#routes.get(method)?.values() ?? [this.#otherwise])
        candidates.add(route);
      if (!this.#conditional.has(method)) break;
    }
    if (candidates.size > 1) return UNKNOWN;
    return candidates.size === 1 ? [...candidates][0] : this.#otherwise;
  }

  routeOf(controller: object, method: object): Route {
    const routes = this.#routes.get(method);
    return routes?.has(controller) ? routes.get(controller) : this.#otherwise;
  }

  /** `response` is Express's, or Fastify's reply. It gives whether the request goes on, and throws for Nest's filters. */
  run(route: Route, request: NodeRequest, response: object): boolean | Promise<boolean> {
    if (route === false) return true;
    const { plan, library } = this;
    const reply = 'raw' in response ? (response as Reply & { raw: ServerResponse }) : undefined;
    const keeper: Keeper = {
      keepFor: (work) => library.keepFor(request, work),
      report: (error) => new Logger(plan.name).error(error),
    };
    const encounter = new NodeEncounter(
      request,
      reply?.raw ?? (response as ServerResponse),
      keeper,
      () => seeErrorsOf(request),
    );
    async function finish(result: unknown): Promise<boolean> {
      const answer = (await result) as Response | undefined;
      if (answer)
        await (reply
          ? sendOnFastify(answer, reply)
          : sendOnNode(answer, response as ServerResponse));
      return !answer;
    }
    function fail(error: unknown): never {
      throw forFilters(error);
    }
    try {
      const result = runHook(plan, () => library.hookFor(request), encounter, route);
      return result ? finish(result).catch(fail) : true;
    } catch (error) {
      return fail(error);
    }
  }
}
