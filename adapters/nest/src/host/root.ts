// One `forRoot`, with its features, inside one Nest app.
import {
  formatId,
  InterbubbleError,
  mount,
  type Id,
  type Lifetime,
  type ServiceProvider,
} from '@interbubble/core';
import { forUsers, idAsText, type Exposed, type Plan } from '@interbubble/core/internal';
import { Logger, Scope } from '@nestjs/common';
import { hideFromHooks } from '../ownership.js';
import { instanceOf, moveAside, withDependencies, type Module, type Wrapper } from '../wrappers.js';
import { Bridge } from './bridge.js';
import {
  compositionOf,
  declareExports,
  expectedComposition,
  extendedDefaultsOf,
  hostExportsOf,
  lifetimesIn,
} from './declare.js';
import { importersOf, viewerOf, type Viewer } from './importers.js';
import { Imports } from './imports.js';
import {
  checkOptions,
  INTERBUBBLE_APP,
  INTERBUBBLE_SCOPE,
  LATE_OPTIONS,
  type Declaration,
  type InterbubbleLateOptions,
} from './options.js';
import { addExport, declarationOf, isPlaceholder, LATE, type Asker } from './providers.js';
import type { Waiting } from './supplies.js';
import type { Units } from './units.js';

export class Root {
  /** The providers that stand for its exports. */
  readonly exports = new Set<Wrapper>();
  /** The Nest modules that list it, or one of its features. */
  readonly importers = new Set<Module>();
  options: Declaration['options'];
  hasScopes = false;
  /** Set once the app is composed. */
  bridge: Bridge | undefined;
  /** Nest is shutting down through hooks of ours, and not through those of providers. */
  isManaged = false;
  /** What some ids mean, whatever the importing module sees. */
  readonly #fixed = new Map<Id, Wrapper | undefined>();
  /** The exports that a test has replaced with `overrideProvider`. */
  readonly #replaced = new Map<Id, Wrapper>();
  readonly #library: Plan | undefined;
  #viewer!: Viewer;
  #opened: Promise<Bridge> | undefined;
  #prepared: Promise<void> | undefined;
  #isDisposed = false;

  constructor(
    readonly own: Module,
    private readonly features: readonly Module[],
    private readonly shared: { readonly units: Units; readonly waiting: Waiting },
  ) {
    this.options = declarationOf(own)!.options;
    this.#library = declarationOf(own)!.library;
  }

  get isLibrary(): boolean {
    return this.#library !== undefined;
  }

