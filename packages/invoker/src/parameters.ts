import {
  formatId,
  InterbubbleError,
  type ContainerInterface,
  type Id,
  type ServiceOf,
} from '@interbubble/contracts';
import { isId } from '@interbubble/contracts/internal';
import { misuse } from './errors.js';

/** A parameter in its long form. A minifier renames real parameters, so names are declared. */
export interface Parameter {
  /** The service to pass. Without one, the parameter is only ever given, sourced or defaulted. */
  readonly id?: Id;
  /** For giving it by name. An `id` that is a string is a name too. */
  readonly name?: string;
  /** Used when nothing else supplies it. `undefined` lets the function's own default apply. */
  readonly default?: unknown;
}

export type ParameterList = readonly (Id | Parameter)[];

/** Arguments by position, where a hole is not given; or by name, id or index. */
export type GivenArguments = readonly unknown[] | Readonly<Record<string | symbol, unknown>>;

/** Supplies arguments that were not given, before the container is asked. Return nothing to pass. */
export type ArgumentSource = (
  parameter: Parameter & { readonly index: number },
) => { readonly value: unknown } | undefined;

/** The types that a list of parameters gives. */
export type ArgumentsOf<P extends readonly unknown[], Untyped> = {
  -readonly [K in keyof P]: P[K] extends Id
    ? ServiceOf<P[K], Untyped>
    : P[K] extends { readonly id: infer I }
      ? | ServiceOf<I, Untyped>
        | (P[K] extends { readonly default: infer D }
            ? [ServiceOf<I, never>] extends [never]
              ? never
              : D
            : never)
      : Untyped;
};

export interface Signature {
  readonly label: string;
  readonly parameters: readonly Parameter[];
  /** How many parameters it has, when it has no list. */
  readonly unlisted?: number;
}

export function longForm(parameter: unknown, place: string): Parameter {
  if (isId(parameter)) return { id: parameter };
  const long = Object(parameter) as Parameter;
  const sound =
    ('id' in long ? isId(long.id) : typeof long.name === 'string') &&
    Object.keys(long).every((key) => ['id', 'name', 'default'].includes(key));
  if (sound) return long;
  throw misuse(
    `${place} must be an id, or { id, name, default }.\nIf it is undefined, look for a circular import.`,
  );
}

/** Fills parameters from what is given, then the sources, then the container, then defaults. */
export function resolveArguments(
  container: ContainerInterface,
  sources: readonly ArgumentSource[],
  { label: callee, parameters, unlisted = 0 }: Signature,
  given: GivenArguments,
): unknown[] {
  if (typeof given !== 'object' || !given)
    throw misuse(`The arguments for ${callee} must be an array or an object.`);
  const positional = Array.isArray(given);
  const keysOf = ({ id, name }: Parameter, index: number): (string | symbol)[] =>
    [String(index), ...(positional ? [] : [name, id])].filter(
      (key) => typeof key === 'string' || typeof key === 'symbol',
    );

  if (!positional) {
    const known = new Set(parameters.flatMap(keysOf));
    const stray = Reflect.ownKeys(given).find((key) => !known.has(key));
    if (stray !== undefined) {
      const names = parameters.map((parameter, index) =>
        formatId(keysOf(parameter, index)[1] ?? String(index)),
      );
      throw misuse(
        `There is no parameter ${formatId(stray)} in ${callee}.\nIt lists: ${names.join(', ') || 'nothing'}.`,
      );
    }
  }

  if (unlisted > (positional ? given.length : 0)) {
    throw new InterbubbleError(
      'MISSING_DEPENDENCY',
      `Too few arguments for ${callee}, which has parameters and lists none.\nPass them, or list them with injected(), a static inject or injectMethods.`,
    );
  }

  const args = parameters.map((parameter, index) => {
    const key = keysOf(parameter, index).find((each) => Object.hasOwn(given, each));
    if (key !== undefined) return (given as Record<string | symbol, unknown>)[key];
    for (const source of sources) {
      const found = source({ ...parameter, index });
      if (found) return found.value;
    }
    const { id } = parameter;
    if (id && container.has(id)) return container.get(id);
    if ('default' in parameter) return parameter.default;
    throw new InterbubbleError(
      'MISSING_DEPENDENCY',
      `Nothing supplies ${formatId(id ?? parameter.name!)} to ${callee}.\nPass it, add it to the container, or give it a default.`,
      { id },
    );
  });
  return positional ? [...args, ...given.slice(args.length)] : args;
}
