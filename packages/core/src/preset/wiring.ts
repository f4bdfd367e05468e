// What `compose` checks when it is compiled, and the app that it then gives.
import type { Id } from '@interbubble/contracts';
import type {
  AllFacts,
  DefinitionFacts,
  Field,
  IdOf,
  ListedNames,
  MaybeSupplied,
  NameOf,
  Offer,
  Refusal,
  SureItems,
  Surely,
  SureOffers,
  TypeOf,
} from '@interbubble/contracts/internal';
import type { App, LateScopeOptions, RunOptions, Scope, ScopeOptions } from '../model/api.js';

/** The options of `compose`, each list empty if it is absent. */
export interface Parts {
  readonly modules: readonly unknown[];
  readonly overrides: readonly unknown[];
  readonly scopeValues: readonly unknown[];
  readonly hostExports: readonly unknown[];
  /** What the host or the parent has. One that nothing describes may have any entry. */
  readonly host: string;
}

export type PartsOf<
  Keys,
  M extends readonly unknown[],
  O extends readonly unknown[],
  V extends readonly unknown[],
  H extends readonly unknown[],
  Parent,
> = {
  readonly modules: M;
  readonly overrides: 'overrides' extends Keys ? O : [];
  readonly scopeValues: 'scopeValues' extends Keys ? V : [];
  readonly hostExports: 'hostExports' extends Keys ? H : [];
  readonly host:
    | ('host' extends Keys ? ('hostExports' extends Keys ? never : string) : never)
    | ('parent' extends Keys ? NamesOfApp<Parent> : never);
};

type NamesOfApp<Parent> =
  Parent extends TypedApp<infer Names> ? (unknown extends Names ? string : Names & string) : string;

type Overridden<P extends Parts> = Field<DefinitionFacts<P['overrides'][number]>, 'defines'>;

type Extendable<P extends Parts> =
  | Field<AllFacts<P['modules']>, 'exports'>
  | Field<AllFacts<P['modules']> | DefinitionFacts<P['overrides'][number]>, 'adds'>
  | Overridden<P>
  | NameOf<P['scopeValues'][number]>;

type Public<P extends Parts> = Extendable<P> | NameOf<IdOf<P['hostExports'][number]>> | P['host'];

type Defaults<Link> = Link extends unknown
  ? 'fallback' extends keyof Link
    ? true extends Link['fallback']
      ? NameOf<IdOf<Link>>
      : never
    : never
  : never;

type OverrideOffers<Facts> = Facts extends { readonly defines: infer Name; readonly type: infer T }
  ? Offer<Name, T, 'override', 'the overrides'>
  : never;

/** A default or a list of the host's is no rival, and gives way or is added to. */
type OutsideOffers<Link, Owner> = Link extends
  { readonly fallback: unknown } | { readonly many: unknown }
  ? never
  : Offer<NameOf<IdOf<Link>>, TypeOf<IdOf<Link>>, 'plain', Owner>;

type UnsureOverrides<P extends Parts> = Field<
  DefinitionFacts<Exclude<P['overrides'][number], SureItems<P['overrides']>>>,
  'defines'
>;

export interface AppLevel<P extends Parts> {
  readonly supplied: Public<P>;
  /** A host that nothing describes may have any default. */
  readonly extendable: Extendable<P> | Defaults<P['hostExports'][number]> | P['host'];
  readonly listed: ListedNames<P['modules']>;
  readonly maybe:
    | MaybeSupplied<P['modules']>
    | NameOf<IdOf<P['hostExports'][number]>>
    | NameOf<P['scopeValues'][number]>
    | P['host'];
  readonly offers: string extends Overridden<P>
    ? unknown
    : [UnsureOverrides<P>] extends [never]
      ? SureOffers<
          P['modules'],
          | OverrideOffers<DefinitionFacts<SureItems<P['overrides']>>>
          | OutsideOffers<SureItems<P['hostExports']>, 'the host'>
          | OutsideOffers<SureItems<P['scopeValues']>, 'scopeValues'>
        >
      : unknown;
}

/** The template lets an editor show the names, and not how they were found. */
export type AppOf<P extends Parts, Gate> =
  Surely<string extends Public<P> ? never : true, Gate> extends true
    ? TypedApp<`${Public<P> & string}`>
    : App;

/** An id, unless it is a named token that is not among `Names`. */
export type PublicId<T, Name extends string, Names> = (
  string extends Name ? never : Exclude<Name, Names>
) extends never
  ? Id<T> & { readonly '~name'?: Name }
  : NoInfer<
      Refusal<`'${Name}' is not public in this app. Export it from its module, and do not hide it.`>
    >;

/** A scope that refuses to compile a `get` of a named token that is not public. */
export interface TypedScope<Names> extends Omit<Scope, 'get' | 'getAsync'> {
  get<T, Name extends string = string>(id: PublicId<T, Name, Names>): T;
  getAsync<T, Name extends string = string>(id: PublicId<T, Name, Names>): Promise<T>;
}

/** An app that refuses to compile a `get` of a named token that is not public. It is an `App` too. */
export interface TypedApp<Names> extends Omit<App, 'get' | 'getAsync' | 'createScope' | 'run'> {
  get<T, Name extends string = string>(id: PublicId<T, Name, Names>): T;
  getAsync<T, Name extends string = string>(id: PublicId<T, Name, Names>): Promise<T>;
  createScope(
    options?: Omit<LateScopeOptions, 'host'> & { readonly host?: undefined },
  ): TypedScope<Names>;
  /** A scope of the host may have any entry. */
  createScope(options?: ScopeOptions | LateScopeOptions): Scope;
  run<R>(
    work: (scope: TypedScope<Names>) => R,
    options?: Omit<RunOptions, 'host'> & { readonly host?: undefined },
  ): Promise<Awaited<R>>;
  run<R>(work: (scope: Scope) => R, options?: ScopeOptions | RunOptions): Promise<Awaited<R>>;
}
