import * as angular from '@angular/core';
import { compose, InterbubbleError, type App, type ComposeOptions } from '@interbubble/core';
import { controlsOf } from '@interbubble/core/internal';
import { addEntry, forgetUsers } from '../entries.js';
import { AngularRegistry } from '../registry.js';
import { whenDestroyed } from './destruction.js';
import type { Hosting } from './hosting.js';
import { host, initializersFor, injectorHere } from './initializing.js';
import { withTestOverrides } from './test-bed.js';

/** The options of `provideInterbubble`. */
export interface InterbubbleOptions extends Omit<ComposeOptions, 'host'> {
  /** Hears of a failed disposal, which ends after the injector has. By default `onEvent` does, or else the console. */
  readonly onDisposeError?: (error: unknown) => void;
}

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
  const token = new angular.InjectionToken<Hosting>('Interbubble');
  return angular.makeEnvironmentProviders([
    { provide: token, useFactory: () => hostHere(options) },
    { provide: INTERBUBBLE_APP, useFactory: () => angular.inject(token).app },
    initializersFor(token),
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

function hostHere({ onDisposeError, ...options }: InterbubbleOptions): Hosting {
  const injector = injectorHere(
    (advice) => new InterbubbleError('INVALID_MODULE', `provideInterbubble() ${advice}`),
  );
  const hosting = host(injector, {
    compose: () =>
      compose({ ...withTestOverrides(injector, options), host: new AngularRegistry(injector) }),
    forget: () => forgetUsers(injector),
    whenDestroyed: (end) => whenDestroyed(injector, end),
    onDisposeError(error) {
      const isEvent = controlsOf(hosting.app).report(error);
      if (onDisposeError) onDisposeError(error);
      else if (!isEvent) console.error(error);
    },
  });
  // A route's app is replaced after a failed start, and a provider would keep the first.
  addEntry(injector, INTERBUBBLE_APP, { lifetime: 'transient', resolve: () => hosting.app });
  return hosting;
}
