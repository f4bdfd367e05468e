// Gives a bubble's Nest modules the imports, as providers.
import type { ContainerImport, ContainerInterface, Id, InterbubbleError } from '@interbubble/core';
import { asItems } from '@interbubble/core/internal';
import { Scope } from '@nestjs/common';
import { hideFromHooks } from '../ownership.js';
import {
  moveAside,
  notThenable,
  providerIn,
  tokensOf,
  wrappersOf,
  type Module,
  type Wrapper,
} from '../wrappers.js';

/** In a module that imports something scoped, this provider holds the scope's registry. */
export const ASKER = Symbol('interbubble scope');

/** Adds each import that the module injects, or that replaces one of its providers. */
export function addImports(
  module: Module,
  imports: ContainerInterface,
  described: ReadonlyMap<Id, ContainerImport>,
): Map<Wrapper, Wrapper | undefined> {
  const ids = new Set([
    ...(module.providers.keys() as Iterable<Id>),
    ...wrappersOf(module).flatMap(tokensOf),
  ]);
  const added = new Map<Wrapper, Wrapper | undefined>();
  for (const id of ids) {
    if (!imports.has(id)) continue;
    const { absent, many, mayBeAbsent } = described.get(id) ?? {};
    const present = providerIn(module, id);
    // A list is joined in the module that provides it, and others get it from there.
    if (present && (absent || ((many || mayBeAbsent) && present.host !== module))) continue;
    const own = many || mayBeAbsent ? present : undefined;
    const aside = own && moveAside(own);
    addImport(module, id, imports, many ? aside : undefined);
    added.set(module.providers.get(id)!, own);
  }
  hideFromHooks(module, new Set(added.keys()));
  return added;
}

function addImport(
  module: Module,
  id: Id,
  imports: ContainerInterface,
  ownItems: symbol | undefined,
): void {
  const inject = ownItems ? [ownItems] : [];
  const joined = (service: unknown, own: unknown): unknown =>
    ownItems ? [...asItems(id, own), ...(service as unknown[])] : service;
  try {
    const service = notThenable(id, imports.get(id));
    if (ownItems)
      module.addProvider({
        provide: id,
        inject,
        useFactory: (own: unknown) => joined(service, own),
      });
    else module.addProvider({ provide: id, useValue: service });
  } catch (error) {
    if (!['SCOPE_REQUIRED', 'CAPTIVE_DEPENDENCY'].includes((error as InterbubbleError).code))
      throw error;
    module.addProvider({ provide: ASKER, scope: Scope.REQUEST, useFactory: () => undefined });
    const useFactory = (asker: ContainerInterface | undefined, own: unknown): unknown =>
      joined(notThenable(id, (asker ?? imports).get(id)), own);
    module.addProvider({
      provide: id,
      scope: Scope.REQUEST,
      inject: [ASKER, ...inject],
      useFactory,
    });
  }
}
