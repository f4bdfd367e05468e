import { InterbubbleError, type ServiceRegistry } from '@interbubble/core';
import type { Case } from './case.js';
import { disposal } from './cases/disposal.js';
import { errors, rings } from './cases/errors.js';
import { ids } from './cases/ids.js';
import { lifetimes } from './cases/lifetimes.js';
import { lookups } from './cases/lookups.js';
import { replacing } from './cases/replacing.js';
import { scopes } from './cases/scopes.js';
import { values } from './cases/values.js';
import { Mismatch, show } from './expect.js';

export interface AdapterCase {
  readonly name: string;
  /** Rejects with what the adapter did wrong. */
  run(): Promise<void>;
}

export interface SkippedCase {
  readonly name: string;
  /** The optional methods that it needs, and that the adapter lacks. */
  readonly lacks: readonly string[];
}

function allCases(create: () => ServiceRegistry): (Case & SkippedCase)[] {
  const sample = typeof create === 'function' ? create() : undefined;
  if (
    !(['has', 'get', 'register'] as const).every((method) => typeof sample?.[method] === 'function')
  ) {
    throw new InterbubbleError(
      'INVALID_MODULE',
      'The conformance suite needs a function that returns a registry with has(), get() and register().\nPass () => fromMine(new Container()).',
    );
  }
  const topics = { lookups, ids, values, replacing, lifetimes, scopes, rings, errors, disposal };
  return Object.entries(topics).flatMap(([topic, cases]) =>
    cases.map((one) => ({
      ...one,
      name: `${topic}: ${one.name}`,
      lacks: one.needs?.filter((ability) => !sample![ability]) ?? [],
    })),
  );
}

/**
 * The cases that an adapter must pass, for any test runner. `create` must adapt a new, empty
 * container on each call.
 * @example for (const { name, run } of adapterCases(() => fromMine(new Container()))) test(name, run);
 */
export function adapterCases(create: () => ServiceRegistry): AdapterCase[] {
  return allCases(create)
    .filter(({ lacks }) => !lacks.length)
    .map(({ name, run }) => ({
      name,
      async run() {
        try {
          await run(create(), create);
        } catch (cause) {
          const what =
            cause instanceof Mismatch
              ? cause.message
              : `It must not throw, but threw ${show(cause)}`;
          throw new Error(`${name}\n${what}`, { cause });
        }
      },
    }));
}

/** The cases that `adapterCases` leaves out, because the adapter lacks an optional method. */
export function skippedCases(create: () => ServiceRegistry): SkippedCase[] {
  return allCases(create).flatMap(({ name, lacks }) => (lacks.length ? [{ name, lacks }] : []));
}
