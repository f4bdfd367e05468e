import type { Id, Import, ServiceOf } from '@interbubble/contracts';
import type { IdOf, NameOf } from '@interbubble/contracts/adapter';

type KeyOf<Link> = NameOf<Link extends { readonly local: infer Local } ? Local : IdOf<Link>>;

/** What an Awilix bubble's factories get for these imports, by local name. */
export type Cradle<Imports extends readonly (Id | Import)[]> = {
  readonly [Link in Imports[number] as string extends KeyOf<Link> ? never : KeyOf<Link> & string]:
    ServiceOf<IdOf<Link>> | (Link extends { readonly optional: true } ? undefined : never);
};

/**
 * Types the cradle of a factory, which `asFunction` leaves as `any`. The factory is returned as it is.
 * `Own` gives the container's own entries.
 * @example const typed = cradleOf(imports)<{ cache: Cache }>(); asFunction(typed(({ cache }) => cache.size))
 */
export function cradleOf<const Imports extends readonly (Id | Import)[]>(
  _imports: Imports,
): <Own extends object = object>() => <R>(
  create: (cradle: Cradle<Imports> & Own) => R,
) => (cradle: Cradle<Imports> & Own) => R {
  return () => (create) => create;
}
