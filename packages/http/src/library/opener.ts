import {
  checkLibraryOptions,
  RunningLibrary,
  type Checked,
  type Plan,
} from '@interbubble/core/internal';

/** The methods that a library's middleware has for starting and closing the library. */
export interface Closable {
  /** Starts the library now, and not at the first request. */
  ready(): Promise<void>;
  /** Closes the library, once the requests that use it have ended. */
  dispose(): Promise<void>;
}

/** Starts a library at the first request. After a failed start, the next request tries again. */
export class Opener<Open> {
  /** Set once it has started. */
  open: Open | undefined;
  readonly #options: Checked | Promise<Checked>;
  #starting: Promise<Open> | undefined;
  #isClosed = false;

  constructor(
    private readonly plan: Plan,
    given: unknown,
    private readonly serve: (running: RunningLibrary) => Open,
    private readonly close: (open: Open) => Promise<void>,
  ) {
    this.#options = checkLibraryOptions(plan.library, given);
    // The start reports it.
    Promise.resolve(this.#options).catch(() => {});
  }

  start(): Promise<Open> {
    return (this.#starting ??= this.#start().catch((error: unknown) => {
      this.#starting = undefined;
      throw error;
    }));
  }

  get closable(): Closable {
    return {
      ready: async () => void (await this.start()),
      dispose: async () => {
        this.#isClosed = true;
        const open = await this.#starting?.catch(() => undefined);
        if (open) await this.close(open);
      },
    };
  }

  async #start(): Promise<Open> {
    if (this.#isClosed) throw new Error(`${this.plan.name} was used after it was closed.`);
    const running = new RunningLibrary(this.plan, { options: await this.#options });
    return (this.open = this.serve(await running.start()));
  }
}
