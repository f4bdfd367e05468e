import { formatId, type Id, type ServiceRegistry } from '@interbubble/contracts';
import type { Scope, ScopeOptions } from '../api.js';
import { hostNode } from '../graph/link.js';
import { NONE, type Node } from '../graph/model.js';
import { adapter, conforms, isContainer, isObject, list, optional } from '../graph/shapes.js';
import { misused, notFound, valueLacking, valueUndeclared } from '../messages/failures.js';
import { malformed } from '../messages/malformed.js';
import { ASYNC_DISPOSE, assertOpen, close } from './dispose.js';
import { isRegistry, linkScope } from './doors.js';
import { resolve } from './resolve.js';
import { noteUse, Store, type Runtime } from './store.js';
import { prepare, unblocked, wait } from './tasks.js';

export function has(store: Store, id: Id): boolean {
  const { graph } = store.runtime;
  return graph.root.supplies.has(id) || !!(store.host ?? graph.host)?.has(id);
}

function find(store: Store, id: Id): Node {
  assertOpen(store, id);
  const { graph } = store.runtime;
  const node = graph.root.supplies.get(id);
  if (node) return node;
  if (!has(store, id)) throw notFound(graph, id);
  return hostNode(graph, id);
}

export function get(store: Store, id: Id, node: Node = find(store, id)): unknown {
  const { trail } = store.runtime;
  if (trail.length) noteUse(trail.at(-1), node);
  return resolve(node, store);
}

export async function getAsync(store: Store, id: Id): Promise<unknown> {
  const node = find(store, id);
  const { task, trail } = store.runtime;
  noteUse(trail.at(-1), node);
  if (task) wait(task, node, store, true);
  await prepare(node, store);
  // The box keeps a service that is a rejected promise apart from a failure to build it.
  return (await unblocked(store, () => [get(store, id)], task))[0];
}

class OpenScope implements Scope {
  readonly #store: Store;

  constructor(store: Store) {
    this.#store = store;
  }

  has(id: Id): boolean {
    return has(this.#store, id);
  }

  get<T>(id: Id<T>): T {
    return get(this.#store, id) as T;
  }

  getAsync<T>(id: Id<T>): Promise<T> {
    return getAsync(this.#store, id) as Promise<T>;
  }

  dispose(): Promise<void> {
    return close(this.#store, true);
  }

  [ASYNC_DISPOSE](): Promise<void> {
    return this.dispose();
  }
}

export function refuseOption(method: string, text: string): never {
  throw misused(`In ${method}(), options${text}`);
}

const refuse = (text: string): never => refuseOption('createScope', text);

export function createScope(runtime: Runtime, options: ScopeOptions): Scope {
  assertOpen(runtime.root);
  if (!isObject(options as unknown)) refuse(malformed(options, 'an object'));
  const { values = NONE, host } = options;
  // The full check is slow for a path that runs on every request, so a quick one guards it.
  let suspect = !Array.isArray(values) || (host !== undefined && !isContainer(host));
  for (const key in options) suspect ||= key !== 'values' && key !== 'host';
  if (suspect) conforms(options, { values: list, host: optional(adapter) }, refuse);

  const { given, host: appHost } = runtime.graph;
  const store = new Store(runtime, host);
  for (const definition of values) {
    if (definition?.kind !== 'value')
      refuse(`.values holds an item that${malformed(definition, 'value(id, …)')}`);
    const node = given.get(definition.id);
    if (!node) throw valueUndeclared(definition.id);
    if (store.instances?.has(node)) refuse(`.values holds ${formatId(node.id)} twice.`);
    (store.instances ??= new Map()).set(node, definition.value);
  }
  if (values.length < given.size) {
    for (const [id, node] of given) {
      if (!store.instances?.has(node) && !host?.has(id)) throw valueLacking(id);
    }
  }
  if (isRegistry(host)) {
    if (
      host === appHost ||
      (host.container && host.container === (appHost as ServiceRegistry)?.container)
    ) {
      refuse('.host is the host itself, which all scopes share.\nPass a new scope or child of it.');
    }
    linkScope(host, store);
  }
  return new OpenScope(store);
}
