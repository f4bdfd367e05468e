// Checks, once for each installed copy, that tsyringe's internals do what this adapter relies on.
import { unsupported } from '@interbubble/contracts/internal';
import { CONTAINER_SCOPED, nativeOf, SINGLETON, TRANSIENT, type Internals } from './internals.js';

const RANGE = '4.7 or later';
const verified = new WeakSet<object>();

export function verify(container: Internals): void {
  const native = nativeOf(container);
  if (verified.has(native)) return;
  let works: boolean;
  try {
    works = behaves(new (native.constructor as new () => Internals)());
  } catch (error) {
    throw unsupported('tsyringe', RANGE, error);
  }
  if (!works) throw unsupported('tsyringe', RANGE);
  verified.add(native);
}

function behaves(parent: Internals): boolean {
  class Probe {
    dispose(): void {}
  }
  const lifecycles = [TRANSIENT, SINGLETON, CONTAINER_SCOPED];
  for (const lifecycle of lifecycles)
    parent.register(`${lifecycle}`, { useClass: Probe }, { lifecycle });
  const child = parent.createChildContainer();

  const seen = new Set<unknown>();
  child.resolveRegistration = (registration, context) => {
    seen.add(registration);
    return parent.resolveRegistration.call(child, registration, context);
  };
  const instances = lifecycles.map((lifecycle) => {
    const id = `${lifecycle}`;
    return new Set([child.resolve(id), child.resolveAll(id)[0], parent.resolve(id)]).size;
  });
  const singleton = parent._registry.getAll(`${SINGLETON}`)[0]!;
  return (
    instances.join() === '3,1,2' &&
    seen.has(singleton) &&
    child.disposables.has(singleton.instance as Probe) &&
    child.getRegistration(`${SINGLETON}`) === singleton &&
    child.getAllRegistrations(`${SINGLETON}`)?.[0] === singleton &&
    child.parent === parent &&
    child.disposed === false &&
    child.interceptors !== undefined
  );
}
