import type { ContainerInterface } from '@interbubble/contracts';
import { assertContainer, notFound } from './errors.js';

/**
 * Several containers as one: the first that has an id answers for it.
 * @example compose({ host: composite(fromAwilix(current), legacy), modules })
 */
export function composite(...containers: readonly ContainerInterface[]): ContainerInterface {
  for (const container of containers) assertContainer(container, 'composite');
  return {
    has: (id) => containers.some((container) => container.has(id)),
    get(id) {
      const supplier = containers.find((container) => container.has(id));
      if (!supplier) throw notFound(id);
      return supplier.get(id);
    },
  };
}