  /** Puts the real providers in place, before Nest builds any. */
  async declare(): Promise<void> {
    this.#viewer = await this.#viewerOf(this.own);
    let lifetimes = this.#addFeatures(this.features.map(() => undefined));
    if (this.features.length > 0) {
      const viewers = await Promise.all(this.features.map((feature) => this.#viewerOf(feature)));
      lifetimes = this.#addFeatures(
        viewers.map((viewer) => (id) => (lifetimes.has(id) ? undefined : viewer(id))),
      );
    }
    this.hasScopes = [...lifetimes.values()].includes('scoped');

    const listed = hostExportsOf(this.options);
    const extended = extendedDefaultsOf(expectedComposition(this.options));
    for (const one of this.#library?.exposed ?? []) this.#expose(one, lifetimes.get(one.id)!);
    for (const [token, lifetime] of this.#library ? [] : lifetimes) {
      const link = listed.find(({ id, local = id }) => local === token);
      const homes = this.#homesOf(token);
      if (link && extended.has(idAsText(link.id))) homes.push(...this.#extend(token));
      else if (link) homes.push(...this.#takeOver(token, link.many ?? false));
      for (const home of homes) this.#addExport(home, token, link?.id ?? token, lifetime);
    }
    this.#addOwnProviders();
    for (const home of new Set([...this.exports].map(({ host }) => host!)))
      hideFromHooks(home, this.exports);
  }

  async #viewerOf(module: Module): Promise<Viewer> {
    const importers = await importersOf(module);
    for (const importer of importers) this.importers.add(importer);
    const homes = [this.own, ...this.features];
    const viewer = viewerOf(
      module,
      importers,
      (wrapper) => this.exports.has(wrapper) || homes.includes(wrapper.host!),
    );
    return (id) => (this.#library?.needs.every((need) => need.id !== id) ? undefined : viewer(id));
  }

  /** An import that a feature sees otherwise than the root gets an id of its own. */
  #addFeatures(viewers: readonly (Viewer | undefined)[]): Map<Id, Lifetime> {
    const seenBy =
      (viewer: Viewer) =>
      (provider: ServiceProvider): ServiceProvider => {
        const ids = (provider.imports ?? []).map((link) =>
          typeof link === 'object' ? link.id : link,
        );
        const rename = [...new Set(ids)].flatMap((id) => {
          const wrapper = viewer(id);
          if (!wrapper || wrapper === this.#viewer(id)) return [];
          const key = Symbol(`${formatId(id)} of ${wrapper.host!.name}`);
          this.#fixed.set(key, wrapper);
          return [[id, key] as [Id, Id]];
        });
        return rename.length > 0 ? mount(provider, { rename }) : provider;
      };
    const added = this.features.flatMap((feature, index) => {
      const { modules = [] } = declarationOf(feature)!.options;
      return viewers[index] ? modules.map(seenBy(viewers[index])) : modules;
    });
    const { options } = declarationOf(this.own)!;
    this.options = { ...options, modules: [...options.modules, ...added] };
    return this.#library
      ? lifetimesIn(this.#library)
      : declareExports(expectedComposition(this.options));
  }

  /** The modules that have announced an export. A list that only features add to is the root's. */
  #homesOf(token: Id): Module[] {
    const homes = [this.own, ...this.features].filter(({ providers }) => providers.has(token));
    if (homes.length > 0) return homes;
    this.own.exports.add(token);
    return [this.own];
  }

  /** Nest has been promised one instance of the export, so the provider must have one too. */
  #extend(token: Id): Module[] {
    if (this.#viewer(token)?.scope === Scope.TRANSIENT) {
      throw new InterbubbleError(
        'MISSING_TARGET',
        `A module extends ${formatId(token)}, but Nest makes that provider anew for each of its users.\nGive it the default scope, or extend an alias of it.`,
        { id: token },
      );
    }
    return this.#takeOver(token, true);
  }

  /** Makes room for an export in Nest's own module. A list or an extension still needs the provider. */
  #takeOver(token: Id, isNeeded: boolean): Module[] {
    const wrapper = this.#viewer(token);
    this.#fixed.set(token, isNeeded ? wrapper : undefined);
    if (!wrapper) return [];
    if (isNeeded) moveAside(wrapper);
    else wrapper.host!.providers.delete(token);
    return [wrapper.host!];
  }

  #expose({ token, id, isOnDemand, isPerRequest }: Exposed, lifetime: Lifetime): void {
    if (!isOnDemand) return this.#addExport(this.own, token, id, lifetime);
    const present = this.own.providers.get(token);
    // A test's stand-in is a function too, and so is none for the library's own services.
    if (present && !isPlaceholder(present)) return;
    const demand = (asker?: Asker) => (): Promise<unknown> => this.get(id, asker);
    this.exports.add(addExport(this.own, token, isPerRequest ? 'scoped' : 'singleton', demand));
  }

  #addExport(home: Module, token: Id, id: Id, lifetime: Lifetime): void {
    const present = home.providers.get(token);
    if (present && !isPlaceholder(present)) return void this.#replaced.set(id, present);
    this.exports.add(addExport(home, token, lifetime, (asker) => this.get(id, asker)));
  }

