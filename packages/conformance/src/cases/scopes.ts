import {
  compose,
  factory,
  value,
  type App,
  type Scope,
  type ServiceRegistry,
} from '@interbubble/core';
import { bubbleOn, constant, counter, exporting, hostedBy, reading, type Case } from '../case.js';
import { failsWith, same, sameItems } from '../expect.js';

const needs = ['createScope'] as const;
const childOf = (registry: ServiceRegistry): ServiceRegistry => registry.createScope!();
const perScope = exporting([factory('a', [], () => ({}), { lifetime: 'scoped' })]);

function readingUser(bubble: ServiceRegistry, lifetime: 'scoped' | 'singleton'): App {
  bubble.register('greeter', reading(bubble, 'user'));
  const modules = [bubbleOn(bubble, [{ id: 'greeter', lifetime }], { imports: ['user'] })];
  return compose({ modules, scopeValues: ['user'] });
}
const scopeFor = (app: App, user: number): Scope =>
  app.createScope({ values: [value('user', user)] });

export const scopes: Case[] = [
  {
    name: "a child sees its parent's entries, also later ones",
    needs,
    run(parent) {
      parent.register('early', constant(1));
      const child = childOf(parent);
      parent.register('late', constant(2));
      same("The child's has() of its parent's entry", child.has('early'), true);
      sameItems("The child's get() of them", [child.get('early'), child.get('late')], [1, 2]);
    },
  },
  {
    name: "a child's entry is hidden from its parent and its siblings",
    needs,
    run(parent) {
      childOf(parent).register('a', constant(1));
      same("The parent's has() of a child's entry", parent.has('a'), false);
      same("A sibling's has() of it", childOf(parent).has('a'), false);
    },
  },
  {
    name: "a child's entry shadows its parent's, and leaves it as it was",
    needs,
    run(parent) {
      parent.register('a', constant('parent'));
      parent.get('a');
      const child = childOf(parent);
      child.register('a', constant('child'));
      sameItems(
        'get() in the child, then the parent',
        [child.get('a'), parent.get('a')],
        ['child', 'parent'],
      );
    },
  },
  {
    name: 'a child does not cache a scoped entry',
    needs,
    run(parent) {
      parent.register('a', counter('scoped'));
      const child = childOf(parent);
      sameItems('Two calls of get() in the child', [child.get('a'), child.get('a')], [1, 2]);
    },
  },
  {
    name: 'an entry is told which child was asked',
    needs,
    run(parent) {
      const mark = Symbol('mark');
      parent.register('a', {
        lifetime: 'scoped',
        resolve: (asker) => asker?.has(mark) && asker.get(mark),
      });
      const child = childOf(parent);
      child.register(mark, constant('child', 'transient'));
      same('What resolve(asker) reads from the asker', child.get('a'), 'child');
    },
  },
  {
    name: 'a scoped export needs a scope, also through the host',
    async run(host) {
      hostedBy(host, perScope);
      await failsWith("The host's get()", 'SCOPE_REQUIRED', () => host.get('a'));
    },
  },
  {
    name: "a host's linked child hands out its own scope's instance",
    needs,
    run(host) {
      const app = hostedBy(host, perScope);
      const children = [childOf(host), childOf(host)];
      const linked = children.map((child) => app.createScope({ host: child }));
      children.forEach((child, index) =>
        same("The child's instance", child.get('a'), linked[index]!.get('a')),
      );
      same(
        'Whether two children share an instance',
        children[0]!.get('a') === children[1]!.get('a'),
        false,
      );
    },
  },
  {
    name: "a scope reads a host's entry from the linked child",
    needs,
    run(host) {
      host.register('user', constant('nobody', 'transient'));
      const app = hostedBy(
        host,
        exporting([factory('a', ['user'], (user) => user, { lifetime: 'scoped' })], ['user']),
      );
      const child = childOf(host);
      child.register('user', constant('somebody', 'transient'));
      same('The import', app.createScope({ host: child }).get('a'), 'somebody');
    },
  },
  {
    name: "a singleton that imports a host's scoped entry is a captive at compose",
    needs: ['lifetimeOf'],
    async run(host) {
      host.register('own', counter('scoped'));
      const module = exporting([factory('a', ['own'], (own) => own)], ['own']);
      const { problems } = await failsWith('compose()', 'INVALID_COMPOSITION', () =>
        hostedBy(host, module),
      );
      same("The problem's code", problems![0]!.code, 'CAPTIVE_DEPENDENCY');
    },
  },
  {
    name: "a bubble's scoped export reads its own scope's value",
    run(bubble) {
      const app = readingUser(bubble, 'scoped');
      const open = [scopeFor(app, 1), scopeFor(app, 2)];
      sameItems(
        'What each scope reads',
        open.map((scope) => scope.get<{ read: number }>('greeter').read),
        [1, 2],
      );
    },
  },
  {
    name: "a bubble's singleton export may not read a scope's value",
    async run(bubble) {
      const scope = scopeFor(readingUser(bubble, 'singleton'), 1);
      await failsWith('get() of the singleton', 'CAPTIVE_DEPENDENCY', () => scope.get('greeter'));
    },
  },
];
