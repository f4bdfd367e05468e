import type { ContainerInterface, Id } from '@interbubble/contracts';
import { ASYNC_DISPOSE, leftOut, type Failure } from '@interbubble/contracts/internal';
import { get, getAsync, has } from '../../kernel/get.js';
import { Slot } from '../../kernel/slots.js';
import { assertOpen, type AppState } from '../../kernel/state.js';
import { isElsewhere, within } from '../../kernel/within.js';
import { badOption, misused } from '../../messages/failures.js';
import { malformed } from '../../messages/malformed.js';
import type { LateScopeOptions, Scope } from '../../model/api.js';
import type { AnyContainer } from '../../model/modules.js';
import { NONE } from '../../model/nodes.js';
import { hasMethod, isContainer, isFunction, isObject } from '../../model/values.js';
import { adapter, conforms, list, optional, type Rule } from '../../passes/shapes.js';
import type { Call } from './call.js';
import { commitUnit } from './commit.js';
import { endUnit, excuseOnceSaved, hold } from './ending.js';
import { Unit } from './unit.js';
import { setValues } from './values.js';

/** Set by whoever can link a scope of the host to one of ours. */
export const HOST_LINK = /* @__PURE__ */ new Slot(
  (): { link?: (unit: Unit, child: AnyContainer) => void } => ({}),
);

/** Set for a child app, which begins its units in its topmost ancestor. */
export const IN_CHILD = /* @__PURE__ */ new Slot(
  (): {
    openScope?: (options: LateScopeOptions) => Unit;
    begin?: (call: Call) => Promise<unknown>;
  } => ({}),
);

export class OpenScope implements Scope {
  readonly #unit: Unit;

  constructor(unit: Unit) {
    this.#unit = unit;
  }

  /** A test's spy may stand in for a scope, and has no unit. */
  static unitOf(this: void, scope: ContainerInterface): Unit | undefined {
    return #unit in scope ? scope.#unit.whole : undefined;
  }

  has(id: Id): boolean {
    return has(this.#unit, id);
  }

  get<T>(id: Id<T>): T {
    const unit = this.#unit;
    return (isElsewhere(unit) ? getWithin(unit, id) : get(unit, id)) as T;
  }

  getAsync<T>(id: Id<T>): Promise<T> {
    return within(this.#unit, () => getAsync(this.#unit, id)) as Promise<T>;
  }

  enter<R>(code: () => R): R {
    if (!isFunction(code)) throw misused(`The code for enter()${malformed(code, 'a function')}`);
    return within(this.#unit, code);
  }

  hold<T>(work: PromiseLike<T>): Promise<T> {
    return hold(this.#unit.whole, work);
  }

  async commit(): Promise<void> {
    await commitUnit(this.#unit.whole);
  }

  dispose(options?: { readonly error?: unknown }): Promise<void> {
    const { whole } = this.#unit;
    return excuseOnceSaved(whole, endUnit(whole, failureIn(options)));
  }

  [ASYNC_DISPOSE](): Promise<void> {
    return this.dispose();
  }
}

function getWithin(scope: Unit, id: Id): unknown {
  return within(scope, () => get(scope, id));
}

/** `dispose` is often passed as a callback, so its argument may be anything. */
export function failureIn(options: { readonly error?: unknown } | undefined): Failure | undefined {
  const error = options?.error;
  return error === undefined || error === null ? undefined : { error };
}

export function createScope(app: AppState, options: LateScopeOptions): Scope {
  const unit = app.parent ? IN_CHILD.of(app).openScope!(options) : openScope(app, options, true);
  unit.whole.owner = 'hand';
  return new OpenScope(unit);
}

/** With `requireAll`, each id in `scopeValues` must be given. */
export function openScope(
  app: AppState,
  options: LateScopeOptions,
  requireAll: boolean,
  create?: (host: AnyContainer | undefined) => Unit,
): Unit {
  assertOpen(app.root);
  checkScopeOptions(options);
  const { values = NONE, host } = options;
  const scope = create ? create(host) : new Unit(app, host);
  setValues(scope, values, requireAll);
  if (host) (HOST_LINK.of(app).link ?? leftOut('host'))(scope, host);
  return scope;
}

function refuse(text: string): never {
  throw badOption('createScope', text);
}

const listOrPromise: Rule = {
  ...list,
  test: (values) => list.test(values) || hasMethod(values, 'then'),
};

export function checkScopeOptions(options: LateScopeOptions): void {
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
