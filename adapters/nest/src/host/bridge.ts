import { isAsyncFunction } from 'node:util/types';
import {
  compose,
  type App,
  type ComposeOptions,
  type ContainerInterface,
  type Id,
  type Scope,
  type ScopeValues,
  type ServiceRegistry,
} from '@interbubble/core';
import {
  controlsOf,
  idAsText,
  insidesOf,
  type AppControls,
  type Insides,
  type UnitControls,
} from '@interbubble/core/internal';
import { isThenable } from '@interbubble/http/internal';
import type { ContextId } from '@nestjs/core';
import { isRequestScoped, notThenable, withDependencies, type Wrapper } from '../wrappers.js';
import { scopedImportsOf } from './declare.js';
import { forNest } from './errors.js';
import type { Imports } from './imports.js';
import type { Declaration } from './options.js';
import { isExport, type Asker } from './providers.js';
import { AppSupplies, Supplies, type Providers, type Supply, type Waiting } from './supplies.js';

type Values = Awaited<ScopeValues>;

export interface ScopeOwner {
  readonly options: Declaration['options'];
  readonly isLibrary: boolean;
  report(this: void, error: unknown): void;
}

/** The app or one scope, with the Nest providers that it imports. */
export interface Side<Source extends App | Scope = App | Scope> {
  readonly source: Source;
  readonly supplies: Supplies;
}

export interface RequestSide extends Side<Scope> {
  readonly unit: UnitControls;
  /** Set if its values are async. */
  readonly arrival: Promise<unknown> | undefined;
}

interface Surroundings {
  readonly units: { sideFor(asker: Asker, bridge: Bridge): Promise<RequestSide> };
  readonly waiting: Waiting;
  readonly imports: Imports;
}

/** One composed app inside one Nest app. */
export class Bridge implements Side<App> {
  readonly source: App;
  readonly controls: AppControls;
  readonly insides: Insides;
  readonly supplies: Supplies;
  /** The providers that the modules import. */
  readonly imports: Wrapper[] = [];
  /** The request-scoped ones among those that `current` can lead to. */
  readonly importsOfCurrent: Id[] = [];

  hasAsyncValues: boolean;
  readonly #providers: Providers = {
    find: (id) => this.#find(id),
    excuseOf: (id) => this.nest.imports.excuseOf(id),
  };
  readonly #found = new Map<Id, Supply | undefined>();
  /** The imports that Nest builds once. */
  readonly #lasting: Id[] = [];
  /** The imports that can be had before any export is, for the app and for each request. */
  readonly #early = { app: [] as Id[], request: [] as Id[] };
  readonly #neededBy = new Map<Id | undefined, Id[]>();
  readonly #scopedImportsOf: ((id: Id | undefined) => Set<string>) | undefined;

  constructor(
    readonly owner: ScopeOwner,
    options: ComposeOptions,
    private readonly nest: Surroundings,
  ) {
    // A library changes none of Nest's providers, and so needs no more than to read them.
    this.supplies = new (owner.isLibrary ? Supplies : AppSupplies)(this.#providers, nest.waiting);
    const composition = { ...options, host: this.supplies };
    this.source = compose(composition);
    this.controls = controlsOf(this.source);
    this.insides = insidesOf(this.source);

    // What `compose` looked up and found is what the modules import.
    for (const [id, supply] of this.#found) {
      if (!supply) continue;
      const isScoped = supply.lifetime === 'scoped';
      this.imports.push(supply.wrapper);
      if (!isScoped) this.#lasting.push(id);
      if (supply.awaits.length === 0) this.#early[isScoped ? 'request' : 'app'].push(id);
    }

    this.hasAsyncValues = isAsyncFunction(owner.options.values);
    if (this.#early.request.length === 0) return;
    this.#scopedImportsOf = scopedImportsOf(composition);
    this.importsOfCurrent = this.#importsOf(undefined);
  }

  loadEarlyImports(): Promise<unknown> {
    return this.supplies.loadAll(this.#early.app);
  }

  async prepare(): Promise<void> {
    await this.supplies.loadAll(this.#lasting);
    await this.insides.prepare();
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
    const side = await this.nest.units.sideFor(asker, this);
    await side.supplies.loadWhatCan(imports);
    return side;
  }

  suppliesIn(user: { contextId(): ContextId }): Supplies {
    return new Supplies(this.#providers, undefined, { parent: this.supplies, user });
  }

  openScope(request: unknown, supplies: Supplies): RequestSide {
    // `values` may call a singleton that asks for the current scope.
    const given = this.controls.enter(undefined, () => this.owner.options.values?.(request));
    const arrival = isThenable(given)
      ? Promise.resolve(given as PromiseLike<Values>).then((values) =>
          this.#withoutReplaced(values)!,
        )
      : undefined;
    this.hasAsyncValues ||= !!arrival;
    const source = this.source.createScope({
      values: arrival ?? this.#withoutReplaced(given as Values),
      // Core links only a host that takes entries, and just reads from any other.
      host: supplies as ContainerInterface as ServiceRegistry,
    });
    return { source, supplies, arrival, unit: this.controls.unitOf(source) };
  }

  #importsOf(id: Id | undefined): Id[] {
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
      const wrapper = this.nest.imports.find(id);
      this.#found.set(id, wrapper && supplyOf(wrapper, this.nest.imports.inquirers.get(id)));
    }
    return this.#found.get(id);
  }

  #withoutReplaced(values: Values | undefined): Values | undefined {
    const { replacedValues } = this.nest.imports;
    return replacedValues.size > 0 && Array.isArray(values)
      ? values.filter(({ id }: { id: Id }) => !replacedValues.has(id))
      : values;
  }
}

function supplyOf(wrapper: Wrapper, inquirer: string | undefined): Supply {
  const tree = withDependencies([wrapper], isExport);
  return {
    wrapper,
    inquirer,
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
