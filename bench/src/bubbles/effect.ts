import { fromLayer } from '@interbubble/effect';
import { Context, Effect, Layer, ManagedRuntime } from 'effect';
import { IDS } from './classes.js';
import { builtThrough, lifeThrough, type Pair } from './pair.js';

const tags = IDS.map((id) => Context.Service<object>(id));
const top = tags.at(-1)!;
let layer: Layer.Layer<object> = Layer.sync(tags[0]!, () => ({}));
for (const [index, tag] of tags.slice(1).entries()) {
  const build = Effect.map(tags[index]!, (next) => ({ next }));
  layer = Layer.provide(Layer.effect(tag, build), layer);
}

export const pairs: Record<string, Pair> = {
  'built service': {
    async alone() {
      const context = await ManagedRuntime.make(layer).context();
      return () => Context.get(context, top);
    },
    bubble: () => builtThrough(fromLayer(layer)),
  },
  'open, build 10, close': {
    alone: () => () => Effect.runPromise(Effect.provide(top, layer)),
    bubble: () => lifeThrough(fromLayer(layer)),
  },
};
