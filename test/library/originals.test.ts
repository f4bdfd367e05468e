// The example libraries in every server, and the hand-written packages that they stand for, in the same scenarios.
import 'reflect-metadata';
import fastifyJwt from '@fastify/jwt';
import fastifyRateLimit from '@fastify/rate-limit';
import { APP_GUARD } from '@nestjs/core';
import { ExpressAdapter } from '@nestjs/platform-express';
import { SkipThrottle, Throttle, ThrottlerGuard, ThrottlerModule } from '@nestjs/throttler';
import express from 'express';
import { expressjwt } from 'express-jwt';
import { rateLimit } from 'express-rate-limit';
import Fastify from 'fastify';
import { pinoHttp } from 'pino-http';
import { expect, test } from 'vitest';
import { accessLog } from '../../examples/wrappers/src/access-log';
import { jwt, Tokens } from '../../examples/wrappers/src/jwt';
import { limits } from '../../examples/wrappers/src/limits';
import { serverFor } from '../support/nest';
import { clientOf, controllerOf, hosts, listen, listenOnFastify } from './hosts';

const ok = { answer: () => ({}) };
const send = (_request, response) => response.json({});
const ours = (library, options, routes) =>
  hosts.map(({ name, serve }) => [
    `ours in ${name}`,
    (...args) => serve(library, options(...args), routes),
  ]);

test.each([
  ...ours(limits, () => ({ max: 2 }), {
    '/': ok,
    '/login': { ...ok, options: { name: 'login', max: 1 } },
    '/health': { ...ok, options: false },
  }),
  [
    'express-rate-limit',
    () =>
      listen(
        express()
          .get('/health', send)
          .get('/login', rateLimit({ limit: 1 }), send)
          .use(rateLimit({ limit: 2 }))
          .get('/', send),
      ),
  ],
  [
    '@fastify/rate-limit',
    async () => {
      const server = await Fastify().register(fastifyRateLimit, { max: 2 });
      for (const [path, rateLimit] of [['/'], ['/login', { max: 1 }], ['/health', false]])
        server.get(path, { config: { rateLimit } }, async () => ({}));
      return listenOnFastify(server);
    },
  ],
  [
    '@nestjs/throttler',
    async () => {
      const controllers = [
        ['/', []],
        ['/login', [Throttle({ default: { limit: 1 } })]],
        ['/health', [SkipThrottle()]],
      ].map(([path, decorators]) =>
        Object.defineProperty(controllerOf({ expose: {} }, path, ok, decorators), 'name', {
          value: path,
        }),
      );
      const imports = [ThrottlerModule.forRoot([{ limit: 2, ttl: 60_000 }])];
      return clientOf(
        (
          await serverFor(ExpressAdapter, {
            imports,
            controllers,
            providers: [{ provide: APP_GUARD, useClass: ThrottlerGuard }],
          })
        ).url,
      );
    },
  ],
])('a rate limiter counts, refuses, and obeys a route: %s', async (_, open) => {
  const [ask, answers] = [await open(), []];
  for (const path of ['/', '/', '/', '/login', '/login', '/health']) {
    const { status, headers } = await ask(path);
    answers.push([
      status,
      status === 429 ? headers.has('retry-after') : headers.get('x-ratelimit-remaining'),
    ]);
  }
  expect(answers).toEqual([
    [200, '1'],
    [200, '0'],
    [429, true],
    [200, '0'],
    [429, true],
    [200, null],
  ]);
});

const secret = 'a secret that is long enough for these tests';
const whoAmI = { answer: ({ auth }) => ({ user: auth.claims?.sub }) };

test.each([
  ...ours(jwt, () => ({ secret }), { '/': whoAmI, '/public': { ...whoAmI, options: false } }),
  [
    'express-jwt',
    () =>
      listen(
        express()
          .set('env', 'test')
          .use(
            expressjwt({ secret, algorithms: ['HS256'] }).unless({ path: '/public' }),
            ({ auth }, response) => response.json({ user: auth?.sub }),
          ),
      ),
  ],
  [
    '@fastify/jwt',
    async () => {
      const server = await Fastify().register(fastifyJwt, { secret });
      server.get('/', { onRequest: (request) => request.jwtVerify() }, async ({ user }) => ({
        user: user.sub,
      }));
      return listenOnFastify(server.get('/public', async () => ({})));
    },
  ],
])('a guard takes a good token, and no other: %s', async (_, open) => {
  const [ask, tokens] = [await open(), new Tokens({ secret })];
  const as = async (signing) => ask('/', { headers: { authorization: `Bearer ${await signing}` } });
  const refused = [
    ask('/'),
    as('nonsense'),
    as(tokens.sign({}, 1)),
    as(new Tokens({ secret: `${secret}!` }).sign({})),
  ];
  expect((await Promise.all(refused)).map(({ status }) => status)).toEqual([401, 401, 401, 401]);
  expect([
    await (await as(tokens.sign({ sub: 'ann' }))).json(),
    await (await ask('/public')).json(),
  ]).toEqual([{ user: 'ann' }, {}]);
});

const hello = { answer: ({ logger }) => (logger.info('hello'), {}) };
const broken = () => Promise.reject(new Error('boom'));

test.each([
  ...ours(accessLog, (stream) => ({ stream }), { '/': hello, '/broken': { answer: broken } }),
  [
    'pino-http',
    (stream) =>
      listen(
        express()
          .set('env', 'test')
          .use(pinoHttp({}, stream))
          .get('/', ({ log }, response) => response.json(hello.answer({ logger: log })))
          .get('/broken', (_request, _response, next) => broken().catch(next)),
      ),
  ],
])(
  "an access log has a line for each request, with the id of the handler's own lines: %s",
  async (_, open) => {
    const lines = [];
    const ask = await open({ write: (line) => lines.push(JSON.parse(line)) });
    for (const [index, path] of ['/', '/nowhere', '/broken'].entries()) {
      await (await ask(path)).text();
      await expect.poll(() => lines.length).toBe(index + 2);
    }
    const ids = lines.map((line) => line.requestId ?? line.req.id);
    expect(lines.map((line) => [line.msg, line.status ?? line.res?.statusCode])).toEqual([
      ['hello', undefined],
      ['request completed', 200],
      ['request completed', 404],
      ['request errored', 500],
    ]);
    expect([ids[0] === ids[1], new Set(ids).size]).toEqual([true, 3]);
  },
);
