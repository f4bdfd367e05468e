import { formatId, InterbubbleError, type ContainerInterface, type Id } from '@interbubble/core';
import * as Context from 'effect/Context';
import { servicesOf, type Services } from './dialect.js';
import { keyOf, referenceOf } from './ids.js';

/** A context, read as a container. */
export class ContextReader implements ContainerInterface {
  readonly services: Services;

  constructor(private readonly context: Context.Context<never>) {
    this.services = servicesOf(context);
  }

  has(id: Id): boolean {
    const key = keyOf(id);
    return this.services.has(key) || referenceOf(key) !== undefined;
  }

  get<T>(id: Id<T>): T {
    const key = keyOf(id);
    if (this.services.has(key)) return this.services.get(key) as T;
    const reference = referenceOf(key);
    if (reference) return Context.get(this.context, reference as Context.Reference<T>);
    throw new InterbubbleError(
      'NOT_FOUND',
      `The Effect context has no ${formatId(id)}.\nProvide a layer that has it.`,
      { id },
    );
  }
}
