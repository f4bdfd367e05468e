// The checks on one list of modules: in an app, or nested in a module.
import type {
  Adds,
  Exports,
  Extends,
  Field,
  Imports,
  MayUse,
  IsUnion,
  Rank,
  Refusal,
  Requires,
  SureItems,
  Surely,
} from './facts.js';

/** What a plain `ServiceProvider` may do. */
export type AnyFacts = Exports<string, never, 'maybe'> | Adds<string, never>;

/** A module's name and facts, or `null` for a plain one. */
export type Known<M> = M extends unknown
  ? '~module' extends keyof M
    ? NonNullable<M['~module']>
    : null
  : never;

type FactsOf<K> = K extends { readonly facts: infer Facts }
  ? Facts | Unsurely<Field<Facts, 'facts'>>
  : AnyFacts;

/** A listed module may stand in for a required one, and two requirers bring only one. */
type Unsurely<Facts> =
  Facts extends Exports<infer Name, infer T, Rank>
    ? Exports<Name, T, 'maybe'>
    : Facts extends Adds<infer Name, infer T>
      ? Exports<Name, T, 'maybe'> | Facts
      : Extract<Facts, { readonly imports: unknown }>;

/** What requiring a module tells of its requirer. What that one requires in turn is listed beside it. */
export type RequiredFacts<K> = K extends { readonly name: infer Name; readonly facts: infer Facts }
  ? | Requires<Name, Exclude<Facts, { readonly requires: unknown }>>
    | Extract<Facts, { readonly requires: unknown }>
  : Requires<string, AnyFacts>;

export type ListedNames<Modules extends readonly unknown[]> = Field<HasTyped<Modules>, 'name'>;

export type AllFacts<Modules extends readonly unknown[]> = FactsOf<Known<Modules[number]>>;

/** `never` unless a module has a named token. */
export type HasTyped<Modules extends readonly unknown[]> = NonNullable<Known<Modules[number]>>;

/** The modules that may or may not be there, and the plain ones. */
type Unsure<Modules extends readonly unknown[]> = Exclude<
  Known<Modules[number]>,
  NonNullable<Known<SureItems<Modules>>>
>;

export interface Offer<Name, T, R, Owner> {
  readonly name: Name;
  readonly type: T;
  readonly rank: R;
  readonly owner: Owner;
}

type OffersOf<M> = M extends { readonly name: infer Owner; readonly facts: infer Facts }
  ? Facts extends Exports<infer Name, infer T, infer R>
    ? Offer<Name, T, R, Owner>
    : Facts extends Adds<infer Name, infer T>
      ? Offer<Name, T, 'list', 'a list'>
      : never
  : never;

/** By name, the offers of the modules that are surely there. One that is not could win over any. */
export type SureOffers<Modules extends readonly unknown[], More = never> =
  true extends MayReplace<Modules>
    ? unknown
    : Table<ByName<OffersOf<Known<SureItems<Modules>>> | More>>;

type ByName<Offers> = {
  [O in Offers as string extends Field<O, 'name'> ? never : Field<O, 'name'> & string]: O;
};

/** The compiler would work out the keys of `ByName` again at each lookup. */
type Table<T> = { [K in keyof T]: T[K] };

type MayReplace<Modules extends readonly unknown[]> =
  null extends Unsure<Modules>
    ? true
    : 'replaces' extends Field<FactsOf<Unsure<Modules>>, 'rank'>
      ? true
      : false;

type Ranked<Offers, R> = Extract<Offers, { readonly rank: R }>;

type Winners<Offers> = [Ranked<Offers, 'override'>] extends [never]
  ? [Ranked<Offers, 'replaces'>] extends [never]
    ? Ranked<Offers, 'plain' | 'list'>
    : Ranked<Offers, 'replaces'>
  : Ranked<Offers, 'override'>;

