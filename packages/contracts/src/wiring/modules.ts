// What `defineModule` checks, and what it tells `compose`.
import type { ServiceProvider } from '../contract.js';
import type { Definition } from '../definition.js';
import type {
  Adds,
  Exports,
  Extends,
  Field,
  Imports,
  MayUse,
  Module,
  NameOf,
  NamesIn,
  Refusal,
  Scoped,
  SureItems,
  Surely,
  TypeOf,
} from './facts.js';
import type {
  AllFacts,
  HasTyped,
  Known,
  ListedNames,
  RequiredFacts,
  SureOffers,
} from './suppliers.js';

/** The parts of a module, each an empty list if it is absent. */
export interface Parts {
  readonly imports: readonly unknown[];
  readonly exports: readonly unknown[];
  readonly services: readonly unknown[];
  readonly modules: readonly unknown[];
  readonly hasContainer: boolean;
}

export type PartsOf<
  Keys,
  I extends readonly unknown[],
  E extends readonly unknown[],
  S extends readonly unknown[],
  M extends readonly unknown[],
> = {
  readonly imports: 'imports' extends Keys ? I : [];
  readonly exports: 'exports' extends Keys ? E : [];
  readonly services: 'services' extends Keys ? S : [];
  readonly modules: 'modules' extends Keys ? M : [];
  readonly hasContainer: 'container' extends Keys ? true : false;
};

/** The id of an import or an export, in its short or its long form. */
export type IdOf<Link> = Link extends { readonly id: infer I } ? I : Link;
type LocalOf<Link> = Link extends { readonly id: infer I }
  ? 'local' extends keyof Link
    ? NonNullable<Link['local']> | (undefined extends Link['local'] ? I : never)
    : I
  : Link;

/** True unless the option is surely off. */
type MayBe<Link, Option> = Option extends keyof Link
  ? true extends Link[Option]
    ? true
    : false
  : false;

/** A plain definition may define any id, and a plain contribution or a macro may add to any. */
export type DefinitionFacts<D> = D extends unknown
  ? '~facts' extends keyof D
    ? NonNullable<D['~facts']>
    : D extends { readonly kind: 'extend' }
      ? never
      : D extends { readonly kind: 'contribute' }
        ? Adds<string, never>
        : | { readonly defines: string }
          | (D extends { readonly kind: 'macro' } ? Adds<string, never> : never)
  : never;

type IsWired<D> = D extends unknown ? ('~facts' extends keyof D ? true : never) : never;

/** Whether the module has a named token. */
export type IsTyped<Links, Service, M extends readonly unknown[], Gate> = Surely<
  IsWired<Service> | HasTyped<M> | LinkNames<Links>,
  Gate
>;

type LinkNames<Link> = Link extends
  | { readonly '~name': string }
  | { readonly id: { readonly '~name': string } }
  | { readonly local: { readonly '~name': string } }
  ? true
  : never;

type NestedNames<P extends Parts> =
  Field<AllFacts<P['modules']>, 'exports'> | Field<AllFacts<P['modules']>, 'adds'>;

/** The names that mean something inside the module. */
type Visible<P extends Parts> = true extends P['hasContainer']
  ? string
  : | Field<DefinitionFacts<P['services'][number]>, 'defines'>
    | NameOf<LocalOf<P['imports'][number]>>
    | NestedNames<P>;

type Unseen<Names, Seen> = Names extends Seen ? never : Names & string;

/** The list as it is, or with an error in place of each wrong item. */
export type CheckedServices<P extends Parts, Gate> =
  Surely<
    | Unseen<Field<DefinitionFacts<P['services'][number]>, 'needs'>, Visible<P>>
    | Field<DefinitionFacts<P['services'][number]>, 'commitsUnscoped'>,
    Gate
  > extends true
    ? EachService<P['services'], Visible<P>>
    : P['services'];

/** Inferring the result keeps the compiler from working it out for each item as it reads the list. */
type EachService<S, Seen> = {
  [K in keyof S]: Refusal<
    | `It needs '${Unseen<Field<DefinitionFacts<S[K]>, 'needs'>, Seen>}', which its module neither defines nor imports. Add it to imports or services.`
    | UnscopedProblem<Field<DefinitionFacts<S[K]>, 'commitsUnscoped'>>,
    Definition
  >;
} extends infer Checked extends readonly object[]
  ? Checked
  : readonly Definition[];

type UnscopedProblem<Fact> = Fact extends true
  ? "Only a scoped service can have commit, rollback or afterCommit. Add lifetime: 'scoped'."
  : never;

