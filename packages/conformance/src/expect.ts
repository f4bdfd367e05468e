// A few assertions of its own, so that the cases need no test runner and no Node API.
import { formatId, type ErrorCode, type Id, type InterbubbleError } from '@interbubble/core';

/** The adapter did something else than the contract says. */
export class Mismatch extends Error {}

export function show(thing: unknown): string {
  if (thing instanceof Error) return `${thing.name}: ${thing.message}`;
  if (Array.isArray(thing)) return `[${thing.map(show).join(', ')}]`;
  return typeof thing === 'object' && thing ? 'an object' : formatId(thing as Id);
}

export function same(what: string, actual: unknown, expected: unknown): void {
  if (Object.is(actual, expected)) return;
  const [got, wanted] = [show(actual), show(expected)];
  throw new Mismatch(`${what} must be ${wanted}, but is ${got === wanted ? 'another one' : got}.`);
}

export function sameItems(
  what: string,
  actual: readonly unknown[] | undefined,
  expected: readonly unknown[],
): void {
  if (
    actual?.length === expected.length &&
    actual.every((item, index) => Object.is(item, expected[index]))
  )
    return;
  throw new Mismatch(`${what} must be ${show(expected)}, but is ${show(actual)}.`);
}

export async function failure(what: string, action: () => unknown): Promise<unknown> {
  let result: unknown;
  try {
    result = await action();
  } catch (error) {
    return error;
  }
  throw new Mismatch(`${what} must throw, but gave ${show(result)}.`);
}

export async function failsWith(
  what: string,
  code: ErrorCode,
  action: () => unknown,
): Promise<InterbubbleError> {
  const error = (await failure(what, action)) as InterbubbleError;
  if (error?.code === code) return error;
  throw new Mismatch(`${what} must throw an error with the code ${code}, but threw ${show(error)}`);
}

/** An adapter may refuse what its container cannot hold, if its error names the id. */
export function holdsOrRefuses(id: string, check: () => void): void {
  try {
    check();
  } catch (error) {
    if (error instanceof Mismatch) throw error;
    if ((error as InterbubbleError)?.code && show(error).includes(formatId(id))) return;
    throw new Mismatch(
      `A refusal must be an InterbubbleError that names ${formatId(id)}, but is ${show(error)}`,
    );
  }
}

/** Runs a case, and rejects with its name and what went wrong. */
export async function runNamed(name: string, run: () => unknown): Promise<void> {
  try {
    await run();
  } catch (cause) {
    const what =
      cause instanceof Mismatch ? cause.message : `It must not throw, but threw ${show(cause)}`;
    throw new Error(`${name}\n${what}`, { cause });
  }
}
