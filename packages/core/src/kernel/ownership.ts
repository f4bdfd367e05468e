// Only an object's builder disposes it. This tells what a definition built from what it passed on.
import { BUILD, disposerOf } from '@interbubble/contracts/internal';
import { holdsItems, NONE, type Node } from '../model/nodes.js';
import { isFunction, isPlain } from '../model/values.js';
import { isRoot, type ScopeState } from './state.js';

/** Whether `service`, which has a disposer, is someone else's. `node` made it from `services`. */
export function isPassedOn(
  service: object,
  services: readonly unknown[],
  node: Node,
  scope: ScopeState,
): boolean {
  if (services.includes(service) || isKnown(scope, service)) return true;
  if (BUILD.keepsScopes && !isRoot(scope) && isItemOfAny(services, service)) return true;
  if (BUILD.keepsExtensions && node.kind === 'extend' && isCopyOf(service, services[0]))
    return true;
  return services.some((inner) => forwardsDisposal(service, inner));
}

function isKnown(scope: ScopeState, service: object): boolean {
  const { app, above } = scope;
  if (app.borrowed.has(service) || hasSeen(app.root, service)) return true;
  if (BUILD.keepsScopes && !isRoot(scope) && hasSeen(scope, service)) return true;
  return BUILD.keepsChildren && !!above && isKnown(above, service);
}

/** Most services have no disposer, so a scope's records are indexed only when one has. */
function hasSeen(scope: ScopeState, service: object): boolean {
  scope.seen ??= { services: new Set(isRoot(scope) ? valuesOf(scope) : NONE), upTo: undefined };
  const { seen, latest } = scope;
  for (let record = latest; record && record !== seen.upTo; record = record.previous) {
    seen.services.add(record.service);
    if (BUILD.keepsLists && holdsItems(record.node) && Array.isArray(record.service))
      for (const item of record.service) seen.services.add(item);
  }
  seen.upTo = latest;
  return seen.services.has(service) || (scope.owned?.has(service) ?? false);
}

function valuesOf({ app }: ScopeState): unknown[] {
  return app.graph.nodes.filter(({ kind }) => kind === 'value').map(({ instance }) => instance);
}

function isItemOfAny(services: readonly unknown[], item: object): boolean {
  return services.some((one) => Array.isArray(one) && one.includes(item));
}

/** An extension that spreads the previous service has copied its disposer. */
function isCopyOf(service: object, previous: unknown): boolean {
  return disposerOf(service) === disposerOf(previous) && isPlain(service);
}

/** Whether `service` inherits from `inner`, or is a proxy of it, and adds no disposer of its own. */
function forwardsDisposal(service: object, inner: unknown): boolean {
  const theirs = disposerOf(inner);
  if (!theirs) return false;
  const isSame = disposerOf(service) === theirs;
  if (Object.prototype.isPrototypeOf.call(inner, service)) return isSame;
  if (Object.getPrototypeOf(service) !== Object.getPrototypeOf(inner)) return false;

  // Only a proxy shows what is put on its target. One that wraps this function wraps the disposer too.
  const marker = (): void => {};
  const probe = { value: marker, configurable: true, writable: true };
  if (!Reflect.defineProperty(inner as object, PROBE, probe)) return isSame;
  try {
    const shown: unknown = Reflect.get(service, PROBE);
    return isFunction(shown) && (isSame || shown !== marker);
  } catch {
    return isSame;
  } finally {
    Reflect.deleteProperty(inner as object, PROBE);
  }
}

const PROBE = Symbol('interbubble probe');
