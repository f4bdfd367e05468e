// What kind of value something is.
import type { ContainerInterface } from '@interbubble/contracts';
import { NONE } from './nodes.js';

export type Fields = Record<string, unknown>;

export function isFunction(value: unknown): value is (...args: unknown[]) => unknown {
  return typeof value === 'function';
}

export function isObject(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null;
}

/** An object or a function, which a weak collection can hold. */
export function isReference(value: unknown): value is object {
  return isObject(value) || isFunction(value);
}

export function hasMethod(value: unknown, name: string): boolean {
  return isFunction((value as Fields | undefined)?.[name]);
}

export function isContainer(value: unknown): value is ContainerInterface {
  return hasMethod(value, 'has') && hasMethod(value, 'get');
}

/** An object literal, from any realm, and no instance of a class. */
export function isPlain(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

export function couldBeModule(value: unknown): boolean {
  return isObject(value) && !Array.isArray(value) && !('then' in value);
}

/** The list, or an empty one in place of anything else. */
export function listOf<T>(list: readonly T[] | undefined): readonly T[] {
  return Array.isArray(list) ? (list as T[]) : NONE;
}
