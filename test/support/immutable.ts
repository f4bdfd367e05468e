// Angular and Effect, which are made whole, as the conformance suite drives them.
import '@angular/compiler';
import {
  ApplicationInitStatus,
  createEnvironmentInjector,
  DestroyRef,
  inject,
  Injector,
  ɵINJECTOR_SCOPE,
} from '@angular/core';
import {
  angularToken,
  fromAngular,
  INTERBUBBLE_APP,
  provideInterbubble,
} from '@interbubble/angular';
import { effectTag, fromLayer, toLayer } from '@interbubble/effect';
import { Cause, Context, Effect, Exit, Layer, Scope } from 'effect';

export const rootInjector = (providers) =>
  createEnvironmentInjector(
    [{ provide: ɵINJECTOR_SCOPE, useValue: 'root' }, ...providers],
    Injector.NULL,
  );

const providersOf = (entries) =>
  entries.map(({ id, deps, create, dispose }) => ({
    provide: angularToken(id),
    useFactory() {
      const service = create(...deps.map((dep) => inject(angularToken(dep))));
      if (dispose) inject(DestroyRef).onDestroy(dispose);
      return service;
    },
  }));

export const Angular = {
  name: 'Angular',
  bubble: (entries) => fromAngular(providersOf(entries)),
  async host(entries, options) {
    const injector = rootInjector([...providersOf(entries), provideInterbubble(options)]);
    const [status, app] = [injector.get(ApplicationInitStatus), injector.get(INTERBUBBLE_APP)];
    status.runInitializers();
    await status.donePromise;
    return {
      resolve: (id) => injector.get(angularToken(id)),
      async dispose() {
        injector.destroy();
        // The injector alone must have begun it.
        await new Promise((done) => setTimeout(done, 10));
        if (!(await app.start().catch(({ code }) => code === 'DISPOSED')))
          throw new Error('The app lives on.');
      },
    };
  },
};

export const isEffect3 = 'GenericTag' in Context;
export const scopedLayer = (tag, effect) => (isEffect3 ? Layer.scoped : Layer.effect)(tag, effect);
export const genericTag = (key) => (isEffect3 ? Context.GenericTag : Context.Service)(key);
export const classTag = (key) => (isEffect3 ? Context.Tag(key)() : Context.Service()(key));

/** As `runPromise`, which wraps errors in Effect 3. */
export async function run(effect, options) {
  const exit = await Effect.runPromiseExit(effect, options);
  if (Exit.isFailure(exit)) throw Cause.squash(exit.cause);
  return exit.value;
}

/** Builds a layer, and keeps it open. */
export async function opened(layer) {
  const scope = Effect.runSync(Scope.make());
  const close = () => run(Scope.close(scope, Exit.void));
  const context = await run(Layer.buildWithScope(layer, scope)).catch(async (error) => {
    await close();
    throw error;
  });
  return { resolve: (id) => Context.get(context, effectTag(id)), context, dispose: close };
}

export const layerOf = (entries) =>
  entries.reduce(
    (earlier, { id, deps, create, dispose = () => {} }) =>
      scopedLayer(
        effectTag(id),
        Effect.acquireRelease(
          Effect.map(Effect.all(deps.map(effectTag)), (services) => create(...services)),
          () => Effect.sync(dispose),
        ),
      ).pipe(Layer.provideMerge(earlier)),
    Layer.empty,
  );

export const EffectDriver = {
  name: 'Effect',
  bubble: (entries) => fromLayer(layerOf(entries)),
  host: (entries, options) => opened(Layer.provideMerge(toLayer(options), layerOf(entries))),
};
