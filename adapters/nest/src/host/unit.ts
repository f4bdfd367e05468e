// A unit of work: a request, a message, a command, an event or a job. A request ends with its visit.
// Anything else commits with its first handler, and ends when none of its code is running.
import { AsyncResource } from 'node:async_hooks';
import { isAbandonment, type Failure } from '@interbubble/core/internal';
import {
  ABANDON_AFTER,
  abandoned,
  checkSuccess,
  takenOver,
  type Party,
} from '@interbubble/http/internal';
import type { ContextId } from '@nestjs/core';
import { instanceIn, type Wrapper } from '../wrappers.js';
import type { Bridge } from './bridge.js';
import type { InterbubbleRootOptions } from './options.js';
import type { Arrival } from './requests.js';
import type { Running } from './running.js';
import { UnitScopes, type ScopeUser } from './unit-scopes.js';

/** What a unit needs to know of its Nest app. */
export interface Surroundings {
  readonly abandonAfter: number | undefined;
  readonly succeeded: InterbubbleRootOptions['succeeded'];
  readonly usesCurrent: boolean;
  readonly commits: boolean;
  /** The apps, each before those that it uses. */
  readonly bridges: readonly Bridge[];
  /** The providers whose instances can hold something of a scope. */
  readonly holders: readonly Wrapper[];
  readonly running: Running;
  /** Makes the context of a unit that Nest has needed none for. */
  contextFor(unit: Unit): ContextId;
  log(error: unknown): void;
}

export const durableContext = (contextId: ContextId, token: Wrapper['token']): ContextId =>
  contextId.getParent?.({ token, isTreeDurable: true }) ?? contextId;

const ENDED = Promise.resolve();

export class Unit implements Party, ScopeUser {
  readonly scopes: UnitScopes;
  arrival: Arrival | undefined;
  /** The handlers that decide its outcome, in the order in which they began. */
  readonly handlers: Promise<void>[] = [];
  #failure: Failure | undefined;
  #pieces = 0;
  /** Nest has called, or meant to call, a handler here. Any other context is its maker's to end. */
  #isNests = false;
  #expected: Set<NodeJS.Timeout> | undefined;
  #hasSucceeded = false;
  /** The durable providers that may yet be built from this unit's scope, and then keep it. */
  #keepers: Wrapper[] | undefined;
  #context: AsyncResource | undefined;
  #leave: (() => void) | undefined;
  #ended: Promise<void> | undefined;

  constructor(
    readonly nest: Surroundings,
    public request: unknown,
    public knownContext?: ContextId,
  ) {
    this.scopes = new UnitScopes(this, nest);
  }

  get abandonAfter(): number {
    return this.nest.abandonAfter ?? ABANDON_AFTER;
  }

  get usesCurrent(): boolean {
    return this.nest.usesCurrent;
  }

  /** Async values may fail the work as a commit does, after its handler has succeeded. */
  get commits(): boolean {
    return this.nest.commits || this.nest.bridges.some(({ hasAsyncValues }) => hasAsyncValues);
  }

  get hasEnded(): boolean {
    return !!this.#ended || (!this.#context && !!this.arrival?.visit.isOver);
  }

  get failure(): Failure | undefined {
    return this.arrival ? this.arrival.visit.verdict.failure : this.#failure;
  }

  contextId(): ContextId {
    return (this.knownContext ??= this.nest.contextFor(this));
  }

  joinRequest(arrival: Arrival): void {
    this.arrival = arrival;
    arrival.visit.join(this);
  }

  opened(): void {
    const { knownContext, arrival, nest } = this;
    if (knownContext?.getParent && !this.#keepers)
      this.#keepers = nest.holders.filter(
        (one) => one.isDependencyTreeDurable() && !this.#isBuilt(one),
      );
    this.#context ??= new AsyncResource('InterbubbleScope');
    if (arrival) {
      this.#leave ??= nest.running.add(this);
      arrival.visit.opened(this);
    } else if (this.#hasSucceeded) {
      this.scopes.commit()?.catch(() => {});
    }
  }

  enter<T>(code: () => T): T {
    return this.usesCurrent ? this.scopes.enter(code) : code();
  }

  noteHandlers(): void {}

  hasUncommitted(): boolean {
    return this.scopes.hasUncommitted;
  }

  succeeded(): boolean | undefined {
    const { succeeded } = this.nest;
    if (!succeeded || !this.#context) return undefined;
    return checkSuccess(succeeded(this.arrival!.request, this.arrival!.response));
  }

  commit(): Promise<void> | undefined {
    this.#hasSucceeded = true;
    return this.scopes.commit();
  }

  giveBack(failure: Failure | undefined): Promise<void> | undefined {
    return this.scopes.giveBack(failure);
  }

  report(error: unknown): void {
    this.nest.bridges[0]?.owner.report(error);
  }

  fail(error: unknown): void {
    if (this.arrival) this.arrival.visit.verdict.fail(error);
    else this.#failure ??= { error };
  }

  /** Something has answered for a handler that is still running. */
  takeOver(): void {
    if (this.arrival) this.arrival.visit.verdict.takeOver();
    else this.fail(takenOver());
  }

  /** Keeps the unit open. Call the result when that code has ended. */
  keep(): () => void {
    const visit = this.arrival?.visit;
    let isKept = true;
    this.#isNests = true;
    this.#pieces++;
    visit?.begin('handler');
    return () => {
      if (!isKept) return;
      isKept = false;
      this.#pieces--;
      if (visit) visit.finish('handler');
      else this.#considerSoon();
    };
  }

  /** Nest has built an instance in order to call a handler. If that is not seen, only time tells. */
  expectHandler(): void {
    if (this.arrival || !this.#context) return;
    const timer = setTimeout(() => {
      this.#expected!.delete(timer);
      if (this.#pieces > 0) return;
      const reason = 'no handler was seen to run';
      this.fail(abandoned('a message, event or job', reason, this.abandonAfter));
      this.#considerSoon();
    }, this.abandonAfter).unref();
    (this.#expected ??= new Set()).add(timer);
  }

  meetExpectation(): void {
    const [timer] = this.#expected ?? [];
    clearTimeout(timer);
    this.#expected?.delete(timer!);
  }

  end(failure: Failure | undefined): void {
    if (this.#keepers?.some((one) => this.#isBuilt(one))) this.#leave?.();
    else if (this.#context || !this.arrival) void this.dispose(failure);
  }

  dispose(failure: Failure | undefined): Promise<void> {
    if (this.#ended) return this.#ended;
    if (isAbandonment(failure?.error)) this.nest.log(failure!.error);
    const ending = this.#context?.runInAsyncScope(() => this.scopes.end(failure));
    if (!ending) this.#leave?.();
    return (this.#ended = ending?.finally(this.#leave) ?? ENDED);
  }

  /** The next handler of the same context may come right after this one. */
  #considerSoon(): void {
    setImmediate(() => {
      const isIdle = this.#pieces === 0 && !this.#expected?.size;
      if (isIdle && this.#isNests && !this.arrival) this.end(this.#failure);
    });
  }

  #isBuilt(durable: Wrapper): boolean {
    const context = durableContext(this.knownContext!, durable.token);
    return instanceIn(durable, context)?.isResolved ?? false;
  }
}
