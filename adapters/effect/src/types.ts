// What the compiler can tell of tags, and of the layer of an app.
import type { NamedToken, Token } from '@interbubble/core';
import type { AllFacts, Field, IdOf, NameOf } from '@interbubble/core/internal';
import type * as Context from 'effect/Context';

/** A tag of Effect 3, or a service key of Effect 4. */
export interface AnyTag {
  readonly key: string;
  readonly Service: unknown;
  readonly Identifier: unknown;
}

/**
 * In a layer's type, the service of this key. It is the shape that a class tag has, so such a tag
 * and one from `effectTag` meet each other's requirements.
 */
export type Keyed<Key extends string, Service = never> = typeof Context extends {
  readonly TagTypeId: infer Brand extends symbol;
}
  ? { readonly [K in Brand]: Brand } & { readonly Id: Key; readonly Type: Service }
  : {
      readonly '~effect/Context/Service': '~effect/Context/Service';
      readonly key: Key;
      readonly Service: Service;
    };

/** A class of Effect 3's `Effect.Service` is its own service, and its instances have its key. */
type Tagged<Key> = Key extends string ? { readonly _tag: Key } : never;

type KeyOf<Tag extends AnyTag> =
  Tag['Identifier'] extends Keyed<infer Key extends string, unknown>
    ? Key
    : Tag['Identifier'] extends Tagged<Tag['key']>
      ? Tag['key']
      : string;

/** A class tag's type holds its key, which the compiler then follows. A generic tag's does not. */
export type IdOfTag<Tag extends AnyTag> = (string extends KeyOf<Tag>
  ? Token<Tag['Service']>
  : NamedToken<Tag['Service'], KeyOf<Tag>>) & {
  readonly '~identifier'?: Tag['Identifier'];
};

/** `Context.Tag` in Effect 3, and `Context.Service` in Effect 4. */
export type TagOf<Identifier, Service> = typeof Context extends { readonly GenericTag: unknown }
  ? // eslint-disable-next-line @typescript-eslint/ban-ts-comment -- it is an error in one version only
    /** @ts-ignore */
    Context.Tag<Identifier, Service>
  : // eslint-disable-next-line @typescript-eslint/ban-ts-comment -- it is an error in one version only
    /** @ts-ignore */
    Context.Service<Identifier, Service>;

type Exported<Modules extends readonly unknown[]> = Field<AllFacts<Modules>, 'exports' | 'adds'>;

type EachKeyed<Keys, Service> = Keys extends string ? Keyed<Keys, Service> : never;

/** The services among some facts that are classes of `Effect.Service`. */
type ServiceClasses<Facts, Kind extends string, Keys> = Facts extends {
  readonly [K in Kind]: infer Key;
} & { readonly type: infer Service }
  ? Key extends Keys
    ? unknown extends Service
      ? never
      : Service extends Tagged<Key>
        ? Service
        : never
    : never
  : never;

type Requirements<Facts, Keys> =
  | ServiceClasses<Facts, 'imports', Keys>
  | EachKeyed<Exclude<Keys, Field<ServiceClasses<Facts, 'imports', Keys>, '_tag'>>, never>;

/** If the compiler cannot tell an export's key, the layer is taken to provide whatever is asked. */
export type Provided<Modules extends readonly unknown[]> =
  string extends Exported<Modules>
    ? unknown
    : | EachKeyed<Exported<Modules>, unknown>
      | ServiceClasses<AllFacts<Modules>, 'exports', Exported<Modules>>;

type Listed<Link> = Link extends { readonly many: true } | { readonly fallback: true }
  ? never
  : '~identifier' extends keyof IdOf<Link>
    ? NonNullable<IdOf<Link>['~identifier']>
    : string extends NameOf<IdOf<Link>>
      ? never
      : EachKeyed<NameOf<IdOf<Link>>, never>;

/** The imports that nothing in the app supplies, and what `hostExports` lists. */
export type Needed<Modules extends readonly unknown[], Supplied, HostExports> =
  | Listed<HostExports>
  | Requirements<
      AllFacts<Modules>,
      Exclude<
        Field<AllFacts<Modules>, 'imports'>,
        Exported<Modules> | Supplied | NameOf<IdOf<HostExports>>
      >
    >;

/** What a layer provides for some ids. One whose key the compiler cannot tell is no requirement either. */
export type ProvidedBy<Ids> = Ids extends unknown
  ? '~identifier' extends keyof Ids
    ? NonNullable<Ids['~identifier']>
    : string extends NameOf<Ids>
      ? never
      : EachKeyed<NameOf<Ids>, unknown>
  : never;

/** A tag may have its service's own type as its identifier, unless that type would stand for all others. */
export type OwnIdentifier<Service> = Service extends object
  ? object extends Service
    ? never
    : Service
  : never;
