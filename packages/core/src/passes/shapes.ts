// What input must look like, field by field.
import type { Export } from '@interbubble/contracts';
import { isId } from '@interbubble/contracts/internal';
import { AN_ID, malformed, unknownKey } from '../messages/malformed.js';
import { hasMethod, isContainer, isFunction, isObject, type Fields } from '../model/values.js';

export interface Rule {
  readonly test: (value: unknown) => boolean;
  /** What passes the test, in words. */
  readonly expected: string;
}
export type Shape = Readonly<Record<string, Rule>>;

export function optional({ test, expected }: Rule): Rule {
  return { test: (value) => value === undefined || test(value), expected };
}

function oneOf(...values: unknown[]): Rule {
  const expected = values.map((value) => JSON.stringify(value)).join(' or ');
  return optional({ test: (value) => values.includes(value), expected });
}

const anything: Rule = { test: () => true, expected: 'anything' };
const array: Rule = { test: Array.isArray, expected: 'an array' };
export const func: Rule = { test: isFunction, expected: 'a function' };
export const id: Rule = { test: isId, expected: AN_ID };
export const name: Rule = {
  test: (value) => typeof value === 'string' && value !== '',
  expected: 'a non-empty string',
};
export const adapter: Rule = {
  test: isContainer,
  expected: 'an adapter, such as fromAwilix(container), or have has() and get()',
};
export const signal = optional({
  test: (value) => hasMethod(value, 'addEventListener'),
  expected: 'an AbortSignal',
});
export const list = optional(array);

const flag = oneOf(true, false);
const local = optional(id);
const lifetime = oneOf('singleton', 'scoped', 'transient');
const keptLifetime = oneOf('singleton', 'scoped');
const dispose = optional(func);
const hooks = {
  eager: flag,
  start: optional(func),
  stop: optional(func),
  commit: optional(func),
  rollback: optional(func),
  afterCommit: optional(func),
};
const transaction = optional({ test: isObject, expected: 'the options of transaction()' });
const built = { kind: anything, id, deps: array, create: func };

export const COMPOSE: Shape = {
  modules: array,
  // It is read, and judged, before the others.
  parent: anything,
  host: optional(adapter),
  overrides: list,
  hostExports: list,
  scopeValues: list,
  onEvent: optional(func),
};

export const UNIT: Shape = {
  propagation: oneOf('required', 'new', 'nested'),
  retry: optional(func),
};

export const PROVIDER: Shape = {
  contract: optional({
    test: (value) => value === 1,
    expected: '1; a later contract needs a later Interbubble',
  }),
  name,
  requires: list,
  imports: list,
  exports: list,
  services: list,
  modules: list,
  container: optional({ test: isFunction, expected: 'a function that makes the container' }),
  '~mounted': anything,
};

const IMPORT: Shape = { id, local, optional: flag, many: flag };
const HOST_EXPORT: Shape = {
  id,
  local,
  fallback: flag,
  lifetime,
  async: flag,
  many: flag,
  forImporter: optional(func),
};
const ASYNC_HOST_EXPORT: Shape = { ...HOST_EXPORT, lifetime: keptLifetime };
const EXPORT: Shape = { ...HOST_EXPORT, ...hooks };
const ASYNC_EXPORT: Shape = { ...EXPORT, lifetime: keptLifetime };
export const OF_LINK = {
  import: (): Shape => IMPORT,
  export: (link: Export): Shape => (link.async ? ASYNC_EXPORT : EXPORT),
  hostExport: (link: Export): Shape => (link.async ? ASYNC_HOST_EXPORT : HOST_EXPORT),
};

export const DEFERRED: Shape = {
  deferred: array,
  conditional: flag,
  perScope: flag,
  current: flag,
  live: flag,
};

export const DEFINITIONS = new Map<unknown, Shape>(
  Object.entries<Shape>({
    value: { kind: anything, id, value: anything },
    factory: { ...built, lifetime, dispose, ...hooks },
    construct: {
      kind: anything,
      id,
      deps: { ...array, expected: "an array; autowire() takes the class's static inject" },
      class: { ...func, expected: 'a class' },
      lifetime,
      dispose,
      ...hooks,
    },
    resource: { ...built, lifetime: keptLifetime, dispose, ...hooks, transaction },
    alias: { kind: anything, id, target: id },
    extend: { ...built, optional: flag },
    contribute: {
      ...built,
      priority: optional({ test: Number.isFinite, expected: 'a finite number' }),
    },
  }),
);

/** Tells `fault` of each field that breaks the shape, and returns whether none does. */
export function conforms(
  object: object,
  shape: Shape,
  fault: (text: string) => void,
  allow?: { readonly otherKeys: boolean },
): boolean {
  let valid = true;
  for (const key in shape) {
    const { test, expected } = shape[key]!;
    const value = (object as Fields)[key];
    if (test(value)) continue;
    valid = false;
    fault(`.${key}${malformed(value, expected)}`);
  }
  if (allow?.otherKeys) return valid;
  for (const key in object) {
    if (Object.hasOwn(shape, key)) continue;
    valid = false;
    fault(unknownKey(key, Object.keys(shape)));
  }
  return valid;
}
