// Tells when a handler runs that has no guards or interceptors: a command's, an event's or a job's.
import { isAsyncFunction } from 'node:util/types';
import { patch } from '@interbubble/contracts/adapter';
import { Unit, type Surroundings } from './unit.js';
import { userAt } from './unit-scopes.js';
import { unitOfInstance } from './units.js';
import { runAsGuest, runWork } from './work.js';

type Method = (this: object, ...args: unknown[]) => unknown;

const reflect = Reflect as unknown as {
  getMetadataKeys(target: object): unknown[];
  getMetadata(key: unknown, target: object): unknown;
  defineMetadata(key: unknown, value: unknown, target: object): void;
};

/** What CQRS, queues and middleware call by name. Any other handler has a decorator. */
const BY_NAME = ['execute', 'handle', 'process', 'use'];
const CQRS_HANDLERS = ['__commandHandler__', '__queryHandler__', '__eventsHandler__'];
/** In a singleton, only these are taken for the start of a unit of work. */
const WORKER_CLASSES = [...CQRS_HANDLERS, 'bullmq:processor_metadata'];
const WORKER_METHODS = ['EVENT_LISTENER_METADATA', 'SCHEDULER_TYPE', 'bull:module_queue_process'];

const LISTENER_CLASSES = ['__eventsHandler__'];
const LISTENER_METHODS = ['EVENT_LISTENER_METADATA'];

/** An emitter is calling listeners for whom its caller waits. */
let isEmitAwaited = false;

const nestOfSingleton = new WeakMap<object, Surroundings>();
const wrappers = new WeakSet<object>();
const trackedPrototypes = new WeakSet<object>();

const hasKey = (target: unknown, prefixes: readonly string[]): boolean =>
  typeof target === 'function' &&
  reflect
    .getMetadataKeys(target)
    .some((key) => prefixes.some((prefix) => String(key).startsWith(prefix)));

export const isCqrsHandler = (Class: unknown): boolean => hasKey(Class, CQRS_HANDLERS);
export const isResolver = (Class: unknown): boolean => hasKey(Class, ['graphql:']);
export const surroundingsOf = (singleton: object): Surroundings | undefined =>
  nestOfSingleton.get(singleton);

/** For an instance that Nest has built in a context. */
export function trackHandlers(instance: object): void {
  const isHandler = (name: string, method: Method): boolean =>
    BY_NAME.includes(name) || reflect.getMetadataKeys(method).length > 0;
  wrapMethods(instance, BY_NAME, isHandler);
  for (const prototype of prototypesOf(instance)) {
    if (!trackedPrototypes.has(prototype))
      wrapMethods(prototype, Object.getOwnPropertyNames(prototype), isHandler);
    trackedPrototypes.add(prototype);
  }
}

/** For an app that uses `current`, whose singletons need a unit of work too. */
export function trackSingleton(instance: object, Class: unknown, nest: Surroundings): void {
  nestOfSingleton.set(instance, nest);
  noteAwaitedEmits(instance);
  const isWorker = hasKey(Class, WORKER_CLASSES);
  const isHandler = (name: string, method: Method): boolean =>
    (isWorker && name !== 'use' && BY_NAME.includes(name)) || hasKey(method, WORKER_METHODS);
  for (const owner of [instance, ...prototypesOf(instance)])
    wrapMethods(owner, Object.getOwnPropertyNames(owner), isHandler);
}

function noteAwaitedEmits(instance: object): void {
  const owner = [instance, ...prototypesOf(instance)].find((one) =>
    Object.hasOwn(one, 'emitAsync'),
  );
  const emitAsync: unknown = owner && Object.getOwnPropertyDescriptor(owner, 'emitAsync')!.value;
  if (typeof emitAsync !== 'function' || wrappers.has(emitAsync)) return;
  const wrapped: Method = function (...args) {
    isEmitAwaited = true;
    try {
      return emitAsync.apply(this, args);
    } finally {
      isEmitAwaited = false;
    }
  };
  wrappers.add(wrapped);
  patch(instance, { emitAsync: wrapped });
}

function prototypesOf(instance: object): object[] {
  const prototype = Object.getPrototypeOf(instance) as object | null;
  return prototype && Object.getPrototypeOf(prototype)
    ? [prototype, ...prototypesOf(prototype)]
    : [];
}

/** Each is wrapped where it is defined, so that Nest still finds a method to be the class's own. */
function wrapMethods(
  owner: object,
  names: readonly string[],
  isHandler: (name: string, method: Method) => boolean,
): void {
  for (const name of names) {
    const method: unknown = Object.getOwnPropertyDescriptor(owner, name)?.value;
    if (typeof method !== 'function' || name === 'constructor' || wrappers.has(method)) continue;
    if (isHandler(name, method as Method))
      Reflect.defineProperty(owner, name, { value: track(method as Method) });
  }
}

function track(method: Method): Method {
  const wrapped = new Proxy(method, {
    apply(_, instance: object, args: unknown[]) {
      const call = (): unknown => method.apply(instance, args);
      const unit = unitOfInstance(instance);
      if (unit?.hasEnded) return call();
      if (unit) {
        // BullMQ registers its job under a token of its own.
        unit.request ??= subjectOf(instance, args);
        return runWork(unit, call);
      }
      const nest = nestOfSingleton.get(instance);
      if (!nest) return call();
      const isAwaited = isEmitAwaited;
      isEmitAwaited = false;
      try {
        const mayOutlive = isAsyncListener(instance, method) && !isAwaited;
        return runInSingleton(nest, call, subjectOf(instance, args), mayOutlive);
      } finally {
        isEmitAwaited = isAwaited;
      }
    },
  });
  for (const key of reflect.getMetadataKeys(method))
    reflect.defineMetadata(key, reflect.getMetadata(key, method), wrapped);
  wrappers.add(wrapped);
  return wrapped;
}

/** What `values` is given. A queue passes more than the job, and an event may have several payloads. */
function subjectOf(instance: object, args: unknown[]): unknown {
  return args.length > 1 && !hasKey(instance.constructor, ['bullmq:']) ? args : args[0];
}

function isAsyncListener(instance: object, method: Method): boolean {
  if (!isAsyncFunction(method)) return false;
  return hasKey(method, LISTENER_METHODS) || hasKey(instance.constructor, LISTENER_CLASSES);
}

/**
 * Called inside a unit of work it is part of that, unless it may go on after that has committed.
 * Otherwise it is a unit of its own, with the values of its caller if it has one.
 */
function runInSingleton(
  nest: Surroundings,
  call: () => unknown,
  subject: unknown,
  mayOutlive: boolean,
): unknown {
  const bridge = nest.bridges.find(({ insides }) => insides.isInScope());
  const caller = bridge && userAt(bridge);
  if (bridge && !(caller instanceof Unit)) return call();
  const isApart = mayOutlive && nest.commits;
  if (caller instanceof Unit && !isApart) return runAsGuest(caller, call);
  const unit = new Unit(nest, caller ? caller.request : subject);
  const ready = [unit.scopes.loadImports(), unit.scopes.awaitValues()].filter(Boolean);
  return runWork(unit, ready.length > 0 ? () => Promise.all(ready).then(call) : call);
}
