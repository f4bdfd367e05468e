// Opens a module's container: calls its `container`, and puts into it all that the module sees.
import type {
  ContainerContext,
  ContainerImport,
  ContainerInterface,
  Id,
  RegistryEntry,
  ServiceRegistry,
} from '@interbubble/contracts';
import { own } from '../../kernel/disposal.js';
import { signalOf } from '../../kernel/hook-state.js';
import { finish, recordOf } from '../../kernel/instances.js';
import type { AppState, Instance, ScopeState } from '../../kernel/state.js';
import { containerInUse, missingOverridden, misused } from '../../messages/failures.js';
import { cannotAttach, isNotAttached } from '../../messages/linking.js';
import { malformed } from '../../messages/malformed.js';
import { nameOf } from '../../messages/paths.js';
import { usersOf } from '../../model/components.js';
import type { AnyContainer, Module } from '../../model/modules.js';
import { isOptionalValue, type ContainerNode, type Node } from '../../model/nodes.js';
import { hasMethod, isContainer } from '../../model/values.js';
import { adapter } from '../../passes/shapes.js';
import { Context } from '../adapters/bubble-context.js';
import { identityOf, isRegistry, OPENED } from '../adapters/linking.js';
import { addJunction, JUNCTIONS } from '../lists/junctions.js';
import { addHolder } from '../order/holders.js';
import { disposeContainer } from './entries.js';
import { containerView, importEntry, optionalValueEntry } from './imports.js';

/** The bubble that each container is. The app is held weakly, as a container may outlive it. */
const owners = new WeakMap<
  object,
  { readonly module: WeakRef<Module>; readonly app: WeakRef<AppState> }
>();

export function openContainer({ module }: ContainerNode, record: Instance): unknown {
  const { app } = record.scope;
  const opening = new Opening(record, app);
  const imports = containerView(app, module);
  const context: ContainerContext = {
    attach: (registry) => opening.attach(registry) as typeof registry,
    host: app.top.graph.host,
    get signal() {
      return signalOf(app);
    },
    get imports() {
      return importsOf(module);
    },
    get failure() {
      return app.failure;
    },
  };
  const made = module.bubble!.open(imports, context);
  if (!hasMethod(made, 'then')) return opening.finish(made);
  return Promise.resolve(made).then((container) => opening.finish(container));
}

function importsOf({ visible, bubble }: Module): ContainerImport[] {
  const { addedItems, container } = bubble!;
  const read = [...visible].map(([id, node]) => ({ id, node: addedItems.get(id) ?? node }));
  const nodes = read.map(({ node }) => node);
  const users = usersOf<Node>([container], nodes, ({ deps }) => deps);
  return read.map(({ id, node }) => ({
    id,
    lifetime: visible.get(id)!.lifetime,
    many: addedItems.has(id),
    absent: node.kind === 'absent',
    ...(isOptionalValue(node) && { mayBeAbsent: true }),
    ...(users.has(node) && { usesContainer: true }),
  }));
}

class Opening {
  readonly #module: Module;
  /** A container may be filled twice, and shows its own entries only the first time. */
  readonly #optionalValues = new Map<Id, RegistryEntry>();
  /** What the module gave, and what its adapter made of that. */
  #adopted: { readonly given: AnyContainer; readonly container: AnyContainer } | undefined;

  constructor(
    private readonly record: Instance,
    private readonly app: AppState,
  ) {
    this.#module = record.node.module;
    addHolder(record);
  }

  attach(given: unknown): ContainerInterface {
    const container = this.#adopt(given, 'the argument of attach()');
    if (!isRegistry(container)) this.#refuse(`attach()${cannotAttach}`);
    if (container.sealed) this.#requireOverridden(container);
    this.#fill(container);
    for (const junction of JUNCTIONS.of(this.app).get(this.#module)?.values() ?? [])
      junction.tryToJoin();
    return container;
  }

  finish(given: unknown): ContainerInterface {
    const container = this.#adopt(given, 'the result of container()');
    this.#requireOverridden(container);
    OPENED.of(this.app).set(this.#module, container);
    // After `attach` too, since the library may have replaced an import.
    if (isRegistry(container)) this.#fill(container);
    return container;
  }

  #adopt(given: unknown, what: string): AnyContainer {
    const { record, app } = this;
    if (!isContainer(given)) this.#refuse(what + malformed(given, adapter.expected));
    if (this.#adopted) {
      const known = [this.#adopted.given, this.#adopted.container].map(identityOf);
      if (known.includes(identityOf(given))) return this.#adopted.container;
      this.#refuse(what + isNotAttached);
    }

    if (isRegistry(given)) this.#requireUnused(given);
    let container: AnyContainer = given;
    finish(record, given);
    own(record, () => disposeContainer(container));
    if (isRegistry(given)) {
      container = given.isolate?.(new Context(this.#module, app.root)) ?? given;
      owners.set(identityOf(container), {
        module: new WeakRef(this.#module),
        app: new WeakRef(app),
      });
    }
    JUNCTIONS.of(app).delete(this.#module);
    this.#adopted = { given, container };
    return container;
  }

  #requireOverridden(container: AnyContainer): void {
    for (const id of this.#module.bubble!.overridden) {
      if (!container.has(id)) throw missingOverridden(this.#module, id);
    }
  }

  #requireUnused(registry: ServiceRegistry): void {
    const owner = owners.get(identityOf(registry));
    const [module, app] = [owner?.module.deref(), owner?.app.deref()];
    if (!module || !app || module === this.#module || app.root.disposed) return;
    const hasImports = module.visible.size > 0 || this.#module.visible.size > 0;
    if (app === this.app || hasImports)
      throw containerInUse(this.#module, module, app === this.app);
  }

  #fill(container: ServiceRegistry): void {
    const { app } = this;
    const module = this.#module;
    for (const [id, seen] of module.visible) {
      const added = module.bubble!.addedItems.get(id);
      if (added) {
        addJunction(app, module, container, id, added, (node) => importEntry(app, module, node));
      } else if (isOptionalValue(seen)) {
        container.register(id, this.#optionalValue(container, id, seen));
      } else if (seen.kind !== 'absent') {
        container.register(id, importEntry(app, module, seen));
      } else if (!container.has(id)) {
        container.register(id, { ...importEntry(app, module, seen), fallback: true });
      }
    }
  }

  #optionalValue(container: ServiceRegistry, id: Id, node: Node): RegistryEntry {
    const { app } = this;
    const module = this.#module;
    const known = this.#optionalValues.get(id);
    if (known) return known;
    function getOwn(scope: ScopeState): unknown {
      const child = recordOf(module.bubble!.child, scope)?.service;
      return (isRegistry(child) && child.getReplaced ? child : container).getReplaced?.(id);
    }
    // If its own entry is out of reach, to say that the value is lacking is better than `undefined`.
    const hidesOwn = !container.getReplaced && container.has(id);
    const entry = hidesOwn
      ? importEntry(app, module, node.deps[0]!)
      : optionalValueEntry(app, module, node, getOwn);
    this.#optionalValues.set(id, entry);
    return entry;
  }

  #refuse(text: string): never {
    throw misused(`In ${nameOf(this.#module)}, ${text}`, this.#module);
  }
}
