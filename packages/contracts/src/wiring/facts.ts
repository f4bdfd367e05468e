// What the compiler knows of a definition or a module: a union of facts. None exists at run time.
// An id of `string` means that it may be any.
import type { ServiceProvider, Token } from '../contract.js';

/** A token whose name the compiler can follow. */
export type NamedToken<T, Name extends string> = Token<T> & {
  readonly '~name': Name;
  /** Inference would drop `undefined` from the optional `~type`. */
  readonly '~service': T;
};

/** A definition with a named token. */
export type Wired<Definition, Facts> = Definition & { readonly '~facts'?: Facts };

/** A module with a named token. It can be used wherever a `ServiceProvider` can. */
export interface Module<Name extends string, Facts> extends ServiceProvider {
  readonly name: Name;
  readonly '~module'?: { readonly name: Name; readonly facts: Facts };
}

/** How an export competes. One that is `maybe` there supplies an id, and is no rival. */
export type Rank = 'maybe' | 'fallback' | 'plain' | 'replaces' | 'override';

/** In a definition's type: it defines the named token `Name`. */
export interface Defines<Name, T> {
  readonly defines: Name;
  readonly type: T;
}

/** Beside `Defines` or `Exports` in a type: that service is scoped. */
export interface Scoped {
  readonly scoped: true;
}

/** It has `commit`, `rollback` or `afterCommit`, and is not scoped. Only a scope's value can be so. */
export interface CommitsUnscoped {
  readonly commitsUnscoped: true;
}

/** Lets the compiler see which options are given, and which lifetime. */
export type Noted<Keys extends PropertyKey, L> = { readonly [K in Keys]?: unknown } & (
  { readonly lifetime: L } | Record<never, never>
);

export type TraitOf<Keys, L> =
  Surely<[L] extends ['scoped'] ? true : never, Keys> extends true
    ? Scoped
    : Surely<Keys & ('commit' | 'rollback' | 'afterCommit'), Keys> extends true
      ? Surely<
          'lifetime' extends Keys ? ('scoped' extends L ? never : true) : true,
          Keys
        > extends true
        ? CommitsUnscoped
        : unknown
      : unknown;

/** In a definition's type: it depends on the named token `Name`. */
export interface Needs<Name> {
  readonly needs: Name;
}

/** In a module's type: it imports the named token `Name`. */
export interface Imports<Name, T> {
  readonly imports: Name;
  readonly type: T;
}

/** An import or an extension that is optional. Only the type of its supplier is checked. */
export interface MayUse<Name, T> {
  readonly mayUse: Name;
  readonly type: T;
}

/** In a module's type: it exports the named token `Name`. */
export interface Exports<Name, T, R extends Rank = 'plain'> {
  readonly exports: Name;
  readonly type: T;
  readonly rank: R;
}

/** In a module's or a definition's type: it extends the named token `Name`. */
export interface Extends<Name, T> {
  readonly extends: Name;
  readonly type: T;
}

/** In a module's or a definition's type: it adds items to the list `Name`. */
export interface Adds<Name, T> {
  readonly adds: Name;
  readonly type: T;
}

/** In a module's type: it brings another module along, unless one of that name is listed. */
export interface Requires<Name, Facts> {
  readonly requires: Name;
  readonly facts: Facts;
}

/** Stands in the place of what is wrong. The text is a key, because the compiler names a missing key before any type. */
export type Refusal<Text, Otherwise = unknown> = [Text] extends [never]
  ? Otherwise
  : { [Key in OneOf<Text> & string]: never };

/** One member of a union. With several keys, the compiler would name them last. */
type OneOf<Union> = (Union extends unknown ? (give: () => Union) => void : never) extends (
  give: infer All,
) => void
  ? All extends () => infer One
    ? One
    : never
  : never;

/** The names of the named tokens among some dependencies. */
export type NamesIn<I> = I extends unknown
  ? '~name' extends keyof I
    ? I['~name']
    : 'deferred' extends keyof I
      ? NamesIn<I['deferred'][number & keyof I['deferred']]>
      : never
  : never;

/** The string that an id may be: none for a class or a symbol. */
export type NameOf<I> = I extends string
  ? '~name' extends keyof I
    ? I['~name']
    : '~type' extends keyof I
      ? string
      : I
  : never;

/** `any` fits every type, in both directions. */
/* eslint-disable @typescript-eslint/no-explicit-any -- an untyped id must fit any token */
export type TypeOf<I> = '~service' extends keyof I
  ? unknown extends I['~service']
    ? any
    : I['~service']
  : any;
/* eslint-enable @typescript-eslint/no-explicit-any */

/** One field of each fact that has it. */
export type Field<Facts, Key> = Facts extends unknown ? Facts[Key & keyof Facts] : never;

export type IsUnion<T, All = T> = T extends unknown ? ([All] extends [T] ? false : true) : never;

/** The items that are surely in a list: those of one type, at a fixed place. */
export type SureItems<List> =
  true extends IsUnion<List>
    ? never
    : {
        [K in keyof List & `${number}`]: true extends IsUnion<List[K]> ? never : List[K];
      }[keyof List & `${number}`];

/** The definition as it is, unless a named token is among its id and dependencies. */
export type Defined<Definition, I, Deps = never, Trait = unknown> =
  NamesIn<I> | NamesIn<Deps> | Extract<Trait, CommitsUnscoped> extends never
  ? Definition
  : Wired<Definition, (Defines<NameOf<I>, TypeOf<I>> & Trait) | NeedsOf<NamesIn<Deps>>>;

export type NeedsOf<Name> = Name extends string ? Needs<Name> : never;

type Exactly<T> = <G>() => G extends T ? 1 : 2;

/**
 * True only if `T` is known not to be `never`. Where it depends on a caller's type parameter, this
 * is false at once, so generic code keeps the plain types. `Gate` puts that off until a call.
 */
export type Surely<T, Gate> =
  Exactly<[T] extends [never] ? false : true> extends (
    [Gate] extends [unknown] ? Exactly<true> : never
  )
    ? true
    : false;

/** In an intersection, it has a list that begins with a spread read as a tuple. */
export interface AsTuple {
  readonly 0?: unknown;
}
