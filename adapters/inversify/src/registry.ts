import {
  formatId,
  InterbubbleError,
  type BindingList,
  type BubbleContext,
  type Id,
  type Lifetime,
  type RegistryEntry,
  type ServiceRegistry,
} from '@interbubble/contracts';
import {
  keepChanges,
  putEntry,
  readReplaced,
  takeEntry,
  unsupported,
  withDefaults,
  type Undo,
} from '@interbubble/contracts/adapter';
import { lifetimeOf, type Binding, type InversifyContainer } from './dialect.js';
import { listOf, shelfOf, type Supply } from './entries.js';
import { replacesAnother, translate } from './errors.js';
import { isBuiltOnce, leaveSingletonsTo } from './link.js';
import { overlayOf, type Overlay } from './overlay.js';
import { BubbleScope, type Bubble } from './scope.js';
import { RANGE, verify } from './verify.js';
import { Watcher } from './watch.js';

/** A child of Inversify 7 or 8 does not tell its parent. */
const linkedHosts = new WeakMap<object, Overlay>();

class InversifyRegistry implements Bubble {
  readonly #overlay: Overlay;
  watcher: Watcher | undefined;

  constructor(readonly container: InversifyContainer) {
    this.#overlay = overlayOf(container);
  }

  has(id: Id): boolean {
    if (this.#overlay.soleBindingOf(id)) return true;
    return this.#overlay
      .plainBindingsOf(id)
      .some((binding) => !this.#overlay.entryOf(binding)?.retired);
  }

  get<T>(id: Id<T>): T {
    return this.getIn(undefined, id) as T;
  }

  getIn(scope: ServiceRegistry | undefined, id: Id): unknown {
    if (!this.#overlay.soleBindingOf(id)) return this.#getChecked(scope, id);
    if (this.watcher?.followsScopes) return this.#getWithin(scope, id);
    try {
      return this.container.get(id as never);
    } catch (error) {
      throw translate(error, id);
    }
  }

  #getChecked(scope: ServiceRegistry | undefined, id: Id): unknown {
    const { dialect } = this.#overlay;
    const bindings = this.#require(id);
    if (bindings.length === 1 && bindings[0]!.type === 'ConstantValue') {
      // Inversify would refuse to hand out a constant that has a `then` method.
      const constant = dialect.constantOf(bindings[0]!);
      if (dialect.awaits(constant)) return constant;
    }
    return this.#getWithin(scope, id);
  }

  #getWithin(scope: ServiceRegistry | undefined, id: Id): unknown {
    return this.#read(scope, id, () => this.container.get(id as never));
  }

  async getAsync<T>(id: Id<T>): Promise<T> {
    const bindings = this.#require(id);
    try {
      return (await this.#read(undefined, id, () => this.container.getAsync(id as never))) as T;
    } catch (error) {
      // Inversify 7 and 8 would keep the rejection for ever. In a bubble, the watcher sees to it.
      const isUnheard = (one: Binding): boolean =>
        this.watcher?.deactivations.unheard.has(one) ?? true;
      for (const binding of bindings.filter(isUnheard)) this.#overlay.dialect.forget(binding);
      throw translate(error, id);
    }
  }

  register(id: Id, entry: RegistryEntry): void {
    this.#follow([entry]);
    putEntry(shelfOf(this.#overlay, id, this.#supply), entry);
  }

  remove(id: Id, entry: RegistryEntry): boolean {
    return takeEntry(shelfOf(this.#overlay, id, this.#supply), entry);
  }

  getReplaced(id: Id, options?: { readonly async?: boolean }): unknown {
    const isInherited = this.#overlay.dialect.ownBindings(id).length === 0;
    const holder = (isInherited && linkedHosts.get(this.container)) || this.#overlay;
    return readReplaced(shelfOf(holder, id, this.#supply), this, id, options);
  }

  mayBuildUnseen(id: Id): boolean {
    const [binding] = this.#overlay.plainBindingsOf(id);
    return !!binding && this.#overlay.dialect.targetOf(binding) !== undefined;
  }

  serve(): Undo {
    return keepChanges(this.container);
  }

  countInstances(): number {
    const { dialect } = this.#overlay;
    return dialect.ownBindings().filter((one) => isBuiltOnce(one) && dialect.isCached(one)).length;
  }

  listOf(id: Id): BindingList {
    return this.listIn(undefined, id);
  }

  listIn(scope: ServiceRegistry | undefined, id: Id): BindingList {
    const list = listOf(this.#overlay, id, this.#supply, (lookUp) => this.#read(scope, id, lookUp));
    return { ...list, add: (entries) => (this.#follow(entries), list.add(entries)) };
  }

  lifetimeOf(id: Id): Lifetime | undefined {
    const sole = this.#overlay.soleBindingOf(id);
    return sole ? lifetimeOf(sole) : this.#lifetimeOfTarget(id);
  }

  #lifetimeOfTarget(id: Id): Lifetime | undefined {
    const seen = new Set<Id>();
    // An alias lasts as long as its target.
    for (let next: Id | undefined = id; next !== undefined && !seen.has(next);) {
      const binding: Binding | undefined = this.#overlay.plainBindingsOf(next)[0];
      if (!binding) return undefined;
      seen.add(next);
      next = this.#overlay.dialect.targetOf(binding);
      if (next === undefined)
        return this.#overlay.entryOf(binding)?.lifetime ?? lifetimeOf(binding);
    }
    return undefined;
  }

  createScope(): ServiceRegistry {
    if (this.watcher) return new BubbleScope(this);
    return new InversifyRegistry(this.#overlay.dialect.createChild(false));
  }

  createChild(): InversifyRegistry {
    const child = new InversifyRegistry(this.#overlay.dialect.createChild(true));
    child.#overlay.install(leaveSingletonsTo(this.#overlay, this.watcher!.apart));
    this.watcher!.hasChildren = true;
    return child;
  }

  link(context: BubbleContext): Undo {
    const { host } = context;
    const container = (host as ServiceRegistry | undefined)?.container as
      InversifyContainer | undefined;
    if (typeof container?.isCurrentBound !== 'function') return keepChanges(this.container);
    linkedHosts.set(this.container, overlayOf(container));
    const role = leaveSingletonsTo(overlayOf(container), (binding, build) =>
      context.build(binding.serviceIdentifier, 'singleton', build, binding),
    );
    return this.#overlay.play(role);
  }

  isolate(context: BubbleContext): ServiceRegistry {
    this.watcher = new Watcher(this.#overlay, withDefaults(context));
    return this;
  }

  /** Unbinds one id after the other; `unbindAll` would stop at the first failure. */
  async dispose(): Promise<void> {
    const overlay = this.#overlay;
    const { dialect } = overlay;
    await this.watcher?.deactivations.afterContainer();
    const ids = new Set(dialect.ownBindings().map((binding) => binding.serviceIdentifier));
    for (const binding of this.watcher?.deactivations.pending ?? [])
      ids.delete(binding.serviceIdentifier);

    const errors: unknown[] = [];
    for (const id of [...ids].reverse()) {
      // A handler for the id must not be run on what the container was only lent.
      dialect.remove(dialect.ownBindings(id).filter((binding) => overlay.entryOf(binding)));
      if (dialect.ownBindings(id).length === 0) continue;
      await overlay.unbind(() => dialect.unbindAsync(id)).catch((error) => errors.push(error));
    }
    this.watcher?.stop();
    if (errors.length > 1) throw new AggregateError(errors, 'Deactivations failed.');
    if (errors.length > 0) throw errors[0];
  }

  readonly #supply: Supply = (entry, asker) =>
    this.watcher ? this.watcher.supply(entry, asker) : entry.resolve(asker);

  #follow(entries: readonly RegistryEntry[]): void {
    if (this.watcher && entries.some(({ lifetime }) => lifetime !== 'singleton'))
      this.watcher.followsScopes = true;
  }

  #read<T>(scope: ServiceRegistry | undefined, id: Id, lookUp: () => T): T {
    const overlay = this.#overlay;
    overlay.lost = undefined;
    try {
      return this.watcher ? this.watcher.within(scope, lookUp) : lookUp();
    } catch (error) {
      const lost = overlay.lost as Overlay['lost'];
      throw lost && replacesAnother(error) ? lost.error : translate(error, id);
    }
  }

  #require(id: Id): Binding[] {
    const bindings = this.#overlay.plainBindingsOf(id);
    if (bindings.length > 0) return bindings;
    throw new InterbubbleError(
      'NOT_FOUND',
      `The Inversify container has no ${formatId(id)}.\nBind it.`,
      { id },
    );
  }
}

/**
 * Adapts a container of Inversify 6, 7 or 8, as a host or as a bubble.
 * @example compose({ host: fromInversify(container), modules })
 */
export function fromInversify(container: InversifyContainer): ServiceRegistry {
  if (typeof container?.isCurrentBound !== 'function') {
    // Inversify 5 and earlier.
    if (typeof container?.isBound === 'function') throw unsupported('Inversify', RANGE);
    throw new InterbubbleError(
      'INVALID_MODULE',
      'fromInversify() needs an Inversify container.\nPass new Container().',
    );
  }
  verify(container);
  return new InversifyRegistry(container);
}
