// Outside an Angular application, a bubble is its own platform, with no zone.
import * as angular from '@angular/core';
import { InterbubbleError } from '@interbubble/core';
import type { Internals } from '../internals.js';
import { notFound, type Surroundings } from './surroundings.js';
import { builtIn, isDocument, isPendingTasks, isXhrFactory } from './tokens.js';

interface Listenable {
  addEventListener(...args: unknown[]): void;
  removeEventListener(...args: unknown[]): void;
}

const page = globalThis as {
  document?: Listenable & { body: Listenable };
  window?: Listenable;
  XMLHttpRequest?: new () => unknown;
};

export function onItsOwn(): Surroundings {
  return {
    providers: [
      { provide: angular.PLATFORM_ID, useValue: page.document ? 'browser' : 'server' },
      { provide: angular.NgZone, useFactory: () => new angular.ɵNoopNgZone() },
      { provide: angular.ErrorHandler, useFactory: () => new angular.ErrorHandler() },
      { provide: angular.ɵChangeDetectionScheduler, useFactory: createScheduler },
      { provide: angular.RendererFactory2, useValue: { createRenderer } },
    ],
    prepare: (bubble) => void bubble.scopes.add('platform'),
    find(token, otherwise, asker) {
      if (isXhrFactory(token, asker)) return { build: buildRequest };
      return page.document && isDocument(token) ? page.document : notFound(token, otherwise);
    },
  };
}

function buildRequest(): unknown {
  if (page.XMLHttpRequest) return new page.XMLHttpRequest();
  throw new InterbubbleError(
    'MISSING_DEPENDENCY',
    'There is no XMLHttpRequest here.\nUse provideHttpClient(withFetch()).',
  );
}

/** The flag of an application all of whose views are to be checked. */
const ALL_VIEWS = 1;

/** Runs effects and render hooks soon after a change. Angular's own has no name that all versions share. */
function createScheduler(): { notify(): void } {
  const injector = angular.inject(angular.EnvironmentInjector);
  const bubble = injector as unknown as Internals;
  let isDue = false;
  function run(application: angular.ApplicationRef): void {
    isDue = false;
    if (bubble.destroyed || application.destroyed) return;
    try {
      injector.get(angular.ɵEffectScheduler).flush();
      (application as unknown as { dirtyFlags: number }).dirtyFlags |= ALL_VIEWS;
      application.tick();
    } catch (error) {
      injector.get(angular.ErrorHandler).handleError(error);
    }
  }
  return {
    notify() {
      if (isDue || bubble.destroyed) return;
      isDue = true;
      const application = injector.get(angular.ApplicationRef);
      const tasks = builtIn(bubble)
        .map(([, service]) => service)
        .find(isPendingTasks);
      const task = tasks?.add();
      setTimeout(() => (run(application), tasks?.remove(task!)));
    },
  };
}

/** Services such as the CDK's take a renderer only to listen. To draw takes @angular/platform-browser. */
function createRenderer(_host: unknown, component: unknown): unknown {
  if (component) {
    throw new InterbubbleError(
      'MISSING_DEPENDENCY',
      'Outside an Angular application, a module has nothing to render components with.\nAdd importProvidersFrom(BrowserModule) to its providers.',
    );
  }
  return {
    listen(target: Listenable | string, ...args: unknown[]) {
      const named = { window: page.window, document: page.document, body: page.document?.body };
      const source = typeof target === 'string' ? named[target as 'body'] : target;
      source?.addEventListener(...args);
      return () => source?.removeEventListener(...args);
    },
  };
}
