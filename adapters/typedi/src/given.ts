// `Container.set(Class, instance)` leaves the same record as a `@Service()` class that has been built.
import { Container } from 'typedi';
import { unbuilt, type Internals, type Service } from './internals.js';

type Class = abstract new (...args: never[]) => unknown;
const NOT_INJECTED: readonly unknown[] = [undefined, Object, String, Number, Boolean];

/** Whether the instance is one that TypeDI cannot be seen to have built, and so may not be able to build again. */
export function isGivenInstance({ type, factory, value }: Service, owner: Internals): boolean {
  if (typeof type !== 'function' || factory || value === unbuilt()) return false;
  if (Object(value) !== value || Object.getPrototypeOf(value) !== type.prototype) return true;
  const handlers = Container.handlers.filter(
    ({ object }) =>
      object === type ||
      object === Object.getPrototypeOf(type) ||
      value instanceof (object.constructor as Class),
  );
  const { getMetadata } = Reflect as {
    getMetadata?(key: string, target: object): unknown[] | undefined;
  };
  const parameters = getMetadata?.('design:paramtypes', type);
  if (!parameters) return handlers.length === 0;
  const wasInjected = (parameter: unknown, index: number): boolean => {
    if (handlers.some((handler) => handler.index === index)) return true;
    const service = NOT_INJECTED.includes(parameter) ? undefined : owner.findService(parameter);
    return !!service && (service.transient || service.value !== unbuilt());
  };
  return !parameters.every(wasInjected);
}
