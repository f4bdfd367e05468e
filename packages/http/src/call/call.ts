// The `call` that a library's hook is given, and the running of that hook, in any server.
import type { Call, CallEnd } from '@interbubble/core';
import {
  checkRouteOptions,
  type Checked,
  type Failure,
  type Plan,
} from '@interbubble/core/internal';
import { isThenable } from '../thenable.js';

/** What the ends of a request's listeners are waited for by, and reported to. */
export interface Keeper {
  /** The request's services, and the library, stay open until `work` has settled. It never rejects. */
  keepFor(work: Promise<void>): void;
  report(error: unknown): void;
}

/** One library's view of a request. A server's own class says how to read it, and how to reach its answer. */
export abstract class Encounter {
  /** What the hook or the handler threw first. */
  failure: Failure | undefined;
  #request: Request | undefined;
  #listeners: ((end: CallEnd) => unknown)[] | undefined;
  #end: CallEnd | undefined;
  #release: (() => void) | undefined;

  constructor(
    readonly native: unknown,
    private readonly keeper: Keeper,
  ) {}

  abstract readonly method: string;
  /** The URL, or its part from the path on. */
  abstract readonly target: string;
  abstract readonly ip: string | undefined;
  abstract header(name: string): string | undefined;
  abstract body(limit: number): Promise<Uint8Array>;
  abstract setHeader(name: string, value: string): void;
  protected abstract makeRequest(): Request;
  /** Somebody listens now, so `end` must be called. */
  protected abstract watch(): void;

  get request(): Request {
    return (this.#request ??= this.makeRequest());
  }

  fail(error: unknown): void {
    this.failure ??= { error };
  }

  onEnd(listener: (end: CallEnd) => unknown): void {
    if (typeof listener !== 'function') throw new TypeError('onEnd() needs a function.');
    if (this.#end) return void this.#tell(listener);
    if (this.#listeners) return void this.#listeners.push(listener);
    this.#listeners = [listener];
    this.keeper.keepFor(new Promise((release) => (this.#release = release)));
    this.watch();
  }

  protected end(status: number | undefined): void {
    if (this.#end) return;
    this.#end = { status, error: this.failure?.error };
    if (this.#listeners)
      void Promise.all(this.#listeners.map((one) => this.#tell(one))).then(this.#release);
  }

  async #tell(listener: (end: CallEnd) => unknown): Promise<void> {
    try {
      await listener(this.#end!);
    } catch (error) {
      this.keeper.report(error);
    }
  }
}

const BODY_LIMIT = 2 ** 20;

class HookCall implements Call {
  readonly #of: Encounter;

  constructor(
    encounter: Encounter,
    readonly route: unknown,
  ) {
    this.#of = encounter;
  }

  get method(): string {
    return this.#of.method;
  }

  get path(): string {
    return pathOf(this.#of.target);
  }

  get ip(): string | undefined {
    return this.#of.ip;
  }

  get request(): Request {
    return this.#of.request;
  }

  get native(): unknown {
    return this.#of.native;
  }

  // These are arrow functions, since a hook may take them off the call.
  readonly header = (name: string): string | undefined => this.#of.header(name);
  readonly setHeader = (name: string, value: string): void => this.#of.setHeader(name, value);
  readonly onEnd = (listener: (end: CallEnd) => unknown): void => this.#of.onEnd(listener);

  readonly body = async ({
    limit = BODY_LIMIT,
  }: { readonly limit?: number } = {}): Promise<Uint8Array> => {
    if (typeof limit !== 'number' || !(limit >= 0))
      throw new TypeError('The "limit" of body() must be a number of bytes.');
    return this.#of.body(limit);
  };
}

function pathOf(target: string): string {
  const [path] = target.replace(/^[a-z][a-z\d+.-]*:\/\/[^/?#]*/i, '').split(/[?#]/, 1) as [string];
  try {
    return decodeURI(path) || '/';
  } catch {
    return path;
  }
}

/** A route's options: checked, being checked, absent, or `false` to skip the hook. */
export type Route = Checked | Promise<Checked> | undefined | false;

/** It throws for bad options, unless their schema is async. */
export function routeOf({ library }: Plan, given: unknown): Route {
  if (given === undefined || given === false) return given;
  const checked = checkRouteOptions(library, given);
  // Each request to the route reports it.
  Promise.resolve(checked).catch(() => {});
  return checked;
}

/** The answer that a hook gives, if any. It is a promise only if something had to be awaited. */
export type HookResult = Response | undefined | Promise<Response | undefined>;

/** `service` gives the hook, or its promise. */
export function runHook(
  { name }: Plan,
  service: () => unknown,
  encounter: Encounter,
  route: Exclude<Route, false>,
): HookResult {
  function call(hook: unknown, checked: Checked | undefined): unknown {
    if (typeof hook !== 'function')
      throw new TypeError(`The "onRequest" of ${name} is no function.`);
    return hook(new HookCall(encounter, checked?.value));
  }
  function accept(result: unknown): Response | undefined {
    if (result === undefined || result === null) return undefined;
    // Some servers have a class of their own.
    const { status, headers } = result as Partial<Response>;
    if (typeof status === 'number' && typeof headers?.get === 'function') return result as Response;
    throw new TypeError(`The "onRequest" of ${name} must return a Response, or nothing.`);
  }
  function fail(error: unknown): never {
    encounter.fail(error);
    throw error;
  }
  try {
    const hook = service();
    const result =
      isThenable(hook) || isThenable(route)
        ? Promise.all([hook, route]).then(([ready, checked]) => call(ready, checked))
        : call(hook, route as Checked | undefined);
    return isThenable(result) ? Promise.resolve(result).then(accept).catch(fail) : accept(result);
  } catch (error) {
    return fail(error);
  }
}
