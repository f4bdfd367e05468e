import { inspect } from 'node:util';
import { defineLibrary, factory, resource, toFactory, value } from '@interbubble/core';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { logged } from '../http/ledger';
import { rejected, thrown } from '../support/apps';
import { OUR_WORDS, Refused, sample } from './sample';

const by = (user) => ({ request: new Request('http://localhost/', { headers: { user } }) });

test('it gives the singletons, and run gives a request that commits or rolls back', async () => {
  const { library, log } = sample({ perRequest: true });
  const lib = await toFactory(library)({ url: 'smtp' });
  expect(Object.keys(lib)).toEqual(['mail', 'mailDigest']);
  expect(await lib.run(({ mailVisit, mail }) => [mailVisit.user, mail.user()], by('ann'))).toEqual([
    'ann',
    'ann',
  ]);
  const own = new Error('own');
  expect(await rejected(lib.run(() => Promise.reject(own), by('bob')))).toBe(own);
  for (const user of ['nobody', 'clash'])
    expect(await rejected(lib.run(() => {}, by(user)))).toBeInstanceOf(Refused);
  await lib[Symbol.asyncDispose]();
  expect(log).toEqual(['open smtp:25', 'commit ann', 'rollback bob', 'rollback clash', 'close']);
});

test('no error that a user can meet speaks of us', async () => {
  const lib = await toFactory(sample({ perRequest: true }).library)({ url: 'smtp' });
  const { mail } = lib;
  const errors = [
    thrown(() => lib.mailVisit),
    thrown(mail.user),
    await rejected(lib.run(() => {})),
  ];
  await lib.dispose();
  errors.push(
    thrown(() => lib.mail),
    await rejected(lib.run(() => {})),
  );
  for (const error of errors) {
    expect(error.message).toContain('acme/mail');
    expect(
      inspect(Object.assign(error, { stack: `${error.name}: ${error.message}` })).replace(
        /code: .*/,
        '',
      ),
    ).not.toMatch(OUR_WORDS);
  }
});

const secret = { url: 'smtp', port: 'hunter2', hosts: [{ 'a.b': 'hunter2' }] };
test.each([
  ['Valibot', v.object({ port: v.number(), hosts: v.array(v.record(v.string(), v.number())) })],
  [
    'async Valibot',
    v.objectAsync({ port: v.number(), hosts: v.array(v.record(v.string(), v.number())) }),
  ],
  ['Zod', z.object({ port: z.number(), hosts: z.array(z.record(z.string(), z.number())) })],
])(
  'bad options for %s are named by their paths, and their values are not logged',
  async (_, schema) => {
    const { library, log } = sample({ schema });
    const error = await rejected(toFactory(library)(secret));
    expect(error.message.split('\n').slice(0, 3)).toEqual([
      'These options of acme/mail are missing or not valid:',
      '  port',
      '  hosts.0."a.b"',
    ]);
    expect(inspect(error, { depth: 9 }) + JSON.stringify(error)).not.toContain('hunter2');
    expect([error.issues.length, log]).toEqual([2, []]);
  },
);

test("a disposer's failure is the library's own error", async () => {
  const stuck = new Error('stuck');
  const services = [
    factory('file', [], () => ({}), { eager: true, dispose: () => Promise.reject(stuck) }),
  ];
  const lib = await toFactory(defineLibrary({ module: { name: 'files', services }, expose: {} }))();
  expect(await rejected(lib.dispose())).toBe(stuck);
});

const module = { name: 'm', exports: ['a'], services: [value('a', 1), value('private', 2)] };
test.each([
  [{ module, expose: { b: 'private' } }, 'does not export "private"'],
  [{ module, expose: { run: 'a' } }, 'cannot expose a service as "run"'],
  [{ module, expose: { then: 'a' } }, 'cannot expose a service as "then"'],
  [{ module, expose: { a: undefined } }, 'circular import'],
  [{ module, expose: {}, options: { id: 'options' } }, 'does not import "options"'],
  [{ module, expose: {}, option: {} }, 'has no "option"'],
  [
    { module: { ...module, imports: ['o'] }, expose: {}, options: { id: 'o', schema: {} } },
    'Standard Schema',
  ],
  [{ module: { ...module, imports: ['log'] }, expose: {} }, 'Make that import optional'],
  [module, 'defineLibrary()'],
])("the author's mistake %# is refused as the entry point is made", (library, text) => {
  expect(thrown(() => toFactory(library)).message).toContain(text);
});

test('a failed start throws its own error, and logs what then could not close', async () => {
  const calls = logged();
  const fail = (message) => () => Promise.reject(new Error(message));
  const services = [
    resource('lock', [], async () => ({}), { dispose: fail('still locked') }),
    resource('client', ['lock'], fail('no connection')),
  ];
  const module = { name: 'acme', exports: ['client'], services };
  const start = toFactory(defineLibrary({ module, expose: { client: 'client' } }));
  await expect(start()).rejects.toEqual(new Error('no connection'));
  expect(calls).toMatchObject([[{ errors: [{ message: 'still locked' }] }]]);
});
