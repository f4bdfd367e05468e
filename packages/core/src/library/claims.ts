import { processWide } from '@interbubble/contracts/internal';

/** The library that has added each name or id to a host. Every installed copy shares these. */
export function claimsOn(host: object): Map<unknown, string> {
  const claims = processWide('claims', () => new WeakMap<object, Map<unknown, string>>());
  if (!claims.has(host)) claims.set(host, new Map());
  return claims.get(host)!;
}
