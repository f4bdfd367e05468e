import 'reflect-metadata';
import { fromAwilix, toAwilix } from '@interbubble/awilix';
import { compose, value } from '@interbubble/core';
import { effectTag, toEffect } from '@interbubble/effect';
import { fromInversify, toInversify } from '@interbubble/inversify';
import { fromTsyringe, toTsyringe } from '@interbubble/tsyringe';
import { fromTypeDI, toTypeDI } from '@interbubble/typedi';
import { asValue, createContainer } from 'awilix';
import { Effect, Layer } from 'effect';
import { Container } from 'inversify';
import { Container as Container6 } from 'inversify6';
import { Container as Container7 } from 'inversify7';
import { container as root } from 'tsyringe';
import { ContainerInstance } from 'typedi';
import { describe, expect, test } from 'vitest';
import { rejected } from '../support/apps';
import { run } from '../support/immutable';
import { methodsOf, OUR_WORDS, Refused, sample } from './sample';

const url = 'smtp';

describe.each([
  [
    'Awilix',
    toAwilix,
    fromAwilix,
    createContainer,
    (host, _, name) => host.cradle[name],
    (host, id, one) => host.register(id, asValue(one)),
  ],
  ...[Container6, Container7, Container].map((Class) => [
    'Inversify',
    toInversify,
    fromInversify,
    () => new Class(),
    (host, id) => host.get(id),
    (host, id, one) => host.bind(id).toConstantValue(one),
  ]),
  [
    'tsyringe',
    toTsyringe,
    fromTsyringe,
    () => root.createChildContainer(),
    (host, id) => host.resolve(id),
    (host, id, useValue) => host.register(id, { useValue }),
  ],
  [
    'TypeDI',
    toTypeDI,
    fromTypeDI,
    () => new ContainerInstance('app'),
    (host, id) => host.get(id),
    (host, id, one) => host.set(id, one),
  ],
])('%s (%#)', (kind, to, from, create, get, set) => {
  test('it supplies the imports, keeps its own names, and is not patched', async () => {
    const { library, Mailer, log } = sample({ imports: ['log', { id: 'clock', optional: true }] });
    const host = create();
    set(host, 'log', 'the log');
    set(host, 'connection', 'its own');
    const before = methodsOf(host);
    const lib = await to(library)(host, { url });
    expect(get(host, Mailer, 'mail')).toBe(lib.mail);
    expect([lib.mail.deps, get(host, 'connection', 'connection')]).toEqual([
      ['the log', undefined],
      'its own',
    ]);
    expect(methodsOf(host)).toEqual(before);
    await lib.dispose();
    expect(methodsOf(host)).toEqual(before);
    expect(log).toEqual(['open smtp:25', 'close']);
    expect((await to(library)(host, { url: 'again' })).mail.url).toBe('again');
  });

  test("it gives a request's service inside run, and refuses it outside", async () => {
    const { library, Visit } = sample({ perRequest: true });
    const host = create();
    const lib = await to(library)(host, { url });
    const request = new Request('http://localhost/', { headers: { user: 'ann' } });
    expect(await lib.run(async () => get(host, Visit, 'mailVisit').user, { request })).toBe('ann');
    expect(() => get(host, Visit, 'mailVisit')).toThrow(
      '"mailVisit" of acme/mail can be used only during a request.',
    );
  });

  test('libraries share it with each other and with an open app, unless they expose the same', async () => {
    const [mail, post, host] = [sample(), sample({ name: 'post' }), create()];
    compose({
      host: from(host),
      modules: [{ name: 'open', exports: ['x'], services: [value('x', 1)] }],
    });
    await Promise.all([mail, post].map(({ library }) => to(library)(host, { url })));
    const rival = { ...mail.library, module: { ...mail.library.module, name: 'zenith/mail' } };
    expect((await rejected(to(rival)(host, { url }))).message).toMatch(
      /^zenith\/mail cannot add .*, because acme\/mail has that already/,
    );
    expect([get(host, post.Mailer, 'post').url, get(host, 'x', 'x')]).toEqual([url, 1]);
  });

  test("what fails leaves the container as it was, and says why in the user's words", async () => {
    const { library, Mailer } = sample({ imports: ['log'] });
    const [use, host] = [to(library), create()];
    const missing = await rejected(use(host, { url }));
    set(host, 'log', 1);
    expect(await rejected(use(host, { url: 'locked' }))).toBeInstanceOf(Refused);
    set(host, kind === 'Awilix' ? 'mail' : Mailer, 'its own');
    const errors = [missing, await rejected(use(host, { url })), await rejected(use({ url }))];
    expect(errors.map(({ message }) => message.split('\n')[0])).toEqual([
      'acme/mail needs "log", which nothing provides.',
      expect.stringContaining('because the container has that already'),
      expect.stringContaining(`${kind} container`),
    ]);
    for (const error of errors) expect(String(error)).not.toMatch(OUR_WORDS);
  });
});

test('in Effect it is a layer of the singletons, which fails with its own error', async () => {
  const { library, Mailer, log } = sample({ perRequest: true, imports: ['log'] });
  const read = (options) =>
    run(
      Effect.provide(
        Effect.map(effectTag(Mailer), ({ deps }) => deps[0]),
        Layer.provide(toEffect(library)(options), Layer.succeed(effectTag('log'), 'the log')),
      ),
    );
  expect([await read({ url }), log]).toEqual(['the log', ['open smtp:25', 'close']]);
  expect(await rejected(read({ url: 'locked' }))).toBeInstanceOf(Refused);
  expect((await rejected(read({}))).message).toContain('options of acme/mail');
});
