/// <reference lib="esnext.disposable" preserve="true" />
import { InterbubbleError, type Library } from '@interbubble/contracts';
import { ASYNC_DISPOSE } from '@interbubble/contracts/internal';
import type { Plan } from './plan.js';
import { RequestServices, requestValues, type RunningLibrary } from './running.js';

/** The platform's `Request`, if the program's types have one. */
type FetchRequest = typeof globalThis extends { Request: { prototype: infer Type } }
  ? Type
  : unknown;

/** A started library: its singletons by name, and the means to run a unit of work and to close it. */
export type Started<Services> = Services & {
  /** Runs `work` with every service, as one request. It commits if `work` succeeds. */
  run<Result>(
    work: (services: Services) => Result,
    options?: { readonly request?: FetchRequest },
  ): Promise<Awaited<Result>>;
  dispose(): Promise<void>;
  [Symbol.asyncDispose](): Promise<void>;
};

/** The parameter of an entry point, which may be left out if the options can be. */
export type OptionsArguments<Options> = undefined extends Options
  ? [options?: Options]
  : [options: Options];

/** A library with these options and services, whatever their ids. */
export type AnyLibrary<Options, Services> = Library<Options, Services, unknown>;

export function refuseOwnNames({ exposed, name: library }: Plan): void {
  const taken = exposed.find(({ name }) => ['run', 'dispose', 'then'].includes(name) || name in {});
  if (!taken) return;
  const message = `"${library}" cannot expose a service as "${taken.name}", which the started library has itself.\nChoose another name.`;
  throw new InterbubbleError('INVALID_MODULE', message);
}

export interface HandleHooks {
  /** Runs a unit of work's code. */
  around?<T>(services: RequestServices, code: () => T): T;
  /** Called once the library is closed. */
  closed?(): void;
}

export function handleOf(running: RunningLibrary, hooks: HandleHooks = {}): Started<unknown> {
  const { plan, app } = running;

  async function run(
    work: (services: object) => unknown,
    { request }: { request?: unknown } = {},
  ): Promise<unknown> {
    let own: { readonly error: unknown } | undefined;
    async function inScope(services: RequestServices): Promise<unknown> {
      await services.prepare();
      const getters = plan.exposed.map((one) => [
        one.name,
        { enumerable: true, get: () => services.get(one) },
      ]);
      const call = (): unknown =>
        work(Object.defineProperties({}, Object.fromEntries(getters) as PropertyDescriptorMap));
      try {
        return await (hooks.around ? hooks.around(services, call) : call());
      } catch (error) {
        own = { error };
        throw error;
      }
    }
    try {
      return await app.run((scope) => inScope(new RequestServices(running, { scope })), {
        values: requestValues(plan, () => request),
      });
    } catch (error) {
      throw own && own.error === error ? error : running.reword(error);
    }
  }

  const dispose = (): Promise<void> => running.dispose().finally(hooks.closed);
  const handle = Object.create({ run, dispose, [ASYNC_DISPOSE]: dispose }) as Started<unknown>;
  for (const { name, id, isPerRequest } of plan.exposed) {
    function get(): unknown {
      if (!isPerRequest) return running.get(id);
      throw new Error(
        `"${name}" of ${plan.name} belongs to a request.\nUse it in run(({ ${name} }) => …).`,
      );
    }
    Object.defineProperty(handle, name, { get, enumerable: !isPerRequest, configurable: true });
  }
  return handle;
}
