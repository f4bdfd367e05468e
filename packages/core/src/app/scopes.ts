import type { ContainerInterface, Id } from '@interbubble/contracts';
import { ASYNC_DISPOSE, type Failure } from '@interbubble/contracts/internal';
import type { LateScopeOptions, Scope } from '../api.js';
import { NONE } from '../graph/nodes.js';
import {
  adapter,
  conforms,
  hasMethod,
  isContainer,
  isFunction,
  isObject,
  list,
  optional,
  type Rule,
} from '../graph/shapes.js';
import { badOption, misused } from '../messages/failures.js';
import { malformed } from '../messages/malformed.js';
import { commitScope } from './commit.js';
import { isElsewhere, within } from './context.js';
import { endScope, hold, logOnceCommitted } from './ending.js';
import { get, getAsync, has } from './get.js';
import { linkHost } from './host-scopes.js';
import { isRegistry } from './linking.js';
import { setValues } from './scope-values.js';
import { assertOpen, ScopeState, type AppState } from './state.js';

export class OpenScope implements Scope {
  readonly #state: ScopeState;

  constructor(state: ScopeState) {
    this.#state = state;
  }

  /** A test's spy may stand in for a scope, and has no state. */
  static stateOf(this: void, scope: ContainerInterface): ScopeState | undefined {
    return #state in scope ? scope.#state : undefined;
  }

  has(id: Id): boolean {
    return has(this.#state, id);
  }

  get<T>(id: Id<T>): T {
    const state = this.#state;
    return (isElsewhere(state) ? getWithin(state, id) : get(state, id)) as T;
  }

  getAsync<T>(id: Id<T>): Promise<T> {
    return within(this.#state, () => getAsync(this.#state, id)) as Promise<T>;
  }

  enter<R>(code: () => R): R {
    if (!isFunction(code)) throw misused(`The code for enter()${malformed(code, 'a function')}`);
    return within(this.#state, code);
  }

  hold<T>(work: PromiseLike<T>): Promise<T> {
    return hold(this.#state, work);
  }

  async commit(): Promise<void> {
    await commitScope(this.#state);
  }

  dispose(options?: { readonly error?: unknown }): Promise<void> {
    return logOnceCommitted(this.#state, endScope(this.#state, failureIn(options)));
  }

  [ASYNC_DISPOSE](): Promise<void> {
    return this.dispose();
  }
}

function getWithin(scope: ScopeState, id: Id): unknown {
  return within(scope, () => get(scope, id));
}

/** `dispose` is often passed as a callback, so its argument may be anything. */
export function failureIn(options: { readonly error?: unknown } | undefined): Failure | undefined {
  const error = options?.error;
  return error === undefined || error === null ? undefined : { error };
}

export function createScope(app: AppState, options: LateScopeOptions): Scope {
  return new OpenScope(openScope(app, options, true));
}

/** With `requireAll`, each id in `scopeValues` must be given. */
export function openScope(
  app: AppState,
  options: LateScopeOptions,
  requireAll: boolean,
): ScopeState {
  assertOpen(app.root);
  checkOptions(options);
  const { values = NONE, host } = options;
  const scope = new ScopeState(app, host);
  setValues(scope, values, requireAll);
  if (host && isRegistry(host)) linkHost(scope, host);
  return scope;
}

function refuse(text: string): never {
  throw badOption('createScope', text);
}

const listOrPromise: Rule = {
  ...list,
  test: (values) => list.test(values) || hasMethod(values, 'then'),
};

function checkOptions(options: LateScopeOptions): void {
  if (!isObject(options as unknown)) refuse(malformed(options, 'an object'));
  if (!looksSound(options))
    conforms(options, { values: listOrPromise, host: optional(adapter) }, refuse);
}

/** The full check is slow for code that runs on every request, so this quick one guards it. */
function looksSound(options: LateScopeOptions): boolean {
  for (const key in options) {
    if (key !== 'values' && key !== 'host') return false;
  }
  const { values = NONE, host } = options;
  return Array.isArray(values) && (host === undefined || isContainer(host));
}
