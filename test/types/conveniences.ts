// Compiled, never run. Each @ts-expect-error marks something that must not compile.
import { env, fromConfig } from '@interbubble/config';
import {
  autowire,
  compose,
  factory,
  inflect,
  lazy,
  literal,
  template,
  token,
  value,
  wildcard,
} from '@interbubble/core';
import { createInvoker, injected, serviceView } from '@interbubble/invoker';
import { expectTypeOf } from 'vitest';

const Port = token<number>('port');
const Url = token<string>('url');
class Client {
  static inject = [Port] as const;
  url = '';
  constructor(readonly port: number) {}
  setUrl(url: string): boolean {
    return !!url;
  }
}
class Miswired {
  static inject = [Url] as const;
  constructor(readonly port: number) {}
}
class Unlisted {
  constructor(readonly port: number) {}
}

autowire(Client, { dispose: (client) => client.port });
autowire(token<{ port: number }>('client'), Client);
// @ts-expect-error the list does not fit the constructor
autowire(Miswired);
// @ts-expect-error it needs a list
autowire(Unlisted);
// @ts-expect-error the class does not fit the id
autowire(Url, Client);

lazy(factory(Client, [Port], (port) => new Client(port)));
// @ts-expect-error a value is never built
lazy(value(Port, 1));

wildcard('client.*', [Port], (id, port) =>
  expectTypeOf([id.length, port]).toEqualTypeOf<number[]>(),
);
// @ts-expect-error a pattern needs a star
wildcard('client', [], () => 1);

inflect(Client, 'setUrl', [Url]);
inflect({ when: (service): service is Client => service instanceof Client }, 'setUrl', [
  literal('a'),
]);
// @ts-expect-error the argument has the wrong type
inflect(Client, 'setUrl', [Port]);
// @ts-expect-error so has the literal
inflect(Client, 'setUrl', [literal(1)]);
// @ts-expect-error no such method
inflect(Client, 'setPort', [Port]);

export const url = template(Url)`http://host:${Port}`;
// @ts-expect-error a template makes a string
template(Port);
// @ts-expect-error a client has no text
export const wrong = template(Url)`${Client}`;

env(Url, 'URL');
env(Port, 'PORT', { parse: Number, default: 80 });
// @ts-expect-error a number needs parsing
env(Port, 'PORT');
// @ts-expect-error even with a default
env(Port, 'PORT', { default: 80 });
// @ts-expect-error the default has the wrong type
env(Url, 'URL', { default: 80 });

fromConfig({
  name: 'm',
  dependencies: {
    autowires: { client: Client },
    factories: { next: (container) => container.get(Port) + 1 },
    delegators: { client: [(_container, _id, next: () => Client) => next().port] },
    // @ts-expect-error an invokable takes no arguments
    invokables: { unlisted: Unlisted },
  },
});

const app = compose({ modules: [] });
const invoker = createInvoker(app);
expectTypeOf(invoker.call(injected([Port], (port) => port + 1))).toEqualTypeOf<number>();
expectTypeOf(invoker.call([Client, 'setUrl'], ['a'])).toEqualTypeOf<boolean>();
expectTypeOf(invoker.call(token<() => Date>('now'))).toEqualTypeOf<Date>();
expectTypeOf(invoker.make(Client)).toEqualTypeOf<Client>();
expectTypeOf(serviceView(app, { port: Port }).port).toEqualTypeOf<number>();
invoker.injectInto(new Client(1), { url: Url });
// @ts-expect-error the parameter has the wrong type
injected([Port], (port: string) => port);
// @ts-expect-error no such method
invoker.call([Client, 'port']);
// @ts-expect-error a number cannot be called
invoker.call(Port);
// @ts-expect-error the property has another type
invoker.injectInto(new Client(1), { url: Port });
