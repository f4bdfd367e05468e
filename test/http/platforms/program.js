// One app, served on each platform by Hono (under /hono) and by withScope (under /fetch).
// /log tells what has happened to a request's transaction.
/* global Response, ReadableStream, TextEncoder, URL, setTimeout */
import { compose, current, factory, value } from '@interbubble/core';
import { withScope } from '@interbubble/http/fetch';
import { interbubble } from '@interbubble/http/hono';

const sleep = (ms) => new Promise((done) => setTimeout(done, ms));
const logs = {};
const note = (id, entry) => void (logs[id] ??= []).push(entry);
const idOf = (request) => new URL(request.url).searchParams.get('id');

const services = [
  factory('tx', ['id'], (id) => ({ id }), {
    lifetime: 'scoped',
    async commit({ id, clashes }) {
      await sleep(10);
      if (clashes) throw new Error('clash');
      note(id, 'commit');
    },
    rollback: ({ id }) => note(id, 'rollback'),
    dispose: ({ id }) => sleep(20).then(() => note(id, 'dispose')),
  }),
  factory('say', [current('tx')], (tx) => (entry) => note(tx.get().id, entry)),
];
const app = compose({
  modules: [{ name: 'storage', imports: ['id'], exports: ['tx', 'say'], services }],
  scopeValues: ['id'],
});
const say = (entry) => app.get('say')(entry);

function rows(count, tell = say) {
  let sent = 0;
  const source = {
    async pull(controller) {
      await sleep(30);
      if (sent++ === count) return controller.close();
      if (count !== Infinity) tell('row');
      controller.enqueue(new TextEncoder().encode('data: row\n\n'));
    },
  };
  const headers = { 'content-type': 'text/event-stream' };
  return new Response(new ReadableStream(source, { highWaterMark: 0 }), { headers });
}

const routes = {
  untouched: () => new Response('plain'),
  saved: () => (say('work'), Response.json({ saved: true }, { headers: { etag: '"1"' } })),
  text: () => (say('work'), new Response('plain')),
  empty: () => (say('work'), new Response(null, { status: 204 })),
  refused: () => (say('work'), new Response('no', { status: 409 })),
  async thrown() {
    say('work');
    throw new Error('thrown');
  },
  clash(scope) {
    scope.get('tx').clashes = true;
    return new Response('saved', { headers: { 'set-cookie': 'paid=1' } });
  },
  rows: () => (say('work'), rows(2)),
  late: (scope) => rows(1, (entry) => note(scope.get('tx').id, entry)),
  endless: () => (say('work'), rows(Infinity)),
  held(scope) {
    say('work');
    void scope.hold(sleep(150).then(() => say('later')));
    return new Response('soon');
  },
};
const routeOf = (request) => routes[new URL(request.url).pathname.split('/').pop()];

export const handle = withScope(
  { app, values: (request) => [value('id', idOf(request))] },
  (scope, request) => routeOf(request)(scope),
);
export const logOf = (request) => Response.json(logs[idOf(request)] ?? []);

export function serverOf(Hono, upgradeWebSocket) {
  const web = new Hono().onError((error, c) => c.text(error.message, 500));
  web.use(interbubble({ app, values: (c) => [value('id', c.req.query('id'))] }));
  web.get(
    '/hono/socket',
    upgradeWebSocket((c) => {
      const { scope } = c.var;
      const { id } = scope.get('tx');
      return {
        onMessage(event, socket) {
          note(scope.get('tx').id, 'message');
          socket.send(`${event.data}!`);
        },
        onClose: () => note(id, 'close'),
      };
    }),
  );
  web.all('/hono/*', (c) => routeOf(c.req.raw)(c.var.scope));

  return (request, ...rest) => {
    const [, part] = new URL(request.url).pathname.split('/');
    if (part === 'log') return logOf(request);
    if (part === 'hono') return web.fetch(request, ...rest);
    return handle(request, ...rest).catch((error) => new Response(error.message, { status: 500 }));
  };
}
