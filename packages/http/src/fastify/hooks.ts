// Starts and ends the app with the server.
import type { Server } from 'node:http';
import { InterbubbleError, type App } from '@interbubble/core';
import { GRACE } from '@interbubble/core/internal';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import type { Lifecycle } from '../lifecycle.js';
import { Sockets } from '../sockets.js';
import { orderWithAwilix } from './awilix.js';

export function logFailure(error: unknown, request: FastifyRequest): void {
  // Without a logger, Fastify's is silent.
  if (request.log.level)
    request.log.error({ err: error }, 'Could not dispose the scope of a request');
  else console.error(error);
}

export function addLifecycleHooks(
  server: FastifyInstance,
  lifecycle: Lifecycle<FastifyRequest, FastifyReply>,
  reword: (error: unknown) => unknown = (error) => error,
): void {
  const { app } = lifecycle.settings;
  const { pluginTimeout = 0 } = server.initialConfig;
  const start = (): Promise<void> => startWithin(app, pluginTimeout).then(() => lifecycle.serve());
  const stop = (): Promise<void> =>
    lifecycle.stop().catch((error: unknown) => Promise.reject(reword(error) as Error));
  lifecycle.sockets = new Sockets(server.server as Server);

  const isStoppedLater = orderWithAwilix(server, {
    imports: new Set(lifecycle.served.controls.hostImports()),
    start,
    drain: () => lifecycle.drain(),
    stop,
  });
  server.addHook('onReady', start);
  // Hooks that take longer go on as the server closes. If this one timed out, Fastify would skip those of other plugins.
  server.addHook('preClose', () =>
    atMost(Math.min(GRACE, pluginTimeout / 2 || Infinity), lifecycle.beginShutdown()),
  );
  server.addHook('onClose', async () => void (await (isStoppedLater ? lifecycle.drain() : stop())));
}

function atMost(milliseconds: number, work: Promise<unknown>): Promise<void> {
  return new Promise((done) => {
    const timer = setTimeout(done, milliseconds);
    void work.finally(() => (clearTimeout(timer), done()));
  });
}

/** Fastify would fail with the start still running, so it is aborted a moment before. */
function startWithin(app: App, pluginTimeout: number): Promise<void> {
  if (pluginTimeout === 0) return app.start();
  const controller = new AbortController();
  return new Promise((started, failed) => {
    const starting = app.start({ signal: controller.signal });
    function giveUp(): void {
      controller.abort();
      const advice = `The app did not start within Fastify's pluginTimeout of ${pluginTimeout} ms.\nRaise it with Fastify({ pluginTimeout }), or await app.start() before ready() or listen().`;
      const fail = (cause?: unknown): void =>
        failed(
          new InterbubbleError(
            'START_ABORTED',
            cause ? `${advice}\n\n${(cause as Error).message}` : advice,
            { cause },
          ),
        );
      starting.catch(fail);
      // Disposal may take longer than Fastify has left.
      setImmediate(fail);
    }
    const timer = setTimeout(giveUp, pluginTimeout - Math.min(50, pluginTimeout / 10));
    starting
      .then(started, (error: unknown) => controller.signal.aborted || failed(error))
      .finally(() => clearTimeout(timer));
  });
}
