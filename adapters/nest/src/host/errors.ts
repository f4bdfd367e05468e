import { forFramework } from '@interbubble/http/internal';

/** An `HttpException`, an `RpcException` or a `WsException` as itself, and any other failure as it is. */
export function forNest(failure: unknown): unknown {
  return forFramework(failure, (error) => {
    const { getStatus, getError, name } = Object(error) as Record<string, unknown>;
    return typeof (getStatus ?? getError) === 'function' || name === 'GraphQLError';
  });
}
