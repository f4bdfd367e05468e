// What each version of Angular spells in its own way.
import '@angular/compiler';
import * as ng from '@angular/core';
import { bootstrapApplication, createApplication } from '@angular/platform-browser';
import { provideServerRendering, renderApplication } from '@angular/platform-server';
import { fromAngular } from '@interbubble/angular';
import { onTestFinished } from 'vitest';

export const major = Number(ng.VERSION.major);
export const zoneless = () =>
  (ng.provideZonelessChangeDetection ?? ng.provideExperimentalZonelessChangeDetection)?.() ?? {
    provide: ng.NgZone,
    useClass: ng.ɵNoopNgZone,
  };
export const atStart =
  ng.provideAppInitializer ??
  ((initializer) => ({
    provide: ng.APP_INITIALIZER,
    multi: true,
    useFactory: (injector) => () => ng.runInInjectionContext(injector, initializer),
    deps: [ng.Injector],
  }));
export const inEnvironment = (useValue) => ({
  provide: ng.ENVIRONMENT_INITIALIZER,
  multi: true,
  useValue,
});

export const component = (selector, template, Class = class {}, imports = []) => (
  ng.Component({
    selector,
    template,
    imports,
    standalone: true,
    changeDetection: ng.ChangeDetectionStrategy.Default,
  })(Class),
  Class
);
export const plain = (services, imports = [], name = 'plain') => ({
  name,
  imports,
  exports: services.map(({ id }) => id),
  services,
});
export const bubble = (providers, exports, imports = []) => ({
  name: 'bubble',
  imports,
  exports,
  container: fromAngular(providers),
});
export const later = (result) => new Promise((done) => setTimeout(done, 20, result));

export function render(Root, providers, url = '/') {
  const config = { providers: [provideServerRendering(), zoneless(), ...providers] };
  return renderApplication((context) => bootstrapApplication(Root, config, context), {
    document: '<app-root></app-root>',
    url,
    allowedHosts: ['127.0.0.1'],
  });
}

/** An application with no component. It needs `page.ts`. */
export async function application(...providers) {
  const app = await createApplication({ providers: [zoneless(), ...providers] });
  onTestFinished(() => app.destroyed || app.destroy());
  return app.injector;
}
