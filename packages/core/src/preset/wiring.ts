// What `compose` checks when it is compiled, and the app that it then gives.
import type { Id, Scoped } from '@interbubble/contracts';
import type {
  AllFacts,
  AsTuple,
  CheckedModules,
  DefinitionFacts,
  Field,
  HasTyped,
  IdOf,
  Known,
  ListedNames,
  MaybeSupplied,
  NameOf,
  NamesIn,
  Offer,
  Refusal,
  SureItems,
  Surely,
  SureOffers,
  TypeOf,
} from '@interbubble/contracts/internal';
import type {
  App,
  ComposeOptions,
  LateScopeOptions,
  RunOptions,
  Scope,
  ScopeOptions,
} from '../model/api.js';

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
  Parent extends TypedApp<infer Names, infer _Scoped, infer _Values>
    ? unknown extends Names
      ? string
      : Names & string
    : string;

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
    ? TypedApp<`${Public<P> & string}`, `${ScopedIn<P> & string}`, `${NeededValues<P> & string}`>
    : App;

type ValueNames<P extends Parts> = NamesIn<SureItems<P['scopeValues']>>;

/** The names that nothing but a scoped service or a scope's value can supply. */
type ScopedIn<P extends Parts> = Exclude<
  | Field<Extract<AllFacts<P['modules']>, Scoped & { readonly rank: 'plain' }>, 'exports'>
  | ValueNames<P>,
  Field<Exclude<AllFacts<P['modules']>, Scoped>, 'exports'> | Overridden<P>
>;

type NeededValues<P extends Parts> = Extract<
  ValueNames<P>,
  Field<Field<Known<SureItems<P['modules']>>, 'facts'>, 'imports'>
>;

type List = readonly unknown[];

/** `ComposeOptions`, with an error in the place of each module that is certainly wired wrong. */
export type CheckedOptions<
  M extends List,
  O extends List,
  V extends List,
  H extends List,
  P,
  Keys extends PropertyKey,
> = Pick<ComposeOptions, 'host' | 'onEvent'> & { readonly [K in Keys]?: unknown } & {
  readonly modules: Surely<HasTyped<M>, Keys> extends true
    ? NoInfer<CheckedModules<M, AppLevel<PartsOf<Keys, M, O, V, H, P>>, Keys>>
    : M & ComposeOptions['modules'] & AsTuple;
  readonly parent?: P;
  readonly overrides?: O;
  readonly scopeValues?: V;
  readonly hostExports?: H;
};

/** An `App`, or with named tokens a `TypedApp`. */
export type ComposedApp<M extends List, O extends List, V extends List, H extends List, P, Keys> =
  Surely<HasTyped<M>, Keys> extends true ? AppOf<PartsOf<Keys, M, O, V, H, P>, Keys> : App;

/** An id, unless it is a named token that is not among `Names`. */
export type PublicId<T, Name extends string, Names> = (
  string extends Name ? never : Exclude<Name, Names>
) extends never
  ? Id<T> & { readonly '~name'?: Name }
  : NoInfer<Refusal<NotPublic<Name>>>;

/** As `PublicId`, and it must not be among `ScopedNames`. */
type UnscopedId<T, Name extends string, Names, ScopedNames> = (
  string extends Name ? never : Extract<Name, ScopedNames>
) extends never
  ? PublicId<T, Name, Names>
  : NoInfer<
      Refusal<`'${Name}' is scoped. Get it from a scope, as in app.run((scope) => scope.get(id)).`>
    >;

/**
 * Declare your app here, and the compiler checks the ids in each server's `handler` and `request.scope`.
 * @example declare module '@interbubble/core' { interface Register { app: typeof app } }
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- users add to it
export interface Register {}

type RegisteredNames = Register extends { app: infer Registered } ? NamesOfApp<Registered> : string;

/** A `Scope`, which is a `TypedScope` once an app is in `Register`. */
export type RegisteredScope = string extends RegisteredNames ? Scope : TypedScope<RegisteredNames>;

/** In an intersection with ids, it refuses the named tokens that the app in `Register` keeps private. */
export type RegisteredIds<I> = string extends RegisteredNames
  ? unknown
  : NoInfer<Refusal<NotPublic<Exclude<NamesIn<I>, RegisteredNames> & string>>>;

type NotPublic<Name extends string> =
  `'${Name}' is not public in this app. Export it from its module, and do not hide it.`;

/** A server's options as they are, or an error in the place of an app that they give none of its scope values. */
export type GivingValues<Options, A, Keys extends PropertyKey> =
  Surely<[Keys & ('values' | 'host')] extends [never] ? ValuesOfApp<A> : never, Keys> extends true
    ? NoInfer<
        { readonly [K in Keys]?: unknown } & {
          readonly app: Refusal<`The app's scopes need '${ValuesOfApp<A>}'. Add the option values.`>;
        }
      >
    : Options & { readonly app: A } & { readonly [K in Keys]?: unknown };

type ValuesOfApp<A> = '~values' extends keyof A
  ? string extends A['~values']
    ? never
    : A['~values'] & string
  : never;

/** A scope that refuses to compile a `get` of a named token that is not public. */
export interface TypedScope<Names> extends Omit<Scope, 'get' | 'getAsync'> {
  get<T, Name extends string = string>(id: PublicId<T, Name, Names>): T;
  getAsync<T, Name extends string = string>(id: PublicId<T, Name, Names>): Promise<T>;
}

/** An app that refuses to compile a `get` of a named token that is not public, or is scoped. It is an `App` too. */
export interface TypedApp<Names, ScopedNames = never, Values = string> extends Omit<
  App,
  'get' | 'getAsync' | 'createScope' | 'run'
> {
  /** The scope values that a module cannot do without. It exists only in the type. */
  readonly '~values'?: Values;
  get<T, Name extends string = string>(id: UnscopedId<T, Name, Names, ScopedNames>): T;
  getAsync<T, Name extends string = string>(
    id: UnscopedId<T, Name, Names, ScopedNames>,
  ): Promise<T>;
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
