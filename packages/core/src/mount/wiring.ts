// What `mount` does to the facts of a module.
import type {
  Adds,
  Exports,
  Extends,
  Imports,
  MayUse,
  Module,
  ServiceProvider,
} from '@interbubble/contracts';
import type { DefinitionFacts, Field, NameOf, SureItems } from '@interbubble/contracts/internal';

type Pairs<R extends readonly unknown[]> = R[number] extends infer Pair
  ? Pair extends readonly [infer From, infer To]
    ? { readonly from: NameOf<From>; readonly to: NameOf<To> }
    : never
  : never;

type NewName<Name, P> =
  Name extends Field<P, 'from'> ? Field<Extract<P, { readonly from: Name }>, 'to'> : Name;

/** `hide` and `replaces` take an export's old name or its new one. */
type Changed<Fact, P, Hidden, Replaces> =
  Fact extends Exports<infer Name, infer T, infer R>
    ? string extends Name
      ? Fact
      : Offered<NewName<Name, P>, Name, T, R, Hidden, Replaces>
    : Fact extends Adds<infer Name, infer T>
      ? string extends Name
        ? Fact
        : Offered<NewName<Name, P>, Name, T, 'list', Hidden, Replaces>
      : Fact extends Imports<infer Name, infer T>
        ? Used<'imports', NewName<Name, P>, T>
        : Fact extends Extends<infer Name, infer T>
          ? Used<'extends', NewName<Name, P>, T>
          : Fact extends MayUse<infer Name, infer T>
            ? Used<'mayUse', NewName<Name, P>, T>
            : Extract<Fact, { readonly requires: unknown }>;

type Used<How, Name, T> = Name extends string
  ? { imports: Imports<Name, T>; extends: Extends<Name, T>; mayUse: MayUse<Name, T> }[How &
      ('imports' | 'extends' | 'mayUse')]
  : never;

type Offered<Name, Old, T, R, Hidden, Replaces> = Name extends string
  ? [Extract<Name | Old, Hidden>] extends [never]
    ? [Extract<Name | Old, Replaces>] extends [never]
      ? R extends 'list'
        ? Adds<Name, T>
        : Exports<Name, T, R & ('maybe' | 'fallback' | 'plain' | 'replaces')>
      : Exports<Name, T, 'replaces'>
    : never
  : never;

type IsSure<List extends readonly unknown[]> = [List[number]] extends [SureItems<List>]
  ? true
  : false;

/** With an option that the compiler cannot read, the result is a plain module. */
export type Mounted<
  M,
  Name,
  R extends readonly unknown[],
  H extends readonly unknown[],
  P extends readonly unknown[],
  O extends readonly unknown[],
> = M extends {
  readonly name: infer Old extends string;
  readonly facts: infer Facts;
}
  ? string extends Field<Pairs<R>, 'from'> | Field<Pairs<R>, 'to'> | NameOf<H[number] | P[number]>
    ? ServiceProvider
    : false extends
          | IsSure<R>
          | IsSure<H>
          | IsSure<P>
          | ([NamedFromOther<Pairs<R>>] extends [never] ? true : false)
      ? ServiceProvider
      : Module<
          [Name] extends [never] ? Old : Name & string,
          | Changed<Facts, Pairs<R>, NameOf<H[number]>, NameOf<P[number]>>
          | MayAdd<DefinitionFacts<O[number]>>
        >
  : ServiceProvider;

/** The facts say nothing of a class or a symbol, and so nothing of what it is renamed to. */
type NamedFromOther<P> = P extends { readonly from: never; readonly to: infer To } ? To : never;

type MayAdd<Facts> = Facts extends Adds<infer Name, infer T> ? Exports<Name, T, 'maybe'> : never;
