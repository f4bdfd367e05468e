// Inversify's own features, on each major.
import 'reflect-metadata';
import { compose, factory, value } from '@interbubble/core';
import { fromInversify } from '@interbubble/inversify';
import * as inversify8 from 'inversify';
import * as inversify6 from 'inversify6';
import * as inversify7 from 'inversify7';
import { describe, expect, test } from 'vitest';
import { rejected, thrown, tick } from '../support/apps';

describe.each([
  [6, inversify6],
  [7, inversify7],
  [8, inversify8],
])('Inversify %i', (major, lib) => {
  const { Container, inject, multiInject } = lib;
  const childOf = (parent) => parent.createChild?.() ?? new Container({ parent });
  const source = (context) => context.container ?? context;
  const whenNamed = (binding, name) =>
    (binding.whenNamed ?? binding.whenTargetNamed).call(binding, name);
  const getNamed = (container, id, name) =>
    major === 6 ? container.getNamed(id, name) : container.get(id, { name });
  test("a singleton's lazy query runs as often in a bubble as it does alone", async () => {
    async function runsOf(read) {
      let runs = 0;
      const container = new Container();
      const query = { then: (fulfil) => Promise.resolve(++runs).then(fulfil) };
      container
        .bind('row')
        .toDynamicValue(() => query)
        .inSingletonScope();
      await read(container);
      return runs;
    }
    const bubble = (container) => ({
      name: 'm',
      exports: [{ id: 'row', async: true }],
      container: () => fromInversify(container),
    });
    expect(await runsOf((container) => compose({ modules: [bubble(container)] }).start())).toBe(
      await runsOf((container) => container.getAsync('row')),
    );
  });

  test("a singleton's failure that a builder catches does not cost its user the scope", () => {
    const container = new Container();
    class Broken {
      constructor() {
        throw new Error('no device');
      }
    }
    lib.injectable()(Broken);
    container.bind(Broken).toSelf().inSingletonScope();
    container
      .bind('device')
      .toDynamicValue((context) => thrown(() => source(context).get(Broken)).message);
    container.bind('page').to(classOf([inject('device'), inject('user')]));
    const module = {
      name: 'm',
      imports: ['user'],
      exports: [{ id: 'page', lifetime: 'scoped' }],
      container: () => fromInversify(container),
    };
    const scope = compose({ modules: [module], scopeValues: ['user'] }).createScope({
      values: [value('user', 'ann')],
    });
    expect(scope.get('page').deps).toEqual(['no device', 'ann']);
  });

  function classOf(parameters, property) {
    class Service {
      constructor(...deps) {
        this.deps = deps;
      }
    }
    parameters.forEach((decorate, index) => decorate(Service, undefined, index));
    property?.(Service.prototype, 'property');
    lib.injectable()(Service);
    return Service;
  }
  const bubbleOn = (container, link) =>
    compose({
      scopeValues: ['user'],
      modules: [
        {
          name: 'm',
          imports: ['user'],
          exports: [{ id: 'handler', lifetime: 'scoped', ...link }],
          container: () => fromInversify(container),
        },
      ],
    });
  const scopeFor = (app, user, host) => app.createScope({ values: [value('user', user)], host });
  const exporting = (id, service) => ({ name: 'm', exports: [id], services: [value(id, service)] });
  const Keeper = classOf([inject('user')]);

  test.each([
    ['multi-injection', (c) => (c.bind('k').to(Keeper).inSingletonScope(), multiInject('k'))],
    [
      'an alias',
      (c) => (c.bind('k').to(Keeper).inSingletonScope(), c.bind('a').toService('k'), inject('a')),
    ],
    ['a parent', (_, parent) => (parent.bind('k').to(Keeper).inSingletonScope(), inject('k'))],
    [
      'an activation handler',
      (c) => (
        c
          .bind('k')
          .toDynamicValue(() => ({}))
          .inSingletonScope()
          .onActivation((context) => source(context).get('user')),
        inject('k')
      ),
    ],
    [
      'a transient below it',
      (c) => (
        c.bind('t').toDynamicValue((context) => source(context).get('user')),
        c
          .bind('k')
          .to(classOf([inject('t')]))
          .inSingletonScope(),
        inject('k')
      ),
    ],
  ])("a singleton reached through %s is refused a scope's value", async (_, bindKeeper) => {
    for (const async of [false, true]) {
      const parent = new Container();
      const container = childOf(parent);
      container.bind('handler').to(classOf([bindKeeper(container, parent)]));
      const scope = scopeFor(bubbleOn(container, { async }), 'first');
      expect((await rejected(scope.getAsync('handler'))).code).toBe('CAPTIVE_DEPENDENCY');
    }
  });

  test("an autobound singleton is refused a scope's value", () => {
    const container = new Container({
      autobind: true,
      autoBindInjectable: true,
      defaultScope: 'Singleton',
    });
    const Auto = classOf([inject('user')]);
    Reflect.defineMetadata('design:paramtypes', [Object], Auto);
    if (major === 6) Reflect.defineMetadata('inversify:paramtypes', [Object], Auto);
    container
      .bind('handler')
      .to(classOf([inject(Auto)]))
      .inTransientScope();
    expect(thrown(() => scopeFor(bubbleOn(container), 'first').get('handler')).code).toBe(
      'CAPTIVE_DEPENDENCY',
    );
  });

  test("a singleton does not get a scope's value from a request-scoped binding that was built first", () => {
    const container = new Container();
    container.bind('session').to(Keeper).inRequestScope();
    container
      .bind('k')
      .to(classOf([inject('session')]))
      .inSingletonScope();
    container.bind('handler').to(classOf([inject('session'), inject('k')]));
    expect(thrown(() => scopeFor(bubbleOn(container), 'first').get('handler')).code).toBe(
      'CAPTIVE_DEPENDENCY',
    );
  });

  test('after an await, a property and an activation handler still have their own scope', async () => {
    const container = new Container();
    container
      .bind('db')
      .toDynamicValue(() => tick(5).then(() => 'db'))
      .inSingletonScope();
    container.bind('name').toDynamicValue((context) => source(context).get('user'));
    container
      .bind('handler')
      .to(classOf([inject('db')], inject('name')))
      .onActivation((context, service) => [service.property, source(context).get('user')]);
    const app = bubbleOn(container, { async: true });
    expect(
      await Promise.all(['a', 'b'].map((user) => scopeFor(app, user).getAsync('handler'))),
    ).toEqual([
      ['a', 'a'],
      ['b', 'b'],
    ]);
  });

  test("after an await, a singleton's property is refused a scope's value", async () => {
    const container = new Container();
    container
      .bind('db')
      .toDynamicValue(async () => 'db')
      .inSingletonScope();
    container
      .bind('k')
      .to(classOf([inject('db')], inject('user')))
      .inSingletonScope();
    container.bind('handler').to(classOf([inject('k')]));
    const error = await rejected(
      scopeFor(bubbleOn(container, { async: true }), 'a').getAsync('handler'),
    );
    expect(['CAPTIVE_DEPENDENCY', 'SCOPE_REQUIRED']).toContain(error.code);
  });

  test.each(['a module', 'the child'])(
    "a host's singleton does not keep a linked child's binding, when %s asks first",
    (who) => {
      const host = new Container();
      host.bind('user').toConstantValue('nobody');
      whenNamed(host.bind('audit').toConstantValue('other'), 'other');
      const plain = host.bind('audit').to(Keeper).inSingletonScope();
      (plain.whenDefault ?? plain.whenTargetIsDefault).call(plain);
      host.bind('report').to(classOf([inject('audit'), inject('user')]));
      const services = [factory('job', ['report'], (report) => report, { lifetime: 'scoped' })];
      const app = compose({
        host: fromInversify(host),
        modules: [{ name: 'm', imports: ['report'], exports: ['job'], services }],
      });
      const child = childOf(host);
      child.bind('user').toConstantValue('somebody');
      const scope = app.createScope({ host: fromInversify(child) });
      const { deps } = who === 'a module' ? scope.get('job') : child.get('report');
      expect([deps[0].deps, deps[1], child.isCurrentBound('audit')]).toEqual([
        ['nobody'],
        'somebody',
        false,
      ]);
      expect(deps[0]).toBe(host.get('audit'));
    },
  );

  test('a named binding works beside an export, in a parent and when bound later', () => {
    const parent = new Container();
    whenNamed(parent.bind('db').toConstantValue('replica'), 'read');
    const [host, other] = [childOf(parent), new Container()];
    for (const container of [host, other])
      compose({ host: fromInversify(container), modules: [exporting('db', 'primary')] });
    expect([host.get('db'), other.get('db'), getNamed(host, 'db', 'read')]).toEqual([
      'primary',
      'primary',
      'replica',
    ]);
    whenNamed(other.bind('db').toConstantValue('late'), 'read');
    expect([other.get('db'), getNamed(other, 'db', 'read')]).toEqual(['primary', 'late']);
  });

  test("unbinding all in a host leaves its parent's named singleton alone", async () => {
    const [parent, log] = [new Container(), []];
    whenNamed(
      parent
        .bind('db')
        .toDynamicValue(() => 'replica')
        .inSingletonScope(),
      'read',
    ).onDeactivation(() => void log.push('closed'));
    const host = childOf(parent);
    compose({ host: fromInversify(host), modules: [exporting('db', 'primary')] });
    getNamed(host, 'db', 'read');
    await host.unbindAll();
    expect(log).toEqual([]);
  });

  test('a condition gets a real request, and one that needs a parent request is no entry', () => {
    const host = new Container();
    const isPlain =
      major === 6
        ? ({ target }) => target.getNamedTag() === null && target.metadata.length === 1
        : ({ name }) => name === undefined;
    host.bind('log').toConstantValue('root').when(isPlain);
    host
      .bind('inner')
      .toConstantValue(1)
      .when(
        (request) => (request.parentRequest ?? request.getAncestor()).serviceIdentifier === 'a',
      );
    expect(['log', 'inner'].map((id) => fromInversify(host).has(id))).toEqual([true, false]);
  });

  test('a deactivation handler can look up another binding, and none runs on an import', async () => {
    const [container, log] = [new Container(), []];
    for (const [id, other] of [
      ['a', 'b'],
      ['b', 'a'],
    ]) {
      container
        .bind(id)
        .toDynamicValue(() => (log.push(`${id} built`), { id }))
        .inSingletonScope()
        .onDeactivation(() => void log.push(`${id} saw ${container.get(other).id}`));
    }
    container.bind('c').toDynamicValue((context) => source(context).get('lent'));
    container.onDeactivation('lent', () => void log.push('import closed'));
    const app = compose({
      modules: [
        exporting('lent', {}),
        {
          name: 'n',
          imports: ['lent'],
          exports: ['a', 'b', 'c'],
          container: () => fromInversify(container),
        },
      ],
    });
    for (const id of ['a', 'b', 'c']) app.get(id);
    await app.dispose();
    expect(log).toEqual(['a built', 'b built', 'b saw a', 'a saw b']);
  });

  test('a test can mock an export under a snapshot, and compose again', async () => {
    const host = new Container();
    const make = () =>
      compose({ host: fromInversify(host), modules: [exporting('mailer', 'real')] });
    const app = make();
    host.snapshot();
    (await host.rebind('mailer')).toConstantValue('mock');
    expect(host.get('mailer')).toBe('mock');
    await app.dispose();
    host.restore();
    make();
    expect(host.get('mailer')).toBe('real');
  });

  test('a transient may build itself a few times, and a library catches its own errors as they are', () => {
    const [container, own] = [new Container(), new TypeError('own')];
    let depth = 0;
    container
      .bind('tree')
      .toDynamicValue((context) => (++depth < 4 ? [source(context).get('tree')] : 'leaf'));
    container.bind('failing').toDynamicValue(() => {
      throw own;
    });
    container
      .bind('handler')
      .toDynamicValue((context) => [
        source(context).get('tree'),
        thrown(() => source(context).get('failing')) === own,
      ]);
    expect(scopeFor(bubbleOn(container), 'a').get('handler')).toEqual([[[['leaf']]], true]);
  });
});
