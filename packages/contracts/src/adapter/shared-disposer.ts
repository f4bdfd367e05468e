import { waitBriefly } from '../grace.js';
import type { BubbleContext } from '../registry.js';

/** A disposer that both Interbubble and the container's own `dispose()` may reach. It runs once. */
export class SharedDisposer {
  #run: (() => unknown) | undefined;
  #running: unknown;

  constructor(run: () => unknown) {
    this.#run = run;
  }

  /** For the container, which may have been called by this very disposer, and so never waits. */
  runOrSkip(): unknown {
    const run = this.#run;
    this.#run = undefined;
    return run && (this.#running = run());
  }

  /** For Interbubble, which must not go on to dispose what this service uses. */
  runOrWait(context?: BubbleContext): unknown {
    if (this.#run) return this.runOrSkip();
    return context?.waitFor ? context.waitFor(this.#running) : waitBriefly(this.#running);
  }

  /** For an instance that has passed to someone else. */
  cancel(): void {
    this.#run = undefined;
  }
}
