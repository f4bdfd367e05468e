import {
  alias,
  compose,
  formatId,
  type App,
  type ComposeOptions,
  type Definition,
  type Id,
  type Lifetime,
  type Scope,
  type ValueDefinition,
} from '@interbubble/core';
import type { ContextId } from '@nestjs/core';
import {
  hideFromHooks,
  isRequestScoped,
  notThenable,
  providerIn,
  withDependencies,
  type Module,
  type Wrapper,
} from '../wrappers.js';
import { Supplies, type Supply } from './supplies.js';

/** The app or one scope, with the Nest providers that it imports. */
export interface Side<Source extends App | Scope = App | Scope> {
  readonly source: Source;
  readonly supplies: Supplies;
}

/** One composed app inside one Nest app. */
export class Bridge implements Side<App> {
  readonly source: App;
  readonly supplies: Supplies;
  readonly #found = new Map<Id, Supply | undefined>();
  /** The imports that Nest builds once. */
  readonly #lasting: Id[] = [];
  /** The imports that can be had before any export is, for the app and for each request. */
  readonly #early = { app: [] as Id[], request: [] as Id[] };
  readonly #viewers: Module[];
  #failure?: [unknown];
  #started = false;

  /** `factories` holds the function that was declared to Nest for each export. */
  constructor(
    options: ComposeOptions,
    private readonly factories: ReadonlyMap<Id, unknown>,
    private readonly own: Module,
    importers: readonly Module[],
  ) {
    this.#viewers = [own, ...importers];
    this.supplies = new Supplies((id) => this.#find(id));
    const replaced = this.#overridesFromNest();
    const kept = (options.overrides ?? []).filter(
      (one) => !replaced.some((other) => sameTarget(one, other)),
    );
    this.source = compose({ ...options, overrides: [...kept, ...replaced], host: this.supplies });
    // What `compose` looked up and found is what the modules import.
    for (const [id, supply] of this.#found) {
      if (!supply) continue;
      const scoped = supply.lifetime === 'scoped';
      if (!scoped) this.#lasting.push(id);
      if (!supply.awaits.length) this.#early[scoped ? 'request' : 'app'].push(id);
    }
    hideFromHooks(
      own,
      new Set(
        [...factories.keys()]
          .map((id) => own.providers.get(id)!)
          .filter((one) => this.#isExport(one)),
      ),
    );
  }

  prepare(): Promise<unknown> {
    return this.supplies.loadAll(this.#early.app);
  }

  start(): Promise<void> {
    return this.#duringStart(async () => {
      await this.supplies.loadAll(this.#lasting);
      await this.source.start();
      this.#started = true;
    });
  }

  async openScope(
    values: readonly ValueDefinition[] | undefined,
    contextId: ContextId,
  ): Promise<Side<Scope>> {
    const supplies = new Supplies((id) => this.#find(id), { parent: this.supplies, contextId });
    const side = { source: this.source.createScope({ values, host: supplies }), supplies };
    await supplies.loadAll(this.#early.request);
    return side;
  }

  get(id: Id, lifetime: Lifetime, { source, supplies }: Side): Promise<unknown> {
    const get = async (): Promise<unknown> => {
      // `getAsync` would await a service that is a promise, so a plain `get` goes first.
      try {
        return notThenable(id, source.get(id));
      } catch (error) {
        if ((error as { code?: string }).code !== 'NOT_STARTED') throw error;
        return source.getAsync(id);
      }
    };
    // Nest builds every singleton as it starts, perhaps after the app's own start has ended.
    return this.#duringStart(() => supplies.supply(id, get), lifetime === 'singleton');
  }

  /** Nest has no hook for an app that fails to start, so what was built is disposed here. */
  async #duringStart<T>(work: () => Promise<T>, isPartOfStart = false): Promise<T> {
    try {
      return await work();
    } catch (error) {
      if (this.#started && !isPartOfStart) throw error;
      // Those that fail afterwards would only say that the app is disposed.
      this.#failure ??= [error];
      await this.source
        .dispose()
        .catch(({ errors }) => Object.assign(Object(this.#failure![0]), { errors }));
      throw this.#failure[0];
    }
  }

  #isExport(wrapper: Wrapper): boolean {
    return (
      wrapper.host === this.own && this.factories.get(wrapper.token as Id) === wrapper.metatype
    );
  }

  #find(id: Id): Supply | undefined {
    if (!this.#found.has(id)) {
      const wrapper = this.#viewers.map((module) => providerIn(module, id, this.own)).find(Boolean);
      this.#found.set(id, wrapper && this.#supplyOf(wrapper));
    }
    return this.#found.get(id);
  }

  #supplyOf(wrapper: Wrapper): Supply {
    const tree = withDependencies([wrapper], (one) => this.#isExport(one));
    return {
      wrapper,
      lifetime: tree.some(isRequestScoped) ? 'scoped' : 'singleton',
      awaits: tree.filter((one) => this.#isExport(one)).map(({ token }) => token as Id),
    };
  }

  /** Where a test has replaced an export with `overrideProvider`, modules get the replacement too. */
  #overridesFromNest(): Definition[] {
    return [...this.factories.keys()].flatMap((id) => {
      const wrapper = this.own.providers.get(id)!;
      if (this.#isExport(wrapper)) return [];
      const key = Symbol(`the override of ${formatId(id)}`);
      this.#found.set(key, this.#supplyOf(wrapper));
      // The same token elsewhere in Nest is replaced too, and is no rival.
      this.#found.set(id, undefined);
      return [alias(id, key)];
    });
  }
}

const sameTarget = (one: Definition, other: Definition): boolean =>
  one.kind !== 'extend' && 'id' in one && 'id' in other && one.id === other.id;
