import {
  InterbubbleError,
  type App,
  type Id,
  type ScopeValues,
  type ServiceRegistry,
  type ValueDefinition,
} from '@interbubble/core';
import { isId } from '@interbubble/core/internal';
import { isThenable } from './thenable.js';

export interface ScopeSettings<Request, Response> {
  /** Started before the server listens, and disposed after it closes. */
  readonly app: App;
  /** The request's values, one for each id in `scopeValues`. Called when the scope is first used. */
  readonly values?: (request: Request, response: Response) => readonly ValueDefinition[];
  /** The host's own scope for this request. With this, the scope is made as the request arrives. */
  readonly host?: (request: Request, response: Response) => ServiceRegistry;
  /** Also disposes the host's scope, after the request's own. */
  readonly disposeHost?: boolean;
  /** Hears of a failed disposal, when the response is already gone. By default it is logged. */
  readonly onDisposeError?: (error: unknown, request: Request) => void;
  /** Says whether to commit. By default a status under 400 does, unless a handler threw. */
  readonly succeeded?: (request: Request, response: Response) => boolean;
  /** How many milliseconds a scope waits for code that may never end, once its response has closed; 10,000 by default. */
  readonly abandonAfter?: number;
  /** How many milliseconds shutdown waits before it cuts what is left; no limit by default. */
  readonly shutdownTimeout?: number;
}

export interface GroupSettings<Request, Response> {
  /** In these routes, handlers and `request.scope` get `to` when they ask for `from`. */
  readonly bind?: readonly (readonly [from: Id, to: Id])[];
  /** Scope values that replace the app's, so that services in these routes are given others too. */
  readonly values?: (request: Request, response: Response) => readonly ValueDefinition[];
}

type WithLateValues<Settings, Request, Response> = Omit<Settings, 'values'> & {
  /** Called when the request's scope is first used. It may be async, and a value may be a `factory`. */
  readonly values?: (request: Request, response: Response) => ScopeValues;
};

export type LateScopeSettings<Request, Response> = WithLateValues<
  ScopeSettings<Request, Response>,
  Request,
  Response
>;
export type LateGroupSettings<Request, Response> = WithLateValues<
  GroupSettings<Request, Response>,
  Request,
  Response
>;

/** For Hono and Fetch handlers, which have no response until the handler has answered. */
export interface FetchSettings<Request, Response> extends Omit<
  ScopeSettings<Request, Response>,
  'app' | 'values' | 'host' | 'shutdownTimeout'
> {
  /** Started at the first request. It stays yours to dispose. */
  readonly app: App;
  /** Called when the request's scope is first used. It may be async, and a value may be a `factory`. */
  readonly values?: (request: Request) => ScopeValues;
  /** The host's own scope for this request. With this, the scope is made as the request arrives. */
  readonly host?: (request: Request) => ServiceRegistry;
}

export function misuse(message: string): InterbubbleError {
  return new InterbubbleError('INVALID_MODULE', message);
}

export const groupValuesTooLate = (): InterbubbleError =>
  misuse(
    "A group's values came too late: the request's scope exists.\nUse the scope only inside the group, or choose the value in interbubble({ values }).",
  );

// Fastify adds the last three to the options of any plugin.
const FASTIFY_KEYS = ['prefix', 'logLevel', 'logSerializers'];

export function checkKeys(caller: string, settings: unknown, types: Record<string, string>): void {
  for (const [key, given] of Object.entries(Object(settings) as object)) {
    if (FASTIFY_KEYS.includes(key)) continue;
    if (!Object.hasOwn(types, key)) {
      throw misuse(
        `${caller} has no option "${key}".\nIts options are ${Object.keys(types).join(', ')}.`,
      );
    }
    if (given !== undefined && typeof given !== types[key]) {
      throw misuse(`The option "${key}" of ${caller} must be of type ${types[key]}.`);
    }
  }
}

export function checkScopeSettings(
  settings: LateScopeSettings<never, never>,
  caller = 'interbubble',
): void {
  if (typeof settings?.app?.createScope !== 'function') {
    throw misuse(`${caller} needs the option "app".\nPass the result of compose().`);
  }
  checkKeys(caller, settings, {
    app: 'object',
    values: 'function',
    host: 'function',
    disposeHost: 'boolean',
    onDisposeError: 'function',
    succeeded: 'function',
    abandonAfter: 'number',
    shutdownTimeout: 'number',
  });
  const { shutdownTimeout = 0 } = settings;
  if (!(shutdownTimeout >= 0 && shutdownTimeout < 2 ** 31)) {
    throw misuse(
      'The option "shutdownTimeout" must be milliseconds, from 0 to 24 days.\nLeave it out for no limit.',
    );
  }
}

/** A promise would pass for a yes. */
export function checkSuccess(answer: unknown): boolean {
  if (!isThenable(answer)) return Boolean(answer);
  throw misuse('The option "succeeded" returned a promise.\nMake it return true or false.');
}

export function checkGroupSettings(settings: LateGroupSettings<never, never>): void {
  checkKeys('routeGroup', settings, { bind: 'object', values: 'function' });
  const { bind = [] } = Object(settings) as typeof settings;
  const isPair = (pair: unknown): boolean =>
    Array.isArray(pair) && pair.length === 2 && pair.every(isId);
  if (!Array.isArray(bind) || !bind.every(isPair)) {
    throw misuse('The option "bind" of routeGroup must be a list of [from, to] pairs of ids.');
  }
}
