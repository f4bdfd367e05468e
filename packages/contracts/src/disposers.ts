// How an object says that it can be disposed.

// Compilers that lower `using` fall back on these registered symbols too.
export const ASYNC_DISPOSE: typeof Symbol.asyncDispose =
  Symbol.asyncDispose ?? (Symbol.for('Symbol.asyncDispose') as never);
const DISPOSE: typeof Symbol.dispose = Symbol.dispose ?? (Symbol.for('Symbol.dispose') as never);

export function disposerOf(service: unknown): (() => unknown) | undefined {
  if (typeof service !== 'function' && (typeof service !== 'object' || !service)) return undefined;
  try {
    const disposable = service as Partial<AsyncDisposable & Disposable>;
    const method = disposable[ASYNC_DISPOSE] ?? disposable[DISPOSE];
    return typeof method === 'function' ? method : undefined;
  } catch {
    // A strict proxy, such as an Awilix cradle, throws for any key that it lacks.
    return undefined;
  }
}
