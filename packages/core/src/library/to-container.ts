// The entry point for a container that can be added to.
import {
  formatId,
  type Id,
  type RegistryEntry,
  type ServiceRegistry,
} from '@interbubble/contracts';
import { LEAVES_NO_TRACE } from '@interbubble/contracts/internal';
import { removeEntry } from '../features/adapters/ledger.js';
import { AsyncLocal } from '../features/current/async-local.js';
import { insidesOf } from '../model/insides.js';
import { claimsOn } from './claims.js';
import { withCopies } from './copies.js';
import { nameTaken } from './errors.js';
import { handleOf, refuseOwnNames, type AnyLibrary, type ContainerEntry } from './handle.js';
import { checkOptions } from './options.js';
import { planOf, type Exposed, type Plan } from './plan.js';
import { RunningLibrary, type RequestServices } from './running.js';

/** What `toContainer` must know of one kind of container. */
export interface ContainerKind<Container> {
  /** The name of your own function, for the errors of a library's author. */
  readonly caller: string;
  /** What a user must pass, such as "an Awilix container". */
  readonly expected: string;
  /** Your adapter. It must have `container`, and should throw for anything that is no such container. */
  adapt(container: Container): ServiceRegistry;
  /** The key under which the container gets an exposed service. It is its id by default. */
  keyOf?(exposed: { readonly name: string; readonly id: Id }): Id;
}

/**
 * Makes a library's entry point for a container that has an adapter. It starts the library, and registers what that exposes.
 * @example export const useFlags = toContainer(flags, { caller: 'toMine', expected: 'a Mine', adapt: fromMine });
 */
export function toContainer<Container, Options, Services>(
  library: AnyLibrary<Options, Services>,
  kind: ContainerKind<Container>,
): ContainerEntry<Container, Options, Services> {
  return withCopies(planOf(library, kind.caller, { hasContainer: true }), (plan) =>
    starterOf(plan, kind),
  );
}

function starterOf(plan: Plan, kind: ContainerKind<never>): object {
  refuseOwnNames(plan);
  const byKey = new Map(
    plan.exposed.map((one) => [kind.keyOf?.({ name: one.name, id: one.token }) ?? one.token, one]),
  );

  return async function use(container: unknown, given: unknown): Promise<unknown> {
    const host = adapted(container, kind, plan);
    const release = claim(host, [...byKey.keys()], plan);
    try {
      const running = new RunningLibrary(plan, {
        options: await checkOptions(plan.library, given),
        host,
      });
      return publish(await running.start(), host, byKey, release);
    } catch (error) {
      release();
      throw error;
    }
  };
}

function adapted(
  container: unknown,
  { adapt, expected }: ContainerKind<never>,
  { name }: Plan,
): ServiceRegistry {
  try {
    return adapt(container as never);
  } catch {
    throw new TypeError(
      `${name} needs ${expected}, of a version that it supports, as the first argument.`,
    );
  }
}

/** Before the start, so that of two libraries that start together one is refused. The result undoes it. */
function claim(host: ServiceRegistry, keys: readonly Id[], { name }: Plan): () => void {
  const claims = claimsOn(Object(host.container ?? host) as object);
  for (const key of keys) {
    const isTaken = (host.has(key) && !host.isDefault?.(key)) || host.refuses?.(key);
    const holder = claims.get(key) ?? (isTaken ? 'the container' : undefined);
    if (holder) throw nameTaken(name, formatId(key), holder);
  }
  for (const key of keys) claims.set(key, name);
  return () => keys.forEach((key) => claims.delete(key));
}

function publish(
  running: RunningLibrary,
  host: ServiceRegistry,
  byKey: ReadonlyMap<Id, Exposed>,
  release: () => void,
): unknown {
  const { suppliers } = insidesOf(running.app).graph.root;
  // The container gives a request's services inside `run`.
  const local = running.plan.exposed.some(({ isPerRequest }) => isPerRequest)
    ? new AsyncLocal<RequestServices>()
    : undefined;
  let isClosed = false;
  const entries = [...byKey].map(([key, exposed]) => {
    const entry: RegistryEntry = {
      lifetime:
        exposed.isPerRequest || exposed.isOnDemand
          ? 'transient'
          : suppliers.get(exposed.id)!.lifetime,
      get retired() {
        return isClosed;
      },
      resolve() {
        const services = exposed.isPerRequest ? local!.get() : undefined;
        return services ? services.get(exposed) : running.give(exposed);
      },
      ...{ [LEAVES_NO_TRACE]: true },
    };
    host.register(key, entry);
    return [key, entry] as const;
  });
  return handleOf(running, {
    around: (services, code) => (local ? local.run(services, code) : code()),
    closed() {
      if (isClosed) return;
      isClosed = true;
      local?.close();
      release();
      for (const [key, entry] of entries) attempt(() => removeEntry(host, key, entry));
    },
  });
}

function attempt(change: () => void): void {
  try {
    change();
  } catch {
    // A container that was disposed first takes no changes.
  }
}
