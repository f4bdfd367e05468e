import type {
  ContainerInterface,
  Dependency,
  Id,
  Lifetime,
  ServiceProvider,
  StartContext,
} from '@interbubble/contracts';

/** An object, or a `Map` where ids are classes. */
type ById<T> = Readonly<Record<string | symbol, T>> | ReadonlyMap<Id, T>;

/** Builds a service of a config. Its `container` gives all that the module sees, by local name. */
export type ConfigFactory = (container: ContainerInterface, id: Id) => unknown;

/** Wraps a service of a config. Its `next` builds the service as it would be without this delegator. */
export type ConfigDelegator = {
  // The method type lets a delegator say what `next` returns.
  delegate(container: ContainerInterface, id: Id, next: () => unknown): unknown;
}['delegate'];

/** The lifetime and hooks of a config's service. A hook is a function of the service, or the name of one of its methods. */
export interface ConfigLifecycle {
  /** Takes the place of `shared`, which cannot say `scoped`. */
  readonly lifetime?: Lifetime;
  readonly eager?: boolean;
  readonly start?: string | ((service: never, context: StartContext) => unknown);
  readonly stop?: string | ((service: never) => unknown);
  readonly commit?: string | ((service: never) => unknown);
  readonly rollback?: string | ((service: never, error: unknown) => unknown);
  readonly afterCommit?: string | ((service: never) => unknown);
  readonly dispose?: string | ((service: never) => unknown);
}

/** The public id of a list, and perhaps the item's priority there. */
export type ConfigTag = Id | { readonly id: Id; readonly priority?: number };

/** The sections in which a config defines its services. Each is keyed by id. */
export interface ConfigDependencies {
  /** Ready values. */
  readonly services?: ById<unknown>;
  /** Classes built with no arguments. */
  readonly invokables?: ById<new () => unknown>;
  /** Classes that list their dependencies in a static `inject`. */
  readonly autowires?: ById<
    (new (...services: never[]) => unknown) & { readonly inject?: readonly Dependency[] }
  >;
  readonly factories?: ById<ConfigFactory>;
  /** Async functions, whose results are awaited. */
  readonly resources?: ById<ConfigFactory>;
  /** The target of each alias, which may be another alias. */
  readonly aliases?: ById<Id>;
  /** For invokables, autowires, factories and resources. The first is innermost. */
  readonly delegators?: ById<readonly ConfigDelegator[]>;
  /** `true` is a singleton, and `false` a transient. */
  readonly shared?: ById<boolean>;
  /** How long a service lives, and how it starts and ends. */
  readonly lifecycle?: ById<ConfigLifecycle>;
  /** The lists that each service is an item of. */
  readonly tags?: ById<readonly ConfigTag[]>;
  /** `true` by default. */
  readonly sharedByDefault?: boolean;
}

/** A module as `fromConfig` takes it: an object with the same sections as a config file. */
export interface ModuleConfig extends Pick<
  ServiceProvider,
  'name' | 'requires' | 'imports' | 'exports'
> {
  /** The module's private service `config`. */
  readonly parameters?: Readonly<Record<string, unknown>>;
  readonly dependencies?: ConfigDependencies;
}

export const CONFIG_ID = 'config';
export const CONFIG_KEYS = ['name', 'requires', 'imports', 'exports', 'parameters', 'dependencies'];
export const BUILT_SECTIONS = ['invokables', 'autowires', 'factories', 'resources'] as const;
export const DEFINING_SECTIONS = ['services', ...BUILT_SECTIONS, 'aliases'] as const;
export const SECTIONS = [
  ...DEFINING_SECTIONS,
  'delegators',
  'shared',
  'lifecycle',
  'tags',
] as const;
export const LIFECYCLE_KEYS = [
  'lifetime',
  'eager',
  'start',
  'stop',
  'commit',
  'rollback',
  'afterCommit',
  'dispose',
];
export const TAG_KEYS = ['id', 'priority'];
export const LIFETIMES = ['singleton', 'scoped', 'transient'];
export const DEPENDENCY_KEYS = [...SECTIONS, 'sharedByDefault'];

export type Section = (typeof SECTIONS)[number];
export type DefiningSection = (typeof DEFINING_SECTIONS)[number];

export const unknownKey = (key: string, keys: readonly string[]): string =>
  `has the unknown key ${JSON.stringify(key)}.\nIts keys are ${keys.join(', ')}.`;
