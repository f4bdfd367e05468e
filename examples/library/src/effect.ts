import { effectTag, toEffect } from '@interbubble/effect';
import type { Context, Layer } from 'effect';
import { flags } from './definition.js';
import { FlagClient, type FlagOptions } from './services.js';

// With the class as its identifier, a program that uses the tag requires the layer.
export const Flags = effectTag(FlagClient) as unknown as Context.Service<FlagClient, FlagClient>;
export const FlagsLive: (options: FlagOptions) => Layer.Layer<FlagClient, Error> = toEffect(flags);
