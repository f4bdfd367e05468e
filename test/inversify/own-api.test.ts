// What only Inversify's own API can show, on each major. The conformance suite covers the rest.
import 'reflect-metadata';
import { compose, value } from '@interbubble/core';
import { fromInversify } from '@interbubble/inversify';
import * as inversify8 from 'inversify';
import * as inversify6 from 'inversify6';
import * as inversify7 from 'inversify7';
import { describe, expect, test } from 'vitest';
import { thrown } from '../support/apps';
import { moduleOn, variants } from '../support/containers';

const exporting = (id, service) => ({ name: 'm', exports: [id], services: [value(id, service)] });

describe.each([
  [6, inversify6],
  [7, inversify7],
  [8, inversify8],
])('Inversify %i', (major, { Container, inject, injectable, named, optional, preDestroy }) => {
  test("a host's class injects an export by parameter and by property, and an absent one as optional", () => {
    class User {
      constructor(...deps) {
        this.deps = deps;
      }
    }
    inject('a')(User, undefined, 0);
    inject('hidden')(User, undefined, 1);
    optional()(User, undefined, 1);
    inject('a')(User.prototype, 'property');
    injectable()(User);
    const host = new Container();
    host.bind(User).toSelf();
    compose({ host: fromInversify(host), modules: [exporting('a', 1)] });
    expect({ ...host.get(User) }).toEqual({ deps: [1, undefined], property: 1 });
  });

  test('a named binding is not an entry, and survives an export of its id', async () => {
    const host = new Container();
    const binding = host.bind('a').toConstantValue('named');
    (binding.whenNamed ?? binding.whenTargetNamed).call(binding, 'special');
    class User {
      constructor(special) {
        this.special = special;
      }
    }
    inject('a')(User, undefined, 0);
    named('special')(User, undefined, 0);
    injectable()(User);
    host.bind(User).toSelf();

    expect(fromInversify(host).has('a')).toBe(false);
    const app = compose({ host: fromInversify(host), modules: [exporting('a', 'plain')] });
    expect([host.get('a'), host.get(User).special]).toEqual(['plain', 'named']);
    await app.dispose();
    expect([fromInversify(host).has('a'), host.get(User).special]).toEqual([false, 'named']);
  });

  test("an import replaces a bubble's plain binding, and leaves its named one", () => {
    const bubble = new Container();
    const [plain, special] = ['own', 'named'].map((text) => bubble.bind('a').toConstantValue(text));
    (plain.whenDefault ?? plain.whenTargetIsDefault).call(plain);
    (special.whenNamed ?? special.whenTargetNamed).call(special, 'special');
    const both = () => [
      bubble.get('a'),
      major === 6 ? bubble.getNamed('a', 'special') : bubble.get('a', { name: 'special' }),
    ];
    bubble.bind('both').toDynamicValue(both);
    const module = {
      name: 'b',
      imports: ['a'],
      exports: ['both'],
      container: () => fromInversify(bubble),
    };
    expect(compose({ modules: [exporting('a', 'imported'), module] }).get('both')).toEqual([
      'imported',
      'named',
    ]);
  });

  test('with autobinding, a class that is not bound can still be exported', () => {
    class Mailer {}
    injectable()(Mailer);
    const host = new Container(major === 6 ? { autoBindInjectable: true } : { autobind: true });
    compose({ host: fromInversify(host), modules: [exporting(Mailer, 'export')] });
    expect(host.get(Mailer)).toBe('export');
  });

  test.each(['Circular dependency found: a -> a', 'Unexpected asynchronous service'])(
    "a factory's error that only quotes %j passes unchanged",
    (quote) => {
      const error = new Error(`The server said: ${quote}`);
      const host = new Container();
      host.bind('a').toDynamicValue(() => {
        throw error;
      });
      expect(thrown(() => fromInversify(host).get('a'))).toBe(error);
    },
  );

  test("a parent's entry is the host's entry", () => {
    const parent = new Container();
    parent.bind('a').toConstantValue(1);
    const host = fromInversify(parent.createChild?.() ?? new Container({ parent }));
    expect(thrown(() => compose({ host, modules: [exporting('a', 2)] })).problems).toMatchObject([
      { code: 'DUPLICATE_EXPORT' },
    ]);
  });

  test('@preDestroy runs once when the app is disposed', async () => {
    let closed = 0;
    class Pool {
      close() {
        closed++;
      }
    }
    preDestroy()(Pool.prototype, 'close', Object.getOwnPropertyDescriptor(Pool.prototype, 'close'));
    injectable()(Pool);
    const bubble = new Container();
    bubble.bind(Pool).toSelf().inSingletonScope();
    const app = compose({
      modules: [{ name: 'm', exports: [Pool], container: () => fromInversify(bubble) }],
    });
    app.get(Pool);
    await app.dispose();
    expect(closed).toBe(1);
  });
});

test('one app holds bubbles on three majors', () => {
  const modules = ['Inversify 6', 'Inversify 7', 'Inversify'].map((name, n) => {
    const deps = n ? [`s${n - 1}`] : [];
    const entries = [{ id: `s${n}`, deps, create: (below = []) => [...below, name] }];
    return moduleOn(
      variants.find((kind) => kind.name === name),
      { name, imports: deps, exports: [`s${n}`], entries },
    );
  });
  const host = new inversify7.Container();
  compose({ host: fromInversify(host), modules });
  expect(host.get('s2')).toEqual(['Inversify 6', 'Inversify 7', 'Inversify']);
});

test('what is no container is refused', () => {
  expect(thrown(() => fromInversify(inversify8.Container)).message).toContain(
    'needs an Inversify container',
  );
});
