// Gives one operation of a request a unit of work of its own, since one status cannot speak for several.
import type { App, ScopeValues, UnitOptions } from '@interbubble/core';
import { checkKeys, misuse } from './options.js';
import { Served } from './request-scope.js';
import { Tenants } from './tenants.js';

/** An app, or a function that chooses one from the operation's context. */
export type AppSource<Context> = App | ((context: Context) => App | PromiseLike<App>);

/** The options of `unitPerCall` and `unitPerMutation`. */
export interface OperationOptions<Context> extends Pick<UnitOptions, 'retry'> {
  /** Scope values that replace the request's. */
  readonly values?: (context: Context) => ScopeValues;
}

export type InUnit<Context> = <R>(context: Context, work: () => R) => Promise<Awaited<R>>;

export function unitsOf<Context>(
  caller: string,
  source: AppSource<Context>,
  options: OperationOptions<Context>,
): InUnit<Context> {
  if (typeof source !== 'function' && typeof source?.run !== 'function')
    throw misuse(
      `${caller} needs an app first.\nPass the result of compose(), or a function that gives one.`,
    );
  checkKeys(caller, options, { values: 'function', retry: 'function' });
  const { values, retry } = options;
  const tenants = Tenants.of(
    source,
    (app) => new Served({ app }, (error) => console.error(error), caller),
  );

  async function started(context: Context): Promise<App> {
    const served = await tenants!.servedFor(context);
    await served.startOnce();
    return served.settings.app;
  }
  return async <R>(context: Context, work: () => R): Promise<Awaited<R>> => {
    const app = tenants ? await started(context) : (source as App);
    return app.run(work, { propagation: 'new', retry, values: values?.(context) });
  };
}

/** GraphQL takes an error that is returned for one that is thrown. */
export function throwIfError<T>(result: T): T {
  if (result instanceof Error) throw result;
  return result;
}
