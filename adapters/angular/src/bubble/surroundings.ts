import * as angular from '@angular/core';
import type { Internals } from '../internals.js';

/** What a bubble has that its own providers do not give it. */
export interface Surroundings {
  /** They come before the bubble's own. */
  readonly providers: readonly angular.Provider[];
  /** Called before anything is built. */
  prepare(bubble: Internals): void;
  /** Answers for a token that the bubble lacks. `asker` is the token that it is building. */
  find(token: unknown, otherwise: unknown, asker: unknown): unknown;
}

export function notFound(token: unknown, otherwise: unknown): unknown {
  return angular.Injector.NULL.get(token as never, otherwise);
}
