import { formatId, type Id, type ValueDefinition } from '@interbubble/contracts';
import type { Scope, ScopeOptions } from '../api.js';
import type { AnyContainer } from '../graph/modules.js';
import { NONE } from '../graph/nodes.js';
import { adapter, conforms, isContainer, isObject, list, optional } from '../graph/shapes.js';
import { badOption, valueLacking, valueUndeclared } from '../messages/failures.js';
import { malformed } from '../messages/malformed.js';
import { ASYNC_DISPOSE, disposeScope } from './disposal.js';
import { get, getAsync, has } from './get.js';
import { isRegistry, linkChild } from './linking.js';
import { assertOpen, ScopeState, type AppState } from './state.js';

class OpenScope implements Scope {
  readonly #state: ScopeState;

  constructor(state: ScopeState) {
    this.#state = state;
  }

  has(id: Id): boolean {
    return has(this.#state, id);
  }

  get<T>(id: Id<T>): T {
    return get(this.#state, id) as T;
  }

  getAsync<T>(id: Id<T>): Promise<T> {
    return getAsync(this.#state, id) as Promise<T>;
  }

  dispose(): Promise<void> {
    return disposeScope(this.#state, true);
  }

  [ASYNC_DISPOSE](): Promise<void> {
    return this.dispose();
  }
}

export function createScope(app: AppState, options: ScopeOptions): Scope {
  assertOpen(app.root);
  checkOptions(options);
  const { values = NONE, host } = options;
  const scope = new ScopeState(app, host);

  for (const definition of values) addValue(scope, definition);
  if (values.length < app.graph.scopeValues.size) requireAllValues(scope);
  if (isRegistry(host)) {
    if (isSameContainer(host, app.graph.host)) {
      refuse('.host is the host itself, which all scopes share.\nPass a new scope or child of it.');
    }
    linkChild(host, scope);
  }
  return new OpenScope(scope);
}

function refuse(text: string): never {
  throw badOption('createScope', text);
}

function checkOptions(options: ScopeOptions): void {
  if (!isObject(options as unknown)) refuse(malformed(options, 'an object'));
  if (!looksSound(options)) conforms(options, { values: list, host: optional(adapter) }, refuse);
}

/** The full check is slow for code that runs on every request, so this quick one guards it. */
function looksSound(options: ScopeOptions): boolean {
  for (const key in options) {
    if (key !== 'values' && key !== 'host') return false;
  }
  const { values = NONE, host } = options;
  return Array.isArray(values) && (host === undefined || isContainer(host));
}

function addValue(scope: ScopeState, definition: ValueDefinition): void {
  if (definition?.kind !== 'value') {
    refuse(`.values holds an item that${malformed(definition, 'value(id, …)')}`);
  }
  const node = scope.app.graph.scopeValues.get(definition.id);
  if (!node) throw valueUndeclared(definition.id);
  if (scope.instances?.has(node)) refuse(`.values holds ${formatId(node.id)} twice.`);
  scope.instances ??= new Map();
  scope.instances.set(node, definition.value);
}

function requireAllValues(scope: ScopeState): void {
  for (const [id, node] of scope.app.graph.scopeValues) {
    if (!scope.instances?.has(node) && !scope.host?.has(id)) throw valueLacking(id);
  }
}

function isSameContainer(one: AnyContainer, other: AnyContainer | undefined): boolean {
  return one === other || (one.container !== undefined && one.container === other?.container);
}
