// The hot path. It follows references, and leaves all that is rare to other files.
import { NONE, type Node } from '../graph/model.js';
import { cycle, failure, scopeRequired } from '../messages/failures.js';
import { adopt, assertOpen } from './dispose.js';
import { buildSpecial } from './special.js';
import { isRoot, type Store } from './store.js';
import { inlinePath, MARKS_PER_FRAME, pathTo } from './trail.js';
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
    if (isRoot(store)) throw scopeRequired(pathTo(store, node));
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

/** Builds one instance, and answers for its errors. For an async node, the result is a promise. */
export function build(node: Node, store: Store): unknown {
  const { trail } = store.runtime;
  if (node.busy) throw cycle(pathTo(store, node));
  const mark = trail.push(node) * MARKS_PER_FRAME;
  node.busy = mark;
  try {
    if (node.plain) return call(node, store, mark);
    return node.lifetime === 'transient' ? buildSpecial(node, store) : buildKept(node, store);
  } catch (error) {
    const wrapped = failure(error, pathTo(store));
    for (const abandoned of inlinePath(node)) abandoned.busy = 0;
    throw wrapped;
  } finally {
    node.busy = 0;
    trail.pop();
  }
}

/** Calls a plain node's factory. The usual arities need no array of arguments. */
function call({ create, deps }: Node, store: Store, mark: number): unknown {
  switch (deps.length) {
    case 0:
      return create!();
    case 1:
      return create!(inline(deps[0]!, store, mark));
    case 2:
      return create!(inline(deps[0]!, store, mark), inline(deps[1]!, store, mark));
    default:
      return create!(...deps.map((dep) => inline(dep, store, mark)));
  }
}

/** Resolves a dependency. A plain one gets no frame on the trail, only the next mark after its user's. */
function inline(node: Node, store: Store, mark: number): unknown {
  if (!node.plain || node.busy) return resolve(node, store);
  node.busy = ++mark;
  const service = call(node, store, mark);
  node.busy = 0;
  return service;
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
