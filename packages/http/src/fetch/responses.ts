import { isPlatformsOwn, isWorker, readyBodyOf } from './platform.js';

export function isStreaming({ headers }: Response): boolean {
  return (
    headers.has('transfer-encoding') ||
    !!headers.get('content-type')?.startsWith('text/event-stream')
  );
}

export function withBody(body: Uint8Array | ReadableStream, response: Response): Response {
  // Only the response itself tells a Worker that its body is encoded already.
  if (isWorker() && response instanceof Response) return new Response(body as never, response);
  // Hono's server for Node would take the first body again, and refuses another library's `Headers`.
  const { status, statusText, headers } = response;
  const isNative = headers instanceof Headers && headers.constructor === Headers;
  return new Response(body as never, {
    status,
    statusText,
    headers: isNative ? headers : copyOf(headers),
  });
}

function copyOf(foreign: Headers): Headers {
  const copy = new Headers();
  const cookies = foreign.getSetCookie?.() ?? [];
  foreign.forEach((value, name) => {
    if (name.toLowerCase() !== 'set-cookie' || cookies.length === 0) copy.append(name, value);
  });
  for (const cookie of cookies) copy.append('set-cookie', cookie);
  return copy;
}

export const sizeOf = (body: string | Uint8Array): number =>
  (typeof body === 'string' ? new TextEncoder().encode(body) : body).byteLength;

/** A compressor needs a moment even for a body that is ready. */
const TIME_TO_DRAIN = 100;

/** Gives up a body. The result is false if its source may still be at work. */
export async function discard(response: Response, reason: unknown): Promise<boolean> {
  const body = readyBodyOf(response) === undefined && !isPlatformsOwn(response) && response.body;
  if (!body || body.locked) return true;
  return giveUp(body.getReader(), response.headers, reason);
}

/** As `discard`, for a body that is being read. */
export async function giveUp(reader: Reading, headers: Headers, reason: unknown): Promise<boolean> {
  // A compressor's cancel does not wait for the stream behind it, so only its end is proof.
  const isAtRest = !headers.has('content-encoding') || (await drains(reader));
  await reader.cancel(reason).catch(() => {});
  return isAtRest;
}

type Reading = Pick<ReadableStreamDefaultReader, 'read' | 'cancel'>;

async function drains(reader: Reading): Promise<boolean> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const late = new Promise<undefined>(
    (done) => (timer = setTimeout(done, TIME_TO_DRAIN, undefined)),
  );
  // An endless source that never waits would keep the timer from firing.
  const deadline = Date.now() + TIME_TO_DRAIN;
  try {
    while (Date.now() < deadline) {
      const step = await Promise.race([reader.read().catch(() => undefined), late]);
      if (!step || step.done) return step !== undefined;
    }
    return false;
  } finally {
    clearTimeout(timer);
  }
}
