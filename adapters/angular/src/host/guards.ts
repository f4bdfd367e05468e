// Calls a route's guards as the router does.
import * as angular from '@angular/core';

export type GuardKind = 'canActivate' | 'canActivateChild';

interface Subscribable {
  subscribe(observer: object): { unsubscribe(): void };
}

export function callGuard(
  injector: angular.Injector,
  kind: GuardKind,
  guard: unknown,
  args: unknown[],
): Promise<unknown> {
  return new Promise((next, error) => {
    const found = injector.get(guard as never, guard) as Record<
      GuardKind,
      (...args: unknown[]) => unknown
    > &
      ((...args: unknown[]) => unknown);
    const result =
      typeof found[kind] === 'function'
        ? found[kind](...args)
        : angular.runInInjectionContext(injector, () => found(...args));
    if (typeof (result as Partial<Subscribable> | undefined)?.subscribe !== 'function')
      return next(result);
    const complete = (): void => error(new Error('A guard has completed with no answer.'));
    const answered = (answer: unknown): void => (
      next(answer),
      queueMicrotask(() => subscription.unsubscribe())
    );
    const subscription = (result as Subscribable).subscribe({ next: answered, error, complete });
  });
}

/** The first answer, in the order of the guards, that refuses or redirects. */
export async function verdictOf(answers: readonly Promise<unknown>[]): Promise<unknown> {
  for (const answer of answers) answer.catch(() => {});
  for (const answer of answers) {
    const verdict = await answer;
    if (verdict === false || (typeof verdict === 'object' && verdict)) return verdict;
  }
  return true;
}
