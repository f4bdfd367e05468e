// Runs a provider's method as a unit of work.
import { Inject, Optional } from '@nestjs/common';
import type { NestContainer } from '@nestjs/core';
import { isObservable } from 'rxjs';
import { InterbubbleError, type App, type UnitOptions } from '@interbubble/core';

/** The token, and the property, through which an instance knows its Nest app. */
const NEST_APP = Symbol.for('interbubble.nest.transactional');

interface AppFinder {
  /** The app of `forRoot`, once it is composed. */
  readonly mainApp: App | undefined;
}

type AsyncMethod = (...args: never[]) => PromiseLike<unknown>;

/** Every module sees Nest's own core module, also where `forRoot` is not global. */
export function offerToTransactional(container: NestContainer, finder: AppFinder): void {
  const core = container.getInternalCoreModuleRef()!;
  // A function, since Nest looks into the members of a provider's object.
  core.addProvider({ provide: NEST_APP, useValue: () => finder.mainApp });
  core.exports.add(NEST_APP);
}

/**
 * Runs an async method of a provider or a controller as a unit of work. By default it joins the calling one.
 * @example class Orders { \@Transactional({ propagation: 'new' }) async audit(entry: Entry): Promise<void> {} }
 */
export function Transactional(
  options: UnitOptions = {},
): <Method extends AsyncMethod>(
  target: object,
  key: string | symbol,
  descriptor: TypedPropertyDescriptor<Method>,
) => void {
  if (typeof options !== 'object' || arguments.length > 1)
    throw misuse('Write @Transactional(), with its parentheses.');
  const runOptions: UnitOptions = { ...options, propagation: options.propagation ?? 'required' };
  return (target, key, descriptor) => {
    const method = descriptor?.value as ((...args: unknown[]) => unknown) | undefined;
    const name = `${target.constructor.name}.${String(key)}`;
    if (typeof method !== 'function')
      throw misuse(`@Transactional() is for methods, and ${name} is none.`);

    async function transactional(
      this: { [NEST_APP]?: () => App | undefined },
      ...args: unknown[]
    ): Promise<unknown> {
      const app = this?.[NEST_APP]?.();
      if (!app) throw noApp(name);
      return app.run(
        async () => refuseObservable(await method!.apply(this, args), name),
        runOptions,
      );
    }
    // The decorators that came first have left their metadata on the method.
    for (const metadataKey of Reflect.getOwnMetadataKeys(method))
      Reflect.defineMetadata(
        metadataKey,
        Reflect.getOwnMetadata(metadataKey, method),
        transactional,
      );
    Object.defineProperties(transactional, {
      name: { value: method.name },
      length: { value: method.length },
    });
    descriptor.value = transactional as never;

    if (Reflect.hasMetadata(NEST_APP, target)) return;
    Reflect.defineMetadata(NEST_APP, true, target);
    Inject(NEST_APP)(target, NEST_APP);
    Optional()(target, NEST_APP);
  };
}

const misuse = (message: string): InterbubbleError =>
  new InterbubbleError('INVALID_MODULE', message);

const noApp = (name: string): InterbubbleError =>
  misuse(
    `${name} is @Transactional, but its instance has no app.\nLet Nest build the class in an app that imports InterbubbleModule.forRoot(), and call the method on that instance, after its constructor.`,
  );

/** Its work would begin with the subscription, when the unit has committed. */
function refuseObservable(result: unknown, name: string): unknown {
  if (!isObservable(result)) return result;
  throw misuse(
    `${name} is @Transactional, and returned an Observable.\nAwait it with lastValueFrom().`,
  );
}
