// What an adapter is given to report a container's own builds and disposers.
import type { AdapterContext, Id, Lifetime } from '@interbubble/contracts';
import { own } from '../../kernel/disposal.js';
import { HOOKS } from '../../kernel/hook-state.js';
import { finish } from '../../kernel/instances.js';
import { Slot } from '../../kernel/slots.js';
import {
  Instance,
  observed,
  rememberScope,
  type AppState,
  type ScopeState,
} from '../../kernel/state.js';
import { within } from '../../kernel/within.js';
import type { Module } from '../../model/modules.js';
import { createNode, type EntryNode, type Node } from '../../model/nodes.js';
import { HeldInstance, holderIn, hostHolder, type Holder } from '../order/holders.js';
import { enlistEntry } from '../scopes/enlist.js';
import { OPENED } from './linking.js';
import { CommittingStep, KeptStep, Step } from './steps.js';

/** The exports with `commit` or `rollback` whose builds their adapter has been seen to report. */
export const REPORTED = /* @__PURE__ */ new Slot(() => new Set<EntryNode>());

export class Context implements AdapterContext {
  readonly host: AdapterContext['host'];
  readonly #module: Module;
  readonly #scope: ScopeState;

  /** For a host's child, `module` is the root. */
  constructor(module: Module, scope: ScopeState) {
    this.host = scope.app.top.graph.host;
    this.#module = module;
    this.#scope = scope;
  }

  get opening(): boolean {
    return !OPENED.of(this.#scope.app).has(this.#module);
  }

  // These are arrow functions, since an adapter may take them off the context.
  readonly own = (dispose: () => unknown, instance?: unknown): void =>
    own(this.#recordFor(instance), dispose, instance);

  readonly ownWhenReady = <T>(opening: PromiseLike<T>, dispose: (service: T) => unknown): void => {
    const record = this.#recordFor(opening);
    const scope = this.#scope;
    const holder = this.#holderIn(scope);
    function settle(): void {
      holder?.pending!.delete(record);
      scope.awaited!.delete(build);
    }
    const done = Promise.resolve(opening).then((service) => {
      settle();
      finish(record, service);
      own(record, () => dispose(service), service);
    }, settle);
    const build = { node: record.node, done };
    if (holder) (holder.pending ??= new Set()).add(record);
    (scope.awaited ??= new Set()).add(build);
    rememberScope(scope);
  };

  readonly waitFor = (running: unknown): Promise<void> => {
    const build = { node: this.#containerNode(), done: Promise.resolve(running) };
    return this.#scope.app.deadline.finishOrWarn('own disposal', [build]);
  };

  readonly track = (id: Id, lifetime: Lifetime, key: unknown = id): Step => {
    const node = createNode('privateEntry', id, this.#module, lifetime);
    node.key = key;
    if (lifetime !== 'transient') return new KeptStep(node, this.#scope);
    return new (this.commits(id) ? CommittingStep : Step)(node, this.#scope);
  };

  readonly build = <T>(id: Id, lifetime: Lifetime, create: () => T, key?: unknown): T => {
    const { app } = this.#scope;
    const step = this.track(id, lifetime, key);
    const owner = lifetime === 'singleton' ? app.root : this.#scope;
    const record = lifetime === 'transient' ? undefined : new HeldInstance(step.node, owner);
    // Nothing is kept between two calls, so a transient's cycle is looked for at once too.
    if (!record) step.refuseCycle();
    const make = record && app.listener ? reportedBuild(app, step.node, create) : create;
    step.enter();
    const outer = app.building;
    app.building = record ?? outer;
    let service: T;
    try {
      service = record ? within(owner, make) : create();
    } catch (error) {
      step.failed(error);
      throw error;
    } finally {
      app.building = outer;
      step.leave();
    }
    if (record) this.#keep(record, service);
    const entry = lifetime === 'scoped' && this.#module.bubble?.committing.get(id);
    if (entry) REPORTED.of(app).add(entry);
    if (entry && owner !== app.root) enlistEntry(record!, entry);
    return service;
  };

  readonly commits = (id: Id): boolean => this.#module.bubble?.committing.has(id) ?? false;

  readonly built = (id: Id): void => {
    const { app } = this.#scope;
    for (const node of app.graph.hooked) {
      if (node.kind === 'entry' && node.module === this.#module && node.local === id)
        HOOKS.of(app).built.add(node);
    }
  };

  /** The record that `build` has just made for this service, or else a new one. */
  #recordFor(service: unknown): HeldInstance {
    const scope = this.#scope;
    const holder = this.#holderIn(scope);
    const built = holder?.recordOf(service);
    if (built && !built.end) return built;

    const record = new HeldInstance(this.#containerNode(), scope);
    // Its build was not seen, so what it read has been put down to the build around it.
    const outer = scope.app.building;
    if (outer?.scope === scope && outer.order === 0 && outer.uses) {
      const readSoFar = new Instance(record.node, scope);
      readSoFar.uses = outer.uses;
      outer.uses = new Set([readSoFar]);
      record.mayUse = new Set([readSoFar]);
    }
    this.#keep(record, service);
    return record;
  }

  #containerNode(): Node {
    return createNode('container', this.#module.name, this.#module);
  }

  #keep(record: HeldInstance, service: unknown): void {
    const holder = this.#holderIn(record.scope);
    if (holder) holder.keep(record, service);
    else finish(record, service);
  }

  /** A bubble's holder is gone once its scope is disposed. */
  #holderIn(scope: ScopeState): Holder | undefined {
    return this.#module.parent ? holderIn(scope, this.#module) : hostHolder(scope);
  }
}

/** An export that is kept reports its own build. */
function reportedBuild<T>(app: AppState, node: Node, create: () => T): () => T {
  const asker = app.frames.top();
  const isExport =
    asker?.kind === 'entry' && asker.module === node.module && asker.local === node.id;
  if (!node.module.parent || (isExport && asker.lifetime !== 'transient')) return create;
  return () => observed(app, 'built', node, create);
}
