// What is scoped, and what a server must give: wrong uses are refused, and all that can work compiles.
import {
  compose,
  defineModule,
  factory,
  mount,
  token,
  transaction,
  value,
  type App,
  type Definition,
  type Exports,
  type Lifetime,
  type Module,
  type ServiceOptions,
  type ServiceProvider,
  type TypedApp,
} from '@interbubble/core';
import { withScope } from '@interbubble/http/fetch';

const User = token<string>()('user');
const Cart = token<string[]>()('cart');
const Tx = token<object>()('tx');
const Rate = token<number>()('rate');
const shop = defineModule({
  name: 'shop',
  imports: [User],
  exports: [Cart, Tx, Rate],
  services: [
    factory(Cart, [User], (user) => [user], { lifetime: 'scoped', commit: (cart) => cart.length }),
    transaction(Tx, [], (use) => use({})),
    factory(Rate, [], () => 1),
  ],
});
const app = compose({ modules: [shop], scopeValues: [User] });

// @ts-expect-error it is scoped
app.get(Cart);
// @ts-expect-error so is a transaction
void app.getAsync(Tx);
// @ts-expect-error and a scope's value
app.get(User);
app.get(Rate);
void app.run((scope) => scope.get(Cart).length + scope.get(User).length);
export const plain: App = app;
export const named: TypedApp<'cart' | 'rate' | 'tx' | 'user'> = app;

// Each of these may have made it a singleton.
declare const unknownModule: ServiceProvider;
declare const lifetime: Lifetime;
declare const isScoped: boolean;
compose({ modules: [shop], scopeValues: [User], overrides: [value(Cart, [])] }).get(Cart);
compose({ modules: [shop, unknownModule], scopeValues: [User] }).get(Cart);
compose({ modules: [mount(shop, { overrides: [value(Cart, [])] })], scopeValues: [User] }).get(
  Cart,
);
const withRate = <const S extends Definition>(service: S) => [service] as const;
compose({
  modules: [
    defineModule({
      name: 'm',
      exports: [Rate],
      services: withRate(factory(Rate, [], () => 1, { lifetime })),
    }),
  ],
}).get(Rate);
compose({
  modules: [
    defineModule({
      name: 'm',
      exports: [Rate],
      services: [factory(Rate, [], () => 1, { lifetime: isScoped ? 'scoped' : undefined })],
    }),
  ],
}).get(Rate);

// An annotation need not say that an export is scoped.
export const annotated: Module<'m', Exports<'rate', number>> = defineModule({
  name: 'm',
  exports: [Rate],
  services: [factory(Rate, [], () => 1, { lifetime: 'scoped' })],
});

declare const options: ServiceOptions<number>;
defineModule({
  name: 'commits',
  services: [
    factory('a', [], () => 1, options),
    factory('b', [], () => 1, { lifetime, commit() {} }),
    // @ts-expect-error a singleton never commits
    factory('c', [], () => 1, { rollback() {} }),
    // @ts-expect-error nor does a transient
    factory(Rate, [], () => 1, { lifetime: 'transient', afterCommit() {} }),
  ],
});
// A scope's value needs no lifetime.
void app.run(() => {}, { values: [factory(User, [], () => 'ann', { commit() {} })] });
export const generic = <L extends Lifetime>(given: L): ServiceProvider =>
  defineModule({
    name: 'm',
    services: [factory(Rate, [], () => 1, { lifetime: given, commit() {} })],
  });

const answer = () => new Response();
// @ts-expect-error nothing gives the user
withScope({ app }, answer);
withScope({ app, values: (request) => [value(User, request.url)] }, answer);
withScope({ app: plain }, answer);
withScope({ app: named }, answer);
withScope({ app: (request) => (request.url ? app : plain) }, answer);
const lenient = defineModule({ name: 'm', imports: [{ id: User, optional: true }] });
withScope({ app: compose({ modules: [lenient], scopeValues: [User] }) }, answer);

// A child imports what its parent has.
const reports = defineModule({ name: 'reports', imports: [Rate, User] });
compose({ parent: app, modules: [reports] }).get(Rate);
compose({ parent: plain, modules: [reports] });
const Secret = token<string>()('secret');
const nosy = defineModule({ name: 'nosy', imports: [Secret] });
// @ts-expect-error the parent does not export it
compose({ parent: app, modules: [nosy] });
// @ts-expect-error nor can the child give it
compose({ parent: app, modules: [reports] }).get(Secret);
