import type { Library, OptionsSchema } from '@interbubble/contracts';
import { BUILD, leftOut, type OptionsIssue, type Validated } from '@interbubble/contracts/internal';
import { hasMethod } from '../model/values.js';

const MAX_SHOWN = 20;

/** A box, since the options may themselves have a `then`. */
export interface Checked {
  readonly value: unknown;
}

/** Gives the options for one start. `context` is what the host passes to a function that gives them. */
export type OptionsSource = (...context: unknown[]) => Checked | Promise<Checked>;

/** What is at hand is checked at once, so this may throw. A function that the schema refuses is called for each start. */
export function optionsSource(library: Library, given: unknown): OptionsSource {
  const check = (value: unknown): Checked | Promise<Checked> =>
    hasMethod(value, 'then')
      ? Promise.resolve(value).then((arrived) => checkReady(library, arrived))
      : checkReady(library, value);
  if (BUILD.keepsSchemas && typeof given === 'function' && library.options?.schema) {
    return (...context) =>
      orElse(
        () => checkReady(library, given),
        () => check((given as (...args: unknown[]) => unknown)(...context)),
      );
  }
  const checked = check(given);
  // The start reports it.
  Promise.resolve(checked).catch(() => {});
  return () => checked;
}

export function checkOptions(library: Library, given: unknown): Checked | Promise<Checked> {
  return optionsSource(library, given)();
}

/** A test may stand in for the options as they are given, or as the module gets them. */
export function checkReplacedOptions(library: Library, value: unknown): Checked | Promise<Checked> {
  return BUILD.keepsSchemas
    ? orElse(
        () => checkReady(library, value),
        () => ({ value }),
      )
    : { value };
}

export function checkRouteOptions(library: Library, given: unknown): Checked | Promise<Checked> {
  if (!library.routeOptions)
    throw new TypeError(
      `${library.module.name} has no options for a route.\nOnly false is allowed, which skips it.`,
    );
  return validate(library, library.routeOptions.schema, given, 'options for a route');
}

function checkReady(library: Library, given: unknown): Checked | Promise<Checked> {
  return validate(library, library.options?.schema, given, 'options');
}

function validate(
  library: Library,
  schema: OptionsSchema | undefined,
  given: unknown,
  what: string,
): Checked | Promise<Checked> {
  if (!schema) return { value: given };
  return BUILD.keepsSchemas ? bySchema(library, schema, given, what) : leftOut('schemas');
}

function bySchema(
  library: Library,
  schema: OptionsSchema,
  given: unknown,
  what: string,
): Checked | Promise<Checked> {
  const result = schema['~standard'].validate(given) ?? { value: given };
  function accept(result: Validated<unknown>): Checked {
    if (!result.issues) return { value: result.value };
    throw badOptions(library, what, result.issues);
  }
  return 'then' in result ? Promise.resolve(result).then(accept) : accept(result);
}

function orElse(
  first: () => Checked | Promise<Checked>,
  second: () => Checked | Promise<Checked>,
): Checked | Promise<Checked> {
  let checked: Checked | Promise<Checked>;
  try {
    checked = first();
  } catch {
    return second();
  }
  return 'then' in checked ? checked.catch(second) : checked;
}

/** The schema's own messages may quote a secret, so they are kept where no logger looks, unless the author vouches for them. */
function badOptions(
  { module, options }: Library,
  what: string,
  issues: readonly OptionsIssue[],
): Error {
  const describe = (issue: OptionsIssue): string =>
    options?.showMessages ? `${pathOf(issue)}: ${issue.message}` : pathOf(issue);
  const paths = [...new Set(issues.map(describe))];
  const shown = [
    ...paths.slice(0, MAX_SHOWN),
    ...(paths.length > MAX_SHOWN ? [`and ${paths.length - MAX_SHOWN} more`] : []),
  ];
  const error = new TypeError(
    `These ${what} of ${module.name} are missing or not valid:\n  ${shown.join('\n  ')}${options?.showMessages ? '' : `\nThis error's "issues" say why.`}`,
  );
  return Object.defineProperty(error, 'issues', { value: issues });
}

function pathOf({ path = [] }: OptionsIssue): string {
  const keys = Array.from(path, (step) => String(typeof step === 'object' ? step.key : step));
  return (
    keys.map((key) => (/^[\w$-]+$/.test(key) ? key : JSON.stringify(key))).join('.') ||
    'the options as a whole'
  );
}
