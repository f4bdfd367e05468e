// The hot path. It follows references, and leaves all that is rare to other files.
import { NONE, type Node } from '../graph/model.js';
import { cycle, failure, scopeRequired } from '../messages/failures.js';
import { adopt, assertOpen } from './dispose.js';
import { buildSpecial } from './special.js';
import { isRoot, type Store } from './store.js';
import { awaitedBy, begin, blockedOn } from './tasks.js';

export function resolve(node: Node, store: Store): unknown {
  if (node.ready) return node.value;
  return node.lifetime === 'transient' ? build(node, store) : resolveKept(node, store);
}

function resolveKept(node: Node, store: Store): unknown {
  if (node.lifetime === 'singleton') {
    store = store.runtime.root;
  } else {
    const instance = store.instances?.get(node);
    if (instance !== undefined || store.instances?.has(node)) return instance;
    if (isRoot(store)) throw scopeRequired([...store.runtime.trail, node]);
  }
  assertOpen(store, node.id);
  if (!node.busy && (node.async || store.tasks?.has(node))) throw blockedOn(node, store);

  const service = build(node, store);
  // Only calling a container's factory tells whether it is async.
  if (node.kind === 'container' && service instanceof Promise) {
    begin(node, store, NONE, service);
    throw blockedOn(node, store);
  }
  return service;
}

/** Builds one instance. For an async node, the result is a promise of it. */
export function build(node: Node, store: Store): unknown {
  const { trail } = store.runtime;
  if (node.busy) throw cycle([...trail, node]);
  node.busy = true;
  trail.push(node);
  try {
    const { create, deps } = node;
    if (node.lifetime !== 'transient' && node.kind !== 'inner') return buildKept(node, store);
    if (!create) return buildSpecial(node, store);
    // The usual arities need no array of arguments.
    switch (deps.length) {
      case 0:
        return create();
      case 1:
        return create(resolve(deps[0]!, store));
      case 2:
        return create(resolve(deps[0]!, store), resolve(deps[1]!, store));
      default:
        return create(...resolveAll(deps, store));
    }
  } catch (error) {
    throw failure(error, trail);
  } finally {
    node.busy = false;
    trail.pop();
  }
}

function buildKept(node: Node, store: Store): unknown {
  const { create } = node;
  const services = create ? resolveAll(node.deps, store) : NONE;
  if (node.kind === 'resource') {
    return awaitedBy(node, store, services, new Promise((done) => done(create!(...services))));
  }
  const service = create ? create(...services) : buildSpecial(node, store);
  return node.async || (node.kind === 'container' && service instanceof Promise)
    ? awaitedBy(node, store, services, service)
    : keep(node, store, services, service);
}

export function keep(node: Node, store: Store, services: unknown[], service: unknown): unknown {
  if (node.create) adopt(node, store, services, service);
  if (node.lifetime === 'singleton') {
    node.value = service;
    node.ready = true;
  } else {
    (store.instances ??= new Map()).set(node, service);
  }
  return service;
}

export function resolveAll(nodes: readonly Node[], store: Store): unknown[] {
  const services = new Array<unknown>(nodes.length);
  for (let index = 0; index < nodes.length; index++)
    services[index] = resolve(nodes[index]!, store);
  return services;
}
