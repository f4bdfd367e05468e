import 'zone.js/node';
import '../support/page';
import { bubble, component, later } from '../support/angular';
import * as ng from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideInterbubble } from '@interbubble/angular';
import { expect, test } from 'vitest';

test("with zone.js, a bubble's timers and effects change the page, which then comes to rest", async () => {
  function createClock() {
    const clock = { text: 'early', application: ng.inject(ng.ApplicationRef) };
    const rings = ng.signal(0);
    ng.effect(() => void (clock.rings = rings()));
    setTimeout(() => ((clock.text = 'late'), rings.set(1)), 10);
    return clock;
  }
  let checks = 0;
  const Root = component(
    'app-root',
    '{{ clock.text }}',
    class {
      clock = ng.inject('clock');
      ngDoCheck() {
        if (++checks > 100) throw new Error('Change detection does not end.');
      }
    },
  );
  const modules = [bubble([{ provide: 'clock', useFactory: createClock }], ['clock'])];
  const app = await bootstrapApplication(Root, {
    providers: [ng.provideZoneChangeDetection(), provideInterbubble({ modules })],
  });
  await later().then(later);
  expect([document.body.textContent, app.injector.get('clock').rings]).toEqual(['late', 1]);
  expect(checks).toBeLessThan(10);
  app.destroy();
});
