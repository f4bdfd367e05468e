// What a layer runs with besides its requirements: the config provider, logger, tracer and clock.
// Effect 4 keeps these in the context, and Effect 3 in the fiber.
import * as Context from 'effect/Context';
import * as Effect from 'effect/Effect';
import {
  contextOf,
  isEffect3,
  refuseVersion,
  servicesOf,
  type AnyContext,
  type Services,
} from './dialect.js';

/** On a host: its program's runtime. Another installed copy of this adapter may read it. */
export const RUNTIME = Symbol.for('interbubble.effect.runtime');

export interface Runtime {
  readonly isEffect3: boolean;
  readonly services: Services;
  readonly fiberRefs: readonly (readonly [FiberRef, unknown])[];
}

interface FiberRef {
  readonly initial: unknown;
  readonly fork: unknown;
  patch(patch: unknown): (value: unknown) => unknown;
}

interface Fiber3 {
  readonly currentContext: AnyContext;
  readonly currentDefaultServices: AnyContext;
  getFiberRefs(): { readonly locals: ReadonlyMap<FiberRef, unknown> };
  getFiberRef(ref: FiberRef): unknown;
  setFiberRef(ref: FiberRef, value: unknown): void;
  refreshRefCache(): void;
}

const OF_RUNTIME =
  /^effect\/(Clock|ConfigProvider|Console|Random|Tracer|Logger|References|Metric|Scheduler|Supervisor|ErrorReporter)(\/|$)/;

function currentFiber(): Fiber3 {
  const fiber = Reflect.get(globalThis, 'effect/FiberCurrent') as Fiber3 | undefined;
  if (fiber?.currentDefaultServices) return fiber;
  throw refuseVersion('Its fibers are of another kind.');
}

/** Call it while the fiber that has this context runs. */
export function runtimeOf(context: Context.Context<never>): Runtime {
  const services = [...servicesOf(context)].filter(([key]) => OF_RUNTIME.test(key));
  if (!isEffect3()) return { isEffect3: false, services: new Map(services), fiberRefs: [] };
  const fiber = currentFiber();
  const fiberRefs = [...fiber.getFiberRefs().locals.keys()]
    .filter((ref) => fiber.getFiberRef(ref) !== fiber.currentContext)
    .map((ref) => [ref, ref.patch(ref.fork)(fiber.getFiberRef(ref))] as const);
  return {
    isEffect3: true,
    services: new Map([...services, ...servicesOf(fiber.currentDefaultServices)]),
    fiberRefs,
  };
}

/** Gives an effect its imports, on the runtime of the host if that is an Effect program. */
export function provided<A, E>(
  effect: Effect.Effect<A, E, unknown>,
  imports: Services,
  host: unknown,
): Effect.Effect<A, E> {
  const found = Reflect.get(Object(host) as object, RUNTIME) as Runtime | undefined;
  const runtime = found?.isEffect3 === isEffect3() ? found : undefined;
  const withContext = Effect.provide(
    effect,
    contextOf(new Map([...(runtime?.services ?? []), ...imports])),
  );
  if (!isEffect3()) return withContext;
  return Effect.suspend(() => {
    const fiber = currentFiber();
    for (const [ref, value] of runtime?.fiberRefs ?? []) fiber.setFiberRef(ref, value);
    replaceDefaultServices(fiber, imports);
    return withContext;
  });
}

/** Effect 3 never looks for these in the context, even if they are imported. */
function replaceDefaultServices(fiber: Fiber3, imports: Services): void {
  const defaults = servicesOf(fiber.currentDefaultServices);
  const replaced = [...imports].filter(([key]) => defaults.has(key));
  if (replaced.length === 0) return;
  // Their ref is exported by a module that Effect 4 lacks, so the fiber is made to show it.
  const read: FiberRef[] = [];
  fiber.refreshRefCache.call({
    getFiberRef: (ref: FiberRef) => (read.push(ref), fiber.getFiberRef(ref)),
  });
  const ref = read.find(
    ({ initial }) => Context.isContext(initial) && servicesOf(initial).has('effect/Clock'),
  );
  if (!ref) throw refuseVersion('Its default services are kept in another way.');
  fiber.setFiberRef(ref, contextOf(new Map([...defaults, ...replaced])));
}
