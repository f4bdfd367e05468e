import {
  InterbubbleError,
  token,
  type App,
  type ComposeOptions,
  type Id,
  type Lifetime,
  type Scope,
  type ScopeValues,
  type Token,
  type ValueDefinition,
} from '@interbubble/core';
import type { Plan } from '@interbubble/core/internal';
import type { FactoryProvider, ModuleMetadata } from '@nestjs/common';

/** The modules of a Nest app, and how they meet its providers and requests. */
export interface InterbubbleModuleOptions<Request = unknown> extends Omit<ComposeOptions, 'host'> {
  /** Nest modules whose exports supply imports, besides all that the importing module sees. */
  readonly imports?: ModuleMetadata['imports'];
  /** Whether every Nest module can inject the exports; `true` by default. */
  readonly global?: boolean;
  /** A request's values, one for each id in `scopeValues`. */
  readonly values?: (request: Request) => readonly ValueDefinition[];
  /** Hears of a failed disposal. By default `onEvent` does, or else Nest's logger. */
  readonly onDisposeError?: (error: unknown) => void;
  /** Says whether an HTTP request commits. By default a status under 400 does, unless something threw. */
  // A method, so that its parameters can be given the server's own types.
  succeeded?(this: void, request: unknown, response: unknown): boolean;
  /** How many milliseconds a scope waits for code that may never run or never end; 10,000 by default. */
  readonly abandonAfter?: number;
  /** How many milliseconds `close()` waits for work that has a scope; no limit by default. */
  readonly shutdownTimeout?: number;
}

/** The options of `InterbubbleModule.forRoot`. `values` may be async, and may give factories. */
export interface InterbubbleRootOptions<Request = unknown> extends Omit<
  InterbubbleModuleOptions<Request>,
  'values'
> {
  readonly values?: (request: Request) => ScopeValues;
}

/** What the `useFactory` of `forRootAsync` may return. Its modules and overrides come after the others. */
export type InterbubbleLateOptions<Request = unknown> = Partial<
  Pick<
    InterbubbleRootOptions<Request>,
    'modules' | 'overrides' | 'values' | 'onDisposeError' | 'onEvent'
  >
>;

/** The options of `InterbubbleModule.forRootAsync`. */
export interface InterbubbleAsyncOptions<Request = unknown> extends Partial<
  InterbubbleRootOptions<Request>
> {
  readonly inject?: FactoryProvider['inject'];
  readonly useFactory: (
    ...injected: never[]
  ) => InterbubbleLateOptions<Request> | Promise<InterbubbleLateOptions<Request>>;
  /** What Nest can inject of the modules that `useFactory` gives. It must know that beforehand. */
  readonly exports?: readonly (Id | { readonly id: Id; readonly lifetime?: Lifetime })[];
}

/** The options of `InterbubbleModule.forFeature`. */
export type InterbubbleFeatureOptions = Pick<InterbubbleModuleOptions, 'modules' | 'imports'>;

/** What one call of `forRoot`, `forRootAsync` or `forFeature` was given. */
export interface Declaration {
  readonly isFeature: boolean;
  /** Set for `toNest`, whose users see the exposed services and nothing else. */
  readonly library?: Plan;
  readonly options: InterbubbleRootOptions & Pick<InterbubbleAsyncOptions, 'exports'>;
}

export const LATE_OPTIONS = ['modules', 'overrides', 'values', 'onDisposeError', 'onEvent'];
export const ROOT_OPTIONS = [
  ...LATE_OPTIONS,
  'scopeValues',
  'hostExports',
  'imports',
  'global',
  'succeeded',
  'abandonAfter',
  'shutdownTimeout',
];
const TYPES = {
  values: 'function',
  onDisposeError: 'function',
  onEvent: 'function',
  useFactory: 'function',
  succeeded: 'function',
  abandonAfter: 'number',
  shutdownTimeout: 'number',
};

export function checkOptions(place: string, options: object, known: readonly string[]): void {
  function refuse(text: string): never {
    throw new InterbubbleError('INVALID_MODULE', `In ${place}, ${text}`);
  }
  if (typeof options !== 'object' || !options || Array.isArray(options))
    refuse('the options must be { modules }.');
  const given = options as Record<string, unknown>;
  const stray = Object.keys(given).find((key) => !known.includes(key));
  if (stray) refuse(`there is no option "${stray}".\nIts options are ${known.join(', ')}.`);
  for (const [key, type] of Object.entries(TYPES)) {
    if (given[key] !== undefined && typeof given[key] !== type) refuse(`${key} must be a ${type}.`);
  }
  for (const key of ['modules', 'overrides', 'exports', 'inject']) {
    if (given[key] !== undefined && !Array.isArray(given[key])) refuse(`${key} must be an array.`);
  }
  if (known.includes('useFactory') && !given.useFactory)
    refuse('useFactory is missing.\nAdd it, or use forRoot().');
}

/** Injects the composed app. */
export const INTERBUBBLE_APP: Token<App> = token('interbubble/app');

/**
 * Injects the request's scope. A class that injects it becomes request-scoped.
 * @example const audit = { provide: Audit, inject: [INTERBUBBLE_SCOPE], useFactory: (scope: Scope) => new Audit(scope) };
 */
export const INTERBUBBLE_SCOPE: Token<Scope> = token('interbubble/scope');
