import * as angular from '@angular/core';
import { compose, InterbubbleError, type App, type ComposeOptions } from '@interbubble/core';
import { isInternals, unbuilt } from '../internals.js';
import { AngularRegistry } from '../registry.js';
import { whenDestroyed } from './destruction.js';
import { holdRoute } from './route.js';

export interface InterbubbleOptions extends Omit<ComposeOptions, 'host'> {
  /** Hears of a failed disposal, which ends after the injector has. By default the console does. */
  readonly onDisposeError?: (error: unknown) => void;
}

/** Injects the composed app. */
export const INTERBUBBLE_APP: angular.InjectionToken<App> =
  /* @__PURE__ */ new angular.InjectionToken<App>('INTERBUBBLE_APP');

interface Running {
  readonly app: App;
  /** Waits for the start. The caller then answers for its failure. */
  ready(): Promise<void>;
}

/**
 * Composes modules with an injector as their host: an application's, a route's or a test's. Each
 * such injector gets an app of its own, starts it, and disposes it.
 * @example bootstrapApplication(Root, { providers: [provideInterbubble({ modules: [mail] })] });
 */
export function provideInterbubble(options: InterbubbleOptions): angular.EnvironmentProviders {
  checkOptions(options);
  unbuilt();
  const { inject } = angular;
  const running = new angular.InjectionToken<Running>('Interbubble');
  // Angular builds the whole list of initializers before it runs any, so all find the exports.
  function composeFirst(): () => void {
    inject(running);
    return () => {};
  }
  return angular.makeEnvironmentProviders([
    { provide: running, useFactory: () => run(inject(angular.Injector), options) },
    { provide: INTERBUBBLE_APP, useFactory: () => inject(running).app },
    { provide: angular.ENVIRONMENT_INITIALIZER, multi: true, useFactory: composeFirst },
    { provide: angular.APP_INITIALIZER, multi: true, useValue: () => inject(running).ready() },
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

function run(injector: angular.Injector, options: InterbubbleOptions): Running {
  const host: unknown = injector;
  if (!isInternals(host)) {
    throw new InterbubbleError(
      'INVALID_MODULE',
      "provideInterbubble() cannot be among a component's providers.\nMove it to the application's, or to a route's.",
    );
  }
  const { onDisposeError = console.error, ...rest } = options;
  const app = compose({ ...rest, host: new AngularRegistry(host) });
  let isWanted = true;
  whenDestroyed(host, () => {
    isWanted = false;
    return app.dispose().catch(onDisposeError);
  });

  const started = app.start().catch((error: unknown) => {
    if (isWanted) throw error;
  });

  let isAwaited = false;
  const ready = (): Promise<void> => ((isAwaited = true), started);
  started.then(holdRoute(host, ready), (error: unknown) => {
    if (isAwaited) return;
    const handler = injector.get(angular.ErrorHandler, null);
    if (handler) handler.handleError(error);
    else console.error(error);
  });
  return { app, ready };
}
