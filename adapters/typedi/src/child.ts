// TypeDI has no parents. A scope needs a child that builds transients, and leaves the rest alone.
import type { AdapterContext } from '@interbubble/contracts';
import { patch, type Undo } from '@interbubble/contracts/adapter';
import { idInPaths } from './ids.js';
import {
  globalContainer,
  native,
  unbuilt,
  unlisted,
  type Internals,
  type Service,
} from './internals.js';

/** `inherited` finds what the parent's `get` would build from, if the parent holds that itself. */
export function childOf(
  parent: Internals,
  inherited: (key: unknown) => Service | undefined,
): Internals {
  const child = unlisted(parent.id);
  const findService = (key: unknown): Service | undefined =>
    native.findService.call(child, key) ?? inherited(key);
  child.findService = findService;
  // TypeDI's `set` writes over whatever `findService` gives, which must not be the parent's.
  child.set = (...entry) => {
    child.findService = native.findService;
    try {
      return native.set.apply(child, entry);
    } finally {
      child.findService = findService;
    }
  };
  child.findAllServices = (key) => {
    const own = native.findAllServices.call(child, key);
    return own.length > 0 ? own : parent.findAllServices(key);
  };
  child.getServiceValue = (service) => {
    if (service.value !== unbuilt()) return service.value;
    const isInherited = !service.transient && parent.findAllServices(service.id).includes(service);
    return parent.getServiceValue.call(isInherited ? parent : child, service);
  };
  child.get = (key) => {
    const service = child.findService(key);
    return service ? child.getServiceValue(service) : parent.get(key);
  };
  return child;
}

/** A named container builds a `global` singleton from its own entries, if it is the first to ask. */
export function leaveGlobalSingletons(child: Internals, context: AdapterContext): Undo {
  const { getServiceValue } = child;
  function valueOf(service: Service): unknown {
    const owner = globalContainer();
    const isUnbuiltSingleton = service.value === unbuilt() && !service.transient;
    if (!isUnbuiltSingleton || !service.global || !owner.services.includes(service))
      return getServiceValue.call(child, service);
    const build = (): unknown => owner.getServiceValue(service);
    return context.build(idInPaths(service.id), 'singleton', build, service);
  }
  return patch(child, { getServiceValue: valueOf });
}
