// Hono and withScope, called with no server.
import { fromAwilix } from '@interbubble/awilix';
import { compose, current, factory, value } from '@interbubble/core';
import { withScope } from '@interbubble/http/fetch';
import { handler, interbubble, routeGroup } from '@interbubble/http/hono';
import { createContainer } from 'awilix';
import { Hono as Hono4 } from 'hono';
import { setCookie } from 'hono/cookie';
import { cors } from 'hono/cors';
import { HTTPException } from 'hono/http-exception';
import { streamSSE } from 'hono/streaming';
import { timeout } from 'hono/timeout';
import { Hono as Hono5 } from 'hono5';
import { describe, expect, test, vi } from 'vitest';
import { gate, tick } from '../support/apps';
import { ledger, logged } from './ledger';

const request = (path = '/', init = {}) => new Request(`http://localhost${path}`, init);
function booked(...services) {
  const book = ledger(...services);
  return { ...book, app: compose({ modules: [book.module] }) };
}

const inHono = (Hono) => (options, answer) => {
  const web = new Hono().onError((error) => Promise.reject(error)).use(interbubble(options));
  return web.all('*', (c) => answer(c.var.scope)).fetch;
};

describe.each([
  ['withScope', withScope],
  ['Hono 4', inHono(Hono4)],
  ['Hono 5', inHono(Hono5)],
])('%s', (_, serve) => {
  test('starts the app once, and leaves an untouched request as it is', async () => {
    const start = vi.fn();
    const { app } = booked(factory('worker', [], () => ({}), { eager: true, start }));
    const values = vi.fn(() => []);
    const responses = [new Response('one'), new Response(ReadableStream.from([]))];
    const pending = [...responses];
    const ask = serve({ app, values }, () => pending.shift());
    const answers = await Promise.all([ask(request()), ask(request())]);
    answers.forEach((answer, index) => expect(answer).toBe(responses[index]));
    expect([start.mock.calls.length, values.mock.calls.length]).toEqual([1, 0]);
  });

  test('`succeeded` replaces the test of the status', async () => {
    const { app, ended } = booked();
    const succeeded = (_, response) => response.status === 422;
    for (const status of [422, 200]) {
      const ask = serve(
        { app, succeeded },
        (scope) => (scope.get('tx'), new Response('', { status })),
      );
      await (await ask(request())).text();
    }
    await ended('commit', 'rollback');
  });

  test('a failed commit keeps the scope for a stream behind a compressor, but not for a ready body', async () => {
    const log = [];
    const tx = factory('tx', [], () => ({}), {
      lifetime: 'scoped',
      commit: () => Promise.reject(new Error('clash')),
      dispose: () => log.push('dispose'),
    });
    async function* endless() {
      try {
        for (;;) yield await tick(5).then(() => new Uint8Array(1));
      } finally {
        await tick(20);
        log.push('stream ended');
      }
    }
    logged();
    const app = compose({ modules: [{ name: 'db', exports: ['tx'], services: [tx] }] });
    const fails = (body) => {
      const ask = serve({ app, abandonAfter: 300 }, (scope) => {
        scope.get('tx');
        const compressed = body.pipeThrough(new CompressionStream('gzip'));
        return new Response(compressed, { headers: { 'content-encoding': 'gzip' } });
      });
      return expect(ask(request())).rejects.toThrow('clash');
    };
    await fails(new Response('ready').body);
    expect(log.splice(0)).toEqual(['dispose']);
    await fails(ReadableStream.from(endless()));
    await vi.waitFor(() => expect(log).toEqual(['stream ended', 'dispose']));
  });

  test('a body that nobody reads is cancelled after abandonAfter, and logged', async () => {
    const [{ app, log }, errors, cancel] = [booked(), logged(), vi.fn()];
    const ask = serve({ app, abandonAfter: 50 }, (scope) => {
      scope.get('tx');
      return new Response(new ReadableStream({ cancel }));
    });
    await ask(request('/feed?secret=1'));
    expect(log).toEqual(['commit']);
    await expect.poll(() => log).toEqual(['commit', 'dispose']);
    expect(cancel).toHaveBeenCalledOnce();
    expect(errors).toMatchObject([
      [{ code: 'ABANDONED', message: expect.stringContaining('GET "/feed"') }],
    ]);
  });

  test('a slow reader keeps the scope past abandonAfter, and a cancel waits for the cleanup', async () => {
    const { app, log } = booked();
    const cancel = () => tick(20).then(() => void log.push('cleanup'));
    const pull = (controller) => controller.enqueue(new Uint8Array(1));
    const ask = serve(
      { app, abandonAfter: 30 },
      (scope) => (scope.get('tx'), new Response(new ReadableStream({ pull, cancel }))),
    );
    const reader = (await ask(request())).body.getReader();
    await reader.read();
    await tick(80);
    expect(log).toEqual(['commit']);
    await reader.cancel();
    expect(log).toEqual(['commit', 'cleanup', 'dispose']);
  });

  test('a stream that fails rolls back what it built, and the reader gets its error', async () => {
    const { app, log } = booked(factory('early', [], () => ({}), { lifetime: 'scoped' }));
    const ask = serve({ app }, (scope) => {
      scope.get('early');
      const pull = () => (scope.get('tx'), Promise.reject(new Error('broken')));
      return new Response(new ReadableStream({ pull }, { highWaterMark: 0 }));
    });
    await expect((await ask(request())).text()).rejects.toThrow('broken');
    expect(log).toEqual(['rollback: broken', 'dispose']);
  });

  test('waitUntil is handed the disposal that follows the response', async () => {
    const [{ app, log }, due] = [booked(), []];
    const ask = serve({ app }, (scope) => {
      scope.get('tx');
      void scope.hold(tick(30));
      return new Response(null, { status: 204 });
    });
    await ask(request(), {}, { waitUntil: (work) => due.push(work) });
    expect(log).toEqual(['commit']);
    await Promise.all(due);
    expect(log).toEqual(['commit', 'dispose']);
  });

  test("the app's disposal waits for a request", async () => {
    const [{ app, log }, held] = [booked(), gate()];
    const ask = serve(
      { app },
      async (scope) => (scope.get('tx'), await held.promise, new Response('late')),
    );
    const answer = ask(request());
    await tick(10);
    const disposal = app.dispose().then(() => log.push('app'));
    await tick(30);
    held.open();
    expect(await (await answer).text()).toBe('late');
    await disposal;
    expect(log).toEqual(['commit', 'dispose', 'app']);
  });

  test('a failed disposer goes to onDisposeError, and the body is whole', async () => {
    const dispose = () => Promise.reject(new Error('stuck'));
    const { app } = booked(factory('file', [], () => ({}), { lifetime: 'scoped', dispose }));
    const onDisposeError = vi.fn();
    const ask = serve(
      { app, onDisposeError },
      (scope) => (scope.get('file'), new Response('whole')),
    );
    expect(await (await ask(request())).text()).toBe('whole');
    expect(onDisposeError.mock.calls[0][0].code).toBe('DISPOSE_FAILED');
  });

  test("a host's scope is linked", async () => {
    const container = createContainer();
    const { module, ended } = ledger();
    const app = compose({ host: fromAwilix(container), modules: [module] });
    const child = container.createScope();
    const ask = serve({ app, host: () => fromAwilix(child) }, (scope) =>
      Response.json(child.resolve('tx') === scope.get('tx')),
    );
    expect(await (await ask(request())).json()).toBe(true);
    await ended('commit');
  });

  test('bad options are refused by name', () => {
    const { app } = booked();
    expect(() => serve({}, () => {})).toThrow('needs the option "app"');
    expect(() => serve({ app, shutdownTimeout: 1 }, () => {})).toThrow('app.dispose(');
  });
});

