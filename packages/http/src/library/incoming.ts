import type { IncomingMessage } from 'node:http';

/** Fastify's request or Express's, which know what proxy to trust. */
export interface FrameworkRequest {
  readonly raw?: IncomingMessage;
  readonly headers: IncomingMessage['headers'];
  readonly protocol?: string;
  readonly host?: string;
  readonly hostname?: string;
  readonly originalUrl?: string;
}

/** Fetch refuses to make a request with these. */
const FORBIDDEN_METHODS = ['CONNECT', 'TRACE', 'TRACK'];

function hostOf(request: FrameworkRequest): string | undefined {
  const { hostname, headers } = request;
  // Fastify 4 has the port in `hostname`.
  if (!('param' in request)) return request.host ?? hostname ?? headers.host;
  // Express 4 leaves the port out of `host`, and warns of that.
  const forwarded = String(headers['x-forwarded-host']).split(',')[0]!.trim();
  return (
    [headers.host, forwarded].find((host) => host?.replace(/:\d+$/, '') === hostname) ?? hostname
  );
}

function requestOf(address: string, method: string, headers?: Headers): Request {
  if (!FORBIDDEN_METHODS.includes(method)) return new Request(address, { method, headers });
  return Object.defineProperty(new Request(address, { headers }), 'method', { value: method });
}

/** A copy, so that a library cannot take the body from the handler. */
export const withoutBody = ({ url, method, headers }: Request): Request =>
  requestOf(url, method, headers);

/** A Node server's request as one of Fetch, with no body. */
export function fetchRequestOf(native: FrameworkRequest): Request {
  const { method = 'GET', url = '/', headers } = native.raw ?? (native as IncomingMessage);
  const base = `${native.protocol === 'https' ? 'https' : 'http'}://${hostOf(native)}`;
  const target = native.originalUrl ?? url;
  const { pathname, search } =
    !target.startsWith('/') && URL.canParse(target)
      ? new URL(target)
      : { pathname: target, search: '' };
  // Joined as text, since a path that begins with two slashes must not become a host.
  const address = `${URL.canParse(base) ? new URL(base).origin : 'http://localhost'}${pathname.startsWith('/') ? '' : '/'}${pathname}${search}`;
  const request = requestOf(address, method);
  for (const [name, values] of Object.entries(headers)) {
    // HTTP/2 lists the method and the path among the headers.
    if (name.startsWith(':') || values === undefined) continue;
    for (const one of Array.isArray(values) ? values : [values]) request.headers.append(name, one);
  }
  return request;
}
