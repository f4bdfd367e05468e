// Compiled, never run. What named tokens accept; mistakes/ holds what they refuse.
import { cradleOf, fromAwilix } from '@interbubble/awilix';
import { env } from '@interbubble/config';
import {
  alias,
  autowire,
  compose,
  contribute,
  defineModule,
  extend,
  factory,
  lazy,
  mount,
  optional,
  perScope,
  resource,
  template,
  token,
  value,
  type App,
  type ComposeOptions,
  type Definition,
  type Exports,
  type FactoryDefinition,
  type Imports,
  type Module,
  type Scope,
  type ServiceProvider,
  type Token,
} from '@interbubble/core';
import { asFunction, createContainer } from 'awilix';
import { expectTypeOf } from 'vitest';

type Log = (text: string) => void;
const Log = token<Log>()('log');
const Url = token<string>()('url');
const Mailer = token<{ send(): void; close(): void }>()('mailer');
const Sender = token<{ send(): void }>()('mailer');
const Rules = token<readonly string[]>()('rules');
const Tx = token<{ id: number }>()('tx');
declare const flag: boolean;
declare const plain: ServiceProvider;
const mailer = { send() {}, close() {} };

const logging = defineModule({ name: 'logging', exports: [Log], services: [value(Log, () => {})] });
const mail = defineModule({
  name: 'mail',
  imports: [Log],
  exports: [Mailer],
  services: [factory(Mailer, [Log], () => mailer)],
});
expectTypeOf(mail).toEqualTypeOf<
  Module<'mail', Imports<'log', Log> | Exports<'mailer', typeof mailer>>
>();

// With no named token, the types are the plain ones.
expectTypeOf(factory(token<number>('n'), ['a'], () => 1)).toEqualTypeOf<FactoryDefinition>();
expectTypeOf(lazy(factory('a', [], () => ({})))).toEqualTypeOf<Definition>();
expectTypeOf(
  defineModule({ name: 'm', exports: ['a'], services: [value('a', 1)] }),
).toEqualTypeOf<ServiceProvider>();
expectTypeOf(mount(plain, { hide: [Log] })).toEqualTypeOf<ServiceProvider>();
expectTypeOf(compose({ modules: [plain] })).toEqualTypeOf<App>();
expectTypeOf(compose({ modules: [] })).toEqualTypeOf<App>();
expectTypeOf(compose({} as ComposeOptions)).toEqualTypeOf<App>();
expectTypeOf<ReturnType<typeof compose>>().toEqualTypeOf<App>();
export const asParameter: Parameters<typeof compose>[0] = { modules: [mail, plain] };
export const asCallback: (options: ComposeOptions) => App = compose;
export const tokens: Token<unknown>[] = ['a', 'b'].map(token);

// What is typed goes wherever the plain type does.
const app = compose({ modules: [logging, mail] });
export const wide: [App, Scope, ServiceProvider, Token<Log>] = [app, app.createScope(), mail, Log];
expectTypeOf(app.get(Mailer)).toEqualTypeOf<typeof mailer>();
expectTypeOf(app.get<number>('any string')).toBeNumber();
expectTypeOf(app.get(Date)).toEqualTypeOf<Date>();
expectTypeOf(app.createScope().getAsync(Log)).toEqualTypeOf<Promise<Log>>();

// A narrower import is sound.
const user = defineModule({
  name: 'user',
  imports: [Sender],
  services: [extend(Mailer, [], (one) => one)],
});
compose({ modules: [logging, mail, user] });

// What the compiler cannot know, it accepts.
const host = fromAwilix(createContainer());
compose({ modules: [mail, plain] }).get(Url);
compose({ host, modules: [mail] }).get(Url);
compose({ host, hostExports: [Log], modules: [mail] });
compose({ modules: [mail], scopeValues: [Log] });
compose({ modules: [mail], overrides: [value(Log, () => {})] });
compose({ modules: [mail], overrides: [value('log', () => {})] });
compose({ modules: [logging, logging, flag ? mail : mount(mail, { name: 'other' })] });
compose({ modules: [logging, ...(flag ? [mail] : [mount(mail, { name: 'other' })])] });
compose({ modules: [mail, { name: 'inline', exports: ['log'], container: (imports) => imports }] });
const list = [logging, mail];
compose({ modules: list }).get(Mailer);
defineModule({
  name: 'm',
  exports: [Mailer],
  services: [alias(Url, Url)],
  container: (_, { attach }) => attach(host),
});
defineModule({
  name: 'm',
  exports: [Mailer],
  services: [value('unnamed', 1), factory(Url, [Log], () => '')],
});
defineModule({
  name: 'm',
  exports: [{ id: Mailer, start: (one) => one.send() }],
  container: () => host,
});

