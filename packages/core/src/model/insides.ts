import {
  FIRST_CONTROLS,
  type AppControls,
  type FirstControls,
  type ScopeSource,
} from '@interbubble/contracts/internal';
import type { Graph } from './modules.js';

/** What our own packages need of an app that they have composed themselves. */
export interface Insides extends Pick<AppControls, 'stop' | 'hostImports' | 'report'> {
  readonly graph: Graph;
  /** The kernel's state, which only the copy that made it can use. */
  readonly app: object;
  /** All of `start()` but `eager` and the `start` hooks. */
  prepare(): Promise<void>;
  /** Nobody wants the builds that are under way, so a disposal is not to wait for them. */
  endGrace(): void;
  /** Whether the start has anything to await. */
  hasAsync(): boolean;
  /** For a library, whose users get errors that say nothing of us. */
  rewordWith(reword: (error: unknown) => unknown): void;
  /** What the running code was entered with, if a server or a framework entered it. */
  sourceHere(): ScopeSource | undefined;
  /** Whether the running code is in a scope that has not ended. */
  isInScope(): boolean;
}

export function insidesOf(app: object): Insides {
  return (app as { [FIRST_CONTROLS]: FirstControls })[FIRST_CONTROLS].state as Insides;
}
