// One request's way through one started library: its services, and its hook.
import type { Scope } from '@interbubble/core';
import { BUILD, RequestServices, type Plan, type RunningLibrary } from '@interbubble/core/internal';
import { runHook, type Encounter, type HookResult, type Keeper, type Route } from '../call/call.js';

/** Whatever has the request's scope. */
export interface ScopeOwner {
  readonly scope: Scope;
  hold?(work: Promise<void>): unknown;
}

export abstract class Passage<Kind extends Encounter> implements Keeper {
  readonly services: RequestServices;
  /** Set once the hook has been run. */
  encounter: Kind | undefined;

  /** `owner` is absent if the library has only singletons. */
  constructor(
    protected readonly running: RunningLibrary,
    private readonly owner: ScopeOwner | undefined,
  ) {
    this.services = new RequestServices(running, owner!);
  }

  protected abstract meet(): Kind;

  report(error: unknown): void {
    console.error(error);
  }

  keepFor(work: Promise<void>): void {
    const { owner } = this;
    void work.then(this.running.keep());
    if (owner) void (owner.hold ? owner.hold(work) : owner.scope.hold(work));
  }

  runHook(route: Route): HookResult {
    const { running, services } = this;
    const { hook } = running.plan;
    if (!hook || route === false) return undefined;
    const service = (): unknown =>
      hook.isAsync ? services.prepare([hook]).then(() => services.get(hook)) : services.get(hook);
    return BUILD.keepsOnRequest
      ? runHook(running.plan, service, (this.encounter ??= this.meet()), route)
      : undefined;
  }
}

/** Middleware that has options for one route, on the same started library. */
export interface WithRoutes<Middleware, RouteOptions> {
  /** Before the app-wide middleware it stands in for that. After it, the hook runs again. `false` skips the hook. */
  route(options: RouteOptions | false): Middleware;
}

/** Tools list middleware by its name. */
export function named<Middleware extends object>(
  { name }: Plan,
  middleware: Middleware,
): Middleware {
  return Object.defineProperty(middleware, 'name', { value: name });
}
