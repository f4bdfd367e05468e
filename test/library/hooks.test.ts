// A library's `onRequest`, in every server.
import { factory, resource } from '@interbubble/core';
import { describe, expect, test } from 'vitest';
import { gate, tick } from '../support/apps';
import { hosts, libraryOf } from './hosts';

const ok = { answer: () => ({}) };
const boom = new Error('boom');
const post = (body, headers) => ({
  method: 'POST',
  body,
  headers: { 'content-type': 'application/json', ...headers },
});
const streamOf = (...pieces) =>
  ReadableStream.from(
    (async function* () {
      for (const piece of pieces) yield (await tick(5), Buffer.from(piece));
    })(),
  );

describe.each(hosts)('in $name', ({ serve }) => {
  describe.each(['singleton', 'scoped'])('a %s hook', (lifetime) => {
    const serveHook = (hook, routes = { '/': ok }) =>
      serve(libraryOf(hook, { lifetime }), undefined, routes);

    test('reads the request, also where no route matches', async () => {
      const ask = await serveHook(({ method, path, ip, header, request }) =>
        Response.json([
          method,
          path,
          ip,
          header('X-User'),
          header('constructor'),
          new URL(request.url).search,
        ]),
      );
      const answerTo = async (path) =>
        (await ask(path, { method: 'PUT', headers: { 'x-user': 'ann' } })).json();
      expect(await answerTo('/caf%C3%A9%2Fa?b=1')).toEqual([
        'PUT',
        '/café%2Fa',
        '127.0.0.1',
        'ann',
        null,
        '?b=1',
      ]);
    });

    test('answers with a redirect, or with a stream', async () => {
      const ask = await serveHook(({ path }) =>
        path === '/'
          ? Response.redirect('https://shop.example/', 307)
          : new Response(streamOf('a', 'b', 'c')),
      );
      const { status, headers } = await ask('/');
      expect([status, headers.get('location'), await (await ask('/feed')).text()]).toEqual([
        307,
        'https://shop.example/',
        'abc',
      ]);
    });

    test('refuses with the status of its error, and else with 500', async () => {
      const thrown = {
        status: Object.assign(new Error('no'), { status: 401 }),
        code: { statusCode: 403 },
        none: boom,
        falsy: undefined,
      };
      let handled = 0;
      const ask = await serveHook(async ({ header }) => Promise.reject(thrown[header('kind')]), {
        '/': { answer: () => ({ n: ++handled }) },
      });
      const statusOf = async (kind) => (await ask('/', { headers: { kind } })).status;
      expect([await Promise.all(Object.keys(thrown).map(statusOf)), handled]).toEqual([
        [401, 403, 500, 500],
        0,
      ]);
    });

    test('that returns what is no Response fails the request', async () => {
      expect((await (await serveHook(() => false))('/')).status).toBe(500);
    });

    test("sets headers, of which the answer's own win, and cookies add up", async () => {
      function hook({ setHeader, path }) {
        for (const header of [
          ['x-a', 'hook'],
          ['x-b', 'hook'],
          ['set-cookie', 'a=1'],
          ['Set-Cookie', 'b=2'],
        ])
          setHeader(...header);
        if (path === '/refused') throw Object.assign(new Error('no'), { status: 429 });
      }
      const ask = await serveHook(hook, {
        '/': { answer: () => ({ headers: { 'x-b': 'own', 'set-cookie': 'c=3' } }) },
      });
      const headersOf = async (path) => {
        const { headers } = await ask(path);
        return [headers.get('x-a'), headers.get('x-b'), ...headers.getSetCookie().sort()];
      };
      expect(await headersOf('/')).toEqual(['hook', 'own', 'a=1', 'b=2', 'c=3']);
      expect(await headersOf('/refused')).toEqual(['hook', 'hook', 'a=1', 'b=2']);
    });

    test('reads the body up to a limit, and leaves it for the handler', async () => {
      const seen = [];
      async function hook({ body }) {
        const small = await body({ limit: 4 }).then(
          ({ length }) => length,
          ({ status }) => status,
        );
        const bytes = await body();
        seen.push([small, Buffer.from(bytes).toString(), bytes === (await body())]);
      }
      const ask = await serveHook(hook, {
        '/': { answer: async (_, readJson) => ({ got: await readJson() }) },
        '/empty': ok,
      });
      for (const body of ['[1, 2]', streamOf('[1,', ' 2', ']')])
        expect(await (await ask('/', post(body))).json()).toEqual({ got: [1, 2] });
      expect((await ask('/empty')).status).toBe(200);
      expect((await ask('/', post(`"${'x'.repeat(2 ** 20)}"`))).status).toBe(413);
      expect(seen).toEqual([
        [413, '[1, 2]', true],
        [413, '[1, 2]', true],
        [0, '', true],
      ]);
    });

    test('hears of each end once', async () => {
      const [ends, leaving] = [{}, new AbortController()];
      const routes = {
        '/': ok,
        '/broken': { answer: () => Promise.reject(boom) },
        '/left': { answer: () => (leaving.abort(), tick(150).then(() => ({}))) },
      };
      const ask = await serveHook(
        ({ onEnd, path }) => onEnd((end) => (ends[path] ??= []).push(end)),
        routes,
      );
      for (const path of ['/', '/nowhere', '/broken']) await (await ask(path)).text();
      await ask('/left', { signal: leaving.signal }).catch(() => {});
      await expect
        .poll(() => ends)
        .toEqual({
          '/': [{ status: 200 }],
          '/nowhere': [{ status: 404 }],
          '/broken': [{ status: 500, error: boom }],
          '/left': [{ status: undefined }],
        });
    });

    test("gets a route's options, and is skipped for false", async () => {
      const seen = [];
      const ask = await serveHook(({ route }) => void seen.push(route), {
        '/': ok,
        '/own': { ...ok, options: { max: 1 } },
        '/free': { ...ok, options: false },
      });
      for (const path of ['/', '/own', '/free']) expect((await ask(path)).status).toBe(200);
      expect(seen).toEqual([undefined, { max: 1 }]);
    });
  });

  test("a request's disposal waits for onEnd, and a refusal builds no async service", async () => {
    const [log, mayEnd] = [[], gate()];
    const scoped = { lifetime: 'scoped' };
    const trace = factory('trace', [], () => ({}), {
      ...scoped,
      dispose: () => log.push('disposed'),
    });
    const hook = ({ onEnd }) => (
      onEnd(() => mayEnd.promise.then(() => log.push('heard'))),
      new Response(null, { status: 403 })
    );
    const library = libraryOf(hook, { ...scoped, services: [trace], expose: { user: 'user' } });
    library.module.services.push(resource('user', [], async () => log.push('built'), scoped));
    library.module.exports.push('user');
    expect((await (await serve(library, undefined, { '/': ok }))('/')).status).toBe(403);
    await tick(30).then(mayEnd.open);
    await expect.poll(() => log).toEqual(['heard', 'disposed']);
  });

  test('a service on demand is built only if it is called, and commits', async () => {
    const log = [];
    const tx = resource('tx', [], async () => (log.push('begin'), {}), {
      lifetime: 'scoped',
      commit: () => log.push('commit'),
    });
    const library = {
      module: { name: 'acme/db', exports: ['tx'], services: [tx] },
      expose: { tx: { id: 'tx', onDemand: true } },
    };
    const ask = await serve(library, undefined, {
      '/': ok,
      '/write': { answer: async ({ tx }) => ({ isOne: (await tx()) === (await tx()) }) },
    });
    await ask('/');
    expect([await (await ask('/write')).json(), log]).toEqual([
      { isOne: true },
      ['begin', 'commit'],
    ]);
  });

  test("a route's bad options are never taken for none", async () => {
    const schema = {
      '~standard': { validate: async () => ({ issues: [{ message: 'bad', path: ['max'] }] }) },
    };
    const library = libraryOf(() => {}, { routeOptions: { name: 'acme', schema } });
    const ask = await serve(library, undefined, { '/': { ...ok, options: {} } });
    expect([(await ask('/')).status, (await ask('/')).status]).toEqual([500, 500]);
  });
});
