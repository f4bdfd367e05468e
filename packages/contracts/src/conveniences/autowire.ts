import type { Id } from '../contract.js';
import { construct } from '../define.js';
import type { ConstructDefinition, Dependency, ServiceOptions } from '../definition.js';
import type { ServiceOf, ServicesOf } from '../inference.js';
import type { Defined } from '../wiring/facts.js';

type Autowired<D extends readonly Dependency[], R> = { readonly inject?: D } & (new (
  ...services: NoInfer<ServicesOf<D, never>>
) => R);

/**
 * A class that lists its own dependencies, under the class as its id.
 * @example
 * class Invoices { static inject = [Mailer] as const; constructor(mailer: Mailer) {} }
 * autowire(Invoices)
 */
export function autowire<R, const D extends readonly Dependency[] = []>(
  Class: Autowired<D, R>,
  options?: ServiceOptions<NoInfer<R>>,
): Defined<ConstructDefinition, never, D[number]>;
/** A class that lists its own dependencies, under another id. */
export function autowire<
  I extends Id,
  R extends ServiceOf<I>,
  const D extends readonly Dependency[] = [],
>(
  id: I,
  Class: Autowired<D, R>,
  options?: ServiceOptions<NoInfer<R>>,
): Defined<ConstructDefinition, I, D[number]>;
export function autowire(...args: unknown[]): ConstructDefinition {
  // An undefined second argument is a class that a circular import has not yet loaded.
  const ownId = args.length < 2 || (typeof args[1] === 'object' && typeof args[0] === 'function');
  const [id, Class, options] = (ownId ? [args[0], ...args] : args) as [
    Id,
    Autowired<[], unknown>,
    ServiceOptions?,
  ];
  // With parameters and no list, `deps` stays undefined, and `compose` says so.
  const deps = Class?.inject ?? (Class?.length ? undefined : []);
  return construct(id, Class, deps as [], options as undefined);
}