// mount, fallbacks, lists and nesting.
const Second = token<typeof mailer>()('second');
compose({ modules: [logging, mail, mount(mail, { name: 'b', rename: [[Mailer, Second]] })] }).get(
  Second,
);
compose({ modules: [logging, mail, mount(mail, { name: 'b', hide: [Mailer] })] });
compose({ modules: [logging, mail, mount(mail, { name: 'b', replaces: [Mailer] })] });
compose({
  modules: [
    logging,
    defineModule({
      name: 'b',
      exports: [{ id: Log, fallback: true }],
      services: [value(Log, () => {})],
    }),
  ],
});
const reader = defineModule({
  name: 'reader',
  imports: [
    { id: Rules, many: true },
    { id: Url, optional: true },
  ],
});
const adds = <const Name extends string>(name: Name) =>
  defineModule({ name, services: [contribute(Rules, [], () => 'x')] });
compose({ modules: [reader] });
compose({ modules: [reader, adds('a'), adds('b')] }).get(Rules);
compose({
  modules: [
    defineModule({ name: 'e', services: [extend(Url, [], (url) => url, { optional: true })] }),
  ],
});
compose({
  modules: [defineModule({ name: 'outer', exports: [Mailer], modules: [mail, logging, user] })],
}).get(Mailer);

class Client {
  static readonly inject = [Url] as const;
  constructor(readonly url: string) {}
}
defineModule({
  name: 'conveniences',
  imports: [{ id: Log, optional: true }],
  exports: [Mailer],
  services: [
    env(Url, 'URL'),
    autowire(Client),
    template(token<string>()('link'))`${Url}/a`,
    resource(Tx, [], async () => ({ id: 1 }), { lifetime: 'scoped' }),
    lazy(
      factory(
        Mailer,
        [optional(Log), perScope([Tx, 'untyped'])],
        (log, inScope) => {
          expectTypeOf(log).toEqualTypeOf<Log | undefined>();
          expectTypeOf(inScope(async (tx, _other: string) => tx.id)).toEqualTypeOf<
            Promise<number>
          >();
          return mailer;
        },
        { start: (one, { signal }) => (one.send(), signal.aborted), stop: (one) => one.close() },
      ),
    ),
  ],
});

const typed = cradleOf([Log, { id: Mailer, local: 'post' }, { id: Url, optional: true }])<{
  cache: Map<string, string>;
}>();
asFunction(
  typed(({ log, post, url, cache }) => {
    expectTypeOf([log, post, url, cache] as const).toEqualTypeOf<
      readonly [Log, typeof mailer, string | undefined, Map<string, string>]
    >();
  }),
);
// @ts-expect-error it is neither an import nor an entry
typed(({ mailer: _ }) => {});
// @ts-expect-error a misspelt option
compose({ modules: [], overide: [] });
// @ts-expect-error a misspelt key of a module
compose({ modules: [{ name: 'm', export: [] }] });
// @ts-expect-error a misspelt option
mount(mail, { hides: [] });
compose({ modules: flag ? [plain] : [plain, plain], overrides: flag ? [value('a', 1)] : [] });
compose({ modules: flag ? [logging] : [mail, logging] });
compose({ modules: [mount(flag ? logging : plain, flag ? { hide: [Log] } : {}), mail] });
defineModule({
  name: 'm',
  exports: flag ? [Log] : [],
  services: flag ? [value(Log, () => {})] : [],
  modules: flag ? [plain] : [],
});
export const generic = <Provider extends ServiceProvider, Key extends Token<number>>(
  provider: Provider,
  key: Key,
  services: Definition[],
): App => {
  const own: ServiceProvider = defineModule({
    name: 'm',
    services: [...services, factory('a', [key], () => 1)],
    modules: [provider],
  });
  const copy: ServiceProvider = mount(provider, { name: 'copy', hide: [key] });
  const one: Definition = factory(key, [], () => 1 as never);
  return compose({ modules: [provider, own, copy], overrides: [one], scopeValues: [key] });
};
export const genericName = <Name extends string>(
  name: Name,
  id: Name,
  Class: new () => object,
): App => {
  const module: ServiceProvider = defineModule({
    name,
    exports: ['a'],
    services: [value(id, 1 as never), factory(Class, [id], () => ({}))],
  });
  return compose({ modules: [module, mount(module, { name })] });
};
export const genericService = <T>(id: Token<T>, service: T, ...modules: ServiceProvider[]): T =>
  compose({
    modules: [
      ...modules,
      defineModule({ name: 'm', exports: [id], services: [value(id, service as never)] }),
    ],
  }).get(id);
export const genericList = <
  List extends readonly ServiceProvider[],
  Options extends ComposeOptions,
  Own extends Definition[],
>(
  modules: List,
  options: Options,
  services: Own,
): App[] => [
  compose({ modules }),
  compose(options),
  compose({ ...options, modules: [...modules, defineModule({ name: 'm', services, modules })] }),
];
