import type { DisposalFailure } from '../messages/failures.js';
import type { Node } from '../model/nodes.js';
import type { Pending } from './deadline.js';
import { Slot } from './slots.js';
import { AppState } from './state.js';

export class HookState {
  /** The nodes with hooks that have been built, in that order. */
  readonly built = new Set<Node>();
  readonly started = new Set<Node>();
  readonly stopped = new Set<Node>();
  /** The one run of the `start` hooks, and the hook that it has come to. */
  starting: Promise<void> | undefined;
  running: Pending | undefined;
  /** A start has run to its end. */
  hasStarted = false;
  /** Set when the `stop` hooks begin. */
  stopping: Promise<void> | undefined;
  /** What has failed in the app's ending, which `dispose()` reports. */
  readonly failures: DisposalFailure[] = [];
}

/** What `start` hooks and containers are given. Most apps never read it, and making a signal is slow. */
const SIGNAL = /* @__PURE__ */ new Slot(
  (): { controller?: AbortController; hasFired?: true } => ({}),
);

export function signalOf(app: AppState): AbortSignal {
  const state = SIGNAL.of(app);
  state.controller ??= new AbortController();
  if (state.hasFired) state.controller.abort();
  return state.controller.signal;
}

export function fireSignal(app: AppState, reason?: unknown): void {
  const state = SIGNAL.of(app);
  state.hasFired = true;
  state.controller?.abort(reason);
}

/** How far an app's `start` and `stop` hooks have come. */
export const HOOKS = /* @__PURE__ */ new Slot(() => new HookState());
