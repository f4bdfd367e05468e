// The words for malformed input. Each text follows the place that it speaks of.
import { formatId, type Id } from '@interbubble/contracts';
import { NEEDS_NAME } from '@interbubble/contracts/internal';
import { didYouMean } from './hints.js';
import { prose } from './prose.js';

const isNameless = (value: unknown): boolean => typeof value === 'function' && NEEDS_NAME in value;

function describe(value: unknown): string {
  if (typeof value === 'function') return isNameless(value) ? formatId(value as Id) : 'a function';
  if (typeof value !== 'object' || !value) return formatId(value as Id);
  if (Array.isArray(value)) return 'an array';
  return 'then' in value ? 'a promise' : 'an object';
}

export const messageOf = (error: unknown): string => {
  const message = (error as Error | undefined)?.message ?? error;
  if (message === '' && typeof (error as Error).name === 'string') return (error as Error).name;
  return typeof message === 'string' ? message : describe(message);
};

export const AN_ID = 'an id: a token, string, symbol or class';

function hintFor(value: unknown, expected: string): string {
  if (value === undefined) return '\nIf it comes from another file, look for a circular import.';
  if (isNameless(value)) return "\nCall it once more, with the name: token<T>()('name').";
  const isToken = expected === AN_ID && describe(value) === 'an object';
  return isToken
    ? "\nAnother container's token object cannot be an id. Pass it through angularId(), effectId() or typediId(), or alias a string to it in that container."
    : '';
}

export const malformed = (value: unknown, expected: string): string =>
  prose(` is ${describe(value)}, but must be ${expected}.` + hintFor(value, expected)) ||
  ' is not valid.';

export const notAModule = (value: unknown): string =>
  malformed(value, 'a module') +
  prose(
    typeof value === 'function' ? '\nIf it makes one, call it; if it is a class, use new.' : '',
  );

export const notRequirable = (value: unknown): string =>
  notAModule(value) + prose(typeof value === 'string' ? '\nAn id belongs in imports.' : '');

export const moduleInImports = (name: string): string =>
  prose(
    ` is the module ${formatId(name)}, but must be an id.\nPut the module in requires, and import the ids that it exports.`,
  );

export const moduleInExports = (name: string): string =>
  prose(
    ` is the module ${formatId(name)}, but must be an id.\nPut the module in requires to share it, or in modules to export its ids as your own.`,
  );

export const unknownKey = (key: string, keys: string[]): string =>
  ` has the unknown key ${formatId(key)}.${prose(`\n${keyHint(key, keys)}`)}`;

function keyHint(key: string, keys: string[]): string {
  const publicKeys = keys.filter((known) => !known.startsWith('~'));
  return didYouMean(key, keys).trim() || `Its keys are ${publicKeys.join(', ')}.`;
}

export const nestedInItself = (name: string): string =>
  prose(
    ` nests ${formatId(name)} in itself.\nList modules side by side to let them import from each other.`,
  );

export const localTaken = (local: Id, other: Id): string =>
  prose(
    ` is named ${formatId(local)}, as the import ${formatId(other)} is.\nGive one another local name.`,
  );

export const definedTwice = prose(' defines its id a second time.\nRemove or rename one.');

export const describesNoEntry = prose(
  ' has lifetime or async, which describe an entry of a container.\nPut the lifetime on the definition, or use resource().',
);

export const hooksOfNoEntry = prose(
  ' has start, stop or eager, which describe an entry of a container.\nPut them on the definition.',
);

export const hooksNeedSingleton = (lifetime: string): string =>
  prose(
    ` is ${lifetime}, but only a singleton can have start, stop or eager.\nMake it a singleton, or use dispose.`,
  );

export const forImporterOfList = prose(
  ' has both many and forImporter, but all importers share one list.\nRemove one, or put forImporter on an export that holds the items.',
);

export const listedTwice = prose(' lists its id a second time.\nKeep one.');

export const outcomesOfNoEntry = prose(
  ' has commit or rollback, which describe an entry of a container.\nPut them on the definition.',
);

export const outcomesNeedScope = (lifetime: string): string =>
  prose(
    ` is ${lifetime}, but only a scoped service can have commit or rollback.\nAdd lifetime: "scoped", or use dispose.`,
  );

export const notOneCurrent = prose(' must name exactly one id.\nWrite current(id), once for each.');
