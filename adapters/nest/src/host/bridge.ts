import {
  alias,
  compose,
  formatId,
  type App,
  type ComposeOptions,
  type Definition,
  type Id,
  type Scope,
} from '@interbubble/core';
import { CONTROLS, idAsText, type AppControls } from '@interbubble/core/internal';
import { isRequestScoped, notThenable, withDependencies, type Wrapper } from '../wrappers.js';
import { scopedImportsOf } from './declare.js';
import { forNest } from './handlers.js';
import type { Viewer } from './importers.js';
import type { Declaration } from './options.js';
import { isExport, type Asker } from './providers.js';
import { Supplies, type Supply, type Waiting } from './supplies.js';
import type { ScopeOwner, Units } from './units.js';

/** The app or one scope, with the Nest providers that it imports. */
export interface Side<Source extends App | Scope = App | Scope> {
  readonly source: Source;
  readonly supplies: Supplies;
}

interface Surroundings {
  readonly units: Units;
  readonly waiting: Waiting;
  readonly find: Viewer;
  /** The exports that a test has replaced with `overrideProvider`. */
  readonly replaced: ReadonlyMap<Id, Wrapper>;
}

/** One composed app inside one Nest app. */
export class Bridge implements Side<App> {
  readonly source: App;
  readonly controls: AppControls;
  readonly supplies: Supplies;
  /** The providers that the modules import. */
  readonly imports: Wrapper[] = [];
  readonly #found = new Map<Id, Supply | undefined>();
  /** The imports that Nest builds once. */
  readonly #lasting: Id[] = [];
  /** The imports that can be had before any export is, for the app and for each request. */
  readonly #early = { app: [] as Id[], request: [] as Id[] };
  readonly #neededBy = new Map<Id, Id[]>();
  readonly #scopedImportsOf: ((id: Id) => Set<string>) | undefined;

  constructor(
    private readonly owner: ScopeOwner & { readonly options: Declaration['options'] },
    options: ComposeOptions,
    private readonly nest: Surroundings,
  ) {
    this.supplies = new Supplies((id) => this.#find(id), nest.waiting);
    const replaced = this.#overridesFromNest();
    const kept = (options.overrides ?? []).filter(
      (one) => !replaced.some((other) => sameTarget(one, other)),
    );
    const composition = { ...options, overrides: [...kept, ...replaced], host: this.supplies };
    this.source = compose(composition);
    this.controls = (this.source as unknown as { [CONTROLS]: AppControls })[CONTROLS];

    // What `compose` looked up and found is what the modules import.
    for (const [id, supply] of this.#found) {
      if (!supply) continue;
      const isScoped = supply.lifetime === 'scoped';
      this.imports.push(supply.wrapper);
      if (!isScoped) this.#lasting.push(id);
      if (supply.awaits.length === 0) this.#early[isScoped ? 'request' : 'app'].push(id);
    }
    if (this.#early.request.length > 0) this.#scopedImportsOf = scopedImportsOf(composition);
  }

  loadEarlyImports(): Promise<unknown> {
    return this.supplies.loadAll(this.#early.app);
  }

  async prepare(): Promise<void> {
    await this.supplies.loadAll(this.#lasting);
    await this.controls.prepare();
  }

  async get(id: Id, asker: Asker | undefined): Promise<unknown> {
    try {
      const { source, supplies } = asker ? await this.#sideFor(asker, this.#importsOf(id)) : this;
      return await supplies.supply(id, () => getWhenReady(source, id));
    } catch (error) {
      throw forNest(error);
    }
  }

  /** Whoever injects the scope itself may get anything from it, at once. */
  async wholeScope(asker: Asker): Promise<Scope> {
    return (await this.#sideFor(asker, this.#early.request)).source;
  }

  async #sideFor(asker: Asker, imports: readonly Id[]): Promise<Side<Scope>> {
    const side = await this.nest.units.sideFor(asker, this.owner, () => this.#openScope(asker));
    await side.supplies.loadWhatCan(imports);
    return side;
  }

  async #openScope({ contextId, request }: Asker): Promise<Side<Scope>> {
    const values = await this.owner.options.values?.(request);
    const supplies = new Supplies((id) => this.#find(id), new Map(), {
      parent: this.supplies,
      contextId,
    });
    return { source: this.source.createScope({ values, host: supplies }), supplies };
  }

  #importsOf(id: Id): Id[] {
    if (!this.#neededBy.has(id)) {
      const names = this.#scopedImportsOf?.(id);
      this.#neededBy.set(
        id,
        this.#early.request.filter((one) => names!.has(idAsText(one))),
      );
    }
    return this.#neededBy.get(id)!;
  }

  #find(id: Id): Supply | undefined {
    if (!this.#found.has(id)) {
      const wrapper = this.nest.find(id);
      this.#found.set(id, wrapper && supplyOf(wrapper));
    }
    return this.#found.get(id);
  }

  /** Where a test has replaced an export, modules get the replacement too. */
  #overridesFromNest(): Definition[] {
    return [...this.nest.replaced].map(([id, wrapper]) => {
      const key = Symbol(`the override of ${formatId(id)}`);
      this.#found.set(key, supplyOf(wrapper));
      // The same token elsewhere in Nest is replaced too, and is no rival.
      this.#found.set(id, undefined);
      return alias(id, key);
    });
  }
}

function supplyOf(wrapper: Wrapper): Supply {
  const tree = withDependencies([wrapper], isExport);
  return {
    wrapper,
    lifetime: tree.some(isRequestScoped) ? 'scoped' : 'singleton',
    awaits: tree.filter(isExport).map(({ token }) => token as Id),
  };
}

/** `getAsync` would await a service that is a promise, so a plain `get` goes first. */
async function getWhenReady(source: App | Scope, id: Id): Promise<unknown> {
  try {
    return notThenable(id, source.get(id));
  } catch (error) {
    if ((error as { code?: string }).code !== 'NOT_STARTED') throw error;
    return source.getAsync(id);
  }
}

const sameTarget = (one: Definition, other: Definition): boolean =>
  one.kind !== 'extend' &&
  one.kind !== 'contribute' &&
  'id' in one &&
  'id' in other &&
  one.id === other.id;
