// What a container's lookups find, once Interbubble has a part in it.
import type { Id, RegistryEntry } from '@interbubble/contracts';
import {
  changeOnce,
  ENTRY,
  keepChanges,
  patch,
  REPLACED,
  type Undo,
} from '@interbubble/contracts/adapter';
import type { Binding, Dialect, Interceptor, InversifyContainer, Lookup } from './dialect.js';
import { inversify6 } from './inversify6.js';
import { inversify7 } from './inversify7.js';

/** What a bubble, or a child that is linked to a scope, adds to an overlay. */
export interface Role {
  /** What to use in place of a binding that is found. After the last look, a plan may take it unseen. */
  adjust(binding: Binding, isOwn: boolean, isLastLook?: boolean): Binding;
  /** Whether what is bound now must not replace an import. */
  readonly opening?: boolean;
  /** Runs one of the container's own methods that deactivate. */
  unbind?(run: () => unknown): unknown;
}

const UNBINDING = /^(unbind|rebind|unload)/;
const overlays = new WeakMap<object, Overlay>();

export function overlayOf(container: InversifyContainer): Overlay {
  let overlay = overlays.get(container);
  if (!overlay) overlays.set(container, (overlay = new Overlay(container)));
  return overlay;
}

export class Overlay implements Interceptor {
  readonly dialect: Dialect;
  /** Inversify 6 throws its own error for a RangeError, which it takes for a cycle, and for `undefined`. */
  lost: { readonly error: unknown } | undefined;
  #role: Role | undefined;
  #isInstalled = false;
  /** Another installed copy has an overlay of its own. */
  readonly #name = Symbol('overlay');
  readonly #known = new WeakSet<Binding>();
  /** What the next lookup of one id is to find. */
  #choice: { readonly id: Id; readonly bindings: Binding[] } | undefined;
  /** While it unbinds, the container must find nothing that is not its own. */
  #unbinding = 0;
  /** What `soleBindingOf` has found, for as long as Inversify keeps its own plans. */
  #sole: Map<Id, Binding> | undefined;
  /** The last of those, since `has`, `lifetimeOf` and `get` come in a row. */
  #lastSole: Binding | undefined;

  constructor(readonly container: InversifyContainer) {
    this.dialect =
      '_bindingDictionary' in container ? inversify6(container) : inversify7(container);
  }

