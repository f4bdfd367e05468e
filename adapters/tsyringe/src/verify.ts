// Checks, once for each installed copy, that tsyringe's internals do what this adapter relies on.
import { unsupported } from '@interbubble/contracts/adapter';
import { CONTAINER_SCOPED, nativeOf, SINGLETON, TRANSIENT, type Internals } from './internals.js';

const RANGE = '4.7 or later';
const LIFECYCLES = [TRANSIENT, SINGLETON, CONTAINER_SCOPED];

class Probe {
  dispose(): void {}
}

/** A host only holds entries, so a fork that resolves asynchronously can be one. */
export const verifyHost = verifier(keepsRegistrations);
export const verifyBubble = verifier(buildsAndDisposes);

function verifier(behaves: (parent: Internals) => boolean): (container: Internals) => void {
  const verified = new WeakSet<object>();
  return (container) => {
    const native = nativeOf(container);
    if (verified.has(native)) return;
    let works: boolean;
    try {
      const parent = new (native.constructor as new () => Internals)();
      for (const lifecycle of LIFECYCLES)
        parent.register(`${lifecycle}`, { useClass: Probe }, { lifecycle });
      works = behaves(parent);
    } catch (error) {
      throw unsupported('tsyringe', RANGE, error);
    }
    if (!works) throw unsupported('tsyringe', RANGE);
    verified.add(native);
  };
}

function keepsRegistrations(parent: Internals): boolean {
  const child = parent.createChildContainer();
  const singleton = parent._registry.getAll(`${SINGLETON}`)[0]!;
  const seen = new Set<unknown>();
  child.resolveRegistration = (registration, context) => {
    seen.add(registration);
    return parent.resolveRegistration.call(child, registration, context);
  };
  const isAsync = child.resolve(`${SINGLETON}`) instanceof Promise;
  return (
    (isAsync || (seen.has(singleton) && singleton.instance instanceof Probe)) &&
    LIFECYCLES.filter((lifecycle) => child._registry.has(`${lifecycle}`)).join() ===
      `${CONTAINER_SCOPED}` &&
    child.getRegistration(`${SINGLETON}`) === singleton &&
    child.getAllRegistrations(`${SINGLETON}`)?.[0] === singleton &&
    child.parent === parent
  );
}

function buildsAndDisposes(parent: Internals): boolean {
  const child = parent.createChildContainer();
  const instances = LIFECYCLES.map(String).map(
    (id) => new Set([child.resolve(id), child.resolveAll(id)[0], parent.resolve(id)]).size,
  );
  return (
    instances.join() === '3,1,2' &&
    child.disposables.has(parent.resolve(`${SINGLETON}`) as Probe) &&
    child.disposed === false &&
    child.interceptors !== undefined
  );
}
