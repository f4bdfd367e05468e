import { compose } from '@interbubble/core';
import { handler, interbubble } from '@interbubble/http/fastify';
import Fastify, { type FastifyError } from 'fastify';
import { Orders } from './app/orders.js';
import composition from './composition.js';
import { Logger } from './vendors/logger.js';

const line = {
  type: 'object',
  required: ['sku', 'quantity'],
  properties: { sku: { type: 'string' }, quantity: { type: 'integer', minimum: 1, maximum: 1000 } },
};
const body = {
  type: 'object',
  required: ['email', 'lines'],
  properties: {
    email: { type: 'string', format: 'email' },
    lines: { type: 'array', minItems: 1, maxItems: 100, items: line },
  },
};

const app = compose(composition);
const logger = app.get(Logger);
const server = Fastify();
await server.register(interbubble, { app });
server.post('/orders', { schema: { body } }, handler(Orders, 'create'));
server.get('/orders', handler(Orders, 'list'));
server.setErrorHandler((error: FastifyError, _, reply) =>
  reply
    .code(error instanceof RangeError ? 422 : (error.statusCode ?? 500))
    .send({ error: error.message }),
);

let closing: Promise<void> | undefined;
for (const signal of ['SIGINT', 'SIGTERM']) {
  // Under npm, Ctrl-C arrives twice.
  process.on(signal, () => {
    if (!closing) logger.info('closing');
    closing ??= server.close().then(() => logger.info('stopped'));
  });
}
const url = await server.listen({ host: '127.0.0.1', port: Number(process.env.PORT ?? 3000) });
logger.info({ url }, 'listening');
