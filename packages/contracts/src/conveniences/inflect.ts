import type { ContainerInterface, Id } from '../contract.js';
import type { Definition, MacroDefinition } from '../definition.js';
import { formatId } from '../error.js';
import { isId } from '../ids.js';
import type { ServiceOf } from '../inference.js';
import { builderOf, rebuilt, refusal, type Build } from './support.js';

/** An argument of `inflect` that is passed as it is. */
export interface Literal<T> {
  readonly literal: T;
}

/**
 * Marks an argument of `inflect` as a value, not an id.
 * @example inflect(Client, 'setTimeout', [literal(5000)])
 */
export function literal<const T>(value: T): Literal<T> {
  return { literal: value };
}

type Arguments<A extends readonly unknown[]> = {
  -readonly [K in keyof A]: A[K] extends Literal<infer T> ? T : ServiceOf<A[K], never>;
};
// An inline guard is inferred last, and until then `T` is unknown.
type Setter<T, A extends readonly unknown[]> = unknown extends T
  ? string | symbol
  : {
      [K in keyof T]-?: T[K] extends (...args: Arguments<A>) => unknown ? K : never;
    }[keyof T];
type Class<T = unknown> = abstract new (...args: never[]) => T;

/**
 * After the module's definitions build an instance of a class, or anything that passes a guard,
 * calls one of its methods. Values, imports and the entries of a container are left alone.
 * @example inflect(Repository, 'setLogger', [Logger])
 * @example inflect({ when: isLoggerAware }, 'setLogger', [Logger])
 */
export function inflect<T, const A extends readonly (Id | Literal<unknown>)[]>(
  target: Class<T> | { readonly when: (service: unknown) => service is T },
  method: NoInfer<Setter<T, A>>,
  args: A,
): MacroDefinition {
  const Class = typeof target === 'function' && target.prototype ? target : undefined;
  const fits = Class
    ? (service: unknown) => service instanceof Class
    : (target as { when?: Build })?.when;
  if (typeof fits !== 'function' || !isId(method) || !Array.isArray(args)) {
    return refusal(
      "inflect() takes a class or { when: guard }, a method's name, and a list of arguments.",
    );
  }
  const isLiteral = (arg: unknown): arg is Literal<unknown> =>
    typeof arg === 'object' && !!arg && 'literal' in arg;
  const ids = [...args].filter((arg) => !isLiteral(arg)) as Id[];
  if (!ids.every(isId)) {
    return refusal(
      'An argument of inflect() is no id. Wrap a value in literal(); if it is undefined, look for a circular import.',
    );
  }

  // One service gathers the arguments, so that a missing one is reported once.
  const gathered: Definition = {
    kind: 'factory',
    id: Symbol(`the arguments of ${String(method)}`),
    deps: ids,
    lifetime: 'transient',
    create: (...services: unknown[]) =>
      args.map((arg) => (isLiteral(arg) ? arg.literal : services.shift())),
  };
  const argumentsId = gathered.id;

  function apply(service: unknown, services: unknown[], view: ContainerInterface): unknown {
    // What a factory only passes on was not built by it.
    if (services.includes(service) || !fits!(service)) return service;
    const setter = (service as Record<PropertyKey, unknown>)[method];
    if (typeof setter !== 'function')
      throw new Error(`inflect() found no method ${formatId(method as Id)}.`);
    setter.apply(service, view.get(argumentsId) as unknown[]);
    return service;
  }

  function inflected(definition: Definition): Definition {
    const build = builderOf(definition);
    if (!build || 'transaction' in definition) return definition;
    if (build.changeReal) return build.changeReal(inflected);
    // Only for a class is it known beforehand whether the arguments will be needed.
    const made = build.class;
    const certain = !!Class && !!made && (made === Class || made.prototype instanceof Class);
    if (Class && made && !certain) return definition;

    const create: Build = (...services) => {
      const view = services.pop() as ContainerInterface;
      const service = build(...services);
      return definition.kind === 'resource'
        ? Promise.resolve(service).then((opened) => apply(opened, services, view))
        : apply(service, services, view);
    };
    const { deps } = definition as { deps: readonly unknown[] };
    const needs = [...deps, { deferred: [argumentsId], conditional: !certain }];
    return rebuilt(definition, needs, Object.assign(create, { class: made }));
  }

  return {
    kind: 'macro',
    deps: ids,
    late: true,
    expand: (services) => [...services.map(inflected), gathered],
  };
}
