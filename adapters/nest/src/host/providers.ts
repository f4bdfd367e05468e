// The providers through which Nest reaches an app.
import type { Id, Lifetime } from '@interbubble/core';
import { unsupported } from '@interbubble/core/internal';
import { Scope } from '@nestjs/common';
import { REQUEST, type ContextId } from '@nestjs/core';
import { STATIC_CONTEXT } from '@nestjs/core/injector/constants.js';
import { providerIn, tokensOf, type Module, type Wrapper } from '../wrappers.js';
import type { Declaration } from './options.js';

export const DECLARATION = Symbol('interbubble declaration');
/** The result of `useFactory`. */
export const LATE = Symbol('interbubble late options');
/** Injects the context that Nest is resolving in. `ContextIdFactory` can only guess it from the request. */
const CONTEXT = Symbol('interbubble context');

export const RANGE = '10.4 to 12';
const SCOPES = { singleton: Scope.DEFAULT, scoped: Scope.REQUEST, transient: Scope.TRANSIENT };

/** Who asks for a scoped export. */
export interface Asker {
  readonly contextId: ContextId;
  readonly request: unknown;
  readonly isDurable: boolean;
}

type Get = (asker?: Asker) => unknown;

/** Stands in for an export until Nest has scanned its modules. */
export function placeholder(): never {
  throw unsupported('Nest', RANGE);
}

export const declarationOf = (module: Module): Declaration | undefined =>
  module.providers.get(DECLARATION)?.instance as Declaration | undefined;

const getters = new WeakMap<Wrapper, Get>();

export const isExport = (wrapper: Wrapper): boolean =>
  getters.has(wrapper) || isPlaceholder(wrapper);
export const isPlaceholder = (wrapper: Wrapper): boolean =>
  wrapper.metatype === (placeholder as unknown);

export function addExport(module: Module, token: Id, lifetime: Lifetime, get: Get): Wrapper {
  return add(module, token, lifetime, get, false);
}

function add(module: Module, token: Id, lifetime: Lifetime, get: Get, isDurable: boolean): Wrapper {
  const isScoped = lifetime === 'scoped';
  if (isScoped) addContext(module);
  module.addProvider({
    provide: token,
    scope: SCOPES[lifetime],
    durable: isDurable || undefined,
    inject: isScoped ? [CONTEXT, REQUEST] : [],
    useFactory: (contextId: ContextId, request: unknown) =>
      get(isScoped ? { contextId, request, isDurable } : undefined),
  });
  const wrapper = module.providers.get(token)!;
  getters.set(wrapper, get);
  return wrapper;
}

function addContext(module: Module): void {
  if (module.providers.has(CONTEXT)) return;
  module.addProvider({ provide: CONTEXT, scope: Scope.REQUEST, useFactory: placeholder });
  const wrapper = module.providers.get(CONTEXT)!;
  const native = wrapper.getInstanceByContextId.bind(wrapper);
  wrapper.getInstanceByContextId = (contextId, inquirerId) =>
    contextId === STATIC_CONTEXT
      ? native(contextId, inquirerId)
      : { instance: contextId, isResolved: true };
}

/** Nest 11 looks up what a request-scoped provider injects only at the first request. */
function injectedBy(wrapper: Wrapper): Wrapper[] {
  const declared = tokensOf(wrapper).flatMap((token) => providerIn(wrapper.host!, token) ?? []);
  const others = isDurable(wrapper) ? declared.filter((one) => !isScopedExport(one)) : declared;
  return [...others, ...(wrapper.getEnhancersMetadata() ?? [])];
}

export const isDurable = ({ durable, scope }: Wrapper): boolean =>
  durable === true && scope === Scope.REQUEST;

const isScopedExport = (wrapper: Wrapper): boolean =>
  getters.has(wrapper) && wrapper.scope === Scope.REQUEST && !wrapper.durable;

/** Whether an instance of a provider can hold something of a request's scope. */
export function holdsScope(wrapper: Wrapper): boolean {
  const reached = new Set([wrapper]);
  for (const one of reached) {
    if (isScopedExport(one)) return true;
    if (one.host)
      for (const next of injectedBy(one)) if (!next.isDependencyTreeStatic()) reached.add(next);
  }
  return false;
}

const durableTwins = new WeakMap<Wrapper, Wrapper>();

/** What a durable provider gets for a scoped export: the same, from a scope that lasts as long as it does. */
export function durableTwinOf(wrapper: Wrapper): Wrapper {
  if (!isScopedExport(wrapper)) return wrapper;
  if (!durableTwins.has(wrapper)) {
    durableTwins.set(
      wrapper,
      add(wrapper.host!, Symbol('durable export'), 'scoped', getters.get(wrapper)!, true),
    );
  }
  return durableTwins.get(wrapper)!;
}
