// What the adapters share.
import type { Id } from './contract.js';
import { formatId, InterbubbleError } from './error.js';
import { waitBriefly } from './grace.js';
import type { BubbleContext } from './registry.js';

/** Marks what an adapter has put into a container. It is registered, so that other copies know it. */
export const ENTRY = Symbol.for('interbubble.entry');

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

  cancel(): void {
    this.#run = undefined;
  }
}

export function unsupported(library: string, range: string, cause?: unknown): InterbubbleError {
  return new InterbubbleError(
    'INVALID_MODULE',
    `This version of ${library} does not work as its adapter expects.\nInstall ${library} ${range}.`,
    { cause },
  );
}

/** The container's own items of a list that is one entry. */
export function asItems(id: Id, service: unknown): readonly unknown[] {
  if (Array.isArray(service)) return service;
  throw new InterbubbleError(
    'INVALID_MODULE',
    `${formatId(id)} is declared with many: true, but its service is no array.\nMake it an array, add async: true if it is a promise of one, or remove many.`,
    { id },
  );
}
