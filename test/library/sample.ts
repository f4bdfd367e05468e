import { current, defineLibrary, factory, resource } from '@interbubble/core';
import { z } from 'zod';

export class Refused extends Error {}

/** A library that notes what it opens and closes. With `perRequest`, each request has a `visit` that commits. */
export function sample({ name = 'mail', perRequest = false, schema, imports = [] } = {}) {
  const log = [];
  class Mailer {}
  class Digest {}
  class Visit {}
  const [Options, Incoming] = [`${name}/options`, `${name}/request`];
  async function connect({ url, port }) {
    if (url === 'locked') throw new Refused('locked');
    log.push(`open ${url}:${port}`);
    return { url };
  }
  const needs = imports.map((link) => link.id ?? link);
  const services = [
    resource('connection', [Options], connect, { dispose: () => log.push('close') }),
    factory(
      Mailer,
      ['connection', ...needs, ...(perRequest ? [current(Visit)] : [])],
      ({ url }, ...deps) => ({ url, deps, user: () => deps.at(-1).get().user }),
    ),
    factory(Digest, [Mailer], (mailer) => ({ mailer })),
  ];
  function begin({ headers, url, method }) {
    if (headers.get('user') === 'nobody') throw new Refused('nobody');
    return { user: headers.get('user'), url, method };
  }
  const visit = resource(Visit, [Incoming], async (request) => begin(request), {
    lifetime: 'scoped',
    commit: ({ user }) =>
      user === 'clash' ? Promise.reject(new Refused('clash')) : log.push(`commit ${user}`),
    rollback: ({ user }) => log.push(`rollback ${user}`),
  });
  const own = (list) => (perRequest ? list : []);
  const library = defineLibrary({
    module: {
      name: `acme/${name}`,
      imports: [Options, ...imports, ...own([Incoming])],
      exports: [Mailer, Digest, 'connection', ...own([Visit])],
      services: [...services, ...own([visit])],
    },
    options: {
      id: Options,
      schema: schema ?? z.object({ url: z.string(), port: z.number().default(25) }),
    },
    ...(perRequest && { request: Incoming }),
    expose: {
      [name]: Mailer,
      [`${name}Digest`]: Digest,
      ...(perRequest && { [`${name}Visit`]: Visit }),
    },
  });
  return { library, log, Mailer, Digest, Visit, Options };
}

/** The own members of some objects and of their prototypes, to see that nothing has been patched. */
export function methodsOf(...objects) {
  const chainOf = (object) =>
    object && object !== Object.prototype
      ? [object, ...chainOf(Object.getPrototypeOf(object))]
      : [];
  return objects
    .flatMap(chainOf)
    .flatMap((object) =>
      Object.values(Object.getOwnPropertyDescriptors(object)).flatMap(({ value }) =>
        typeof value === 'function' ? [value] : [],
      ),
    );
}

export const OUR_WORDS = /interbubble|compose|createScope|app\.|\bscope|bubble/i;
