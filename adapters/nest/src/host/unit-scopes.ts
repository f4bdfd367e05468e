// The scopes of one unit of work: one for each `forRoot` that it uses, made on first use.
import type { Scope } from '@interbubble/core';
import type { Failure, ScopeSource } from '@interbubble/core/internal';
import type { ContextId } from '@nestjs/core';
import type { Bridge, RequestSide } from './bridge.js';
import type { Supplies } from './supplies.js';

export interface ScopeUser {
  /** What `values` is given. */
  readonly request: unknown;
  readonly hasEnded: boolean;
  contextId(): ContextId;
  opened(): void;
}

/** A unit's part in one `forRoot`. */
class Slot implements ScopeSource {
  side: RequestSide | undefined = undefined;
  #supplies: Supplies | undefined = undefined;
  /** False while it is open only so that its values arrive. */
  isUsed = false;

  constructor(
    readonly user: ScopeUser,
    readonly bridge: Bridge,
    /** The unit's slot that was made before this one. Most units have one, and need no map. */
    readonly before: Slot | undefined,
  ) {}

  get openedScope(): Scope | undefined {
    return this.side?.source;
  }

  get isOver(): boolean {
    return this.user.hasEnded;
  }

  get supplies(): Supplies {
    return (this.#supplies ??= this.bridge.suppliesIn(this.user));
  }

  useScope(): Scope {
    return this.use(this.user.request).source;
  }

  use(request: unknown): RequestSide {
    this.isUsed = true;
    return this.open(request);
  }

  /** Work that never uses its scope is not refused by its values. */
  commit(): Promise<void> | undefined {
    const committing = this.side?.unit.commit();
    if (this.isUsed) return committing;
    committing?.catch(() => {});
    return undefined;
  }

  open(request: unknown): RequestSide {
    if (this.side) return this.side;
    this.side = this.bridge.openScope(request, this.supplies);
    this.user.opened();
    return this.side;
  }

  enter<T>(code: () => T): T {
    return this.bridge.controls.enter(this, code);
  }
}

const needsImports = ({ importsOfCurrent }: Bridge): boolean => importsOfCurrent.length > 0;
const needsValues = ({ controls, hasAsyncValues }: Bridge): boolean =>
  controls.usesCurrent && hasAsyncValues;

export class UnitScopes {
  #lastSlot: Slot | undefined = undefined;

  constructor(
    private readonly user: ScopeUser,
    /** Each bridge is before those that it uses. */
    private readonly nest: { readonly bridges: readonly Bridge[] },
  ) {}

  get areOpen(): boolean {
    return this.#open().length > 0;
  }

  get hasUncommitted(): boolean {
    return this.#open().some(({ side }) => side!.unit.hasUncommitted);
  }

  giveBack(failure: Failure | undefined): Promise<void> | undefined {
    const running = this.#open().flatMap(({ side }) => side!.unit.giveBack(failure) ?? []);
    return running.length > 0 ? Promise.all(running).then(() => {}) : undefined;
  }

  sideOf(bridge: Bridge, request: unknown = this.user.request): RequestSide {
    return this.#slotOf(bridge).use(request);
  }

  /** A durable context must not keep a failure. */
  forget(bridge: Bridge): void {
    const slot = this.#slotOf(bridge);
    slot.side?.source.dispose().catch(bridge.owner.report);
    slot.side = undefined;
  }

  enter<T>(code: () => T, from = 0): T {
    const { bridges } = this.nest;
    const bridge = bridges[from];
    if (!bridge) return code();
    const rest = from + 1 === bridges.length ? code : () => this.enter(code, from + 1);
    return bridge.controls.usesCurrent ? this.#slotOf(bridge).enter(rest) : rest();
  }

  /** Builds the request-scoped providers that `current` may need, since it cannot wait for Nest. */
  loadImports(): Promise<unknown> | undefined {
    const { bridges } = this.nest;
    if (!bridges.some(needsImports)) return undefined;
    const load = (bridge: Bridge): Promise<unknown> =>
      this.#slotOf(bridge).supplies.loadWhatCan(bridge.importsOfCurrent);
    return Promise.all(bridges.filter(needsImports).map(load));
  }

  /** Awaits async values, so that `current` can `get` them. A failure is left to whoever needs them. */
  awaitValues(): Promise<unknown> | undefined {
    const { bridges } = this.nest;
    if (!bridges.some(needsValues)) return undefined;
    return Promise.allSettled(
      bridges
        .filter(needsValues)
        .map(async (bridge) => this.#slotOf(bridge).open(this.user.request).arrival),
    );
  }

  commit(open = this.#open()): Promise<void> | undefined {
    for (const [index, slot] of open.entries()) {
      const running = slot.commit();
      if (running) return running.then(() => this.commit(open.slice(index + 1)));
    }
    return undefined;
  }

  /** The result is `undefined` if no scope had anything to dispose. */
  end(failure: Failure | undefined, open = this.#open()): Promise<void> | undefined {
    for (const [index, { bridge, side }] of open.entries()) {
      const ending = side?.unit.end(failure)?.catch(bridge.owner.report);
      if (ending) return ending.then(() => this.end(failure, open.slice(index + 1)));
    }
    return undefined;
  }

  #open(): Slot[] {
    const open: Slot[] = [];
    for (const bridge of this.nest.bridges) {
      const slot = this.#find(bridge);
      if (slot?.side) open.push(slot);
    }
    return open;
  }

  #find(bridge: Bridge): Slot | undefined {
    let slot = this.#lastSlot;
    while (slot && slot.bridge !== bridge) slot = slot.before;
    return slot;
  }

  #slotOf(bridge: Bridge): Slot {
    return this.#find(bridge) ?? (this.#lastSlot = new Slot(this.user, bridge, this.#lastSlot));
  }
}

/** The unit whose code is running, if the app uses `current`. */
export function userAt(bridge: Bridge): ScopeUser | undefined {
  const source = bridge.insides.sourceHere();
  return source instanceof Slot ? source.user : undefined;
}
