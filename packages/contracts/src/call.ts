// What a library's `onRequest` hook and its logger are given, in any host.

/** The platform's own class, if the program's types have one. */
type OfPlatform<Name extends string> =
  typeof globalThis extends Record<Name, { prototype: infer Type }> ? Type : unknown;
export type FetchRequest = OfPlatform<'Request'>;

/** How a request has ended. */
export interface CallEnd {
  /** It is `undefined` if none was sent. */
  readonly status: number | undefined;
  /** What the hook or the handler threw. */
  readonly error: unknown;
}

/** One request, as a library's `onRequest` hook sees it in any server. */
export interface Call<Route = unknown> {
  readonly method: string;
  /** The whole path with no query, decoded as by `decodeURI`. */
  readonly path: string;
  /** The client's address, by the host's own rules for proxies. */
  readonly ip: string | undefined;
  /** It has no body, and is made when it is first read. */
  readonly request: FetchRequest;
  /** The host's own request, or Hono's context. */
  readonly native: unknown;
  /** This route's checked options, if it has any. */
  readonly route: Route | undefined;
  /** The case of `name` does not matter. */
  header(name: string): string | undefined;
  /** The raw bytes, which the handler can still read. Beyond `limit`, 1 MiB by default, it fails with status 413. */
  body(options?: { readonly limit?: number }): Promise<Uint8Array>;
  /** Goes on the answer, whoever gives it. The answer's own header wins, and cookies add up. */
  setHeader(name: string, value: string): void;
  /** `listener` is called once, also if the client has left. The request's disposal waits for it. */
  onEnd(listener: (end: CallEnd) => unknown): void;
}

/** The service of `onRequest`. A `Response` that it returns is the answer. */
export type RequestHook<Route = unknown> = (
  call: Call<Route>,
) => OfPlatform<'Response'> | void | PromiseLike<OfPlatform<'Response'> | void>;

/** The host's logger, as a library gets it. */
export type LibraryLogger = Readonly<
  Record<
    'debug' | 'info' | 'warn' | 'error',
    (message: string, fields?: Readonly<Record<string, unknown>>) => void
  >
>;
