// A unit of work is one of Nest's contexts: a request, a message, a command, an event or a job.
import type { Scope } from '@interbubble/core';
import { Roster } from '@interbubble/core/internal';
import { ABANDON_AFTER, type Visit } from '@interbubble/http/internal';
import type { ContextId } from '@nestjs/core';
import { instanceIn, type Wrapper } from '../wrappers.js';
import type { Side } from './bridge.js';
import { trackHandlers, type Work } from './handlers.js';
import type { Asker } from './providers.js';
import { visitOf } from './requests.js';

export interface ScopeOwner {
  report(error: unknown): void;
}

/** What the units need to know of their Nest app. */
export interface Surroundings {
  readonly abandonAfter: number | undefined;
  /** The apps, each before those that it uses. */
  readonly owners: readonly ScopeOwner[];
  /** The providers whose instances can hold something of a scope. */
  readonly holders: readonly Wrapper[];
}

const units = new WeakMap<ContextId, Unit>();

/**
 * Disposes the scope of a context that you made yourself, where Nest gives no sign of its end.
 * @example try { await (await moduleRef.resolve(Job, contextId)).run(); } finally { await endScope(contextId); }
 */
export async function endScope(contextId: ContextId): Promise<void> {
  await units.get(contextId)?.end();
}

const durableContext = (contextId: ContextId, token: Wrapper['token']): ContextId =>
  contextId.getParent?.({ token, isTreeDurable: true }) ?? contextId;

export class Units {
  readonly #running = new Roster<{ readonly ends: (() => void)[] }>();

  constructor(readonly nest: Surroundings) {}

  sideFor(asker: Asker, owner: ScopeOwner, open: () => Promise<Side<Scope>>): Promise<Side<Scope>> {
    const { contextId, request, isDurable } = asker;
    const key = isDurable ? durableContext(contextId, 'interbubble/scope') : contextId;
    const unit = this.#unitOf(key);
    if (key === contextId) unit.meet(request);
    return unit.sideOf(owner, open);
  }

  /** Nest builds an instance in order to call one of its handlers. */
  async load<T>(contextId: ContextId, needsResponse: boolean, build: () => Promise<T>): Promise<T> {
    const unit = this.#unitOf(contextId);
    const expected = unit.expect(needsResponse);
    try {
      const instance = await build();
      if (Object(instance) === instance) trackHandlers(instance as object, expected.work);
      expected.built();
      return instance;
    } catch (error) {
      expected.cancel();
      throw error;
    }
  }

  /** Resolves when the handlers that are running have ended. */
  idle(): Promise<unknown> {
    return Promise.all(
      this.#running.all().map(({ ends }) => new Promise<void>((end) => ends.push(end))),
    );
  }

  noteRunning(): () => void {
    const place = this.#running.join({ ends: [] });
    return () => {
      this.#running.leave(place);
      for (const end of place.item.ends) end();
    };
  }

  #unitOf(contextId: ContextId): Unit {
    const known = units.get(contextId);
    if (known && !known.hasEnded) return known;
    // The context is used again. What Nest has kept in it holds services that are disposed.
    if (known?.hasScopes)
      for (const holder of this.nest.holders) holder.removeInstanceByContextId(contextId);
    const unit = new Unit(contextId, this);
    units.set(contextId, unit);
    return unit;
  }
}

/** A handler that Nest is about to call, unless a guard or a pipe refuses. */
interface Expected {
  readonly needsResponse: boolean;
  timer?: NodeJS.Timeout;
}

class Unit {
  readonly #sides = new Map<ScopeOwner, Promise<Side<Scope>>>();
  readonly #expected = new Set<Expected>();
  #building = 0;
  #running = 0;
  /** Nest has called, or meant to call, a handler here. Any other context is its maker's to end. */
  #isNests = false;
  #visit: Visit | undefined;
  #isVisitOver = false;
  /** The durable providers that may yet be built from this unit's scope, and then keep it. */
  #keepers: Wrapper[] = [];
  #ended: Promise<void> | undefined;

  constructor(
    private readonly contextId: ContextId,
    private readonly all: Units,
  ) {}

  get hasEnded(): boolean {
    return !!this.#ended;
  }

  get hasScopes(): boolean {
    return this.#sides.size > 0;
  }

  meet(request: unknown): void {
    if (this.hasScopes || this.#visit) return;
    if (this.contextId.getParent) {
      this.#keepers = this.all.nest.holders.filter(
        (one) => one.isDependencyTreeDurable() && !this.#isBuilt(one),
      );
    }
    this.#visit = visitOf(request, this.#abandonAfter);
    if (!this.#visit) return;
    for (let count = 0; count < this.#running; count++) this.#visit.enterHandler();
    this.#visit.whenOver(() => {
      this.#isVisitOver = true;
      this.#consider();
    });
  }

  sideOf(owner: ScopeOwner, open: () => Promise<Side<Scope>>): Promise<Side<Scope>> {
    let side = this.#sides.get(owner);
    if (side) return side;
    this.#sides.set(owner, (side = open()));
    // A durable context must not keep a failure.
    side.catch(() => this.#sides.delete(owner));
    return side;
  }

  expect(needsResponse: boolean): { work: Work; built(): void; cancel(): void } {
    const expected: Expected = { needsResponse };
    const forget = (): void => {
      clearTimeout(expected.timer);
      this.#expected.delete(expected);
    };
    const cancel = (): void => (forget(), this.#considerSoon());
    this.#isNests = true;
    this.#building++;
    return {
      work: {
        begin: () => (forget(), this.#begin()),
        hasResponse: () => !!this.#visit,
      },
      built: () => {
        this.#building--;
        // A response tells when a guard has refused. Anywhere else, only time does.
        if (needsResponse && this.#visit) return this.#considerSoon();
        this.#expected.add(expected);
        if (this.hasScopes) expected.timer = setTimeout(cancel, this.#abandonAfter).unref();
        else forget();
      },
      cancel: () => (this.#building--, cancel()),
    };
  }

  end(): Promise<void> {
    return (this.#ended ??= this.#dispose());
  }

  get #abandonAfter(): number {
    return this.all.nest.abandonAfter ?? ABANDON_AFTER;
  }

  #begin(): (failed: boolean) => void {
    const noteEnd = this.all.noteRunning();
    this.#running++;
    this.#visit?.enterHandler();
    return (failed) => {
      this.#running--;
      this.#visit?.leaveHandler(failed);
      noteEnd();
      this.#considerSoon();
    };
  }

  /** Interceptors and the next handler of the same context come right after a handler. */
  #considerSoon(): void {
    if (this.hasScopes && (!this.#visit || this.#isVisitOver)) setImmediate(() => this.#consider());
  }

  #consider(): void {
    const isExpecting = [...this.#expected].some(
      ({ needsResponse }) => !(needsResponse && this.#visit),
    );
    if (this.#building > 0 || this.#running > 0 || isExpecting) return;
    const isOver = this.#visit ? this.#isVisitOver : this.#isNests;
    if (isOver && !this.#keepers.some((one) => this.#isBuilt(one))) void this.end();
  }

  #isBuilt(durable: Wrapper): boolean {
    return instanceIn(durable, durableContext(this.contextId, durable.token))?.isResolved ?? false;
  }

  async #dispose(): Promise<void> {
    for (const owner of this.all.nest.owners) {
      const side = await this.#sides.get(owner)?.catch(() => undefined);
      await side?.source.dispose().catch(owner.report);
    }
  }
}
