import type { Id, ServiceProvider } from './contract.js';
import type { ServiceOf } from './inference.js';

/** What is needed of a [Standard Schema](https://standardschema.dev), such as one of Zod, Valibot or ArkType. */
export interface OptionsSchema<Input = unknown, Output = unknown> {
  readonly '~standard': {
    readonly validate: (value: unknown) => Validated<Output> | Promise<Validated<Output>>;
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
  };
}

export type Validated<Output> =
  | { readonly value: Output; readonly issues?: undefined }
  | { readonly issues: readonly OptionsIssue[] };

export interface OptionsIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

/**
 * A module, with what its users pass and what they get. `Options` is `void` if they pass nothing.
 * @example export const flags: Library<FlagOptions, { flags: FlagClient }> = defineLibrary({ module, options, expose });
 */
export interface Library<Options = never, Services = unknown, Ids = Readonly<Record<string, Id>>> {
  readonly module: ServiceProvider;
  /** The import that the user's options supply, and the schema that checks them. */
  readonly options?: { readonly id: Id; readonly schema?: OptionsSchema };
  /** An import that gets the request under way, as a Fetch `Request` with no body. */
  readonly request?: Id;
  /** The exports that users get, by the names that they have where there are no ids. */
  readonly expose: Ids;
  readonly '~library'?: (options: Options) => Services;
}

/**
 * Describes a library once, for `toNest`, `toAngular`, `toFastify` and the other entry points.
 * @example defineLibrary({ module, options: { id: Options, schema }, expose: { flags: FlagClient } })
 */
export function defineLibrary<
  const Ids extends Readonly<Record<string, Id>>,
  OptionsId extends Id,
  Input,
>(library: {
  readonly module: ServiceProvider;
  readonly options: {
    readonly id: OptionsId;
    readonly schema: OptionsSchema<Input, NoInfer<ServiceOf<OptionsId>>>;
  };
  readonly request?: Id;
  readonly expose: Ids;
}): Library<Input, { [Name in keyof Ids]: ServiceOf<Ids[Name]> }, Ids>;
export function defineLibrary<
  const Ids extends Readonly<Record<string, Id>>,
  OptionsId extends Id = never,
>(library: {
  readonly module: ServiceProvider;
  readonly options?: { readonly id: OptionsId; readonly schema?: undefined };
  readonly request?: Id;
  readonly expose: Ids;
}): Library<
  [OptionsId] extends [never] ? void : ServiceOf<OptionsId>,
  { [Name in keyof Ids]: ServiceOf<Ids[Name]> },
  Ids
>;
export function defineLibrary(library: Library): Library {
  return library;
}
