// The work that a shutdown waits for.
import { InterbubbleError } from '@interbubble/core';
import { Roster, waitBriefly } from '@interbubble/core/internal';
import type { Visit } from '@interbubble/http/internal';

interface Work {
  readonly scopes: { readonly areOpen: boolean };
  readonly arrival?: { readonly visit: Visit } | undefined;
}

interface Entry {
  readonly work: Work;
  onEnd?: () => void;
}

export class Running {
  readonly #entries = new Roster<Entry>();

  /** Call the result when the work has ended. */
  add(work: Work): () => void {
    const place = this.#entries.join({ work });
    return () => {
      this.#entries.leave(place);
      place.item.onEnd?.();
    };
  }

  /** Work with a scope has until `timeout`. Any other may be what closes Nest, and has a moment. */
  async finish(timeout: number | undefined): Promise<void> {
    let timer: NodeJS.Timeout | undefined;
    const timedOut = new Promise((done) => {
      if (timeout !== undefined) timer = setTimeout(done, timeout);
    });
    await Promise.race([this.#drain(), timedOut]);
    clearTimeout(timer);

    const left = this.#withScopes().map(
      ({ work }) => work.arrival?.visit.describe() ?? 'a message, event or job',
    );
    if (left.length === 0) return;
    throw new InterbubbleError(
      'DISPOSE_FAILED',
      `Shutdown gave up on:\n  ${left.slice(0, 20).join('\n  ')}\nEnd long work in a stop hook, or raise shutdownTimeout.`,
    );
  }

  async #drain(): Promise<void> {
    for (const { work } of this.#entries.all()) work.arrival?.visit.closeIfSimulated();
    await waitBriefly(endOf(this.#entries.all()));
    for (let left = this.#withScopes(); left.length > 0; left = this.#withScopes())
      await endOf(left);
  }

  #withScopes(): Entry[] {
    return this.#entries.all().filter(({ work }) => work.scopes.areOpen);
  }
}

function endOf(entries: readonly Entry[]): Promise<unknown> {
  return Promise.all(entries.map((entry) => new Promise<void>((end) => (entry.onEnd = end))));
}
