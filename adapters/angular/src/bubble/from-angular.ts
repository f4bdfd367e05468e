import * as angular from '@angular/core';
import { InterbubbleError, type ServiceProvider, type ServiceRegistry } from '@interbubble/core';
import { unbuilt, type Internals } from '../internals.js';
import { AngularRegistry } from '../registry.js';
import { applicationOf, inApplication } from './in-application.js';
import { onItsOwn } from './on-its-own.js';

/**
 * Runs Angular providers, unchanged, as a module's container. They get a root injector of their
 * own, and inject the imports by their local names.
 * @example defineModule({ name: 'acme/api', imports: [angularId(URL)], exports: [Api], container: fromAngular([Api]) })
 */
export function fromAngular(
  providers: readonly (angular.Provider | angular.EnvironmentProviders)[],
): NonNullable<ServiceProvider['container']> {
  if (!Array.isArray(providers)) {
    throw new InterbubbleError(
      'INVALID_MODULE',
      'fromAngular() needs an array of providers.\nFor an NgModule, pass [importProvidersFrom(TheModule)].',
    );
  }
  return (_imports, { attach, host }) => {
    unbuilt();
    const application = applicationOf(host);
    const surroundings = application ? inApplication(application) : onItsOwn();
    let registry!: AngularRegistry;
    // Angular builds the whole list of initializers before it runs any, so all find the imports.
    function attachFirst(): () => void {
      const injector = angular.inject(angular.EnvironmentInjector) as unknown as Internals;
      registry = new AngularRegistry(injector);
      surroundings.prepare(injector);
      attach(registry);
      return () => {};
    }
    const injector = angular.createEnvironmentInjector(
      [
        { provide: angular.ɵINJECTOR_SCOPE, useValue: 'root' },
        { provide: angular.ENVIRONMENT_INITIALIZER, multi: true, useFactory: attachFirst },
        ...surroundings.providers,
        ...providers,
      ],
      {
        get: (token: unknown, otherwise: unknown) =>
          surroundings.find(token, otherwise, registry?.building),
      } as angular.EnvironmentInjector,
    );
    return afterAppInitializers(injector, registry);
  };
}

/** The bubble is its providers' application, so one of theirs that waits makes it async. */
function afterAppInitializers(
  injector: angular.Injector,
  registry: ServiceRegistry,
): ServiceRegistry | Promise<ServiceRegistry> {
  if (!injector.get(angular.APP_INITIALIZER, null)) return registry;
  const status = injector.get(angular.ApplicationInitStatus);
  (status as unknown as { runInitializers(): void }).runInitializers();
  return status.done ? registry : status.donePromise.then(() => registry);
}
