// Orders an application's initializers around those of libraries, so that none of the user's runs twice.

export type Initializer = () => unknown;

export interface LibraryTiming {
  /** Its options are a function or a promise, and may come from an initializer. */
  readonly isLate: boolean;
  /** Its services are not there until it has started. */
  readonly isSlow: boolean;
}

const TIMING = Symbol.for('interbubble.libraryTiming');
type Marked = Initializer & { [TIMING]?: LibraryTiming };

export const markAsLibrary = (initializer: Initializer, timing: LibraryTiming): Initializer =>
  Object.assign(initializer, { [TIMING]: timing });

/** A user's initializer waits for a slow library, unless that library is late and is listed after it. */
function userWaits(user: number, library: number, { isLate, isSlow }: LibraryTiming): boolean {
  return isSlow && (!isLate || library < user);
}

/** `later` runs an initializer that has had to wait. */
export function ordered(
  list: readonly Marked[],
  later: (initializer: Initializer) => unknown,
): readonly Initializer[] {
  if (!list.some((one) => one[TIMING]?.isLate || one[TIMING]?.isSlow)) return list;
  function waitsFor(index: number, other: number): boolean {
    const [own, theirs] = [list[index]![TIMING], list[other]![TIMING]];
    if (!own) return !!theirs && userWaits(index, other, theirs);
    return !theirs && own.isLate && !userWaits(other, index, own);
  }
  const results = new Map<number, unknown>();
  function resultOf(index: number): unknown {
    if (results.has(index)) return results.get(index);
    const pending = list
      .flatMap((_, other) => (waitsFor(index, other) ? [resultOf(other)] : []))
      .filter(isPromise);
    const run = list[index]!;
    const result =
      pending.length > 0
        ? Promise.all(pending).then(() => completionOf(later(run)))
        : completionOf(run());
    results.set(index, result);
    return result;
  }
  return list.map((_, index) => () => resultOf(index));
}

export const isPromise = (result: unknown): result is Promise<unknown> =>
  typeof (result as Promise<unknown> | undefined)?.then === 'function';

/** Angular also waits for an observable. */
export function completionOf(result: unknown): unknown {
  const source = result as { subscribe?(observer: object): unknown } | undefined;
  if (isPromise(result) || typeof source?.subscribe !== 'function') return result;
  return new Promise((complete, error) => source.subscribe!({ complete, error }));
}
