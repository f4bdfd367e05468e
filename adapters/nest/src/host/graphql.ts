// A GraphQL answer has the status 200 whatever its resolvers have thrown, and may show half of their work.
import type { Reviewer } from '@interbubble/http/internal';

interface Result {
  readonly data?: unknown;
  readonly errors?: readonly { readonly message?: string }[];
}

const ROLLED_BACK = [{ message: 'The work of this request was rolled back.' }];

/** A batch has several. */
function resultsIn(body: unknown): Result | Result[] | undefined {
  try {
    const isText = typeof body === 'string' || Buffer.isBuffer(body);
    const parsed: unknown = isText ? JSON.parse(body.toString()) : body;
    const isResult = (one: unknown): boolean => 'data' in Object(one) || 'errors' in Object(one);
    return [parsed].flat().every(isResult) ? (parsed as Result | Result[]) : undefined;
  } catch {
    return undefined;
  }
}

function withoutData(result: Result): Result {
  const rest = { ...result, errors: result.errors?.length ? result.errors : ROLLED_BACK };
  delete rest.data;
  return rest;
}

export const graphqlReviewer: Reviewer = {
  failureIn(body) {
    const [first] = [resultsIn(body) ?? []].flat().flatMap(({ errors }) => errors ?? []);
    return first && { error: new Error(first.message) };
  },
  redact(body) {
    const results = resultsIn(body);
    if (!results) return undefined;
    const redacted = Array.isArray(results) ? results.map(withoutData) : withoutData(results);
    return results === body ? redacted : JSON.stringify(redacted);
  },
};
