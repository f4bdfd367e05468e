import type { BubbleContext, Lifetime } from '@interbubble/contracts';
import type { AwilixContainer, DisposableResolver, Resolver } from 'awilix';
import { translateCycle } from './cycles.js';

export type Contexts = WeakMap<AwilixContainer, BubbleContext>;
type Key = string | symbol;

export const lifetimeOf = (resolver: Resolver<unknown>): Lifetime =>
  (resolver.lifetime ?? 'TRANSIENT').toLowerCase() as Lifetime;

/** Awilix keeps a promise even when it rejects, and then no second try could succeed. */
export function forgetIfRejected(scope: AwilixContainer, key: Key, service: unknown): void {
  if (!(service instanceof Promise)) return;
  service.catch(() => {
    if (scope.cache.get(key)?.value === service) scope.cache.delete(key);
  });
}

/** Has a bubble's container report each build, and hand over each disposer. */
export function watch(root: AwilixContainer, contexts: Contexts): void {
  const rootContext = contexts.get(root)!;
  for (const [key, { resolver, value }] of root.cache)
    handOver(root, rootContext, key, resolver, value);

  const { registrations } = root;
  for (const key of Reflect.ownKeys(registrations)) {
    const resolver = (registrations as Record<Key, Resolver<unknown>>)[key]!;
    const lifetime = lifetimeOf(resolver);
    const watched: Resolver<unknown> = {
      ...resolver,
      resolve(asked: AwilixContainer): unknown {
        // Outside strict mode, Awilix would build a singleton from whichever scope asked first.
        const scope = lifetime === 'singleton' ? root : asked;
        const context = contexts.get(scope);
        // A scope that the module made for itself is the module's to manage.
        if (!context) return resolver.resolve(scope);
        const service = context.build(key, lifetime, () => {
          try {
            return resolver.resolve(scope);
          } catch (error) {
            throw translateCycle(error);
          }
        });
        if (lifetime !== 'transient') handOver(scope, context, key, resolver, service);
        return service;
      },
    };
    root.register(key, watched);
  }
}

const handedOver = new WeakMap<AwilixContainer, Set<Key>>();

function handOver(
  scope: AwilixContainer,
  context: BubbleContext,
  key: Key,
  resolver: Resolver<unknown>,
  service: unknown,
): void {
  forgetIfRejected(scope, key, service);
  const { dispose } = resolver as DisposableResolver<unknown>;
  if (!dispose) return;
  handedOver.set(scope, (handedOver.get(scope) ?? new Set<Key>()).add(key));
  // As in Awilix itself, the disposer of a promise receives the promise.
  const own = (instance: unknown): void => context.own(() => dispose(service), instance);
  if (service instanceof Promise) service.then(own, () => {});
  else own(service);
}

/** Keeps the container's own `dispose()` from running the disposers that it handed over. */
export function dropHandedOver(scope: AwilixContainer): void {
  for (const key of handedOver.get(scope) ?? []) scope.cache.delete(key);
}
