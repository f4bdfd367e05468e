import type { DisposeOptions } from '@interbubble/core';
import {
  onlySignal,
  optionsSource,
  RunningLibrary,
  type OptionsSource,
  type Plan,
} from '@interbubble/core/internal';

/** The methods that a library's middleware has for starting and closing the library. */
export interface Closable<Context extends unknown[] = []> {
  /** Starts the library now, and not at the first request. A function that gives the options gets these arguments. */
  ready(...context: Context | []): Promise<void>;
  /** Closes the library, once the requests that use it have ended. */
  dispose(): Promise<void>;
  dispose(options: DisposeOptions): Promise<void>;
}

/** Starts a library at the first request. After a failed start, the next request tries again. */
export class Opener<Open> {
  /** Set once it has started. */
  open: Open | undefined;
  readonly #options: OptionsSource;
  #starting: Promise<Open> | undefined;
  #isClosed = false;

  constructor(
    private readonly plan: Plan,
    given: unknown,
    private readonly serve: (running: RunningLibrary) => Open,
    private readonly close: (open: Open, options: DisposeOptions) => Promise<void>,
  ) {
    this.#options = optionsSource(plan.library, given);
  }

  start(context: readonly unknown[] = []): Promise<Open> {
    return (this.#starting ??= this.#start(context).catch((error: unknown) => {
      this.#starting = undefined;
      throw error;
    }));
  }

  get closable(): Closable<unknown[]> {
    return {
      ready: async (...context) => void (await this.start(context)),
      dispose: async (options?: DisposeOptions) => {
        this.#isClosed = true;
        const open = await this.#starting?.catch(() => undefined);
        if (open) await this.close(open, onlySignal(options));
      },
    };
  }

  async #start(context: readonly unknown[]): Promise<Open> {
    if (this.#isClosed) throw new Error(`${this.plan.name} was used after it was closed.`);
    const running = new RunningLibrary(this.plan, { options: await this.#options(...context) });
    return (this.open = this.serve(await running.start()));
  }
}
