// Has an injector answer for Interbubble's entries. As providers they would be cached, would stay
// failed after one failure, and would be destroyed by Angular.
import * as angular from '@angular/core';
import { isInterbubbleError, type RegistryEntry } from '@interbubble/core';
import { ENTRY } from '@interbubble/core/internal';
import { REPLACED, unbuilt, type InjectorRecord, type Internals } from './internals.js';

const TAKES_ENTRIES = Symbol.for('interbubble.takesEntries');

/** The providers of each injector that were built from our entries. */
const usersIn = new WeakMap<Internals, Set<InjectorRecord>>();

/** Has them built again, since the app that they were built from is gone. */
export function forgetUsers(injector: Internals): void {
  const users = usersIn.get(injector);
  for (const record of users ?? []) record.value = unbuilt();
  users?.clear();
}

/** How many lookups Interbubble has under way. */
let lookups = 0;

/** Runs a lookup in which a failed build can be tried again. */
export function retriable<T>(lookUp: () => T): T {
  lookups++;
  try {
    return lookUp();
  } finally {
    lookups--;
  }
}

/** A module's factory that calls `inject()` must fail, whoever happens to ask first. */
export function outsideInjection<T>(run: () => T): T {
  const outer = angular.ɵsetCurrentInjector(undefined);
  try {
    return run();
  } finally {
    angular.ɵsetCurrentInjector(outer);
  }
}

export function takeEntries(injector: Internals): void {
  if (Object.hasOwn(injector, TAKES_ENTRIES)) return;
  Object.assign(injector, { [TAKES_ENTRIES]: true });

  // A provider of the injector's own, such as an alias, may hand one of our services on.
  const foreign = new WeakSet<object>();
  const { hydrate, _ngOnDestroyHooks: destroyables } = injector;
  const add = destroyables.add.bind(destroyables);
  destroyables.add = (service) => (foreign.has(service) ? destroyables : add(service));

  const users = new Set<InjectorRecord>();
  usersIn.set(injector, users);
  let answers = 0;

  function answer(entry: RegistryEntry): unknown {
    answers++;
    const service = outsideInjection(() => entry.resolve());
    if (typeof service === 'object' && service) foreign.add(service);
    return service;
  }

  const notYet = unbuilt();
  injector.hydrate = (token, record, flags) => {
    // Angular's own `hydrate` keeps signals that a build reads from being tracked.
    if (record[ENTRY]) return angular.untracked(() => answer(record[ENTRY]!));
    const isFirstTry = record.value === notYet;
    const answersBefore = answers;
    try {
      const service = hydrate.call(injector, token, record, flags);
      if (users.has(record)) answers++;
      else if (answers > answersBefore && !record.multi) users.add(record);
      return service;
    } catch (error) {
      if (isFirstTry && (lookups > 0 || isInterbubbleError(error))) record.value = notYet;
      throw error;
    }
  };
}

/** The injector's own record, even if one of ours has replaced it. */
function ownRecord(injector: Internals, token: unknown): InjectorRecord | undefined {
  const record = injector.records.get(token) ?? undefined;
  return record?.[ENTRY] ? record[REPLACED] : record;
}

export function addEntry(injector: Internals, token: unknown, entry: RegistryEntry): void {
  const replaced = ownRecord(injector, token);
  injector.records.set(token, { value: undefined, [ENTRY]: entry, [REPLACED]: replaced });
}

/** Brings back what ours had replaced, if anything. */
export function removeEntry(injector: Internals, token: unknown): void {
  const own = ownRecord(injector, token);
  if (own) injector.records.set(token, own);
  else injector.records.delete(token);
}

/** While `read` runs, the injector gives its own provider, or else a parent's or the token's default. */
export function withoutEntry<T>(injector: Internals, token: unknown, read: () => T): T {
  const ours = injector.records.get(token)?.[ENTRY];
  removeEntry(injector, token);
  try {
    return read();
  } finally {
    if (ours) addEntry(injector, token, ours);
  }
}
