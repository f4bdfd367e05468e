// An id's bindings, as the place of Interbubble's entries.
import type {
  BindingList,
  ContainerInterface,
  Id,
  RegistryEntry,
  ServiceRegistry,
} from '@interbubble/contracts';
import {
  ENTRY,
  IS_ITEM,
  readReplaced,
  shelvedList,
  type Marks,
  type Shelf,
} from '@interbubble/contracts/adapter';
import type { Binding, Builder, Dialect } from './dialect.js';
import { cannotHoldThenable } from './errors.js';
import type { Overlay } from './overlay.js';

/** Resolves an entry for the container that a dynamic value's context stands for. */
export type Supply = (entry: RegistryEntry, asker: ContainerInterface) => unknown;

interface WhenSyntax {
  when(condition: (request: unknown) => boolean): void;
}

interface BindSyntax {
  toDynamicValue(builder: Builder): {
    inSingletonScope(): WhenSyntax;
    inTransientScope(): WhenSyntax;
  };
}

/** The container that a dynamic value's context stands for. `overlay` is that of the binding's own container. */
class Asker implements ContainerInterface {
  constructor(
    private readonly overlay: Overlay,
    private readonly context: object,
    private readonly supply: Supply,
  ) {}

  has(id: Id): boolean {
    return this.get(id) !== undefined;
  }

  get<T>(id: Id<T>): T {
    return this.overlay.dialect.lookUp(this.context, id) as T;
  }

  getReplaced(id: Id): unknown {
    const once = { has: () => true, get: () => this.get(id), register() {} };
    return readReplaced(shelfOf(this.overlay, id, this.supply), once as ServiceRegistry, id);
  }
}

export function shelfOf(overlay: Overlay, id: Id, supply: Supply): Shelf<Binding> {
  const { dialect } = overlay;
  // Named, tagged and conditional bindings keep their own requests, whenever they are bound.
  const own = (): Binding[] =>
    dialect.ownBindings(id).filter((one) => overlay.entryOf(one) || overlay.isPlain(one));
  function inherited(): Binding[] {
    const isHidden = dialect.ownBindings(id).some((one) => !overlay.entryOf(one));
    return isHidden ? [] : dialect.inheritedBindings(id).filter((one) => overlay.isPlain(one));
  }
  return {
    own,
    inherited,
    joinsInherited: true,
    marksOf: dialect.builderOf,
    make(marks) {
      bind(overlay, id, marks, supply);
      return dialect.latestBinding(id);
    },
    replace(bindings) {
      const [held, wanted] = [new Set(own()), new Set(bindings)];
      dialect.remove([...held].filter((one) => !wanted.has(one)));
      for (const binding of bindings) if (!held.has(binding)) dialect.add(binding);
    },
  };
}

function bind(overlay: Overlay, id: Id, marks: Marks<Binding>, supply: Supply): void {
  const { dialect, container } = overlay;
  const entry = marks[ENTRY];
  function builder(context: object): unknown {
    try {
      const service = supply(entry, new Asker(overlay, context, supply));
      if (dialect.awaits(service)) throw cannotHoldThenable(id);
      return service;
    } catch (error) {
      overlay.noteFailure(error);
      throw error;
    }
  }
  overlay.install();
  const binding = (container.bind(id as never) as BindSyntax).toDynamicValue(
    Object.assign(builder, marks),
  );
  const scoped =
    entry.lifetime === 'singleton' ? binding.inSingletonScope() : binding.inTransientScope();
  if (marks[IS_ITEM]) return;
  const claims = (other: Binding, request: unknown): boolean =>
    !overlay.entryOf(other) && acceptsOrSkips(dialect, other, request);
  scoped.when((request) => !overlay.bindingsOf(id).some((other) => claims(other, request)));
}

/** If the condition throws for a real request, it does so again when the container asks it. */
function acceptsOrSkips(dialect: Dialect, binding: Binding, request: unknown): boolean {
  try {
    return dialect.accepts(binding, request);
  } catch {
    return false;
  }
}

export function listOf(
  overlay: Overlay,
  id: Id,
  supply: Supply,
  read: <T>(lookUp: () => T) => T,
): BindingList {
  function resolve(bindings: Binding[], method: 'getAll' | 'getAllAsync'): unknown {
    if (bindings.length === 0) return [];
    return read(() => overlay.resolveOnly(bindings, { id, method, key: 'own' }));
  }
  return shelvedList(shelfOf(overlay, id, supply), {
    all: (bindings) => resolve(bindings, 'getAll') as unknown[],
    allAsync: async (bindings) => (await resolve(bindings, 'getAllAsync')) as unknown[],
  });
}
