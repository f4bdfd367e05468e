import type { OutgoingHttpHeader } from 'node:http';

export type Headers = Readonly<Record<string, OutgoingHttpHeader | undefined>>;

interface Holder {
  getHeaders(): Headers;
  removeHeader(name: string): unknown;
}

/** Takes back all that a handler has said. `earlier` is what was set before it ran, such as CORS. */
export function resetHeaders(
  holder: Holder,
  earlier: Headers | undefined,
  set: (name: string, value: OutgoingHttpHeader) => unknown,
): void {
  for (const name of Object.keys(holder.getHeaders())) holder.removeHeader(name);
  for (const [name, value] of Object.entries(earlier ?? {})) {
    if (value !== undefined && name !== 'set-cookie') set(name, value);
  }
}
