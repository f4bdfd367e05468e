// Reads a request's raw bytes, and leaves them there for its handler.
import { joined } from '../fetch/bodies.js';

export const withStatus = (status: number, message: string): Error =>
  Object.assign(new Error(message), { status, statusCode: status });
export const tooLarge = (limit: number): Error =>
  withStatus(413, `The body is larger than ${limit} bytes.`);

/** On a request, so that each library, of any installed copy, finds what another has read. */
const BODY = Symbol.for('interbubble.body');
type Holder = { [BODY]?: Promise<Uint8Array> };

/** A read that was beyond its limit may be tried again with a larger one. */
export async function readOnce(
  request: object,
  limit: number,
  read: () => Promise<Uint8Array>,
): Promise<Uint8Array> {
  const holder = request as Holder;
  const bytes = await (holder[BODY] = holder[BODY]?.catch(read) ?? read());
  if (bytes.byteLength > limit) throw tooLarge(limit);
  return bytes;
}

/** `kept` gives the bytes if the framework has read and kept them. */
export function fetchBody(
  request: Request,
  limit: number,
  kept?: () => Promise<ArrayBuffer> | undefined,
): Promise<Uint8Array> {
  return readOnce(request, limit, async () => {
    const bytes = kept?.();
    if (bytes) return new Uint8Array(await bytes);
    if (request.bodyUsed)
      throw new Error(
        'The body has been read already.\nAdd this library before whatever reads it.',
      );
    if (Number(request.headers.get('content-length')) > limit) throw tooLarge(limit);
    const reader = (request.clone().body as ReadableStream<Uint8Array> | null)?.getReader();
    const pieces: Uint8Array[] = [];
    let size = 0;
    for (let step = await reader?.read(); step && !step.done; step = await reader!.read()) {
      pieces.push(step.value);
      if ((size += step.value.byteLength) <= limit) continue;
      // It settles only when the handler's half has been cancelled too.
      reader!.cancel().catch(() => {});
      throw tooLarge(limit);
    }
    return joined(pieces, size);
  });
}
