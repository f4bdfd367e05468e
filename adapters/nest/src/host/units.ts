// Finds the unit of work of one of Nest's contexts, of a request, or of an instance.
import { InterbubbleError } from '@interbubble/core';
import type { ContextId } from '@nestjs/core';
import { REQUEST_CONTEXT_ID } from '@nestjs/core/router/request/request-constants.js';
import type { Bridge, RequestSide } from './bridge.js';
import type { Asker } from './providers.js';
import { findArrival, type Arrival } from './requests.js';
import { durableContext, Unit, type Surroundings } from './unit.js';

const byContext = new WeakMap<ContextId, Unit>();
const byInstance = new WeakMap<object, Unit>();
const requestsByContext = new WeakMap<ContextId, unknown>();
type WithUnit = Arrival & { unit?: Unit };

/** How the work of a context has ended. */
export type ScopeOutcome = { readonly succeeded: boolean } | { readonly error: unknown };

/**
 * Ends the scope of a context that you made yourself, where Nest gives no sign of its end. It commits
 * if the outcome is `{ succeeded: true }`, and rejects if that fails. Otherwise it rolls back.
 * @example await job.run().then(() => endScope(contextId, { succeeded: true }), (error) => endScope(contextId, { error }));
 */
export async function endScope(contextId: ContextId, outcome?: ScopeOutcome): Promise<void> {
  const { succeeded, error, ...rest } = Object(outcome) as { succeeded?: unknown; error?: unknown };
  const unit = byContext.get(contextId);
  const isSound = Object.keys(rest).length === 0 && typeof (succeeded ?? false) === 'boolean';
  let failure: { error: unknown } | undefined = error === undefined ? undefined : { error };
  try {
    if (!isSound || outcome instanceof Error || typeof (outcome ?? {}) !== 'object')
      throw badOutcome();
    if (succeeded && !failure && !unit?.hasEnded) await unit?.commit();
  } catch (thrown) {
    failure = { error: thrown };
    throw thrown;
  } finally {
    await unit?.dispose(failure);
  }
}

const badOutcome = (): Error =>
  new InterbubbleError(
    'INVALID_MODULE',
    'The outcome for endScope() must be { succeeded: true } or { error }.\nThe scope was rolled back.',
  );

/** A context that was made for a request ends with it, also if `REQUEST` was never registered there. */
export function noteContextOf(request: unknown, contextId: ContextId): void {
  if (findArrival(request) && !requestsByContext.has(contextId))
    requestsByContext.set(contextId, request);
}

/** For an instance that Nest has built in a context. */
export const unitOfInstance = (instance: object): Unit | undefined => byInstance.get(instance);

export const unitOfRequest = (request: unknown): Unit | undefined =>
  (findArrival(request) as WithUnit | undefined)?.unit;

/** Whether it is the context that Nest itself uses for the request. */
function isAttached(request: unknown, contextId: ContextId): boolean {
  const { raw, req } = Object(request) as { raw?: unknown; req?: { raw?: unknown } };
  return [request, raw, req, req?.raw].some(
    (one) => (one as Record<symbol, unknown> | undefined)?.[REQUEST_CONTEXT_ID] === contextId,
  );
}

export class Units {
  constructor(private readonly nest: Surroundings) {}

  arrived(arrival: WithUnit): void {
    arrival.unit = new Unit(this.nest, arrival.request);
    arrival.unit.joinRequest(arrival);
  }

  adopt(contextId: ContextId, unit: Unit): void {
    unit.knownContext = contextId;
    byContext.set(contextId, unit);
  }

  async sideFor({ contextId, request, isDurable }: Asker, bridge: Bridge): Promise<RequestSide> {
    const key = isDurable ? durableContext(contextId, 'interbubble/scope') : contextId;
    const { scopes } = this.#unitOf(key, key === contextId ? request : undefined);
    const side = scopes.sideOf(bridge, request);
    await side.arrival?.catch((error: unknown) => {
      if (key !== contextId) scopes.forget(bridge);
      throw error;
    });
    return side;
  }

  /** Nest builds an instance in order to call one of its handlers. */
  async load<T>(contextId: ContextId, build: () => Promise<T>): Promise<T> {
    const unit = this.#unitOf(contextId, undefined);
    const release = unit.keep();
    try {
      const instance = await unit.enter(build);
      if (Object(instance) === instance) byInstance.set(instance as object, unit);
      unit.expectHandler();
      return instance;
    } catch (error) {
      unit.fail(error);
      throw error;
    } finally {
      release();
    }
  }

  #unitOf(contextId: ContextId, injected: unknown): Unit {
    const known = byContext.get(contextId);
    const request = injected ?? requestsByContext.get(contextId);
    if (known && !known.hasEnded) {
      known.request ??= request;
      const arrival = !known.arrival && !known.scopes.areOpen && findArrival(request, true);
      if (arrival) known.joinRequest(arrival);
      return known;
    }
    // The context is used again. What Nest has kept in it holds services that are disposed.
    if (known?.scopes.areOpen)
      for (const holder of this.nest.holders) holder.removeInstanceByContextId(contextId);

    const arrival: WithUnit | undefined = findArrival(request, true);
    let unit = arrival?.unit;
    if (!unit || unit.knownContext || unit.hasEnded || !isAttached(request, contextId)) {
      unit = new Unit(this.nest, request);
      if (arrival && !arrival.visit.isOver) unit.joinRequest(arrival);
    }
    this.adopt(contextId, unit);
    return unit;
  }
}
