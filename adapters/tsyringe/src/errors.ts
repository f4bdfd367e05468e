import { formatId, InterbubbleError, type Id } from '@interbubble/contracts';
import { nativeOf, type Internals } from './internals.js';

/** The last error that left a resolution, and the one that it stands for. */
let last: { readonly thrown: unknown; readonly original: unknown } | undefined;

const messageOf = (error: unknown): string => String((error as Error | undefined)?.message);

/**
 * Under constructor injection, tsyringe replaces an error with a new one that has no cause. Call this
 * wherever one leaves a resolution; it gives the error that began it all.
 */
export function originalOf(error: unknown): unknown {
  if (last && last.thrown === error) return last.original;
  const message = messageOf(error);
  const [firstLine] = messageOf(last?.thrown).split('\n');
  const isReplacement =
    last && message.startsWith('Cannot inject the dependency') && message.includes(firstLine!);
  last = { thrown: error, original: isReplacement ? last!.original : error };
  return last.original;
}

/** The same, where the error leaves the container for good. */
export function takeOriginal(error: unknown): unknown {
  const original = originalOf(error);
  last = undefined;
  return original;
}

/** An entry may resolve itself, as a tree does. This deep, it is taken for a cycle. */
const MAX_RECURSION = 32;

/** Runs a lookup in a container that is no bubble, so that errors are kept and a cycle is named. */
export function guarded<T>(container: Internals, lookUp: () => T): T {
  const hooked = Object.hasOwn(container, 'resolve') ? container.resolve : undefined;
  if (hooked && guards.has(hooked)) return lookUp();

  const { resolve } = hooked ? container : nativeOf(container);
  const path: Id[] = [];
  container.resolve = (id, context, isOptional) => {
    path.push(id);
    try {
      if (path.length > MAX_RECURSION) refuseCycle(path, id);
      return resolve.call(container, id, context, isOptional);
    } catch (error) {
      originalOf(error);
      throw error;
    } finally {
      path.pop();
    }
  };
  guards.add(container.resolve);
  try {
    return lookUp();
  } finally {
    if (hooked) container.resolve = hooked;
    else Reflect.deleteProperty(container, 'resolve');
  }
}

const guards = new WeakSet<object>();

function refuseCycle(path: readonly Id[], id: Id): void {
  const places = path.flatMap((step, index) => (step === id ? [index] : []));
  if (places.length <= MAX_RECURSION) return;
  const cycle = path
    .slice(places[0], places[1]! + 1)
    .map(formatId)
    .join(' -> ');
  throw new InterbubbleError('CYCLE', `tsyringe entries form a cycle: ${cycle}`, { id });
}
