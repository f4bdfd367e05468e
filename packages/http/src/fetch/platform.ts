// What the platforms that run Fetch handlers tell of a request. Each is recognised by its shape.
export type WaitUntil = (work: Promise<unknown>) => void;

interface Emitter {
  readonly destroyed?: boolean;
  readonly writableFinished?: boolean;
  once(event: string, listener: () => void): unknown;
}

/** The argument that follows the request. */
export interface Bindings {
  /** Hono's server for Node. */
  readonly incoming?: { readonly socket?: Emitter };
  readonly outgoing?: Emitter;
  /** Deno. */
  readonly remoteAddr?: unknown;
  readonly completed?: Promise<void>;
  /** Bun. */
  readonly upgrade?: unknown;
}

/** Vercel and Next.js keep a request's context on the global object. */
const CONTEXT_KEYS = ['@vercel/request-context', '@next/request-context'].map((key) =>
  Symbol.for(key),
);

export function waitUntilIn(candidates: readonly unknown[]): WaitUntil | undefined {
  const holders = globalThis as unknown as Record<symbol, { get?(): unknown } | undefined>;
  const context = [...candidates, ...CONTEXT_KEYS.map((key) => holders[key]?.get?.())].find(
    (one) => typeof (one as { waitUntil?: unknown } | undefined)?.waitUntil === 'function',
  ) as { waitUntil: WaitUntil } | undefined;
  return context && ((work) => context.waitUntil(work));
}

/** Whether a server is calling, which reads a body as soon as it has it. */
export function isServer(bindings: Bindings | undefined): boolean {
  if (bindings?.outgoing?.once || bindings?.remoteAddr) return true;
  return typeof bindings?.upgrade === 'function' || 'WebSocketPair' in globalThis;
}

/** Resolves to whether all was sent. */
export function whenClosed(emitter: Emitter | undefined): Promise<boolean> | undefined {
  if (typeof emitter?.once !== 'function') return undefined;
  const isWhole = (): boolean => emitter.writableFinished ?? true;
  if (emitter.destroyed) return Promise.resolve(isWhole());
  return new Promise((closed) => emitter.once('close', () => closed(isWhole())));
}

let cacheKey: symbol | undefined;

export type ReadyBody = string | Uint8Array | null | undefined;

/** Hono's server for Node keeps a ready body aside, and is several times slower once `body` is read. */
export function readyBodyOf(response: Response): ReadyBody {
  cacheKey ??= Object.getOwnPropertySymbols(response).find(
    ({ description }) => description === 'cache',
  );
  const cache = cacheKey && (response as unknown as Record<symbol, unknown>)[cacheKey];
  const body: unknown = Array.isArray(cache) ? cache[1] : undefined;
  return body === null || typeof body === 'string' || body instanceof Uint8Array ? body : undefined;
}
