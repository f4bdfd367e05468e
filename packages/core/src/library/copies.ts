// Gives an entry point its method `as`, for a second copy of the library under the user's own names.
import type { Id } from '@interbubble/contracts';
import { isId } from '@interbubble/contracts/internal';
import { prose } from '../messages/prose.js';
import { isObject, isReference } from '../model/values.js';
import type { Exposed, Plan } from './plan.js';

/** For some of a library's services, the name or the token that each is to have. */
export type CopyNames<Services, Token = string> = { readonly [Name in keyof Services]?: Token };

/** The services of a copy. Where a token is no string, the service keeps its name. */
export type Renamed<Services, Names> = {
  [
    Name in keyof Names & keyof Services as Names[Name] extends string ? Names[Name] : Name
  ]: Services[Name];
};

/** The second argument of `as`. */
export interface CopyOptions {
  /** The copy's key in a Fastify route's `config`. */
  readonly route?: string;
}

/** `idOf` turns a host's own kind of token into an id. The result is typed by its caller. */
export function withCopies(
  plan: Plan,
  make: (plan: Plan) => object,
  idOf: (token: never) => Id = (token) => token,
): never {
  const as = (names: unknown, options?: CopyOptions): unknown =>
    withCopies(copyOf(plan, names, options, idOf), make, idOf);
  return Object.assign(make(plan), { as }) as never;
}

function copyOf(
  plan: Plan,
  names: unknown,
  options: CopyOptions = {},
  idOf: (token: never) => Id,
): Plan {
  function refuse(text: string): never {
    throw new TypeError(`as() of ${plan.name} ${text}`);
  }
  const { route = plan.routeKey, ...rest } = Object(options) as CopyOptions;
  if (!isObject(names) || Object.keys(rest).length > 0 || typeof (route ?? '') !== 'string')
    refuse(
      `takes the new names${prose(", such as { db: 'replica' }, and then perhaps { route }")}.`,
    );
  const exposed = Object.entries(names as object).map(([name, given]): Exposed => {
    const original = plan.exposed.find((one) => one.name === name);
    if (!original)
      refuse(
        `knows no service "${name}".` +
          prose(`\nIt has ${plan.exposed.map((one) => one.name).join(', ') || 'none'}.`),
      );
    const token = isReference(given) ? idOf(given as never) : (given as unknown);
    if (!isId(token)) refuse(`needs a name or a token for "${name}".`);
    return { ...original, token, name: typeof given === 'string' ? given : name };
  });
  if (new Set(exposed.map(({ token }) => token)).size < exposed.length)
    refuse('was given one name twice.');
  return { ...plan, exposed, routeKey: route };
}
