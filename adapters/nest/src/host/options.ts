import {
  token,
  type App,
  type ComposeOptions,
  type Scope,
  type Token,
  type ValueDefinition,
} from '@interbubble/core';
import type { ModuleMetadata } from '@nestjs/common';

export interface InterbubbleModuleOptions<Request = unknown> extends Omit<ComposeOptions, 'host'> {
  /** Nest modules whose exports supply imports, besides all that the importing module sees. */
  readonly imports?: ModuleMetadata['imports'];
  /** Whether every Nest module can inject the exports; `true` by default. */
  readonly global?: boolean;
  /** A request's values, one for each id in `scopeValues`. */
  readonly values?: (request: Request) => readonly ValueDefinition[];
  /** Hears of a failed disposal of a request's scope. By default Nest's logger does. */
  readonly onDisposeError?: (error: unknown) => void;
}

/** Injects the composed app. */
export const INTERBUBBLE_APP: Token<App> = token('interbubble/app');

/** Injects the request's scope. */
export const INTERBUBBLE_SCOPE: Token<Scope> = token('interbubble/scope');
