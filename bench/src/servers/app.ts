// The app behind every server: 25 modules, of which a request uses one scoped service.
import {
  compose,
  current,
  factory,
  type App,
  type Current,
  type ComposeOptions,
  type ServiceProvider,
} from '@interbubble/core';
import { providerOf } from '../contenders/interbubble.js';
import { REQUEST, webApplication } from '../graphs.js';

/** Sets a server up. The result is its port on loopback. */
export type Variants = Record<string, () => Promise<number>>;

export interface Handler<Request> {
  readonly request: Request;
}

/** A singleton that finds the request by itself. */
export interface Reader<Request> {
  request(): Request;
}

export const modules = webApplication(25);
export const HANDLER = modules.at(-1)!.exports.at(-1)!;
export const READER = 'reader';
export const TRANSACTION = 'transaction';

/** The variant that every server has, and whose memory is measured too. */
export const WITH_BOTH = 'Interbubble, with `current` and a commit';

export const readerOf = (id: string): ServiceProvider => ({
  name: 'reader',
  imports: [id],
  exports: [READER],
  services: [
    factory(READER, [current(id)], (scoped: Current<unknown>): Reader<unknown> => ({
      request: () => (scoped.get() as Handler<unknown>).request,
    })),
  ],
});

/** Its commit and its disposer are async and do nothing, so that only the way to them is measured. */
export const transaction: ServiceProvider = {
  name: 'transaction',
  imports: [REQUEST],
  exports: [TRANSACTION],
  services: [
    factory(TRANSACTION, [REQUEST], (request): Handler<unknown> => ({ request }), {
      lifetime: 'scoped',
      commit: async () => {},
      rollback: async () => {},
      dispose: async () => {},
    }),
  ],
};

export const compositionWith = (...more: ServiceProvider[]): ComposeOptions => ({
  modules: [...modules.map(providerOf), ...more],
  scopeValues: [REQUEST],
});

export const appWith = (...more: ServiceProvider[]): App => compose(compositionWith(...more));
