// Carries how a program ended through an app, to the finalizers of the layers inside it.
import type { ContainerContext } from '@interbubble/core';
import type * as Cause from 'effect/Cause';
import * as Exit from 'effect/Exit';
import { errorsOf } from './dialect.js';

type AnyExit = Exit.Exit<unknown, unknown>;

/** A symbol of the registry, since the layer may come with another copy of this adapter. */
const EXIT = Symbol.for('interbubble.effect.exit');

/** The `error` for `app.dispose()`. */
export function failureOf(exit: AnyExit): Error | undefined {
  if (!Exit.isFailure(exit)) return undefined;
  const [cause] = errorsOf(exit.cause as Cause.Cause<unknown>);
  const error = new Error('The Effect program failed or was interrupted.', { cause });
  return Object.defineProperty(error, EXIT, { value: exit });
}

/** What a layer's scope is closed with. */
export function exitOf({ failure }: ContainerContext): AnyExit {
  if (!failure) return Exit.void;
  const original: unknown = Reflect.get(Object(failure.error) as object, EXIT);
  return Exit.isExit(original) ? original : Exit.fail(failure.error);
}
