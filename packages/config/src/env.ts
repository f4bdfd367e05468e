import type { FactoryDefinition, Id, ServiceOf } from '@interbubble/contracts';
import type { Defined } from '@interbubble/contracts/internal';

interface EnvOptions<T> {
  /** Used as it is when the variable is unset or empty. */
  readonly default?: T;
  /** Turns the variable's text into the service. */
  readonly parse?: (text: string) => T;
}

/**
 * A service from an environment variable, read on first use. No message shows its value.
 * @example env(Port, 'PORT', { default: 8080, parse: Number })
 */
export function env<I extends Id>(
  id: I,
  variable: string,
  ...[options]: string extends ServiceOf<I>
    ? [options?: EnvOptions<NoInfer<ServiceOf<I>>>]
    : [options: EnvOptions<NoInfer<ServiceOf<I>>> & { readonly parse: unknown }]
): Defined<FactoryDefinition, I> {
  const { default: fallback, parse, ...unknown } = Object(options) as EnvOptions<unknown>;
  function create(): unknown {
    const text = Object.hasOwn(process.env, variable) ? process.env[variable] : undefined;
    if (!text && 'default' in Object(options)) return fallback;
    if (text === undefined) {
      throw new Error(
        `The environment variable ${variable} is not set. Set it, or give a default.`,
      );
    }
    let service: unknown = NaN;
    try {
      service = parse ? parse(text) : text;
    } catch {
      // A parser's error often quotes its input, which may be a secret.
    }
    if (!Number.isNaN(service)) return service;
    throw new Error(
      `The environment variable ${variable} holds a value that parse does not accept.`,
    );
  }
  // Unknown options are kept, so that `compose` can name them.
  return { ...unknown, kind: 'factory', id, deps: [], create } as never;
}
