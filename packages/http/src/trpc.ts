import { throwIfError, unitsOf, type AppSource, type OperationOptions } from './operations.js';

export type { AppSource, OperationOptions } from './operations.js';

/** What tRPC's `next()` gives. */
interface CallResult {
  readonly ok: boolean;
  readonly data?: unknown;
  readonly error?: { readonly code?: string; readonly cause?: unknown };
}

/**
 * tRPC middleware that runs each call as a unit of work of its own, which commits before the call is answered.
 * @example const procedure = t.procedure.use(unitPerCall(app));
 */
export function unitPerCall<Context = unknown>(
  app: AppSource<Context>,
  options: OperationOptions<Context> = {},
): <Result extends CallResult>(call: {
  readonly ctx: Context;
  next(): Promise<Result>;
}) => Promise<Result> {
  const inUnit = unitsOf('unitPerCall', app, options);
  return async <Result extends CallResult>(call: {
    readonly ctx: Context;
    next(): Promise<Result>;
  }) => {
    let last: Result | undefined;
    try {
      return await inUnit(call.ctx, async () => {
        last = await call.next();
        if (!last.ok) throw failureOf(last);
        throwIfError(last.data);
        return last;
      });
    } catch (error) {
      if (last && !last.ok && error === failureOf(last)) return last;
      throw error;
    }
  };
}

/** tRPC wraps what a procedure has thrown, and `retry` and rollbacks are told of the original. */
function failureOf({ error }: CallResult): unknown {
  return (error?.code === 'INTERNAL_SERVER_ERROR' && error.cause) || error;
}