  /** Until this is called, the container is only read. */
  install(role = this.#role): void {
    this.#role = role;
    if (!this.#isInstalled) changeOnce(this.container, this.#name, () => this.#intercept());
  }

  /** Installs the overlay with a role, until the result is called. */
  play(role: Role): Undo {
    const leave = keepChanges(this.container);
    this.install(role);
    return () => {
      if (this.#role === role) this.#role = undefined;
      leave();
    };
  }

  #intercept(): Undo {
    this.#isInstalled = true;
    const stopIntercepting = this.dialect.intercept(this);
    if (this.dialect.tellsChanges) this.#sole = new Map();

    const methods = this.container as unknown as Record<string, (...args: unknown[]) => unknown>;
    const unbinding: typeof methods = {};
    for (const name of namesOfMethods(this.container).filter((one) => UNBINDING.test(one))) {
      const method = methods[name]!;
      unbinding[name] = (...args) => {
        if (name.startsWith('unbindAll') && !this.#role) this.#bringBackReplaced();
        return this.unbind(() => method.apply(this.container, args));
      };
    }
    const unpatch = patch(methods, unbinding);
    return () => {
      unpatch();
      stopIntercepting();
      this.#isInstalled = false;
      this.#sole = this.#lastSole = undefined;
    };
  }

  /** A host that ends before its app must still deactivate the defaults that we have set aside. */
  #bringBackReplaced(): void {
    for (const ours of this.dialect.ownBindings()) {
      const replaced = this.replacedBy(ours)?.splice(0) ?? [];
      if (replaced.length > 0) this.dialect.remove([ours]);
      for (const binding of replaced) this.dialect.add(binding);
    }
  }

  unbind<T>(run: () => T): T {
    this.#unbinding++;
    try {
      return (this.#role?.unbind ? this.#role.unbind(run) : run()) as T;
    } finally {
      this.#unbinding--;
    }
  }

  noteFailure(error: unknown): void {
    if (error instanceof RangeError || error === undefined || error === null)
      this.lost ??= { error };
  }

  entryOf(binding: Binding): RegistryEntry | undefined {
    return this.dialect.builderOf(binding)?.[ENTRY];
  }

  /** For a binding of ours that is no item of a list. */
  replacedBy(binding: Binding): Binding[] | undefined {
    return this.dialect.builderOf(binding)?.[REPLACED];
  }

  isPlain(binding: Binding): boolean {
    try {
      return this.dialect.accepts(binding, this.dialect.plainRequest(binding));
    } catch {
      // The condition reads a parent request, and so is not meant for a plain `get`.
      return false;
    }
  }

  /** All bindings of an id, named and conditional ones included. Ours come last. */
  bindingsOf(id: Id): Binding[] {
    const own = this.dialect.ownBindings(id);
    if (own.length === 0) return this.dialect.inheritedBindings(id);
    const ours = own.filter((binding) => this.entryOf(binding));
    if (ours.length === 0) return own;

    let others = own.filter((binding) => !this.entryOf(binding));
    const replaced = this.replacedBy(ours[0]!);
    // A child's bindings hide its parent's, and ours must not be the reason.
    if (others.length === 0 && !replaced?.length) {
      const isHidden = (one: Binding): boolean =>
        replaced ? this.isPlain(one) : !!this.entryOf(one)?.retired;
      others = this.dialect.inheritedBindings(id).filter((one) => !isHidden(one));
    }
    const isGone = replaced && others.length > 0 && this.entryOf(ours[0]!)!.retired;
    return isGone ? others : [...others, ...ours];
  }

  /** The bindings that a `get` with no name and no tag would choose among. */
  plainBindingsOf(id: Id): Binding[] {
    return this.bindingsOf(id).filter((binding) => this.isPlain(binding));
  }

  /** The usual case, found quickly: the id has one plain binding, which the container builds itself. */
  soleBindingOf(id: Id): Binding | undefined {
    const last = this.#lastSole;
    if (last !== undefined && last.serviceIdentifier === id) return last;
    return (this.#lastSole = this.#sole && (this.#sole.get(id) ?? this.#findSole(id)));
  }

  #findSole(id: Id): Binding | undefined {
    const [binding, rival] = this.bindingsOf(id);
    if (!binding || rival || this.#unbinding > 0 || this.entryOf(binding)) return undefined;
    if (!binding.scope || binding.type === 'ConstantValue' || !this.isPlain(binding))
      return undefined;
    this.#sole!.set(id, binding);
    return binding;
  }

  changed(): void {
    this.#sole?.clear();
    this.#lastSole = undefined;
  }

  /** Resolves just these bindings, whatever their conditions. */
  resolveOnly(bindings: readonly Binding[], lookup: Lookup): unknown {
    this.install();
    const choose = (): void => {
      const views = bindings.map((binding) =>
        this.dialect.viewOf(this.adjust(binding), () => true),
      );
      this.#choice = { id: lookup.id, bindings: views };
    };
    try {
      return this.dialect.resolve(lookup, choose);
    } finally {
      this.#choice = undefined;
    }
  }

  answers(id: Id): boolean {
    if (this.#choice?.id === id) return true;
    if (this.#unbinding > 0) return false;
    const own = this.dialect.ownBindings(id);
    if (own.length > 0) return own.some((binding) => this.entryOf(binding));
    return !!this.#role && this.dialect.inheritedBindings(id).length > 0;
  }

  lookUp(id: Id): Binding[] | undefined {
    const choice = this.#choice;
    if (choice?.id === id) {
      this.#choice = undefined;
      return choice.bindings;
    }
    if (this.#unbinding > 0) return undefined;
    if (this.#role?.opening) this.#keepImport(id);
    if (!this.#role && !this.answers(id)) return undefined;
    const bindings = this.bindingsOf(id);
    return bindings.length > 0 ? bindings.map((binding) => this.adjust(binding)) : undefined;
  }

  adjust(binding: Binding): Binding {
    if (!this.#role || this.#unbinding > 0 || this.entryOf(binding)) return binding;
    return this.#role.adjust(binding, this.#isOwn(binding));
  }

  added(binding: Binding): void {
    if (!this.#role || this.#unbinding > 0 || this.entryOf(binding)) return;
    this.#known.add(binding);
    this.#role.adjust(binding, true, !this.replans);
  }

  get replans(): boolean {
    return this.#role?.opening ?? false;
  }

  #isOwn(binding: Binding): boolean {
    if (this.#known.has(binding)) return true;
    for (const own of this.dialect.ownBindings(binding.serviceIdentifier)) this.#known.add(own);
    return this.#known.has(binding);
  }

  /** Sets aside what the library has bound over an import since that was attached. */
  #keepImport(id: Id): void {
    const own = this.dialect.ownBindings(id);
    const ours = own.find((binding) => this.replacedBy(binding));
    if (!ours || this.entryOf(ours)!.fallback) return;
    const rivals = own.filter((binding) => binding !== ours && this.isPlain(binding));
    this.dialect.remove(rivals);
    this.replacedBy(ours)!.push(...rivals);
  }
}

function namesOfMethods(object: object | null): string[] {
  if (!object) return [];
  const inherited = namesOfMethods(Object.getPrototypeOf(object) as object | null);
  return [...new Set([...Object.getOwnPropertyNames(object), ...inherited])];
}
