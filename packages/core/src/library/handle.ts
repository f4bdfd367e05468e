/// <reference lib="esnext.disposable" preserve="true" />
import { InterbubbleError, type Id, type Library } from '@interbubble/contracts';
import { ASYNC_DISPOSE, BUILD, type FetchRequest } from '@interbubble/contracts/internal';
import type { CopyNames, Renamed } from './copies.js';
import type { Plan } from './plan.js';
import {
  onlySignal,
  RequestServices,
  requestValues,
  type DisposeOptions,
  type RunningLibrary,
} from './running.js';

/** A started library: its singletons by name, and the means to run a unit of work and to close it. */
export type Started<Services> = Services & {
  /** Runs `work` with every service, as one request. It commits if `work` succeeds. */
  run<Result>(
    work: (services: Services) => Result,
    options?: { readonly request?: FetchRequest },
  ): Promise<Awaited<Result>>;
  /** Closes the library, once the work under way has ended. */
  dispose(): Promise<void>;
  dispose(options: DisposeOptions): Promise<void>;
  [Symbol.asyncDispose](): Promise<void>;
};

/** The parameter of an entry point, which may be left out if the options can be. */
export type OptionsArguments<Options> = undefined extends Options
  ? [options?: Options]
  : [options: Options];

/** As `OptionsArguments`, where the options may be a promise, or a function of what the host has. */
export type LateArguments<Options, Context extends unknown[] = []> =
  | OptionsArguments<Options>
  | [options: PromiseLike<Options> | ((...context: Context) => Options | PromiseLike<Options>)];

/** A library with these options and services, whatever their ids. */
export type AnyLibrary<Options, Services, Route = unknown> = Library<
  Options,
  Services,
  unknown,
  Route
>;

/** What `toFactory` gives. */
export interface FactoryEntry<Options, Services> {
  (...options: LateArguments<Options>): Promise<Started<Services>>;
  /** The same entry point for a second copy, which exposes only these services, under these names. */
  as<const Names extends CopyNames<Services>>(
    names: Names,
  ): FactoryEntry<Options, Renamed<Services, Names>>;
}

/** What `toContainer` gives. */
export interface ContainerEntry<Container, Options, Services> {
  (container: Container, ...options: LateArguments<Options>): Promise<Started<Services>>;
  /** The same entry point for a second copy, which exposes only these services, under these names or tokens. */
  as<const Names extends CopyNames<Services, Id>>(
    names: Names,
  ): ContainerEntry<Container, Options, Renamed<Services, Names>>;
}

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
      const call = (): unknown => work(services.byName());
      try {
        return await (hooks.around ? hooks.around(services, call) : call());
      } catch (error) {
        own = { error };
        throw error;
      }
    }
    const letGo = running.keep();
    try {
      if (!BUILD.keepsScopes) return await inScope(new RequestServices(running, undefined!));
      return await app.run((scope) => inScope(new RequestServices(running, { scope })), {
        values: requestValues(plan, () => request),
      });
    } catch (error) {
      throw own && own.error === error ? error : running.reword(error);
    } finally {
      letGo();
    }
  }

  const dispose = (options?: DisposeOptions): Promise<void> =>
    running.dispose(onlySignal(options)).finally(hooks.closed);
  const handle = Object.create({ run, dispose, [ASYNC_DISPOSE]: dispose }) as Started<unknown>;
  for (const one of plan.exposed) {
    const { name, isPerRequest } = one;
    function get(): unknown {
      if (BUILD.keepsRequests && isPerRequest)
        throw new Error(
          `"${name}" of ${plan.name} belongs to a request.\nUse it in run(({ ${name} }) => …).`,
        );
      return running.give(one);
    }
    Object.defineProperty(handle, name, { get, enumerable: !isPerRequest, configurable: true });
  }
  return handle;
}
