// Deactivates a bubble's singletons one at a time, each once, whoever else unbinds them.
import type { BubbleContext } from '@interbubble/contracts';
import { isThenable, type Binding } from './dialect.js';
import type { Overlay } from './overlay.js';

export class Deactivations {
  /** The singletons whose promise has not settled. Unbinding one would wait for it. */
  readonly pending = new Set<Binding>();
  readonly #handedOver = new WeakSet<Binding>();
  /** They stay bound and cached, for the handlers that look them up. */
  readonly #done = new Set<Binding>();
  /** What the container's own async `unbind` is doing. */
  readonly #unbinding = new Set<unknown>();

  constructor(
    private readonly overlay: Overlay,
    private readonly context: BubbleContext,
  ) {}

  add(binding: Binding, service: unknown): void {
    if (!isThenable(service)) return this.#handOver(binding);
    this.pending.add(binding);
    service.then(
      () => this.#handOver(binding),
      () => {
        // Inversify 7 and 8 would keep the rejection for ever.
        this.pending.delete(binding);
        this.overlay.dialect.forget(binding);
      },
    );
  }

  letContainerRun(unbind: () => unknown): unknown {
    for (const binding of this.#done) this.overlay.dialect.forget(binding);
    this.#done.clear();
    const result = unbind();
    if (isThenable(result)) {
      const forget = (): boolean => this.#unbinding.delete(result);
      this.#unbinding.add(result);
      result.then(forget, forget);
    }
    return result;
  }

  async afterContainer(): Promise<void> {
    if (this.#unbinding.size === 0) return;
    await this.context.waitFor!(Promise.allSettled(this.#unbinding));
    this.#unbinding.clear();
  }

  #handOver(binding: Binding): void {
    this.pending.delete(binding);
    if (this.#handedOver.has(binding)) return;
    this.#handedOver.add(binding);
    this.context.built!(binding.serviceIdentifier);
    this.context.own(() => this.#deactivate(binding));
  }

  async #deactivate(binding: Binding): Promise<void> {
    const { overlay } = this;
    await this.afterContainer();
    const own = overlay.dialect.ownBindings(binding.serviceIdentifier);
    const isBound = own.some(
      (one) => one === binding || overlay.replacedBy(one)?.includes(binding),
    );
    if (!isBound || !overlay.dialect.isCached(binding)) return;
    this.#done.add(binding);
    await overlay.dialect.deactivate(binding);
  }
}
