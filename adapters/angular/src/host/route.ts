// Angular makes a route's injector when it first matches or preloads the route, and runs no app
// initializers for it. So its apps start from a guard, once all the other guards have agreed.
// The router is found by its shape: importing it would put it in apps that have none.
import * as angular from '@angular/core';
import { familyOf, forgetFailures, type Internals } from '../internals.js';
import { callGuard, verdictOf, type GuardKind } from './guards.js';
import { hostingsIn, isTooEarly, type Hosting } from './hosting.js';
import { queueOf } from './initializers.js';

type Route = Partial<Record<GuardKind, unknown[]>> & {
  readonly children?: readonly Route[];
  readonly _injector?: Internals;
  /** Those of a lazily loaded NgModule. */
  readonly _loadedInjector?: Internals;
  readonly _loadedRoutes?: readonly Route[];
};

interface Snapshot {
  readonly routeConfig: Route | null;
  readonly children: readonly Snapshot[];
}

interface RouterEvent {
  readonly type?: number;
  readonly state?: { readonly root?: Snapshot };
}

interface Router {
  readonly config: readonly Route[];
  readonly events: { subscribe(listener: (event: RouterEvent) => void): unknown };
}

/** Values of the router's `EventType`. */
const GUARDS_BEGIN = 7;
const GUARDS_ARE_OVER: readonly unknown[] = [0, 1, 2, 3, 8];

const WATCHED = Symbol.for('interbubble.watched');

/** Starts the app when its route is entered, or now if its injector is no route's. */
export function startInTime(hosting: Hosting): void {
  const { injector } = hosting;
  const router = routerAbove(injector);
  if (!router) return hosting.begin();
  watch(router);
  // An injector is put on its route just after it is made, and that of an NgModule a moment later.
  const decide = (): unknown =>
    injector.destroyed || isOfRouteIn(router.config, injector) || hosting.begin();
  if (injector.injectorDefTypes.size > 0) setTimeout(decide);
  else queueMicrotask(decide);
}

function isOfRouteIn(routes: readonly Route[] | undefined, injector: Internals): boolean {
  return !!routes?.some(
    (route) =>
      [route._injector, route._loadedInjector].includes(injector) ||
      isOfRouteIn(route.children ?? route._loadedRoutes, injector),
  );
}

function watch(router: Router): void {
  if (Object.hasOwn(router, WATCHED)) return;
  Object.assign(router, { [WATCHED]: true });
  const undo: (() => void)[] = [];
  router.events.subscribe(({ type, state }) => {
    if (GUARDS_ARE_OVER.includes(type)) while (undo.length > 0) undo.pop()!();
    if (type === GUARDS_BEGIN && state?.root)
      state.root.children.forEach((child) => guard(child, undo));
  });
}

/** Guards the topmost routes that have an app to start, and all below them. */
function guard(snapshot: Snapshot, undo: (() => void)[]): void {
  const routes = routesOf(snapshot);
  if (!snapshot.routeConfig || unstartedIn(snapshot.routeConfig).length === 0)
    return snapshot.children.forEach((child) => guard(child, undo));

  function replace(route: Route, kind: GuardKind, guards: unknown[]): void {
    const own = route[kind];
    undo.push(() => void (own ? (route[kind] = own) : delete route[kind]));
    route[kind] = guards;
  }
  for (const [index, route] of routes.entries()) {
    const start = (): Promise<void> => enter(routes.slice(0, index + 1));
    for (const kind of ['canActivate', 'canActivateChild'] as const) {
      const own = route[kind]?.map((one) => patient(kind, one, start));
      if (own) replace(route, kind, own);
    }
  }
  const last = routes.at(-1)!;
  const lastGuards = (last.canActivate ?? []) as ReturnType<typeof patient>[];
  async function thenStart(...args: unknown[]): Promise<unknown> {
    const verdict = await verdictOf(lastGuards.map((one) => one(...args)));
    if (verdict === true) await enter(routes);
    return verdict;
  }
  replace(last, 'canActivate', [thenStart]);
}

/** A guard that needs an async export starts the app, and is asked again. */
function patient(
  kind: GuardKind,
  guard: unknown,
  start: () => Promise<void>,
): (...args: unknown[]) => Promise<unknown> {
  return (...args) => {
    const injector = angular.inject(angular.Injector);
    const ask = (): Promise<unknown> => callGuard(injector, kind, guard, args);
    return ask().catch((error: unknown) =>
      isTooEarly(error) ? start().then(ask) : Promise.reject(error as Error),
    );
  };
}

async function enter(routes: readonly Route[]): Promise<void> {
  const hostings = routes.flatMap(unstartedIn);
  for (const hosting of hostings) await hosting.enter();
  for (const { injector } of hostings) {
    forgetFailures(injector);
    await queueOf(injector).drained;
  }
}

function unstartedIn({ _injector: own, _loadedInjector: loaded }: Route): Hosting[] {
  return [own, loaded]
    .flatMap((injector) => (injector ? hostingsIn(injector) : []))
    .filter(({ hasStarted }) => !hasStarted);
}

/** In the order in which the router asks their guards. */
function routesOf({ routeConfig, children }: Snapshot): Route[] {
  return [...(routeConfig ? [routeConfig] : []), ...children.flatMap(routesOf)];
}

function routerAbove(injector: Internals): Router | undefined {
  return familyOf(injector)
    .slice(1)
    .flatMap(({ records }) =>
      [...records.values()].map((record) => Object(record?.value) as object),
    )
    .find((service): service is Router => Object.hasOwn(service, 'navigationTransitions'));
}
