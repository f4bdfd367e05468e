// The few things that Effect 3 and 4 do differently. Only names that both export may be used: a
// bundler refuses a name that is missing, and keeps a whole module that is searched for one.
import { unsupported } from '@interbubble/core/internal';
import type * as Cause from 'effect/Cause';
import * as Context from 'effect/Context';
import type * as Effect from 'effect/Effect';
import * as Layer from 'effect/Layer';
import * as Scope from 'effect/Scope';

export type Services = ReadonlyMap<string, unknown>;
export type AnyContext = Context.Context<unknown>;

export const refuseVersion = (reason: string): Error =>
  unsupported('Effect', '3.14 or later, or 4', new Error(reason));

export function isEffect3(): boolean {
  const empty: object = Context.empty();
  if ('mapUnsafe' in empty) return false;
  if ('unsafeMap' in empty) return true;
  throw refuseVersion('Its context keeps its services in another way.');
}

/** A tag is its key, on the prototype that all tags have. It is an object in 3, and a function in 4. */
export function tagOf(key: string): unknown {
  const tag = isEffect3() ? {} : function () {};
  return Object.assign(
    Object.setPrototypeOf(tag, Object.getPrototypeOf(Scope.Scope) as object) as object,
    { key },
  );
}

export function contextOf(services: Services): AnyContext {
  return Context.mergeAll(
    ...[...services].map(([key, service]) => Context.make(tagOf(key) as never, service as never)),
  ) as AnyContext;
}

export function servicesOf(context: Context.Context<never>): Services {
  return Reflect.get(context, isEffect3() ? 'unsafeMap' : 'mapUnsafe') as Services;
}

/** The effect's finalizers run when the layer is released. */
export function layerOf<E>(
  effect: Effect.Effect<AnyContext, E, Scope.Scope>,
): Layer.Layer<unknown, E> {
  const layer = Layer.effectContext(effect) as Layer.Layer<unknown, E>;
  if (!isEffect3()) return layer;
  if (Reflect.get(layer, '_op_layer') !== 'FromEffect')
    throw refuseVersion('Its layers are of another kind.');
  return Object.assign(layer, { _op_layer: 'Scoped' });
}

interface Reason {
  readonly _tag?: string;
  readonly error?: unknown;
  readonly defect?: unknown;
  /** Effect 4 lists them, and Effect 3 has a tree. */
  readonly reasons?: readonly Reason[];
  readonly left?: Reason;
  readonly right?: Reason;
}

/** In a span, Effect 3 replaces a failure by a proxy of it. */
const ORIGINAL = Symbol.for('effect/OriginalAnnotation');

/** Every typed failure and defect. `Cause.squash` gives only the first. */
export function errorsOf(cause: Cause.Cause<unknown>): unknown[] {
  const open = [cause as Reason];
  const errors: unknown[] = [];
  for (let reason = open.pop(); reason; reason = open.pop()) {
    const { _tag: tag, reasons = reason.left ? [reason.left, reason.right!] : [] } = reason;
    for (const inner of reasons.toReversed()) open.push(inner);
    if (tag !== 'Fail' && tag !== 'Die') continue;
    const error = tag === 'Fail' ? reason.error : reason.defect;
    errors.push(Reflect.get(Object(error) as object, ORIGINAL) ?? error);
  }
  return errors;
}
