// Effect 3's `Effect.Service` classes, which are their own services.
import { defineModule, factory } from '@interbubble/core';
import { effectId, fromLayer, toLayer } from '@interbubble/effect';
import { Effect } from 'effect';

class Rates extends Effect.Service<Rates>()('Rates', { succeed: { vat: 20 } }) {}
class Mail extends Effect.Service<Mail>()('Mail', { succeed: { from: 'shop' } }) {}

const rates = defineModule({
  name: 'rates',
  exports: [effectId(Rates)],
  container: fromLayer(Rates.Default),
});
void Effect.runPromise(Effect.provide(Rates, toLayer({ modules: [rates] })));
// @ts-expect-error nothing provides Mail
void Effect.runPromise(Effect.provide(Mail, toLayer({ modules: [rates] })));

const bills = defineModule({
  name: 'bills',
  imports: [effectId(Mail)],
  services: [factory('sender', [effectId(Mail)], ({ from }) => from)],
});
const program = Effect.provide(Effect.void, toLayer({ modules: [bills] }));
void Effect.runPromise(Effect.provide(program, Mail.Default));
// @ts-expect-error the module imports Mail
void Effect.runPromise(program);
