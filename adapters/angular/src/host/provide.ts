import * as angular from '@angular/core';
import { InterbubbleError, type App } from '@interbubble/core';
import { addEntry } from '../entries.js';
import { isInternals, unbuilt } from '../internals.js';
import { Hosting, type InterbubbleOptions } from './hosting.js';
import { queueOf } from './initializers.js';
import { startInTime } from './route.js';

/** Injects the composed app. */
export const INTERBUBBLE_APP: angular.InjectionToken<App> =
  /* @__PURE__ */ new angular.InjectionToken<App>('INTERBUBBLE_APP');

/**
 * Composes modules with an injector as their host: an application's, a route's or a test's. Each
 * such injector gets an app of its own, starts it, and disposes it.
 * @example bootstrapApplication(Root, { providers: [provideInterbubble({ modules: [mail] })] });
 */
export function provideInterbubble(options: InterbubbleOptions): angular.EnvironmentProviders {
  checkOptions(options);
  return hostingProviders(() => options, INTERBUBBLE_APP);
}

/** `optionsHere` is called in each injector. `appToken` then injects the app. */
export function hostingProviders(
  optionsHere: () => InterbubbleOptions,
  appToken?: angular.InjectionToken<App>,
): angular.EnvironmentProviders {
  unbuilt();
  const token = new angular.InjectionToken<Hosting>('Interbubble');
  // Angular builds the whole list of initializers before it runs any, so all find the exports.
  function composeFirst(): () => void {
    angular.inject(token);
    return () => {};
  }
  function awaitStart(): () => Promise<void> {
    const hosting = angular.inject(token);
    return () => hosting.ready();
  }
  return angular.makeEnvironmentProviders([
    { provide: token, useFactory: () => host(optionsHere(), appToken) },
    appToken ? { provide: appToken, useFactory: () => angular.inject(token).app } : [],
    { provide: angular.ENVIRONMENT_INITIALIZER, multi: true, useFactory: composeFirst },
    {
      provide: angular.APP_INITIALIZER,
      multi: true,
      useFactory: awaitStart,
    },
  ]);
}

function checkOptions(options: InterbubbleOptions): void {
  function refuse(text: string): never {
    throw new InterbubbleError('INVALID_MODULE', `In provideInterbubble(), ${text}`);
  }
  if (typeof options !== 'object' || !options || Array.isArray(options))
    refuse('the options must be { modules }.');
  if ('host' in options) refuse('the injector is the host.\nRemove the option "host".');
  if (options.onDisposeError !== undefined && typeof options.onDisposeError !== 'function')
    refuse('onDisposeError must be a function.');
}

function host(options: InterbubbleOptions, appToken: unknown): Hosting {
  const injector: unknown = angular.inject(angular.Injector);
  if (!isInternals(injector)) {
    throw new InterbubbleError(
      'INVALID_MODULE',
      "provideInterbubble() cannot be among a component's providers.\nMove it to the application's, or to a route's.",
    );
  }
  const hosting = new Hosting(injector, options);
  // A route's app is replaced after a failed start, and a provider would keep the first.
  if (appToken) addEntry(injector, appToken, { lifetime: 'transient', resolve: () => hosting.app });
  queueOf(injector);
  startInTime(hosting);
  return hosting;
}
