// Extending a default of the host's.
import { compose, extend, graphOf, value } from '@interbubble/core';
import { describe, expect, test, vi } from 'vitest';
import { problemsOf } from '../support/apps';
import { Awilix, variants } from '../support/containers';

const TIMER = { id: 'timer', fallback: true };
const wrapping = (name) => ({
  name,
  services: [extend('timer', [], (inner) => ({ name: `${name} ${inner.name}`, inner }))],
});
const extending = (host, name = 'traced', link = TIMER) =>
  compose({ host: host.adapter(), hostExports: [link], modules: [wrapping(name)] });

describe.each(variants)('$name', (kind) => {
  function hostWith(entry) {
    const [host, create] = [kind.create(), vi.fn(() => ({ name: 'timer' }))];
    host.add({ id: 'timer', create, ...entry });
    host.add({
      id: 'report',
      deps: ['timer'],
      create: (timer) => ({ timer }),
      lifetime: 'transient',
    });
    return { host, create };
  }

  test.each([true, false])(
    'its users get the extension of its one instance, built before: %s',
    async (isBuilt) => {
      const dispose = vi.fn();
      const { host, create } = hostWith({ dispose });
      if (isBuilt) host.get('report');
      const app = extending(host);
      expect(create).toHaveBeenCalledTimes(Number(isBuilt));
      const { timer } = host.get('report');
      expect([timer.name, timer === app.get('timer'), timer === host.get('timer')]).toEqual([
        'traced timer',
        true,
        true,
      ]);

      await app.dispose();
      expect(host.get('report').timer).toBe(timer.inner);
      expect([create.mock.calls.length, dispose.mock.calls.length]).toEqual([1, 0]);
      await host.dispose();
      expect(dispose).toHaveBeenCalledOnce();
    },
  );

  test('a transient is extended each time, and a value once', () => {
    const { host } = hostWith({ lifetime: 'transient' });
    extending(host);
    const [one, other] = [host.get('report').timer, host.get('report').timer];
    expect([one.name, one.inner === other.inner]).toEqual(['traced timer', false]);

    const plain = kind.create();
    plain.value('timer', { name: 'timer' });
    extending(plain);
    expect(plain.get('timer')).toBe(plain.get('timer'));
  });

  test('an async default is awaited first', async () => {
    const { host } = hostWith({ create: async () => ({ name: 'late' }), async: true });
    const app = extending(host, 'traced', { ...TIMER, async: true });
    await app.start();
    expect(host.get('report').timer.name).toBe('traced late');
  });

  test("a child's extension leaves the parent as it is", async () => {
    const { host, create } = hostWith();
    const child = host.child();
    const app = extending(child);
    expect([child.get('timer').name, host.get('timer').name]).toEqual(['traced timer', 'timer']);
    await app.dispose();
    expect([child.get('timer') === host.get('timer'), create.mock.calls.length]).toEqual([true, 1]);
  });

  test("a second app extends the first one's extension", async () => {
    const { host } = hostWith();
    const [first, second] = [extending(host, 'traced'), extending(host, 'cached')];
    expect(host.get('report').timer.name).toBe('cached traced timer');
    await second.dispose();
    expect(host.get('report').timer.name).toBe('traced timer');
    await first.dispose();
    expect(host.get('report').timer.name).toBe('timer');
  });
});

test('an export that replaces the default is what gets extended', () => {
  const host = Awilix.create();
  host.value('timer', { name: 'timer' });
  const own = { name: 'own', exports: ['timer'], services: [value('timer', { name: 'own' })] };
  compose({ host: host.adapter(), hostExports: [TIMER], modules: [wrapping('traced'), own] });
  expect(host.get('timer').name).toBe('traced own');
});

test('a host that takes no exports is only read, and the graph needs no host', () => {
  const options = { hostExports: [TIMER], modules: [wrapping('traced')] };
  const host = { has: (id) => id === 'timer', get: () => ({ name: 'timer' }) };
  expect(compose({ ...options, host }).get('timer').name).toBe('traced timer');
  const { exports, services, problems } = graphOf(options);
  expect([problems, services[exports[0].service].kind, exports[0].extensions.length]).toEqual([
    [],
    'host',
    1,
  ]);
});

test('what cannot be extended is refused by name, with the fix', () => {
  const messageOf = (host, hostExports = [TIMER]) =>
    problemsOf({ host, hostExports, modules: [wrapping('traced')] })
      .map(({ message }) => message)
      .join();
  const scoped = Awilix.create();
  expect(messageOf(scoped.adapter())).toContain('the host has no "timer"');
  scoped.add({ id: 'timer', create: () => ({}), lifetime: 'scoped' });
  expect(messageOf(scoped.adapter())).toMatch(/extends "timer", but the host keeps one for each/);
  expect(messageOf(scoped.adapter(), [])).toContain(
    'hostExports: [{ id: "timer", fallback: true }]',
  );
  expect(messageOf({ has: () => true, get() {}, register() {} })).toMatch(
    /"timer".*\n.*getReplaced/,
  );
});
