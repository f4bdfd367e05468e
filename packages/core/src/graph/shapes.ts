import type { ContainerInterface, Id } from '@interbubble/contracts';
import { malformed, unknownKey } from '../messages/malformed.js';
import { NONE } from './model.js';

/** A test, and what it expects, in words. */
export type Rule = readonly [test: (value: unknown) => boolean, expected: string];
export type Shape = Readonly<Record<string, Rule>>;
export type Fields = Record<string, unknown>;

export const isFunction = (value: unknown): value is (...args: unknown[]) => unknown =>
  typeof value === 'function';
export const isObject = (value: unknown): value is Fields => typeof value === 'object' && !!value;
export const isId = (value: unknown): value is Id =>
  typeof value === 'string' ? value !== '' : typeof value === 'symbol' || isFunction(value);
export const isContainer = (value: unknown): value is ContainerInterface =>
  isFunction((value as Fields | undefined)?.has) && isFunction((value as Fields).get);

export const listOf = <T>(list: readonly T[] | undefined): readonly T[] =>
  Array.isArray(list) ? (list as T[]) : NONE;

export function isPlain(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  return !prototype || !Object.getPrototypeOf(prototype);
}

export const optional = ([test, expected]: Rule): Rule => [
  (value) => value === undefined || test(value),
  expected,
];
const oneOf = (...values: unknown[]): Rule =>
  optional([(value) => values.includes(value), values.map((v) => JSON.stringify(v)).join(' or ')]);

const anything: Rule = [() => true, ''];
export const id: Rule = [isId, 'an id: a token, string, symbol or class'];
export const name: Rule = [(value) => typeof value === 'string' && !!value, 'a non-empty string'];
export const adapter: Rule = [
  isContainer,
  'an adapter, such as fromAwilix(container), or have has() and get()',
];
const array: Rule = [Array.isArray, 'an array'];
export const list = optional(array);
const func: Rule = [isFunction, 'a function'];
const flag = oneOf(true, false);
const local = optional(id);
const lifetime = oneOf('singleton', 'scoped', 'transient');
const lasting = oneOf('singleton', 'scoped');
const dispose = optional(func);
const built = { kind: anything, id, deps: array, create: func };

export const COMPOSE: Shape = {
  modules: array,
  host: optional(adapter),
  overrides: list,
  scopeValues: list,
};
export const PROVIDER: Shape = {
  contract: optional([(value) => value === 1, '1; a later contract needs a later Interbubble']),
  name,
  imports: list,
  exports: list,
  services: list,
  modules: list,
  container: optional([isFunction, 'a function that makes the container']),
  '~mounted': anything,
};
export const IMPORT: Shape = { id, local, optional: flag };
export const EXPORT: Shape = { id, local, fallback: flag, lifetime, async: flag };
export const ASYNC_EXPORT: Shape = { ...EXPORT, lifetime: lasting };
export const DEFERRED: Shape = { deferred: array, conditional: flag };
export const DEFINITIONS = new Map<unknown, Shape>(
  Object.entries<Shape>({
    value: { kind: anything, id, value: anything },
    factory: { ...built, lifetime, dispose },
    construct: {
      kind: anything,
      id,
      deps: [Array.isArray, "an array; autowire() takes the class's static inject"],
      class: [isFunction, 'a class'],
      lifetime,
      dispose,
    },
    resource: { ...built, lifetime: lasting, dispose },
    alias: { kind: anything, id, target: id },
    extend: { ...built, optional: flag },
    contribute: built,
  }),
);

/** Tells `fault` of each field that breaks the shape, and returns whether none does. */
export function conforms(
  object: object,
  shape: Shape,
  fault: (text: string) => void,
  open?: boolean,
): boolean {
  let valid = true;
  for (const key in shape) {
    const value = (object as Fields)[key];
    if (shape[key]![0](value)) continue;
    valid = false;
    fault(`.${key}${malformed(value, shape[key]![1])}`);
  }
  if (open) return valid;
  for (const key in object) {
    if (Object.hasOwn(shape, key)) continue;
    valid = false;
    fault(unknownKey(key, Object.keys(shape)));
  }
  return valid;
}
