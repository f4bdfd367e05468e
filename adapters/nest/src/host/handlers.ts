// Tells when a handler runs. An interceptor could not: CQRS and events have none, a timeout
// unsubscribes from it, and its mere presence changes how Nest sends errors.
import { forFramework } from '@interbubble/http/internal';
import { finalize, isObservable } from 'rxjs';

/** The unit of work that an instance was built for. */
export interface Work {
  /** A handler begins. Call the result when it has ended. */
  begin(): (failed: boolean) => void;
  hasResponse(): boolean;
}

type Method = (this: object, ...args: unknown[]) => unknown;

const reflect = Reflect as unknown as {
  getMetadataKeys(target: object): unknown[];
  getMetadata(key: unknown, target: object): unknown;
  defineMetadata(key: unknown, value: unknown, target: object): void;
};

/** What CQRS, queues and middleware call by name. Any other handler has a decorator. */
const BY_NAME = ['execute', 'handle', 'process', 'use'];
const CQRS_HANDLERS = ['__commandHandler__', '__queryHandler__', '__eventsHandler__'];

const workOf = new WeakMap<object, Work>();
const tracked = new WeakSet<object>();

const hasKey = (target: object, prefixes: readonly string[]): boolean =>
  reflect
    .getMetadataKeys(target)
    .some((key) => prefixes.some((prefix) => String(key).startsWith(prefix)));

export const isCqrsHandler = (Class: unknown): boolean =>
  typeof Class === 'function' && hasKey(Class, CQRS_HANDLERS);
export const isResolver = (Class: unknown): boolean =>
  typeof Class === 'function' && hasKey(Class, ['graphql:']);

/** An `HttpException`, an `RpcException` or a `WsException` as itself, and any other failure as it is. */
export function forNest(failure: unknown): unknown {
  return forFramework(failure, (error) => {
    const { getStatus, getError, name } = Object(error) as Record<string, unknown>;
    return typeof (getStatus ?? getError) === 'function' || name === 'GraphQLError';
  });
}

/** The methods are wrapped on the class, so that Nest still finds them to be the class's own. */
export function trackHandlers(instance: object, work: Work): void {
  workOf.set(instance, work);
  let prototype = Object.getPrototypeOf(instance) as object | null;
  for (
    ;
    prototype && Object.getPrototypeOf(prototype) && !tracked.has(prototype);
    prototype = Object.getPrototypeOf(prototype) as object | null
  ) {
    tracked.add(prototype);
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
      if (typeof value !== 'function' || name === 'constructor') continue;
      const isHandler =
        BY_NAME.includes(name) || reflect.getMetadataKeys(value as Method).length > 0;
      if (isHandler) Reflect.defineProperty(prototype, name, { value: track(value as Method) });
    }
  }
}

function track(method: Method): Method {
  const streams = hasKey(method, ['microservices:', 'websockets:']);
  const wrapped = new Proxy(method, {
    apply(_, instance: object, args: unknown[]) {
      const work = workOf.get(instance);
      return work
        ? run(work, () => method.apply(instance, args), streams)
        : method.apply(instance, args);
    },
  });
  for (const key of reflect.getMetadataKeys(method))
    reflect.defineMetadata(key, reflect.getMetadata(key, method), wrapped);
  return wrapped;
}

function run(work: Work, call: () => unknown, streams: boolean): unknown {
  const end = work.begin();
  function fail(error: unknown): never {
    end(true);
    throw forNest(error);
  }
  function finish(result: unknown): unknown {
    // With no response to go by, the work lasts as long as what it streams.
    if (!work.hasResponse() && streams && isObservable(result))
      return result.pipe(finalize(() => end(false)));
    if (work.hasResponse() || !(Symbol.asyncIterator in Object(result))) end(false);
    return result;
  }
  let result: unknown;
  try {
    result = call();
  } catch (error) {
    fail(error);
  }
  return result instanceof Promise ? result.then(finish, fail) : finish(result);
}
