import '../support/page';
import '@angular/compiler';
import { createEnvironmentInjector, inject, InjectionToken } from '@angular/core';
import { angularId, provideInterbubble } from '@interbubble/angular';
import { extend } from '@interbubble/core';
import { expect, test } from 'vitest';
import { application } from '../support/angular';

const tracing = (id) => ({
  name: 'tracing',
  services: [extend(id, [], (timer) => `traced ${timer}`)],
});

test("a token's own default is extended for Angular's users", async () => {
  const TIMER = new InjectionToken('timer', { factory: () => 'timer' });
  const REPORT = new InjectionToken('report', { factory: () => `by ${inject(TIMER)}` });
  const injector = await application(provideInterbubble({ modules: [tracing(angularId(TIMER))] }));
  expect(injector.get(REPORT)).toBe('by traced timer');
});

test("a provider that hostExports calls a default is extended, and a parent's stays as it is", async () => {
  const TIMER = new InjectionToken('timer');
  const id = angularId(TIMER);
  const extending = () =>
    provideInterbubble({ modules: [tracing(id)], hostExports: [{ id, fallback: true }] });
  const injector = await application({ provide: TIMER, useValue: 'timer' }, extending());
  const child = createEnvironmentInjector([extending()], injector);
  expect([child.get(TIMER), injector.get(TIMER)]).toEqual(['traced traced timer', 'traced timer']);
});
