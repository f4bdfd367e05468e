import type { ServiceRegistry } from '@interbubble/contracts';
import type { Node } from '../graph/model.js';
import { isFunction, isObject } from '../graph/shapes.js';
import { scopeRequired } from '../messages/failures.js';
import { getEntry, openContainer, openScope } from './bubble.js';
import { viewOf, workingFor } from './doors.js';
import { resolve, resolveAll } from './resolve.js';
import type { Store } from './store.js';
import { pathTo } from './trail.js';

/** Builds the kinds of node that need more than a call with their dependencies. */
export function buildSpecial(node: Node, store: Store): unknown {
  switch (node.kind) {
    case 'list':
      return resolveAll(node.deps, store);
    case 'extended':
      return applyExtensions(node, store);
    case 'container':
      return node.lifetime === 'scoped' ? openScope(node, store) : openContainer(node, store);
    case 'entry':
      return getEntry(node, store);
    case 'deferred':
      return viewOf(node, () => store);
    default:
      // An entry of the host, or a scope value that the host's scope holds.
      return askHost(node, store);
  }
}

function askHost(node: Node, store: Store): unknown {
  const { runtime } = store;
  if (node.lifetime === 'scoped' && !store.host) throw scopeRequired(pathTo(store));
  const host = (store.host ?? runtime.graph.host) as ServiceRegistry;
  // The host's singleton must not be handed this scope's services, whichever scope is asked.
  const lasting = store.host && host.lifetimeOf?.(node.id) === 'singleton';
  return workingFor(runtime, runtime.graph.root, lasting ? runtime.root : undefined, () =>
    lasting ? asSingleton(node, () => host.get(node.id)) : host.get(node.id),
  );
}

/** Runs `get` with the node shown as a singleton, for the sake of a captive's message. */
function asSingleton(node: Node, get: () => unknown): unknown {
  const { lifetime } = node;
  node.lifetime = 'singleton';
  try {
    return get();
  } finally {
    node.lifetime = lifetime;
  }
}

function applyExtensions({ deps: [base, ...extensions] }: Node, store: Store): unknown {
  let service = resolve(base!, store);
  for (const extension of extensions) {
    const slot = extension.deps[0]!;
    slot.value = service;
    try {
      service = extension.foreign
        ? extendOnce(extension, service, store)
        : resolve(extension, store);
    } finally {
      slot.value = undefined;
    }
  }
  return service;
}

/** Another container decides when there is a new instance, so results are kept by instance. */
function extendOnce(extension: Node, previous: unknown, store: Store): unknown {
  const memory = (extension.value ??= [new WeakMap(), new Map()]) as Map<unknown, unknown>[];
  const weak = isObject(previous) || isFunction(previous);
  const results = memory[weak ? 0 : 1]!;
  if (!results.has(previous)) {
    const next = resolve(extension, store.runtime.root);
    if (!weak) results.clear();
    results.set(previous, next);
  }
  return results.get(previous);
}
