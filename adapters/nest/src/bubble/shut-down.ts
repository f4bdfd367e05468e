import { STATIC_CONTEXT } from '@nestjs/core/injector/constants.js';
import { instanceIn, withDependencies, type Module, type Wrapper } from '../wrappers.js';

const HOOKS = ['onModuleDestroy', 'beforeApplicationShutdown', 'onApplicationShutdown'];

function instancesOf(wrapper: Wrapper): unknown[] {
  if (!wrapper.isDependencyTreeStatic()) return [];
  const hosts = wrapper.isTransient
    ? wrapper.getStaticTransientInstances()
    : [instanceIn(wrapper, STATIC_CONTEXT)];
  return hosts.flatMap((host) => (host?.isResolved ? [host.instance] : []));
}

/** Users before what they use, and the module's class last. */
function inOrder(module: Module): Wrapper[] {
  const [moduleClass, ...providers] = module.getNonAliasProviders().map(([, wrapper]) => wrapper);
  const own = new Set([
    ...providers,
    ...module.controllers.values(),
    ...module.injectables.values(),
  ]);
  return [
    ...withDependencies(own)
      .filter((wrapper) => own.has(wrapper))
      .reverse(),
    moduleClass!,
  ];
}

/** Runs the shutdown hooks one after the other. Nest 11 would stop at a failure, and 12 only log it. */
export async function shutDown(
  modules: readonly Module[],
  done = new Set<unknown>(),
  mustWait: (wrapper: Wrapper) => boolean = () => false,
): Promise<void> {
  const ordered = modules.toSorted((a, b) => a.distance - b.distance).flatMap(inOrder);
  const instances = new Set(
    ordered
      .filter((one) => !mustWait(one))
      .flatMap(instancesOf)
      .filter((one) => !done.has(one)),
  ) as Set<Record<string, unknown> | undefined>;
  for (const instance of instances) done.add(instance);
  const errors: unknown[] = [];
  for (const hook of HOOKS) {
    for (const instance of instances) {
      try {
        if (typeof instance?.[hook] === 'function') await instance[hook]();
      } catch (error) {
        errors.push(error);
      }
    }
  }
  if (errors.length > 1) {
    throw new AggregateError(
      errors,
      errors.map((error) => (error as Error | undefined)?.message).join('; '),
    );
  }
  if (errors.length) throw errors[0];
}
