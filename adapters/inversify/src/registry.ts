import {
  formatId,
  InterbubbleError,
  type BubbleContext,
  type ContainerInterface,
  type Id,
  type Lifetime,
  type RegistryEntry,
  type ServiceRegistry,
} from '@interbubble/contracts';
import {
  ENTRY,
  lifetimeOf,
  type Binding,
  type Builder,
  type Dialect,
  type InversifyContainer,
} from './dialect.js';
import { inversify6 } from './inversify6.js';
import { inversify7 } from './inversify7.js';
import { BubbleScope } from './scope.js';
import { Watcher } from './watch.js';

interface WhenSyntax {
  when(condition: (request: unknown) => boolean): void;
}

interface BindSyntax {
  toDynamicValue(builder: Builder): {
    inSingletonScope(): WhenSyntax;
    inTransientScope(): WhenSyntax;
  };
}

class InversifyRegistry implements ServiceRegistry {
  readonly #dialect: Dialect;
  #watcher?: Watcher;
  /** Inversify 6 takes any RangeError for a ring, and throws its own error instead. */
  #rangeError?: RangeError;

  constructor(readonly container: InversifyContainer) {
    this.#dialect =
      '_bindingDictionary' in container ? inversify6(container) : inversify7(container);
  }

  has(id: Id): boolean {
    return this.#dialect.bindingsOf(id).some((binding) => !this.#entryOf(binding)?.retired);
  }

  get<T>(id: Id<T>): T {
    return this.#outsideScopes(() => this.#read(id)) as T;
  }

  getAsync<T>(id: Id<T>): Promise<T> {
    return this.#outsideScopes(() => this.#readAsync(id)) as Promise<T>;
  }

