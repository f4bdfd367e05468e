/** A text in double quotes that JavaScript, JSON and YAML all read alike, and that ends no script element. */
export function quoted(text: string): string {
  return JSON.stringify(text).replace(
    /[\p{Cc}\p{Zl}\p{Zp}\uFEFF\uFFFE\uFFFF]|<(?=[/!])/gu,
    (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** Plain data as JavaScript. The keys of its objects must be ours, and never a user's text. */
export function literalOf(data: unknown): string {
  if (typeof data === 'string') return quoted(data);
  if (Array.isArray(data)) return `[${data.map(literalOf).join(', ')}]`;
  if (typeof data !== 'object' || data === null) return Object.is(data, -0) ? '-0' : String(data);
  const fields = Object.entries(data).map(([key, field]) => `${key}: ${literalOf(field)}`);
  return `{ ${fields.join(', ')} }`;
}
