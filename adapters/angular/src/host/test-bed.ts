// TestBed replaces providers as it compiles them, and exports are no providers.
import * as angular from '@angular/core';
import { factory, type ComposeOptions } from '@interbubble/core';
import { suppliedIds, tokenOf } from '@interbubble/core/internal';
import { familyOf, type Internals } from '../internals.js';

interface TestCompiler {
  readonly testBed?: { readonly providerOverridesByToken?: ReadonlyMap<unknown, angular.Provider> };
}

/** What `TestBed.overrideProvider` was given, by token. */
function testOverridesIn(injector: Internals): ReadonlyMap<unknown, angular.Provider> | undefined {
  const holder = familyOf(injector).find(({ records }) => records.get(angular.Compiler));
  return (holder?.get(angular.Compiler) as TestCompiler | undefined)?.testBed
    ?.providerOverridesByToken;
}

/** An override is also a provider of the test's injector, and no rival to the export that it replaces. */
export function isTestOverride(injector: Internals, token: unknown): boolean {
  return testOverridesIn(injector)?.has(token) ?? false;
}

export function buildTestOverride(injector: Internals, token: unknown): unknown {
  const parent = injector as unknown as angular.EnvironmentInjector;
  return angular
    .createEnvironmentInjector([testOverridesIn(injector)!.get(token)!], parent)
    .get(token as never);
}

export function withTestOverrides(
  injector: Internals,
  options: Omit<ComposeOptions, 'host'>,
): Omit<ComposeOptions, 'host'> {
  const providers = testOverridesIn(injector);
  const ids = providers?.size
    ? suppliedIds(options).filter((id) => providers.has(tokenOf(id)))
    : [];
  if (ids.length === 0) return options;
  const fakes = ids.map((id) => factory(id, [], () => buildTestOverride(injector, tokenOf(id))));
  const kept = options.overrides?.filter(
    (one) => !suppliedIds({ overrides: [one] }).some((id) => ids.includes(id)),
  );
  return { ...options, overrides: [...(kept ?? []), ...fakes] };
}
