// What the platforms that run Fetch handlers tell of a request. Each is recognised by its shape.
export type WaitUntil = (work: Promise<unknown>) => void;

interface Emitter {
  readonly destroyed?: boolean;
  readonly headersSent?: boolean;
  readonly statusCode?: number;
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

/** For a request that waits for a start, which must go on if that request's client leaves. */
export function sharedStart<T>(starting: Promise<T>, waitUntil: WaitUntil | undefined): Promise<T> {
  waitUntil?.(starting.catch(() => {}));
  if (!isWorker()) return starting;
  // A Worker cancels a request that waits only for another request's work, as one that hangs.
  const timer = setInterval(() => {}, 1000);
  return starting.finally(() => clearInterval(timer));
}

/** Whether a server is calling, which reads a body as soon as it has it. */
export function isServer(bindings: Bindings | undefined): boolean {
  if (bindings?.outgoing?.once || bindings?.remoteAddr) return true;
  return typeof bindings?.upgrade === 'function' || isWorker();
}

export const isWorker = (): boolean => 'WebSocketPair' in globalThis;

/** Resolves to whether all was sent. */
export function whenClosed(emitter: Emitter | undefined): Promise<boolean> | undefined {
  if (typeof emitter?.once !== 'function') return undefined;
  const isWhole = (): boolean => emitter.writableFinished ?? true;
  if (emitter.destroyed) return Promise.resolve(isWhole());
  return new Promise((closed) => emitter.once('close', () => closed(isWhole())));
}

let cacheKey: symbol | undefined;

export type ReadyBody = string | Uint8Array | null | undefined;

/** Hono's server for Node keeps a body aside, and is several times slower once `body` is read. */
function bodyAside(response: Response): unknown {
  cacheKey ??= Object.getOwnPropertySymbols(response).find(
    ({ description }) => description === 'cache',
  );
  const cache = cacheKey && (response as unknown as Record<symbol, unknown>)[cacheKey];
  return Array.isArray(cache) ? cache[1] : undefined;
}

export function readyBodyOf(response: Response): ReadyBody {
  const body = bodyAside(response);
  return body === null || typeof body === 'string' || body instanceof Uint8Array ? body : undefined;
}

/** Once `body` is read, Bun forgets a text's type and a file's ranges. Only its printout tells them from a stream. */
function kindOnBun(response: Response): string | undefined {
  const { Bun } = globalThis as { Bun?: { inspect(value: unknown): string } };
  return Bun && /^ {2}(Blob|FileRef|ReadableStream) /m.exec(Bun.inspect(response))?.[1];
}

/** Whether the platform sends the body by itself, and no code of the request's is behind it. */
export function isPlatformsOwn(response: Response): boolean {
  const kind = kindOnBun(response);
  return kind === 'Blob' || kind === 'FileRef';
}

/** Whether the body is seen to be a stream, without being touched. */
export function isKnownStream(response: Response): boolean {
  return bodyAside(response) instanceof ReadableStream || kindOnBun(response) === 'ReadableStream';
}
