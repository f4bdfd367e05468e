import { once } from 'node:events';
import type { Server } from 'node:http';
import type { ListenOptions } from 'node:net';
import type { Request, Response } from 'express';
import type { Lifecycle } from '../lifecycle.js';
import { misuse } from '../options.js';
import { Sockets } from '../sockets.js';

/** A server that is listening, with the means to shut it and its app down. */
export interface Listening extends AsyncDisposable {
  readonly server: Server;
  /** Runs the `stop` hooks, closes the server, waits for the requests at work, and disposes the app. */
  close(): Promise<void>;
  /** When `signal` fires, what is left is cut, and the error says what that was. */
  close(options: { readonly signal?: AbortSignal }): Promise<void>;
}

export async function listen(
  lifecycle: Lifecycle<Request, Response>,
  server: Server,
  where: ListenOptions,
): Promise<Listening> {
  const log = (error: unknown): void => lifecycle.served.log(error, undefined as never);
  await lifecycle.settings.app.start({ signal: where.signal });
  lifecycle.sockets = new Sockets(server);
  try {
    await once(server.listen(where), 'listening');
  } catch (error) {
    await lifecycle.stop(error).catch(log);
    throw error;
  }
  lifecycle.serve();

  // Shutdown begins in the same way, whoever closes the server.
  const closeServer = server.close.bind(server);
  server.close = (listener) => {
    void lifecycle.beginShutdown();
    return closeServer(listener);
  };
  let awaited = false;
  const stopped = new Promise((done) => server.once('close', done)).then(() => lifecycle.stop());
  stopped.catch((error: unknown) => awaited || log(error));

  // It is often passed as a callback, so of its argument only `signal` is looked at.
  async function close(options?: { readonly signal?: AbortSignal }): Promise<void> {
    const signal = options?.signal;
    if (signal !== undefined && typeof signal?.addEventListener !== 'function') {
      throw misuse('The option "signal" of close() must be an AbortSignal.');
    }
    awaited = true;
    if (server.listening) server.close();
    if (signal) lifecycle.limit(signal);
    await stopped;
  }
  return { server, close, [Symbol.asyncDispose]: () => close() };
}
