import type { Call, FetchRequest, LibraryLogger } from './call.js';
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
export interface Library<
  Options = never,
  Services = unknown,
  Ids = Readonly<Record<string, Id>>,
  Route = unknown,
> {
  readonly module: ServiceProvider;
  /** The import that the user's options supply, and the schema that checks them. */
  readonly options?: {
    readonly id: Id;
    readonly schema?: OptionsSchema;
    readonly showMessages?: boolean;
  };
  /** An import that gets the request under way, as a Fetch `Request` with no body. */
  readonly request?: Id;
  /** The exports that users get, by the names that they have where there are no ids. */
  readonly expose: Ids;
  /** An import that gets the host's logger. */
  readonly logger?: Id;
  /** An export whose service is a `RequestHook`. It runs for each request that reaches the library. */
  readonly onRequest?: Id;
  /** The key of a route's options in Fastify's `config`, and the schema that checks them. */
  readonly routeOptions?: { readonly name: string; readonly schema?: OptionsSchema };
  readonly '~library'?: (options: Options) => Services;
  readonly '~route'?: Route;
}

/** An exposed service that users get as a function, so that it is built only if they call that. */
interface Exposure {
  readonly id: Id;
  readonly onDemand?: boolean;
}

type ExposedAs<Link> = Link extends Id
  ? ServiceOf<Link>
  : Link extends { readonly id: infer I; readonly onDemand: true }
    ? () => Promise<ServiceOf<I>>
    : ServiceOf<Link['id' & keyof Link]>;

/** Refuses a typed id whose service cannot be a `Given`. */
type Taking<I, Given, Message> = unknown extends Given
  ? unknown
  : [Given] extends [ServiceOf<I>]
    ? unknown
    : Message;
type Giving<I, Wanted, Message> = [ServiceOf<I, never>] extends [Wanted] ? unknown : Message;

interface Parts<Ids, RequestId, LoggerId, HookId, RouteInput, RouteOutput> {
  readonly module: ServiceProvider;
  readonly request?: RequestId &
    NoInfer<Taking<RequestId, FetchRequest, 'this id must name a Fetch Request'>>;
  readonly logger?: LoggerId &
    NoInfer<Taking<LoggerId, LibraryLogger, 'this id must name a LibraryLogger'>>;
  readonly onRequest?: HookId &
    NoInfer<
      Giving<
        HookId,
        (call: Call<RouteOutput>) => unknown,
        "this id must name a RequestHook for the route's options"
      >
    >;
  readonly routeOptions?: {
    readonly name: string;
    readonly schema?: OptionsSchema<RouteInput, RouteOutput>;
  };
  readonly expose: Ids;
}

/**
 * Describes a library once, for `toNest`, `toAngular`, `toFastify` and the other entry points.
 * @example defineLibrary({ module, options: { id: Options, schema }, expose: { flags: FlagClient } })
 */
export function defineLibrary<
  const Ids extends Readonly<Record<string, Id | Exposure>>,
  OptionsId extends Id,
  Input,
  RequestId extends Id = string,
  LoggerId extends Id = string,
  HookId extends Id = string,
  RouteInput = unknown,
  RouteOutput = never,
>(
  library: Parts<Ids, RequestId, LoggerId, HookId, RouteInput, RouteOutput> & {
    readonly options: {
      readonly id: OptionsId;
      readonly schema: OptionsSchema<Input, NoInfer<ServiceOf<OptionsId>>>;
      /** The schema's messages hold no secret, so errors may show them. */
      readonly showMessages?: boolean;
    };
  },
): Library<Input, { [Name in keyof Ids]: ExposedAs<Ids[Name]> }, Ids, RouteInput>;
export function defineLibrary<
  const Ids extends Readonly<Record<string, Id | Exposure>>,
  OptionsId extends Id = never,
  RequestId extends Id = string,
  LoggerId extends Id = string,
  HookId extends Id = string,
  RouteInput = unknown,
  RouteOutput = never,
>(
  library: Parts<Ids, RequestId, LoggerId, HookId, RouteInput, RouteOutput> & {
    readonly options?: {
      readonly id: OptionsId;
      readonly schema?: undefined;
      readonly showMessages?: boolean;
    };
  },
): Library<
  [OptionsId] extends [never] ? void : ServiceOf<OptionsId>,
  { [Name in keyof Ids]: ExposedAs<Ids[Name]> },
  Ids,
  RouteInput
>;
export function defineLibrary(library: unknown): unknown {
  return library;
}