describe.each([
  ['Hono 4', Hono4],
  ['Hono 5', Hono5],
])('%s alone', (_, Hono) => {
  test("a failed commit reaches onError, with the headers of CORS and none of the success's", async () => {
    const { app, ended } = booked();
    const web = new Hono().onError((error, c) => c.text(error.message, 409));
    web.use(cors(), interbubble({ app })).get('/', (c) => {
      c.var.scope.get('tx').clashes = true;
      setCookie(c, 'paid', '1');
      return c.redirect('/receipt');
    });
    const response = await web.request('/');
    expect([response.status, await response.text()]).toEqual([409, 'clash']);
    expect([...response.headers.keys()]).toEqual(['access-control-allow-origin', 'content-type']);
    await ended('rollback: clash');
  });

  test('an error handler that answers 200 does not commit', async () => {
    const { app, ended } = booked();
    const web = new Hono().onError((_, c) => c.text('fine')).use(interbubble({ app }));
    web.get(
      '/',
      handler(['tx'], () => () => Promise.reject(new Error('no'))),
    );
    expect(await (await web.request('/')).text()).toBe('fine');
    await ended('rollback: no');
  });

  test.each([
    ['handler()', (work) => handler([], () => work), {}],
    ['a plain handler', (work) => work, { abandonAfter: 150 }],
  ])('a timeout rolls back, and %s keeps its scope', async (_, wrap, options) => {
    logged();
    const { app, log } = booked();
    const web = new Hono().use(interbubble({ app, ...options }), timeout(10));
    web.get(
      '/',
      wrap(async (c) => (c.var.scope.get('tx'), await tick(60), log.push('work'), c.text(''))),
    );
    const response = await web.request('/');
    await response.text();
    expect([response.status, ...log]).toEqual([504]);
    await expect.poll(() => log).toEqual(['work', expect.stringMatching(/^rollback/), 'dispose']);
  });

  test('hold keeps the scope for a callback of streamSSE after a cancel', async () => {
    const { app, log } = booked();
    const web = new Hono().use(interbubble({ app })).get('/', (c) => {
      async function feed(stream) {
        c.var.scope.get('tx');
        while (!stream.aborted) await stream.writeSSE({ data: 'row' }).then(() => tick(20));
        log.push('left');
      }
      return streamSSE(c, (stream) => c.var.scope.hold(feed(stream)));
    });
    const reader = (await web.request('/')).body.getReader();
    await reader.read();
    await reader.cancel();
    await expect.poll(() => log).toEqual(['commit', 'left', 'dispose']);
  });

  test('groups bind ids and replace values, and async values reach current', async () => {
    const services = [
      factory('hello', [current('user')], (user) => ({
        greet: (c) => c.text(`hello ${user.get()}`),
      })),
      factory('salute', [current('user')], (user) => ({
        greet: (c) => c.text(`salute ${user.get()}`),
      })),
    ];
    const module = { name: 'greetings', imports: ['user'], exports: ['hello', 'salute'], services };
    async function values(c) {
      if (!c.req.query('user')) throw new HTTPException(401);
      return [value('user', c.req.query('user'))];
    }
    const web = new Hono().use(
      interbubble({ app: compose({ modules: [module], scopeValues: ['user'] }), values }),
    );
    web.use(
      '/admin',
      routeGroup({ bind: [['hello', 'salute']], values: () => [value('user', 'root')] }),
    );
    web.get('*', handler('hello', 'greet'));
    const ask = async (path) => (await web.request(path)).text();
    expect([await ask('/?user=ann'), await ask('/admin?user=ann')]).toEqual([
      'hello ann',
      'salute root',
    ]);
    expect((await web.request('/')).status).toBe(401);
  });

  test('a plain handler has async values through current', async () => {
    const services = [factory('name', [current('user')], (user) => () => user.get())];
    const app = compose({
      modules: [{ name: 'm', imports: ['user'], exports: ['name'], services }],
      scopeValues: ['user'],
    });
    const web = new Hono().use(interbubble({ app, values: async () => [value('user', 'ann')] }));
    web.get('/', (c) => c.text(app.get('name')()));
    expect(await (await web.request('/')).text()).toBe('ann');
  });

  test('handler() with no middleware says what to add', async () => {
    const web = new Hono().onError((error, c) => c.text(error.message)).get('/', handler('a', 'b'));
    expect(await (await web.request('/')).text()).toContain('Add hono.use(interbubble({ app }))');
  });
});