  register(id: Id, entry: RegistryEntry): void {
    const dialect = this.#dialect;
    const bindings = dialect.bindingsOf(id);
    if (entry.retired && !(bindings.length === 1 && this.#entryOf(bindings[0]!))) return;
    // A second binding would not replace the first, but make `get` ambiguous.
    const own = dialect.ownBindings(id);
    const conditional = own.filter((binding) => !bindings.includes(binding));
    for (const binding of own) if (bindings.includes(binding)) dialect.unbind(binding);

    const builder: Builder = (context) => {
      try {
        const service = this.#watcher
          ? this.#watcher.supply(entry)
          : entry.resolve(askerOf(dialect, context));
        if (dialect.awaits(service)) throw cannotHoldThenable(id);
        return service;
      } catch (error) {
        if (error instanceof RangeError) this.#rangeError = error;
        throw error;
      }
    };
    builder[ENTRY] = entry;
    const binding = (this.container.bind(id as never) as BindSyntax).toDynamicValue(builder);
    const scoped =
      entry.lifetime === 'singleton' ? binding.inSingletonScope() : binding.inTransientScope();
    // Named and tagged bindings keep their own requests.
    if (conditional.length)
      scoped.when((request) => !conditional.some((other) => dialect.accepts(other, request)));
  }

  lifetimeOf(id: Id): Lifetime | undefined {
    const [binding] = this.#dialect.bindingsOf(id);
    return binding && (this.#entryOf(binding)?.lifetime ?? lifetimeOf(binding));
  }

  createScope(): ServiceRegistry {
    if (this.#watcher) {
      return new BubbleScope(
        this,
        this.#watcher,
        (id) => this.#read(id),
        (id) => this.#readAsync(id),
      );
    }
    const parent = this.container as InversifyContainer & { createChild?(): InversifyContainer };
    const Container = parent.constructor as new (options: object) => InversifyContainer;
    return new InversifyRegistry(parent.createChild?.() ?? new Container({ parent }));
  }

  isolate(context: BubbleContext): ServiceRegistry {
    this.#watcher = new Watcher(this.#dialect, context);
    return this;
  }

  /** Unbinds one id after the other; `unbindAll` would stop at the first failure. */
  async dispose(): Promise<void> {
    const ids = new Set(this.#dialect.ownBindings().map((binding) => binding.serviceIdentifier));
    for (const binding of this.#watcher?.pending ?? []) ids.delete(binding.serviceIdentifier);
    const errors: unknown[] = [];
    for (const id of [...ids].reverse())
      await this.#dialect.unbindAsync(id).catch((error) => errors.push(error));
    if (errors.length)
      throw errors.length > 1 ? new AggregateError(errors, 'Deactivations failed.') : errors[0];
  }

  #outsideScopes<T>(lookUp: () => T): T {
    return this.#watcher ? this.#watcher.within(undefined, lookUp) : lookUp();
  }

  #read(id: Id): unknown {
    const bindings = this.#require(id);
    if (bindings.length === 1 && bindings[0]!.type === 'ConstantValue') {
      // Inversify would refuse to hand out a constant that has a `then` method.
      const constant = this.#dialect.constantOf(bindings[0]!);
      if (this.#dialect.awaits(constant)) return constant;
    }
    this.#rangeError = undefined;
    try {
      return this.container.get(id as never);
    } catch (error) {
      const replaced = String((error as Error)?.message).startsWith(
        'It looks like there is a circular',
      );
      throw (replaced && this.#rangeError) || translate(error, id);
    }
  }

  async #readAsync(id: Id): Promise<unknown> {
    const bindings = this.#require(id);
    try {
      return await this.container.getAsync(id as never);
    } catch (error) {
      // Inversify 7 and 8 would keep the rejection for ever. In a bubble, the watcher sees to it.
      if (!this.#watcher) for (const binding of bindings) this.#dialect.forget(binding);
      throw translate(error, id);
    }
  }

  #require(id: Id): Binding[] {
    const bindings = this.#dialect.bindingsOf(id);
    if (bindings.length) return bindings;
    throw new InterbubbleError(
      'NOT_FOUND',
      `The Inversify container has no ${formatId(id)}.\nBind it.`,
      { id },
    );
  }

  #entryOf(binding: Binding): RegistryEntry | undefined {
    return this.#dialect.builderOf(binding)?.[ENTRY];
  }
}

function askerOf(dialect: Dialect, context: object): ContainerInterface {
  return {
    has: (id) => dialect.lookUp(context, id) !== undefined,
    get: <T>(id: Id<T>) => dialect.lookUp(context, id) as T,
  };
}

const cannotHoldThenable = (id: Id): InterbubbleError =>
  new InterbubbleError(
    'INVALID_MODULE',
    `Inversify cannot hold ${formatId(id)}: it awaits whatever has a then method.\n` +
      'Wrap the value in an object, define it with resource(), or read it with app.get().',
    { id },
  );

/** Inversify has no error codes that all majors share, so this reads its messages. */
function translate(error: unknown, id: Id): unknown {
  const { name, message: given } = Object(error) as Error;
  // No regular expression: compiling one with the stack nearly full ends the process.
  const text = String(given);
  if (name === 'InterbubbleError') return error;
  // Any overflow is reported as a ring, but only a real one repeats a step.
  if (text.startsWith('Circular dependency found: ') && text.includes('-> ')) {
    const steps = text
      .slice(text.indexOf(': ') + 2)
      .replaceAll('-->', '->')
      .split(' -> ');
    if (new Set(steps).size < steps.length)
      return new InterbubbleError('CYCLE', text, { cause: error });
    const message = `The chain of dependencies from ${formatId(id)} is too long for Inversify.\nShorten it.`;
    return new InterbubbleError('LIMIT_EXCEEDED', message, { id, path: [id], cause: error });
  }
  if (
    !text.startsWith('Unexpected asynchronous service') &&
    !text.includes('in a synchronous way but')
  )
    return error;
  const advice = `${formatId(id)} is async in Inversify. If it is exported, add async: true to the export.`;
  return new Error(advice, { cause: error });
}

/**
 * Adapts a container of Inversify 6, 7 or 8, as a host or as a bubble.
 * @example compose({ host: fromInversify(container), modules })
 */
export function fromInversify(container: InversifyContainer): ServiceRegistry {
  if (typeof container?.isCurrentBound !== 'function') {
    throw new InterbubbleError(
      'INVALID_MODULE',
      'fromInversify() needs an Inversify container.\nPass new Container().',
    );
  }
  return new InversifyRegistry(container);
}