export type HasUndefinedExport<P extends Parts, Gate> = Surely<
  Unseen<NamesIn<LocalOf<P['exports'][number]>>, Visible<P>>,
  Gate
>;

/** The list, with an error in place of each export that is not defined. */
export type RefusedExports<P extends Parts> = EachExport<P['exports'], Visible<P>>;

type EachExport<E, Seen> = {
  [
    K in keyof E
  ]: Refusal<`The module exports '${Unseen<NamesIn<LocalOf<E[K]>>, Seen>}', but does not define it. Add it to services.`>;
};

/** What nested modules have to go on. An extension may find its target further up. */
export interface NestedLevel<P extends Parts> {
  readonly supplied: Visible<P>;
  readonly extendable: string;
  readonly maybe: string;
  readonly listed: ListedNames<P['modules']>;
  readonly offers: WithoutLists<SureOffers<P['modules']>>;
}

/** Contributions meet only in the app. */
type WithoutLists<Offers> = { [K in keyof Offers]: Exclude<Offers[K], { readonly rank: 'list' }> };

type ImportFacts<Link, Sure> = Link extends unknown
  ? NamesIn<IdOf<Link>> extends infer Name extends string
    ? [Name] extends [never]
      ? never
      : true extends MayBe<Link, 'optional' | 'many'> | (Link extends Sure ? false : true)
        ? MayUse<Name, TypeOf<IdOf<Link>>>
        : Imports<Name, TypeOf<IdOf<Link>>>
    : never
  : never;

/** An export of a scoped definition is scoped too. */
type TraitOfExport<Link, ScopedNames> = [NamesIn<LocalOf<Link>>] extends [never]
  ? unknown
  : [NamesIn<LocalOf<Link>>] extends [ScopedNames]
    ? Scoped
    : unknown;

/** A macro may change any definition. */
type ScopedNames<P extends Parts> =
  'macro' extends Field<P['services'][number], 'kind'>
    ? never
    : Field<Extract<DefinitionFacts<SureItems<P['services']>>, Scoped>, 'defines'>;

type ExportFacts<Link, Sure, ScopedNames> = Link extends unknown
  ? [NameOf<IdOf<Link>>] extends [never]
    ? never
    : (
          Link extends Sure ? (string extends NameOf<IdOf<Link>> ? 'maybe' : RankOf<Link>) : 'maybe'
        ) extends infer R
      ? R extends 'list'
        ? Adds<NameOf<IdOf<Link>>, TypeOf<IdOf<Link>>>
        : R extends 'maybe' | 'fallback' | 'plain'
          ? Exports<NameOf<IdOf<Link>>, TypeOf<IdOf<Link>>, R> & TraitOfExport<Link, ScopedNames>
          : never
      : never
  : never;

type RankOf<Link> =
  true extends MayBe<Link, 'many'>
    ? [Link, MayBe<Link, 'fallback'>] extends [{ readonly many: true }, false]
      ? 'list'
      : 'maybe'
    : Link extends { readonly fallback: true }
      ? 'fallback'
      : true extends MayBe<Link, 'fallback'>
        ? 'maybe'
        : 'plain';

/** Extensions and contributions leave the module, unless a nested module exports what they extend. */
type Additions<Facts, Inner, Sure> =
  Facts extends Adds<infer Name, infer T>
    ? Facts extends Sure
      ? Facts
      : Exports<Name, T, 'maybe'>
    : Facts extends Extends<infer Name, unknown>
      ? Name extends Inner
        ? never
        : Facts extends Sure
          ? Facts
          : never
      : never;

type SureFacts<P extends Parts> =
  DefinitionFacts<SureItems<P['services']>> | Field<Known<SureItems<P['modules']>>, 'facts'>;

type AdditionsOf<Facts, P extends Parts> = Facts extends unknown
  ? keyof Facts & ('adds' | 'extends') extends never
    ? never
    : Additions<Facts, NestedNames<P>, SureFacts<P>>
  : never;

/** The union is written out here, so that an editor shows the facts and not this computation. */
export type ModuleOf<
  Name extends string,
  P extends Parts,
  Typed,
  Required = never,
> = Typed extends false
  ? ServiceProvider
  : Module<
      Name,
      | ImportFacts<P['imports'][number], SureItems<P['imports']>>
      | ExportFacts<P['exports'][number], SureItems<P['exports']>, ScopedNames<P>>
      | AdditionsOf<DefinitionFacts<P['services'][number]> | AllFacts<P['modules']>, P>
      | RequiredFacts<Known<Required>>
    >;