/** A fallback wins only if it is alone, and nothing else may supply its id. */
type Suppliers<Offers, Name, Maybe> = [Winners<Offers>] extends [never]
  ? Name extends Maybe
    ? never
    : true extends IsUnion<Offers>
      ? never
      : Offers
  : Winners<Offers>;

type Misfit<Supplier, Wanted, Name extends string> =
  Supplier extends Offer<unknown, infer T, unknown, infer Owner extends string>
    ? [T] extends [Wanted]
      ? never
      : `'${Name}' from ${Owner} does not fit the type of this module's token. Make the two tokens agree, or rename one with mount().`
    : never;

type Tie<Offers, Owner, Name extends string> =
  Exclude<Field<Winners<Offers>, 'owner'>, Owner> extends infer Other extends string
    ? string extends Other | Owner
      ? never
      : [Extract<Winners<Offers>, { readonly owner: Owner }>] extends [never]
        ? never
        : `'${Name}' is also exported by ${Other}. Use mount() with rename, hide or replaces.`
    : never;

/** What a list of modules has to go on. */
export interface Level {
  /** The names that may be imported, and that may be extended. */
  readonly supplied: unknown;
  readonly extendable: unknown;
  /** The names that something other than a sure offer may supply. */
  readonly maybe: unknown;
  readonly offers: unknown;
  /** The names of the modules, which stand in for required ones. */
  readonly listed: unknown;
}

type TypeProblem<L extends Level, Name, T> = Name extends keyof L['offers'] & string
  ? Misfit<Suppliers<L['offers'][Name], Name, L['maybe']>, T, Name>
  : never;

type ProblemOf<Fact, Owner, L extends Level> =
  Fact extends Imports<infer Name extends string, infer T>
    ? Name extends L['supplied']
      ? TypeProblem<L, Name, T>
      : `It imports '${Name}', which nothing supplies. Add a module that exports it, or list it in scopeValues or hostExports.`
    : Fact extends Exports<infer Name, unknown, 'plain' | 'replaces'>
      ? Name extends keyof L['offers'] & string
        ? Tie<L['offers'][Name], Owner, Name>
        : never
      : Fact extends Extends<infer Name extends string, infer T>
        ? Name extends L['extendable']
          ? TypeProblem<L, Name, T>
          : `It extends '${Name}', which no module exports. Add one that does, or extend with { optional: true }.`
        : Fact extends MayUse<infer Name, infer T>
          ? TypeProblem<L, Name, T>
          : Fact extends Requires<infer Name extends string, infer Facts>
            ? Name extends L['listed']
              ? never
              : Unmet<Name, Exclude<Field<Facts, 'imports'>, L['supplied']>>
            : never;

type Unmet<Module extends string, Name> = Name extends string
  ? `It requires ${Module}, which imports '${Name}', and nothing supplies that. Add a module that exports it, or list it in hostExports.`
  : never;

/** The list as it is, or with an error in place of each wrong module. */
export type CheckedModules<Modules extends readonly unknown[], L extends Level, Gate> =
  Surely<ProblemsOf<Known<SureItems<Modules>>, L>, Gate> extends true
    ? {
        [K in keyof Modules]: true extends IsUnion<Modules[K]>
          ? unknown
          : Refusal<ProblemsOf<Known<Modules[K]>, L>>;
      }
    : Modules;

type ProblemsOf<K, L extends Level> = K extends {
  readonly name: infer Owner;
  readonly facts: infer Facts;
}
  ? ProblemOf<Facts, Owner, L>
  : never;

/** The names that modules which are not sure to be there, or their unsure exports, may supply. */
export type MaybeSupplied<Modules extends readonly unknown[]> =
  | Field<Extract<AllFacts<Modules>, { readonly rank: 'maybe' }>, 'exports'>
  | Field<FactsOf<Unsure<Modules>>, 'exports'>
  | Field<FactsOf<Unsure<Modules>>, 'adds'>;
