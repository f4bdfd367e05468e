// Deactivates a bubble's singletons one at a time, each once, whoever else unbinds them.
import type { AdapterContext } from '@interbubble/contracts';
import { isThenable, type Binding } from './dialect.js';
import type { Overlay } from './overlay.js';

export class Deactivations {
  /** The singletons whose promise has not settled. Unbinding one would wait for it. */
  readonly pending = new Set<Binding>();
  /** The singletons that hold a thenable to which we do not listen. */
  readonly unheard = new WeakSet<Binding>();
  readonly #named = new Set<unknown>();
  readonly #handedOver = new WeakSet<Binding>();
  /** They stay bound and cached, for the handlers that look them up. */
  readonly #done = new Set<Binding>();
  /** What the container's own async `unbind` is doing. */
  readonly #unbinding = new Set<unknown>();

  constructor(
    private readonly overlay: Overlay,
    private readonly context: AdapterContext,
  ) {}

  add(binding: Binding, service: unknown): void {
    const deactivate = (): Promise<void> => this.#deactivate(binding);
    // Any other thenable may do its work again for each call of `then`, as a query builder does.
    if (!(service instanceof Promise)) {
      if (isThenable(service)) this.unheard.add(binding);
      else this.unheard.delete(binding);
      if (this.#isNew(binding)) this.context.own(deactivate, this.#unlessNamed(service));
      return;
    }
    this.pending.add(binding);
    const isNew = service.then(() => this.#isNew(binding));
    this.context.ownWhenReady(isNew, (isDue) => isDue && deactivate());
    isNew.catch(() => {
      // Inversify 7 and 8 would keep the rejection for ever.
      this.pending.delete(binding);
      this.overlay.dialect.forget(binding);
    });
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
    await this.context.waitFor(Promise.allSettled(this.#unbinding));
    this.#unbinding.clear();
  }

  /** Two bindings may give one object, and each has its handlers, so only the first names it. */
  #unlessNamed(service: unknown): unknown {
    if (this.#named.has(service)) return undefined;
    this.#named.add(service);
    return service;
  }

  /** Notes that a binding's singleton is ready, and tells whether that is its first. */
  #isNew(binding: Binding): boolean {
    this.pending.delete(binding);
    if (this.#handedOver.has(binding)) return false;
    this.#handedOver.add(binding);
    this.context.built(binding.serviceIdentifier);
    return true;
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
