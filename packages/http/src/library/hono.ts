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
import type { Context, MiddlewareHandler, Next } from 'hono';
import { sharedStart } from '../fetch/platform.js';
import { HonoExchange, waitUntilOf } from '../hono/exchange.js';
import { Served } from '../request-scope.js';
import { Opener, type Closable } from './opener.js';

interface Open {
  readonly running: RunningLibrary;
  /** Absent if the library has only singletons, and so follows no request. */
  readonly served: Served<Context, Response> | undefined;
}

/** On a request's context: the middleware that has set each variable. Other installed copies read it too. */
const OWNERS = Symbol.for('interbubble.libraries');

/**
 * A library's entry point for Hono: middleware that sets its services as variables, and types them.
 * @example export const flags = toHono(library);
 */
export function toHono<Options, Services extends object>(
  library: AnyLibrary<Options, Services>,
): (
  ...options: OptionsArguments<Options>
) => MiddlewareHandler<{ Variables: Services }> & Closable {
  const plan = planOf(library, 'toHono', { hasContainer: false });
  const awaits = plan.exposed.some(({ isAsync }) => isAsync);
  return (...[given]) => {
    const opener = new Opener(plan, given, serve, ({ running }) => running.dispose());
    const owner = { name: plan.name };

    function equip({ running, served }: Open, c: Context, next: Next): Promise<void> {
      if (!claim(c, plan, owner)) return next();
      const exchange = served && new HonoExchange(served, c);
      const services = new RequestServices(running, exchange!);
      // Hono copies its variables, so none can be built when it is first read.
      const setAll = (): undefined =>
        void plan.exposed.forEach((one) => c.set(one.name, services.get(one)));
      if (!exchange) return (setAll(), next());
      return exchange.around(next, awaits ? () => services.prepare().then(setAll) : setAll);
    }
    const middleware: MiddlewareHandler<{ Variables: Services }> = (c, next) =>
      opener.open
        ? equip(opener.open, c as Context, next)
        : sharedStart(opener.start(), waitUntilOf(c as Context)).then((open) =>
            equip(open, c as Context, next),
          );
    return Object.assign(
      Object.defineProperty(middleware, 'name', { value: plan.name }),
      opener.closable,
    );
  };
}

function serve(running: RunningLibrary): Open {
  const { plan, app, reword } = running;
  if (!plan.followsRequests) return { running, served: undefined };
  // A copy, so that the library cannot take the body from the handler.
  const values = ({ req: { url, method, raw } }: Context): ReturnType<typeof requestValues> =>
    requestValues(plan, () => new Request(url, { method, headers: raw.headers }));
  return {
    running,
    served: new Served<Context, Response>({ app, values }, (error) => console.error(reword(error))),
  };
}

/** False if this very middleware has run already. */
function claim(c: Context, plan: Plan, owner: { readonly name: string }): boolean {
  const owners = ((c as { [OWNERS]?: Map<string, typeof owner> })[OWNERS] ??= new Map());
  for (const { name } of plan.exposed) {
    const holder = owners.get(name) as typeof owner | undefined;
    if (holder === owner) return false;
    if (holder ?? c.get(name) !== undefined)
      throw nameTaken(plan.name, `"${name}"`, holder?.name ?? 'the context');
    owners.set(name, owner);
  }
  return true;
}
