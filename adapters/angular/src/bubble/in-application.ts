// In an Angular application, a bubble shares what makes that one application, and nothing else.
import * as angular from '@angular/core';
import { addEntry } from '../entries.js';
import { familyOf, isInternals, unbuilt, type Internals } from '../internals.js';
import { notFound, type Surroundings } from './surroundings.js';
import {
  builtIn,
  isEventManager,
  isPendingTasks,
  isXhrFactory,
  rootInterceptorsIn,
  type Interceptor,
} from './tokens.js';

/** The root injector of the application that a host belongs to, if it does. */
export function applicationOf(host: unknown): Internals | undefined {
  const injector = (host as { container?: unknown } | undefined)?.container;
  if (!isInternals(injector)) return undefined;
  return familyOf(injector).find(
    ({ scopes, records }) => scopes.has('root') && records.get(angular.NgZone),
  );
}

export function inApplication(root: Internals): Surroundings {
  const platform = familyOf(root).find(({ scopes }) => scopes.has('platform'));
  const inRoot =
    (intercept: Interceptor): Interceptor =>
    (request, next) =>
      angular.runInInjectionContext(root as unknown as angular.Injector, () =>
        intercept(request, next),
      );
  return {
    providers: [],
    prepare(bubble) {
      const share = (token: unknown): void =>
        addEntry(bubble, token, { lifetime: 'singleton', resolve: () => root.get(token, null) });
      // Two schedulers on one application can wake each other for ever, so a bubble's own give way.
      const machinery = [
        angular.NgZone,
        angular.ApplicationRef,
        angular.ɵChangeDetectionScheduler,
        angular.ɵEffectScheduler,
      ];
      [...machinery, ...partsOfApplication(root)].forEach(share);
      const defaults = [
        angular.ErrorHandler,
        angular.RendererFactory2,
        angular.ANIMATION_MODULE_TYPE,
        angular.TransferState,
        angular.APP_ID,
        angular.CSP_NONCE,
      ];
      defaults.filter((token) => !bubble.records.get(token)).forEach(share);
    },
    find(token, otherwise, asker) {
      if (isXhrFactory(token, asker) || isEventManager(token)) return root.get(token, otherwise);
      const interceptors = rootInterceptorsIn(root, token, otherwise);
      if (interceptors) return interceptors.map(inRoot);
      return platform ? platform.get(token, otherwise) : notFound(token, otherwise);
    },
  };
}

/** The pending tasks and the render hooks, whose tokens have another name in each version. */
function partsOfApplication(root: Internals): unknown[] {
  const members = new Set<unknown>(Object.values(root.get(angular.ApplicationRef) as object));
  const isPart = (service: unknown): boolean =>
    isPendingTasks(service) ||
    (typeof service === 'object' &&
      !!service &&
      service !== root &&
      service !== unbuilt() &&
      members.has(service));
  return builtIn(root).flatMap(([token, service]) => (isPart(service) ? [token] : []));
}
