import { compose, value } from '@interbubble/core';

/** Composes on a new host of this kind. `get` and `has` are the host's own, where there is one. */
export function composeOn(kind, options, hostValues = {}) {
  const host = kind.create?.();
  const entries = Object.entries(hostValues);
  if (!host) {
    const supplier = {
      name: 'app',
      exports: Object.keys(hostValues),
      services: entries.map(([id, service]) => value(id, service)),
    };
    const app = compose({ ...options, modules: [supplier, ...options.modules] });
    return { app, get: (id) => app.get(id), has: (id) => app.has(id) };
  }
  for (const [id, service] of entries) host.value(id, service);
  return { app: compose({ ...options, host: host.adapter() }), host, get: host.get, has: host.has };
}

export function thrown(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('Expected an error, but none was thrown.');
}

export async function rejected(promise) {
  return promise.then(
    () => Promise.reject(new Error('Expected a rejection, but the promise was fulfilled.')),
    (error) => error,
  );
}

export const problemsOf = (options) => thrown(() => compose(options)).problems;
export const codesOf = (options) => problemsOf(options).map(({ code }) => code);
export const tick = (ms = 0) => new Promise((done) => setTimeout(done, ms));

export function gate() {
  const gate = {};
  gate.promise = new Promise((open, fail) => Object.assign(gate, { open, fail }));
  return gate;
}
