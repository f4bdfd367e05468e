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

export async function discard(response: Response, reason: unknown): Promise<void> {
  if (readyBodyOf(response) === undefined) await response.body?.cancel(reason).catch(() => {});
}
