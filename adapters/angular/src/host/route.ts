// Angular runs no app initializers for a route's injector, so a guard waits for the start instead.
// The router is found by its shape: importing it would put it in apps that have none.
import { familyOf, type Internals } from '../internals.js';

interface Route {
  readonly _injector?: unknown;
  /** That of a lazily loaded NgModule. */
  readonly _loadedInjector?: unknown;
  canActivate?: unknown[];
}

interface Snapshot {
  readonly routeConfig: Route | null;
  readonly children: readonly Snapshot[];
}

interface Router {
  readonly events: {
    subscribe(listener: (event: { state?: { root?: Snapshot } }) => void): { unsubscribe(): void };
  };
}

/** If the injector is a route's, keeps that from being activated until `ready`. The result ends that. */
export function holdRoute(injector: Internals, ready: () => Promise<void>): () => void {
  const router = routerAbove(injector);
  if (!router) return () => {};

  const guard = (): Promise<boolean> => ready().then(() => true);
  let held: Route | undefined;
  const subscription = router.events.subscribe(({ state }) => {
    if (held || !state?.root) return;
    held = routesOf(state.root).find(
      (route) => route._injector === injector || route._loadedInjector === injector,
    );
    if (held) held.canActivate = [guard, ...(held.canActivate ?? [])];
  });
  function release(): void {
    subscription.unsubscribe();
    if (held) held.canActivate = held.canActivate?.filter((other) => other !== guard);
  }
  injector.onDestroy(release);
  return release;
}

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
