// Recognises tokens that cannot be imported: they belong to packages that a user may lack, or
// to some versions only, and a bundler refuses a name that is missing. Production builds drop their names.
import * as angular from '@angular/core';
import type { Internals } from '../internals.js';

const nameOf = (token: unknown): unknown =>
  typeof token === 'function' ? token.name : (token as { _desc?: string } | undefined)?._desc;

/** `XhrFactory`, which the class of @angular/common/http that needs it keeps under that name. */
export function isXhrFactory(token: unknown, asker: unknown): boolean {
  if (typeof token !== 'function') return false;
  return (
    nameOf(token) === 'XhrFactory' ||
    (typeof asker === 'function' && /\.xhrFactory\b/.test(String(asker)))
  );
}

export function isEventManager(token: unknown): boolean {
  const methods = Object((token as { prototype?: object } | undefined)?.prototype) as object;
  return 'getZone' in methods && 'addEventListener' in methods;
}

export function isDocument(token: unknown): boolean {
  return nameOf(token) === 'DocumentToken' || token === firstNeedOfTransferState();
}

/** From Angular 21 on, that is `DOCUMENT`. */
function firstNeedOfTransferState(): unknown {
  const needs: unknown[] = [];
  const spy = { get: (token: unknown) => void needs.push(token) } as angular.Injector;
  try {
    angular.runInInjectionContext(
      spy,
      angular.ɵgetInjectableDef(angular.TransferState)!.factory as () => unknown,
    );
  } catch {
    // It has been given nothing.
  }
  return needs[0] === angular.APP_ID ? undefined : needs[0];
}

export type Interceptor = (request: unknown, next: unknown) => unknown;

/** What the platform adds to each `HttpClient`: on a server, relative URLs and the transfer cache. */
export function rootInterceptorsIn(
  root: Internals,
  token: unknown,
  otherwise: unknown,
): Interceptor[] | undefined {
  const items = root.records.get(token)?.multi?.map(({ useValue }) => useValue);
  const isInterceptor = (item: unknown): item is Interceptor =>
    typeof item === 'function' && item.length === 2;
  return Array.isArray(otherwise) && items?.every(isInterceptor) ? items : undefined;
}

export interface PendingTasks {
  add(): number;
  remove(task: number): void;
}

export const isPendingTasks = (service: unknown): service is PendingTasks =>
  'hasPendingTasks' in Object(service);

/** The tokens of what an injector has built, with each service. */
export function builtIn(injector: Internals): [token: unknown, service: unknown][] {
  return [...injector.records].map(([token, record]) => [token, record?.value]);
}
