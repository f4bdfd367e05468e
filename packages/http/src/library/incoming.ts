import type { IncomingMessage } from 'node:http';

export interface Origin {
  readonly protocol?: string;
  readonly host?: string;
  readonly originalUrl?: string;
}

/** Fetch refuses to make a request with these. */
const FORBIDDEN_METHODS = ['CONNECT', 'TRACE', 'TRACK'];

/** A Node server's request as one of Fetch, with no body. `origin` is the framework's, which knows what proxy to trust. */
export function fetchRequestOf(
  { method = 'GET', url = '/', headers }: IncomingMessage,
  origin: Origin,
): Request {
  const base = `${origin.protocol === 'https' ? 'https' : 'http'}://${origin.host ?? headers.host}`;
  const target = origin.originalUrl ?? url;
  const { pathname, search } =
    !target.startsWith('/') && URL.canParse(target)
      ? new URL(target)
      : { pathname: target, search: '' };
  // Joined as text, since a path that begins with two slashes must not become a host.
  const address = `${URL.canParse(base) ? new URL(base).origin : 'http://localhost'}${pathname.startsWith('/') ? '' : '/'}${pathname}${search}`;
  const isForbidden = FORBIDDEN_METHODS.includes(method);
  const request = new Request(address, { method: isForbidden ? 'GET' : method });
  for (const [name, values] of Object.entries(headers)) {
    // HTTP/2 lists the method and the path among the headers.
    if (name.startsWith(':') || values === undefined) continue;
    for (const one of Array.isArray(values) ? values : [values]) request.headers.append(name, one);
  }
  return isForbidden ? Object.defineProperty(request, 'method', { value: method }) : request;
}
