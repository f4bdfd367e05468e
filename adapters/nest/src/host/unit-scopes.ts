// The scopes of one unit of work: one for each `forRoot` that it uses, made on first use.
import type { Scope } from '@interbubble/core';
import type { Failure } from '@interbubble/core/internal';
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

interface Slot {
  supplies?: Supplies;
  side?: RequestSide;
  place?: object;
}

export class UnitScopes {
  #slots: Map<Bridge, Slot> | undefined;

  constructor(
    private readonly user: ScopeUser,
    /** Each before those that it uses. */
    private readonly bridges: () => readonly Bridge[],
  ) {}

  get areOpen(): boolean {
    return this.#open().length > 0;
  }

  get hasUncommitted(): boolean {
    return this.#open().some(([{ controls }, scope]) => controls.hasUncommitted(scope));
  }

  sideOf(bridge: Bridge, request: unknown = this.user.request): RequestSide {
    const slot = this.#slotOf(bridge);
    if (slot.side) return slot.side;
    slot.side = bridge.openScope(request, this.#suppliesOf(bridge));
    this.user.opened();
    return slot.side;
  }

  /** A durable context must not keep a failure. */
  forget(bridge: Bridge): void {
    const slot = this.#slotOf(bridge);
    slot.side?.source.dispose().catch(bridge.owner.report);
    slot.side = undefined;
  }

  enter<T>(code: () => T, from = 0): T {
    const bridge = this.bridges()[from];
    if (!bridge) return code();
    if (!bridge.controls.usesCurrent) return this.enter(code, from + 1);
    return bridge.controls.enter(this.#placeIn(bridge), () => this.enter(code, from + 1));
  }

  /** Builds the request-scoped providers that `current` may need, since it cannot wait for Nest. */
  loadImports(): Promise<unknown> | undefined {
    const needy = this.bridges().filter(({ importsOfCurrent }) => importsOfCurrent.length > 0);
    if (needy.length === 0) return undefined;
    return Promise.all(needy.map((one) => this.#suppliesOf(one).loadWhatCan(one.importsOfCurrent)));
  }

  /** Awaits async values, so that `current` can `get` them. A failure is left to whoever needs them. */
  awaitValues(): Promise<unknown> | undefined {
    const slow = this.bridges().filter((one) => one.controls.usesCurrent && one.hasAsyncValues);
    if (slow.length === 0) return undefined;
    return Promise.allSettled(slow.map(async (bridge) => this.sideOf(bridge).arrival));
  }

  commit(open = this.#open()): Promise<void> | undefined {
    for (const [index, [{ controls }, scope]] of open.entries()) {
      const running = controls.commit(scope);
      if (running) return running.then(() => this.commit(open.slice(index + 1)));
    }
    return undefined;
  }

  /** True if no scope had anything to dispose. Otherwise `end` does the rest. */
  endAtOnce(): boolean {
    return this.#open().every(([{ controls }, scope]) => controls.endAtOnce(scope));
  }

  async end(failure: Failure | undefined): Promise<void> {
    for (const [{ controls, owner }, scope] of this.#open())
      await controls.end(scope, failure).catch(owner.report);
  }

  #open(): [Bridge, Scope][] {
    const open: [Bridge, Scope][] = [];
    for (const bridge of this.#slots ? this.bridges() : []) {
      const side = this.#slots!.get(bridge)?.side;
      if (side) open.push([bridge, side.source]);
    }
    return open;
  }

  #slotOf(bridge: Bridge): Slot {
    this.#slots ??= new Map();
    let slot = this.#slots.get(bridge);
    if (!slot) this.#slots.set(bridge, (slot = {}));
    return slot;
  }

  #suppliesOf(bridge: Bridge): Supplies {
    return (this.#slotOf(bridge).supplies ??= bridge.suppliesIn(() => this.user.contextId()));
  }

  #placeIn(bridge: Bridge): object {
    const slot = this.#slotOf(bridge);
    return (slot.place ??= bridge.controls.placeOf(new Source(this, this.user, bridge, slot)));
  }
}

class Source {
  constructor(
    private readonly scopes: UnitScopes,
    readonly user: ScopeUser,
    private readonly bridge: Bridge,
    private readonly slot: Slot,
  ) {}

  get openedScope(): Scope | undefined {
    return this.slot.side?.source;
  }

  get isOver(): boolean {
    return this.user.hasEnded;
  }

  openScope(): Scope {
    return this.scopes.sideOf(this.bridge).source;
  }
}

/** The unit whose code is running, if the app uses `current`. */
export function userAt(bridge: Bridge): ScopeUser | undefined {
  const source = bridge.controls.sourceHere();
  return source instanceof Source ? source.user : undefined;
}
