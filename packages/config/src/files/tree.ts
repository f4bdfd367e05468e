import { InterbubbleError, type ErrorCode } from '@interbubble/contracts';

export const MAX_BYTES = 1_000_000;
export const MAX_DEPTH = 64;
/** What the aliases of one file may stand for: a value counts as one, and a string as its length. */
export const MAX_ALIASED = 1_000_000;
/** The characters that interpolation may produce, in all. */
export const MAX_INTERPOLATED = 10_000_000;

export interface Place {
  /** As the caller wrote it. */
  readonly file: string;
  readonly line?: number;
}

/** A value of a file, which remembers where it stands. Keys are in a `Map`, so any key is safe. */
export interface Tree extends Place {
  readonly value: string | number | boolean | null | Tree[] | Map<string, Tree>;
}

/** No text that is passed here may hold a value of the file or of a variable: it may be a secret. */
export function refusal(
  { file, line }: Place,
  text: string,
  code: ErrorCode = 'INVALID_MODULE',
  details?: { readonly cause: unknown },
): InterbubbleError {
  return new InterbubbleError(code, `${file}${line ? `:${line}` : ''}: ${text}`, details);
}

/** A key with nothing under it counts as an empty map. */
export function mapOf(tree: Tree | undefined, what: string): Map<string, Tree> {
  if (!tree || tree.value === null) return new Map();
  if (tree.value instanceof Map) return tree.value;
  throw refusal(tree, `${what} must be a map.`);
}

export function listOf(tree: Tree | undefined, what: string): Tree[] {
  if (!tree || tree.value === null) return [];
  if (Array.isArray(tree.value)) return tree.value;
  throw refusal(tree, `${what} must be a list.`);
}

export function textOf(tree: Tree, what: string): string {
  if (typeof tree.value === 'string' && tree.value) return tree.value;
  throw refusal(tree, `${what} must be a non-empty string.`);
}

export function flagOf(tree: Tree, what: string): boolean {
  if (typeof tree.value === 'boolean') return tree.value;
  throw refusal(tree, `${what} must be true or false.`);
}
