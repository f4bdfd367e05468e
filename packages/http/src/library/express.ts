import {
  nameTaken,
  planOf,
  RequestServices,
  requestValues,
  type AnyLibrary,
  type OptionsArguments,
  type Plan,
  type RunningLibrary,
} from '@interbubble/core/internal';
import type { Request, RequestHandler, Response } from 'express';
import { Exchange } from '../exchange.js';
import { beginVisit, visitIn } from '../express/tracking.js';
import { Lifecycle } from '../lifecycle.js';
import { Served } from '../request-scope.js';
import { fetchRequestOf } from './incoming.js';
import { Opener, type Closable } from './opener.js';

interface Open {
  readonly running: RunningLibrary;
  /** Absent if the library has only singletons, and so follows no request. */
  readonly lifecycle: Lifecycle<Request, Response> | undefined;
}

/** On each getter: the library that it belongs to. Other installed copies read it too. */
const OWNER = Symbol.for('interbubble.library');
type Getter = (() => unknown) & { [OWNER]?: { readonly name: string } };

/** Express sets these later. */
const LATER_NAMES = ['body', 'route', 'params', 'query', 'cookies'];

/**
 * A library's entry point for Express: middleware that puts its services on the request.
 * @example export const flags = toExpress(library);
 */
export function toExpress<Options, Services>(
  library: AnyLibrary<Options, Services>,
): (...options: OptionsArguments<Options>) => RequestHandler & Closable {
  const plan = planOf(library, 'toExpress', { hasContainer: false });
  const awaits = plan.exposed.some(({ isAsync }) => isAsync);
  return (...[given]) => {
    const opener = new Opener(plan, given, serve, close);
    const owner = { name: plan.name };

    function equip(
      { running, lifecycle }: Open,
      request: Request,
      response: Response,
      next: (error?: unknown) => void,
    ): void {
      if (isEquipped(request, plan, owner)) return next();
      const visit = lifecycle && (visitIn(request) ?? beginVisit(request, response, request.app));
      const exchange = lifecycle && new Exchange(lifecycle, visit!, request, response);
      const services = new RequestServices(running, exchange!);
      for (const one of plan.exposed) {
        const get = Object.assign(() => services.get(one), { [OWNER]: owner });
        Object.defineProperty(request, one.name, {
          configurable: true,
          get,
          set: (value: unknown) => replace(request, one.name, value),
        });
      }
      const goOn = (): void => (exchange?.usesCurrent ? exchange.enter(next) : next());
      if (!awaits) return goOn();
      visit!.begin('hook');
      services
        .prepare()
        .finally(() => visit!.finish('hook'))
        .then(goOn, (error: unknown) => (visit!.verdict.fail(error), next(error)));
    }
    const middleware: RequestHandler = (request, response, next) => {
      if (opener.open) equip(opener.open, request, response, next);
      else
        opener
          .start()
          .then((open) => equip(open, request, response, next))
          .catch(next);
    };
    return Object.assign(
      Object.defineProperty(middleware, 'name', { value: plan.name }),
      opener.closable,
    );
  };
}

function serve(running: RunningLibrary): Open {
  const { plan, app, reword } = running;
  if (!plan.followsRequests) return { running, lifecycle: undefined };
  // Express 4 leaves the port out of `host`, and warns of that.
  const originOf = ({ protocol, originalUrl, hostname, headers }: Request): object => ({
    protocol,
    originalUrl,
    host: headers.host?.startsWith(hostname) ? headers.host : hostname,
  });
  const values = (request: Request): ReturnType<typeof requestValues> =>
    requestValues(plan, () => fetchRequestOf(request, originOf(request)));
  return {
    running,
    lifecycle: new Lifecycle(new Served({ app, values }, (error) => console.error(reword(error)))),
  };
}

function close({ running, lifecycle }: Open): Promise<void> {
  return (
    lifecycle?.stop().catch((error: unknown) => Promise.reject(running.reword(error) as Error)) ??
    running.dispose()
  );
}

/** Whether this very middleware has run already. It throws if something else has one of the names. */
function isEquipped(request: Request, plan: Plan, owner: object): boolean {
  for (const { name } of plan.exposed) {
    if (!(name in request) && !LATER_NAMES.includes(name)) continue;
    const holder = (Object.getOwnPropertyDescriptor(request, name)?.get as Getter | undefined)?.[
      OWNER
    ];
    if (holder === owner) return true;
    throw nameTaken(plan.name, `"${name}"`, holder?.name ?? 'the request');
  }
  return false;
}

/** As a test's middleware does. */
function replace(request: Request, name: string, value: unknown): void {
  Object.defineProperty(request, name, { value, configurable: true, writable: true });
}
