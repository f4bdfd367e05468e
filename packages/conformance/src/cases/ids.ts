import { compose, token, value, type Id, type InterbubbleError } from '@interbubble/core';
import { appOf, bubbleOn, constant, exporting, hostedBy, reading, type Case } from '../case.js';
import { failure, holdsOrRefuses, same } from '../expect.js';

abstract class Abstract {}
const named = (): Id => class Twin {};

const kinds: [string, Id][] = [
  ['a token', token('acme/mailer')],
  ['a string with spaces, quotes and non-ASCII text', ' "café" 茶 '],
  ['a string with "#" and other punctuation', '@acme/mail#Mailer.v2:main?$*|[0]'],
  ['a string of digits', '0'],
  ['a symbol', Symbol('mailer')],
  ['a registered symbol', Symbol.for('interbubble conformance')],
  ['a class', class Mailer {}],
  ['an abstract class', Abstract],
];
const twins: [string, Id, Id][] = [
  ['symbols of one description', Symbol('twin'), Symbol('twin')],
  ['classes of one name', named(), named()],
  ['a class and its name', named(), 'Twin'],
  ['a registered symbol and its key', Symbol.for('twin'), 'twin'],
  ['strings that differ in case', 'twin', 'Twin'],
  ...['#', '.', ':', '/', '@', ' '].flatMap((mark): [string, Id, Id][] => [
    [`a string and the same with "${mark}1"`, 'twin', `twin${mark}1`],
    [`strings that differ after "${mark}"`, `twin${mark}a`, `twin${mark}b`],
  ]),
];

export const ids: Case[] = [
  ...kinds.flatMap(([kind, id]): Case[] => [
    {
      name: `${kind} is an id in a host`,
      run(host) {
        hostedBy(host, exporting([value(id, 1)]));
        same('has() of the export', host.has(id), true);
        same('get() of the export', host.get(id), 1);
      },
    },
    {
      name: `${kind} is an id in a bubble`,
      run(bubble) {
        bubble.register('user', reading(bubble, id));
        const app = appOf(exporting([value(id, 1)]), bubbleOn(bubble, ['user'], { imports: [id] }));
        same('The import', app.get<{ read: number }>('user').read, 1);
      },
    },
  ]),
  ...twins.map(([kind, first, second]): Case => ({
    name: `${kind} are two ids`,
    run(registry) {
      registry.register(first, constant(1));
      same('has() of the one that is not registered', registry.has(second), false);
      registry.register(second, constant(2));
      same('get() of the first', registry.get(first), 1);
      same('get() of the second', registry.get(second), 2);
    },
  })),
  ...['__proto__', 'constructor', 'toString', 'toJSON', 'then', 'hasOwnProperty'].map(
    (id): Case => ({
      name: `"${id}" is an id, or is refused by name`,
      async run(registry, create) {
        if (registry.refuses?.(id)) {
          const error = await failure('compose()', () =>
            compose({ host: create(), modules: [exporting([value(id, 1)])] }),
          );
          same(
            "The code of compose's problem",
            (error as InterbubbleError).problems?.[0]?.code,
            'INVALID_MODULE',
          );
        }
        holdsOrRefuses(id, () => {
          registry.register(id, constant(1));
          same('has() of it', registry.has(id), true);
          same('get() of it', registry.get(id), 1);
        });
      },
    }),
  ),
];