  #addOwnProviders(): void {
    const { own } = this;
    const isOpen = (token: Id): boolean =>
      !this.#library && (!own.providers.has(token) || isPlaceholder(own.providers.get(token)!));
    if (isOpen(INTERBUBBLE_APP)) {
      this.exports.add(
        addExport(own, INTERBUBBLE_APP, 'singleton', async () => (await this.#open()).source),
      );
    }
    if (isOpen(INTERBUBBLE_SCOPE)) {
      const scopeOf = async (asker?: Asker): Promise<unknown> =>
        (await this.#open()).wholeScope(asker!);
      this.exports.add(addExport(own, INTERBUBBLE_SCOPE, 'scoped', scopeOf));
    }
    // Nothing injects this, so it may wait for any provider. Its hooks serve a Nest that is a bubble.
    own.addProvider({
      provide: Symbol('lifecycle'),
      useFactory: async () => {
        // A test has replaced all that the library exposes.
        if (this.#library?.exposed.length && !this.#library.hook && this.exports.size === 0)
          return {};
        await (this.#prepared ??= this.#open()
          .then((bridge) => bridge.prepare())
          .catch(this.#rethrow));
        return {
          onModuleDestroy: () => this.isManaged || this.stop(),
          onApplicationShutdown: () => this.isManaged || this.dispose(),
        };
      },
    });
  }

  async get(id: Id, asker: Asker | undefined): Promise<unknown> {
    try {
      return await (await this.#open()).get(id, asker);
    } catch (error) {
      // The failure of the start says more than that the app is disposed.
      if ((error as InterbubbleError | undefined)?.code === 'DISPOSED') await this.#prepared;
      throw this.#reword(error);
    }
  }

  #open(): Promise<Bridge> {
    return (this.#opened ??= this.#compose());
  }

  async #compose(): Promise<Bridge> {
    const late = await this.#lateOptions();
    const { modules, overrides = [] } = this.options;
    this.options = {
      ...this.options,
      ...late,
      modules: [...modules, ...(late.modules ?? [])],
      overrides: [...overrides, ...(late.overrides ?? [])],
    };
    const composition = { ...compositionOf(this.options), onEvent: this.options.onEvent };
    const find: Viewer = (id) => (this.#fixed.has(id) ? this.#fixed.get(id) : this.#viewer(id));
    const imports = new Imports(this.own, find, this.#replaced, this.#library?.library.options?.id);
    this.bridge = new Bridge(this, imports.fit(composition), { ...this.shared, imports });
    if (this.#library) this.bridge.insides.rewordWith(this.#reword);
    if (this.#isDisposed) await this.dispose();
    await this.bridge.loadEarlyImports();
    return this.bridge;
  }

  async #lateOptions(): Promise<InterbubbleLateOptions> {
    const wrapper = this.own.providers.get(LATE);
    if (!wrapper) return {};
    const needed = withDependencies([wrapper]).find((one) => this.exports.has(one));
    if (needed) {
      const id = needed.token as Id;
      throw new InterbubbleError(
        'CYCLE',
        `The useFactory of forRootAsync() needs ${formatId(id)}, which exists only after it has run.\nInject providers that use no export.`,
        { id },
      );
    }
    const { service } = await instanceOf(wrapper);
    checkOptions('the result of useFactory', service as object, LATE_OPTIONS);
    return service as InterbubbleLateOptions;
  }

  async start(): Promise<void> {
    await this.bridge?.source.start().catch(this.#rethrow);
  }

  async stop(): Promise<void> {
    await this.bridge?.controls.stop();
  }

  async dispose(error?: unknown): Promise<void> {
    this.#isDisposed = true;
    await this.bridge?.source.dispose({ error }).catch(this.report);
  }

  readonly #reword = (error: unknown): unknown =>
    this.#library ? forUsers(error, this.#library) : error;

  readonly #rethrow = (error: unknown): never => {
    throw this.#reword(error);
  };

  readonly log = (error: unknown): void => {
    if (this.bridge?.controls.report(error)) return;
    new Logger(this.#library?.name ?? 'Interbubble').error(this.#reword(error));
  };

  readonly report = (error: unknown): void => {
    const { log } = this;
    const { onDisposeError } = this.options;
    if (!onDisposeError) return log(error);
    this.bridge?.controls.report(error);
    try {
      onDisposeError(error);
    } catch (second) {
      log(new AggregateError([error, second], 'onDisposeError threw.'));
    }
  };
}

/** Each root before those whose exports it imports. */
export function usersFirst(roots: readonly Root[]): Root[] {
  const ordered: Root[] = [];
  const seen = new Set<Root>();
  function visit(root: Root): void {
    if (seen.has(root)) return;
    seen.add(root);
    const used = withDependencies(root.bridge?.imports ?? []);
    for (const other of roots) if (used.some((wrapper) => other.exports.has(wrapper))) visit(other);
    ordered.push(root);
  }
  for (const root of roots) visit(root);
  return ordered.reverse();
}
