// Compiled, never run. The types of `commit`, `run` and `current`.
import {
  compose,
  construct,
  current,
  defineModule,
  factory,
  token,
  type Current,
} from '@interbubble/core';
import { expectTypeOf } from 'vitest';

interface Tx {
  end(how: string): Promise<void>;
}
const Tx = token<Tx>()('tx');
const Hidden = token<number>()('hidden');
class Orders {
  constructor(readonly tx: Current<Tx>) {}
}

const storage = defineModule({
  name: 'storage',
  exports: [Tx, Orders],
  services: [
    factory(Tx, [], (): Tx => ({ end: async () => {} }), {
      lifetime: 'scoped',
      commit: (tx) => tx.end('commit'),
      rollback: (tx, error) => tx.end(String(error)),
    }),
    construct(Orders, Orders, [current(Tx)]),
    factory(Hidden, [current(Tx)], (tx) => {
      expectTypeOf(tx.get()).toEqualTypeOf<Tx>();
      expectTypeOf(tx.getAsync()).toEqualTypeOf<Promise<Tx>>();
      return 1;
    }),
  ],
});

// @ts-expect-error The handle is of another service.
construct(Orders, Orders, [current(Hidden)]);
construct(Orders, Orders, [current('untyped')]);
factory('log', [current('user')], (user: Current<string>) => user.get().length);

defineModule({
  name: 'lacking',
  // @ts-expect-error Nothing supplies the transaction.
  services: [factory(Hidden, [current(Tx)], () => 1)],
});

const app = compose({ modules: [storage] });
expectTypeOf(app.run(async (scope) => scope.get(Tx))).toEqualTypeOf<Promise<Tx>>();
// @ts-expect-error It is not public.
void app.run((scope) => scope.get(Hidden));
