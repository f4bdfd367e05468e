import assert from 'node:assert';
import { compose, value, type ServiceProvider, type ServiceRegistry } from '@interbubble/core';
import { REQUEST } from '../graphs.js';
import { TOP, type Handler } from './classes.js';

/** One operation. If it returns a promise, that is awaited. */
export type Work = () => unknown;

/** The same work, by a container alone and through its bubble. */
export type Pair = Record<'alone' | 'bubble', () => Work | Promise<Work>>;

type Open = ServiceProvider['container'];

/** Gets the top of a chain of transients. */
function chainThrough(container: Open): Work {
  const app = compose({
    modules: [{ name: 'm', exports: [{ id: TOP, lifetime: 'transient' }], container }],
  });
  return () => app.get(TOP);
}

/** For a container that has no transients: opens it, gets the top of a chain, and closes it. */
export function lifeThrough(container: Open): Work {
  return async () => {
    const app = compose({ modules: [{ name: 'm', exports: [TOP], container }] });
    const top = await app.getAsync(TOP);
    await app.dispose();
    return top;
  };
}

export async function builtThrough(container: Open): Promise<Work> {
  const app = compose({ modules: [{ name: 'm', exports: [TOP], container }] });
  await app.start();
  return () => app.get(TOP);
}

export const request = {};

export function check(handler: unknown): void {
  assert((handler as Handler).request === request);
}

/** Makes a scope with one value, gets a scoped export that takes it, and disposes the scope. */
function scopeThrough(container: Open): Work {
  const exports = [{ id: 'handler', lifetime: 'scoped' } as const];
  const app = compose({
    scopeValues: [REQUEST],
    modules: [{ name: 'm', imports: [REQUEST], exports, container }],
  });
  return () => {
    const scope = app.createScope({ values: [value(REQUEST, request)] });
    check(scope.get('handler'));
    return scope.dispose();
  };
}

/** Given a container's adapter and its own way to do the work, makes a pair for each way to fill it. */
const pairsThrough =
  (through: (open: Open) => Work) =>
  <Container>(
    adapt: (container: Container) => ServiceRegistry,
    alone: (container: Container) => Work,
  ) =>
  (fill: () => Container): Pair => ({
    alone: () => alone(fill()),
    bubble: () => through(() => adapt(fill())),
  });

export const chainsOn = pairsThrough(chainThrough);
export const scopesOn = pairsThrough(scopeThrough);
