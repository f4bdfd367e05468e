import * as angular from '@angular/core';
import { isInternals, unbuilt, type Internals } from '../internals.js';
import { Hosting, type AppSource } from './hosting.js';
import { queueOf } from './initializers.js';
import { startInTime } from './route.js';

/** Has an injector build `token` as it is made, and an application wait for the app that this gives. */
export function initializersFor(
  token: angular.InjectionToken<Hosting | undefined>,
): angular.Provider[] {
  unbuilt();
  // Angular builds the whole list of initializers before it runs any, so all find the exports.
  function composeFirst(): () => void {
    angular.inject(token);
    return () => {};
  }
  function awaitStart(): () => unknown {
    const hosting = angular.inject(token);
    return () => hosting?.ready();
  }
  return [
    { provide: angular.ENVIRONMENT_INITIALIZER, multi: true, useFactory: composeFirst },
    { provide: angular.APP_INITIALIZER, multi: true, useFactory: awaitStart },
  ];
}

/** The injector that is building just now. `misplaced` makes the error for a component's. */
export function injectorHere(misplaced: (advice: string) => Error): Internals {
  const injector: unknown = angular.inject(angular.Injector);
  if (isInternals(injector)) return injector;
  throw misplaced(
    "cannot be among a component's providers.\nMove it to the application's, or to a route's.",
  );
}

export function host(injector: Internals, source: AppSource): Hosting {
  const hosting = new Hosting(injector, source);
  queueOf(injector);
  startInTime(hosting);
  return hosting;
}
