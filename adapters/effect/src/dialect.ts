// The few things that Effect 3 and 4 spell differently.
import { unsupported } from '@interbubble/core/internal';
import * as Cause from 'effect/Cause';
import * as Context from 'effect/Context';
import type * as Effect from 'effect/Effect';
import * as Layer from 'effect/Layer';
import type * as Scope from 'effect/Scope';

export type Services = ReadonlyMap<string, unknown>;
export type AnyContext = Context.Context<unknown>;

export interface Dialect {
  tag(key: string): unknown;
  contextOf(services: Services): AnyContext;
  servicesOf(context: Context.Context<never>): Services;
  /** The effect's finalizers run when the layer is released. */
  layerOf<E>(effect: Effect.Effect<AnyContext, E, Scope.Scope>): Layer.Layer<unknown, E>;
  /** Every typed failure and defect. `Cause.squash` gives only the first. */
  errorsOf(cause: Cause.Cause<unknown>): unknown[];
}

/** A bundler warns of a member that the installed version lacks, unless it is read by its name. */
function member<T>(module: object, name: string): T {
  const found = (module as Record<string, T | undefined>)[name];
  if (found) return found;
  throw unsupported('Effect', '3.14 or later, or 4', new Error(`It has no ${name}.`));
}

function effect3(): Dialect {
  type Reader = (cause: unknown) => Iterable<unknown>;
  const readers = ['failures', 'defects'].map((name) => member<Reader>(Cause, name));
  return {
    tag: member(Context, 'GenericTag'),
    contextOf: member(Context, 'unsafeMake'),
    servicesOf: (context) => member(context, 'unsafeMap'),
    layerOf: member(Layer, 'scopedContext'),
    // In a span, a failure is replaced by a proxy of it.
    errorsOf: (cause) =>
      readers
        .flatMap((read) => [...read(cause)])
        .map((error) => member<(error: unknown) => unknown>(Cause, 'originalError')(error)),
  };
}

function effect4(): Dialect {
  return {
    tag: member(Context, 'Service'),
    contextOf: member(Context, 'makeUnsafe'),
    servicesOf: (context) => member(context, 'mapUnsafe'),
    layerOf: member(Layer, 'effectContext'),
    errorsOf: ({ reasons }) =>
      reasons.flatMap((reason) => {
        if (reason._tag === 'Interrupt') return [];
        return [reason._tag === 'Fail' ? reason.error : reason.defect];
      }),
  };
}

let found: Dialect | undefined;

export function dialect(): Dialect {
  return (found ??= 'makeUnsafe' in Context ? effect4() : effect3());
}
