import { readyBodyOf } from './platform.js';

export function isStreaming({ headers }: Response): boolean {
  return (
    headers.has('transfer-encoding') ||
    !!headers.get('content-type')?.startsWith('text/event-stream')
  );
}

export function withBody(body: Uint8Array | ReadableStream, response: Response): Response {
  // Hono's server for Node would take the first body again, if it were given that response.
  const { status, statusText, headers } = response;
  return new Response(body as never, { status, statusText, headers });
}

export const sizeOf = (body: string | Uint8Array): number =>
  (typeof body === 'string' ? new TextEncoder().encode(body) : body).byteLength;

/** A compressor needs a moment even for a body that is ready. */
const TIME_TO_DRAIN = 100;

/** Gives up a body. The result is false if its source may still be at work. */
export async function discard(response: Response, reason: unknown): Promise<boolean> {
  const body = readyBodyOf(response) === undefined && response.body;
  if (!body || body.locked) return true;
  const reader = body.getReader();
  // A compressor's cancel does not wait for the stream behind it, so only its end is proof.
  const isAtRest = !response.headers.has('content-encoding') || (await drains(reader));
  await reader.cancel(reason).catch(() => {});
  return isAtRest;
}

async function drains(reader: ReadableStreamDefaultReader): Promise<boolean> {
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
