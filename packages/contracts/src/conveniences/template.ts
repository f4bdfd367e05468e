import type { Id } from '../contract.js';
import type { FactoryDefinition, ServiceOptions } from '../definition.js';
import { formatId } from '../error.js';
import type { ServiceOf } from '../inference.js';
import type { Defined } from '../wiring/facts.js';

type Printable = string | number | bigint | boolean | URL;
type Checked<D> = { [K in keyof D]: [ServiceOf<D[K], never>] extends [Printable] ? D[K] : never };

/**
 * A string made from other services, whose ids stand in the placeholders. Nothing is escaped.
 * @example template(DbUrl)`postgres://${Host}:${Port}/shop`
 */
export function template<I extends Id>(
  id: I & NoInfer<string extends ServiceOf<I> ? unknown : 'this id does not name a string'>,
  options?: Pick<ServiceOptions, 'lifetime'>,
): <const D extends readonly Id[]>(
  texts: TemplateStringsArray,
  ...deps: D & Checked<D>
) => Defined<FactoryDefinition, I, D[number]> {
  const define = (texts: TemplateStringsArray, ...deps: readonly Id[]): FactoryDefinition => ({
    ...options,
    kind: 'factory',
    id,
    deps,
    create: (...parts: unknown[]) =>
      parts.reduce<string>(
        (text, part, index) => text + printed(part, deps[index]!) + texts[index + 1],
        texts[0]!,
      ),
  });
  return define as never;
}

function printed(part: unknown, id: Id): string {
  if (['string', 'number', 'bigint', 'boolean'].includes(typeof part) || part instanceof URL)
    return String(part);
  throw new Error(
    `A template takes strings, numbers, booleans and URLs, and ${formatId(id)} is none of these.`,
  );
}
