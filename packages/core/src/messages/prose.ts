// A browser's production build leaves the explanations out. Codes, ids and paths stay.
import { formatId, InterbubbleError, type ErrorCode, type Problem } from '@interbubble/contracts';

/** Marks text for people. In a production build, `scripts/brief.js` replaces each call by `''`. */
/* @__NO_SIDE_EFFECTS__ */
export function prose(text: string): string {
  return text;
}

type Details = NonNullable<ConstructorParameters<typeof InterbubbleError>[2]>;

/** What stands in for an explanation that was left out. */
export function brief({ id, module, path = [] }: Omit<Problem, 'code' | 'message'>): string {
  const place = [id, module].flatMap((name) => (name ? [formatId(name)] : [])).join(' in ');
  return path.length > 1 ? `${place}, at ${path.map(formatId).join(' -> ')}` : place;
}

export function errorOf(code: ErrorCode, text: string, details: Details): InterbubbleError {
  if (text) return new InterbubbleError(code, text, details);
  const parts = [code, brief(details), (details.cause as Error | undefined)?.message];
  const message = parts.filter((part) => part && typeof part === 'string').join(': ');
  return new InterbubbleError(code, `${message}\nA development build says more.`, details);
}
