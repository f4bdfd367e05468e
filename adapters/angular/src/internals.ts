// Angular's injector has no API to ask without building, to add, or to retry. These members can.
import * as angular from '@angular/core';
import type { RegistryEntry } from '@interbubble/core';
import { ENTRY, unsupported } from '@interbubble/core/internal';

/** On a record of ours: the one that it has replaced. */
export const REPLACED = Symbol.for('interbubble.replaced');

export interface InjectorRecord {
  value: unknown;
  readonly factory?: unknown;
  /** The providers of a list's items. */
  readonly multi?: readonly { readonly useValue?: unknown }[];
  readonly [ENTRY]?: RegistryEntry;
  readonly [REPLACED]?: InjectorRecord;
}

export interface Destroyable {
  ngOnDestroy(): void;
}

interface Definition {
  readonly factory: unknown;
}

export interface Internals {
  readonly parent: angular.Injector | Internals;
  readonly scopes: Set<string>;
  /** The NgModules that it was made of. */
  readonly injectorDefTypes: ReadonlySet<unknown>;
  readonly destroyed: boolean;
  /** `null` remembers that there is none. */
  readonly records: Map<unknown, InjectorRecord | null>;
  readonly _ngOnDestroyHooks: Set<Destroyable>;
  get(token: unknown, otherwise?: unknown): unknown;
  hydrate(token: unknown, record: InjectorRecord, flags?: number): unknown;
  injectableDefInScope(definition: Definition): boolean;
  onDestroy(callback: () => void): () => void;
  destroy(): void;
}

export const isInternals = (injector: unknown): injector is Internals =>
  (injector as Partial<Internals> | undefined)?.records instanceof Map;

/** The injector, then its parent, and so on. */
export function familyOf(injector: Internals): Internals[] {
  return isInternals(injector.parent) ? [injector, ...familyOf(injector.parent)] : [injector];
}

/** The `providedIn` or the token's factory, if it makes this injector provide the token. */
export function defaultIn(injector: Internals, token: unknown): Definition | undefined {
  if (typeof token !== 'function' && typeof token !== 'object') return undefined;
  const definition = angular.ɵgetInjectableDef(token);
  return definition && injector.injectableDefInScope(definition) ? definition : undefined;
}

/** The injector that would provide a token. Even an optional `get` would build it. */
export function holderOf(injector: Internals, token: unknown): Internals | undefined {
  // Each injector makes these for itself, as it does a `DestroyRef`.
  if (Object.hasOwn(token as object, '__NG_ENV_ID__')) return injector;
  return familyOf(injector).find((one) => one.records.get(token) || defaultIn(one, token));
}

/** Lets the providers whose builds have failed be tried again. Call it while none is being built. */
export function forgetFailures(injector: Internals): void {
  for (const record of familyOf(injector).flatMap(({ records }) => [...records.values()])) {
    if (record && record.value === probed!.building) record.value = probed!.unbuilt;
  }
}

/** The values of a record before and during its build. */
interface Markers {
  readonly unbuilt: unknown;
  readonly building: unknown;
}

let probed: Markers | undefined;

/** The value of a record that is not built yet. The first call checks all that we rely on. */
export function unbuilt(): unknown {
  try {
    probed ??= probe();
  } catch (error) {
    throw unsupported('Angular', '17.1 to 22', error);
  }
  return probed.unbuilt;
}

function probe(): Markers {
  let building: unknown;
  const service: Destroyable = { ngOnDestroy() {} };
  const providers = [
    { provide: angular.ɵINJECTOR_SCOPE, useValue: 'root' },
    { provide: 'probe', useFactory: () => ((building = record.value), service) },
  ];
  const parent = angular.Injector.NULL as angular.EnvironmentInjector;
  const injector = angular.createEnvironmentInjector(providers, parent) as unknown as Internals;
  const { hydrate } = injector;
  let builds = 0;
  injector.hydrate = (...args) => (builds++, hydrate.apply(injector, args));

  const record: InjectorRecord = injector.records.get('probe')!;
  const { value } = record;
  const works =
    injector.get('probe') === record.value &&
    builds === 1 &&
    injector._ngOnDestroyHooks.has(service) &&
    defaultIn(injector, angular.ApplicationInitStatus) &&
    angular.ENVIRONMENT_INITIALIZER &&
    angular.APP_INITIALIZER;
  if (!works) throw new Error('Its injector keeps its providers in another way.');
  return { unbuilt: value, building };
}
