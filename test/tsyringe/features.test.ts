// tsyringe's own features.
import 'reflect-metadata';
import { compose, factory, value } from '@interbubble/core';
import { fromTsyringe } from '@interbubble/tsyringe';
import {
  container,
  inject,
  injectable,
  injectAll,
  instanceCachingFactory,
  instancePerContainerCachingFactory,
  Lifecycle,
  scoped,
  singleton,
} from 'tsyringe';
import { afterEach, expect, test } from 'vitest';
import { thrown } from '../support/apps';

afterEach(() => container.reset());

function classOf(parameters, decorate = injectable()) {
  class Service {
    closed = 0;
    constructor(...deps) {
      this.deps = deps;
    }
    dispose() {
      this.closed++;
    }
  }
  parameters.forEach((parameter, index) => parameter(Service, undefined, index));
  decorate(Service);
  return Service;
}
const child = () => container.createChildContainer();
const kept = { lifecycle: Lifecycle.Singleton };
const bubbleOn = (own, exports = [{ id: 'handler', lifetime: 'scoped' }]) =>
  compose({
    scopeValues: ['user'],
    modules: [{ name: 'm', imports: ['user'], exports, container: () => fromTsyringe(own) }],
  });
const scopeFor = (app, user) => app.createScope({ values: [value('user', user)] });
const Keeper = classOf([inject('user')]);

test.each([
  ['@injectAll', (own) => (own.register('k', Keeper, kept), injectAll('k'))],
  [
    'an alias',
    (own) => (own.register('k', Keeper, kept).register('a', { useToken: 'k' }), inject('a')),
  ],
  [
    'a singleton alias',
    (own) => (own.register('k', Keeper).registerSingleton('a', 'k'), inject('a')),
  ],
  [
    'instanceCachingFactory',
    (own) => (
      own.register('k', { useFactory: instanceCachingFactory((asked) => asked.resolve('user')) }),
      inject('k')
    ),
  ],
  ['@singleton()', () => inject(classOf([inject('user')], singleton()))],
])("a singleton reached through %s is refused a scope's value", (_, registerKeeper) => {
  const own = child();
  own.register('handler', classOf([registerKeeper(own)]));
  expect(thrown(() => scopeFor(bubbleOn(own), 'a').get('handler')).code).toBe('CAPTIVE_DEPENDENCY');
});

test('a singleton reached through @injectAll outlives the scope, in a bubble and in a host', async () => {
  const withPlugin = () =>
    child()
      .register('plugin', classOf([]), kept)
      .register('handler', classOf([injectAll('plugin')]));
  const scope = scopeFor(bubbleOn(withPlugin()), 'a');
  const host = withPlugin();
  const linked = host.createChildContainer();
  compose({ host: fromTsyringe(host), modules: [] }).createScope({ host: fromTsyringe(linked) });
  const plugins = [scope.get('handler'), linked.createChildContainer().resolve('handler')].map(
    ({ deps }) => deps[0][0],
  );
  await Promise.all([scope.dispose(), linked.dispose()]);
  expect(plugins.map(({ closed }) => closed)).toEqual([0, 0]);
});

test('a scoped class that is loaded after the bubble opened is one for each scope', async () => {
  const own = child();
  own.register('handler', { useFactory: (asked) => asked.resolve(Session) });
  const app = bubbleOn(own);
  await app.start();
  const Session = classOf([inject('user')], scoped(Lifecycle.ContainerScoped));
  expect(['a', 'b'].map((user) => scopeFor(app, user).get('handler').deps)).toEqual([['a'], ['b']]);
});

test('ContainerScoped is one for the app when its export says singleton, or a singleton uses it', () => {
  const own = child()
    .register('api', classOf([]), { lifecycle: Lifecycle.ContainerScoped })
    .register('agent', classOf([inject('api')]), kept);
  const app = bubbleOn(own, [{ id: 'api', lifetime: 'singleton' }, 'agent']);
  expect(app.get('agent').deps[0]).toBe(app.get('api'));
});

test("a bubble's interceptors run in its scopes too", () => {
  const [own, seen] = [child().register('handler', Keeper), []];
  own.afterResolution('handler', (_, { deps }) => seen.push(...deps));
  scopeFor(bubbleOn(own), 'a').get('handler');
  expect(seen).toEqual(['a']);
});

test.each([
  ['a child', child],
  ['the global container', () => container],
])('a @singleton() class is exported to %s', async (_, create) => {
  const Mailer = classOf([], singleton());
  const host = create();
  const app = compose({
    host: fromTsyringe(host),
    modules: [{ name: 'm', exports: [Mailer], container: () => fromTsyringe(child()) }],
  });
  const exported = app.get(Mailer);
  expect(host.resolve(Mailer)).toBe(exported);
  await app.dispose();
  expect([exported.closed, host.resolve(Mailer).closed]).toEqual([1, 0]);
});

test("a module gets the per-container instance that the host's own code gets", () => {
  const host = child().register('tx', {
    useFactory: instancePerContainerCachingFactory(() => ({})),
  });
  const services = [factory('repo', ['tx'], (tx) => tx, { lifetime: 'scoped' })];
  const app = compose({
    host: fromTsyringe(host),
    modules: [{ name: 'm', imports: ['tx'], exports: ['repo'], services }],
  });
  const linked = host.createChildContainer();
  expect(app.createScope({ host: fromTsyringe(linked) }).get('repo')).toBe(linked.resolve('tx'));
  expect(app.get('tx')).toBe(host.resolve('tx'));
});

test('a test can mock an export, clear the mock and compose again', async () => {
  const make = () =>
    compose({
      host: fromTsyringe(container),
      modules: [{ name: 'm', exports: ['a'], services: [value('a', 'real')] }],
    });
  const app = make();
  container.registerInstance('a', 'mock');
  await app.dispose();
  expect(container.resolve('a')).toBe('mock');
  container.clearInstances();
  make();
  expect(container.resolve('a')).toBe('real');
});
