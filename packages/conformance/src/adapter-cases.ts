import { formatId, InterbubbleError, type ServiceRegistry } from '@interbubble/core';
import type { Case, DrivenCase } from './case.js';
import { apps } from './cases/apps.js';
import { commits } from './cases/commits.js';
import { defaults } from './cases/defaults.js';
import { disposal } from './cases/disposal.js';
import { errors, rings } from './cases/errors.js';
import { ids } from './cases/ids.js';
import { lifetimes } from './cases/lifetimes.js';
import { lists, scopedLists } from './cases/lists.js';
import { lookups } from './cases/lookups.js';
import { ownApi, ownScopes } from './cases/own-api.js';
import { ownDisposers, ownScopedEntries, ownTransients } from './cases/own-lifetimes.js';
import { protocol } from './cases/protocol.js';
import { replacing } from './cases/replacing.js';
import { scopes } from './cases/scopes.js';
import { values } from './cases/values.js';
import { ownApiOf, type LimitedDriver } from './driver.js';
import { runNamed } from './expect.js';

/** One check of an adapter, to be run by any test runner. */
export interface AdapterCase {
  readonly name: string;
  /** Rejects with what the adapter did wrong. */
  run(): Promise<void>;
}

/** A check that cannot run on an adapter, and the reason. */
export interface SkippedCase {
  readonly name: string;
  /** The optional methods that it needs, and that the adapter lacks; or `driver`, or a method of that; or what the container itself cannot do. */
  readonly lacks: readonly string[];
}

function allCases(
  create: () => ServiceRegistry,
  driver: LimitedDriver | undefined,
): (Case & SkippedCase)[] {
  const sample = typeof create === 'function' ? create() : undefined;
  if (
    !(['has', 'get', 'register'] as const).every((method) => typeof sample?.[method] === 'function')
  ) {
    throw new InterbubbleError(
      'INVALID_MODULE',
      'The conformance suite needs a function that returns a registry with has(), get() and register().\nPass () => fromMine(new Container()).',
    );
  }
  if (driver !== undefined) checkDriver(driver, sample!);
  const topics = {
    lookups,
    ids,
    values,
    replacing,
    apps,
    lifetimes,
    scopes,
    rings,
    errors,
    disposal,
    protocol,
  };
  const plain = Object.entries(topics).flatMap(([topic, cases]) =>
    cases.map((one) => ({
      ...one,
      name: `${topic}: ${one.name}`,
      lacks: one.needs?.filter((ability) => !sample![ability]) ?? [],
    })),
  );
  const limitsOf = limitsFinder(create, driver!);
  const drivenTopics = {
    'own API': [...ownApi, ...ownDisposers, ...ownTransients],
    // A container with no scoped lifetime has nothing here that goes unchecked.
    'own scopes': driver?.scoped ? [...ownScopes, ...ownScopedEntries, ...commits] : ownScopes,
    lists: [...lists, ...scopedLists],
    defaults,
  };
  const driven = Object.entries(drivenTopics).flatMap(([topic, cases]) =>
    cases.map(({ name, needs = [], drives = [], run, ...setUp }) => ({
      name: `${topic}: ${name}`,
      lacks: [
        ...needs.filter((ability) => !sample![ability]),
        ...(driver
          ? drives.filter((method) => !driver[method]).map((method) => `driver.${method}`)
          : ['driver']),
        ...(driver ? limitsOf(setUp) : []),
      ],
      run: (registry: ServiceRegistry) => run(registry, ownApiOf(registry, driver!, create)),
    })),
  );
  return [...plain, ...driven];
}

/** Tries on a new container, by its own API, whether a case can be set up at all. */
function limitsFinder(
  create: () => ServiceRegistry,
  driver: LimitedDriver,
): (setUp: Pick<DrivenCase, 'binds' | 'buildsNothingOwn'>) => string[] {
  let isAsyncOnly: boolean | undefined;
  function resolvesOnlyAsync(): boolean {
    const registry = create();
    const service = {};
    driver.singleton(registry.container, 'probe', () => service);
    const own = driver.resolve(registry.container, 'probe');
    if (own === service) return false;
    Promise.resolve(own).catch(() => {});
    const other = create();
    driver.singleton(other.container, 'probe', () => service);
    return !succeeds(() => other.get('probe') === service);
  }
  return ({ binds, buildsNothingOwn }) => {
    const takesId = (id: string): boolean =>
      succeeds(() => (driver.singleton(create().container, id, () => ({})), true));
    return [
      ...(binds && !takesId(binds) ? [`a container that takes the id ${formatId(binds)}`] : []),
      ...(!buildsNothingOwn && (isAsyncOnly ??= resolvesOnlyAsync())
        ? ['a container that builds its own entries synchronously']
        : []),
    ];
  };
}

function succeeds(check: () => boolean): boolean {
  try {
    return check();
  } catch {
    return false;
  }
}

function checkDriver(driver: LimitedDriver, sample: ServiceRegistry): void {
  const required = ['singleton', 'resolve'] as const;
  if (!required.every((method) => typeof driver?.[method] === 'function')) {
    throw new InterbubbleError(
      'INVALID_MODULE',
      'A driver needs singleton() and resolve().\nAdd them, or pass no driver.',
    );
  }
  if (sample.container === undefined) {
    throw new InterbubbleError(
      'INVALID_MODULE',
      'A driver works on the container itself.\nGive the registry a member `container` that holds it.',
    );
  }
}

/**
 * The cases that an adapter must pass, for any test runner. `create` must adapt a new, empty
 * container on each call. Only with a `driver` do they check that the container itself takes part.
 * @example for (const { name, run } of adapterCases(() => fromMine(new Container()))) test(name, run);
 */
export function adapterCases<Container>(
  create: () => ServiceRegistry,
  driver?: LimitedDriver<Container>,
): AdapterCase[] {
  return allCases(create, driver)
    .filter(({ lacks }) => !lacks.length)
    .map(({ name, run }) => ({ name, run: () => runNamed(name, () => run(create(), create)) }));
}

/** The cases that `adapterCases` leaves out, for lack of an optional method or of a driver. */
export function skippedCases<Container>(
  create: () => ServiceRegistry,
  driver?: LimitedDriver<Container>,
): SkippedCase[] {
  return allCases(create, driver).flatMap(({ name, lacks }) =>
    lacks.length ? [{ name, lacks }] : [],
  );
}
