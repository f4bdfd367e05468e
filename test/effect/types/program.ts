// What the compiler makes of tags and layers. `Db` and `Users` are class tags, and `Clock` a generic one.
import {
  defineModule,
  factory,
  token,
  value,
  type InterbubbleError,
  type ServiceProvider,
} from '@interbubble/core';
import { effectId, effectTag, fromLayer, InterbubbleApp, toLayer } from '@interbubble/effect';
import { Effect, Layer } from 'effect';
import { Clock, Db, Users } from '#tags';

const Send = token<(to: string) => void>()('send');
const Log = token<string>()('log');
const mail = defineModule({
  name: 'mail',
  imports: [Log],
  exports: [Send],
  services: [factory(Send, [Log], () => () => {})],
});
const users = defineModule({
  name: 'users',
  imports: [effectId(Db)],
  exports: [effectId(Users)],
  services: [factory(effectId(Users), [effectId(Db)], (db) => ({ count: db.url.length }))],
});
// @ts-expect-error the id has the type of the service, not that of the tag's instances
value(effectId(Db), { url: 1 });
fromLayer(
  Layer.effect(
    Users,
    Effect.gen(function* () {
      return { count: (yield* Db).url.length };
    }),
  ),
);

const program = Effect.gen(function* () {
  (yield* effectTag(Send))('ann');
  (yield* InterbubbleApp).has(Send);
  return (yield* Users).count;
});
const app = toLayer({ modules: [mail, users] });
const [DbLive, LogLive] = [Layer.succeed(Db, { url: '' }), Layer.succeed(effectTag(Log), '')];

export const whole: Effect.Effect<number, InterbubbleError> = program.pipe(
  Effect.provide(app),
  Effect.provide(DbLive),
  Effect.provide(LogLive),
);
export const layered: Effect.Effect<number, InterbubbleError> = Effect.provide(
  program,
  Layer.provide(app, Layer.merge(DbLive, LogLive)),
);
// @ts-expect-error the import of a class tag is a requirement
Effect.runPromise(program.pipe(Effect.provide(app), Effect.provide(LogLive)));
// @ts-expect-error and so is that of a named token
Effect.runPromise(program.pipe(Effect.provide(app), Effect.provide(DbLive)));
Effect.runPromise(
  // @ts-expect-error the layer provides only the exports
  program.pipe(Effect.provide(toLayer({ modules: [mail] })), Effect.provide(LogLive)),
);
Effect.runPromise(
  program.pipe(
    Effect.provide(toLayer({ modules: [mail, users], overrides: [value(Log, '')] })),
    Effect.provide(DbLive),
  ),
);

const timed = defineModule({ name: 'timed', imports: [effectId(Clock)] });
const needsClock = Effect.provide(
  Effect.void,
  toLayer({ modules: [timed], hostExports: [effectId(Clock)] }),
);
// @ts-expect-error a generic tag is a requirement if hostExports lists it
Effect.runPromise(needsClock);
Effect.runPromise(Effect.provide(needsClock, Layer.succeed(Clock, { now: 0 })));

declare const unknownModule: ServiceProvider;
Effect.runPromise(Effect.provide(program, toLayer({ modules: [unknownModule] })));
