import { compose, factory } from '@interbubble/core';
import { handler, interbubble } from '@interbubble/http/hono';
import { Hono } from 'hono';
import { inspectRoutes } from 'hono/dev';
import { expect, test } from 'vitest';
import { thrown } from '../support/apps';

function honoWith(route) {
  const services = [factory('unit', [], () => ({}), { lifetime: 'scoped' })];
  const app = compose({ modules: [{ name: 'm', exports: ['unit'], services }] });
  return new Hono().use(interbubble({ app })).get(
    '/',
    handler(['unit'], () => route),
  );
}

test("Hono's own tools see a handler() as a route, and not as middleware", () => {
  const routes = inspectRoutes(honoWith((c) => c.text('')));
  expect(routes.map(({ isMiddleware }) => isMiddleware)).toEqual([true, false]);
});

test.each([
  ['answers', (c) => c.body(null, 204), 204],
  ['answers later', async (c) => c.body(null, 204), 204],
  ['throws', () => JSON.parse('{'), 418],
])('a scope with nothing to dispose has ended when a handler %s', async (_, route, status) => {
  let scope;
  const hono = honoWith((c) => ((scope = c.var.scope), route(c))).onError((_, c) =>
    c.text('', 418),
  );
  const response = await hono.request('/');
  await response.text();
  expect(response.status).toBe(status);
  expect(thrown(() => scope.get('unit')).code).toBe('DISPOSED');
});
