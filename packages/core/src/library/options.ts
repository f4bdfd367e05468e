import type { Library } from '@interbubble/contracts';
import type { OptionsIssue, Validated } from '@interbubble/contracts/internal';

const MAX_SHOWN = 20;

/** A box, since the options may themselves have a `then`. */
export interface Checked {
  readonly value: unknown;
}

export function checkOptions(
  { module, options }: Library,
  given: unknown,
): Checked | Promise<Checked> {
  const result = options?.schema?.['~standard'].validate(given) ?? { value: given };
  function accept(result: Validated<unknown>): Checked {
    if (!result.issues) return { value: result.value };
    throw badOptions(module.name, result.issues);
  }
  return 'then' in result ? Promise.resolve(result).then(accept) : accept(result);
}

/** A test may stand in for the options as they are given, or as the module gets them. */
export function checkReplacedOptions(library: Library, value: unknown): Checked | Promise<Checked> {
  try {
    const checked = checkOptions(library, value);
    return 'then' in checked ? checked.catch(() => ({ value })) : checked;
  } catch {
    return { value };
  }
}

/** The schema's own messages may quote a secret, so they are kept where no logger looks. */
function badOptions(name: string, issues: readonly OptionsIssue[]): Error {
  const paths = [...new Set(issues.map(pathOf))];
  const shown = [
    ...paths.slice(0, MAX_SHOWN),
    ...(paths.length > MAX_SHOWN ? [`and ${paths.length - MAX_SHOWN} more`] : []),
  ];
  const error = new TypeError(
    `These options of ${name} are missing or not valid:\n  ${shown.join('\n  ')}\nThis error's "issues" say why.`,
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
