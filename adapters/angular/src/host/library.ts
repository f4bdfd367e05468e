// A library's services are plain providers, so Angular's own ways of replacing them work.
import * as angular from '@angular/core';
import {
  formatId,
  type ContainerInterface,
  type CopyNames,
  type Id,
  type LateArguments,
} from '@interbubble/core';
import {
  BUILD,
  checkLibraryOptions,
  checkReplacedOptions,
  claimsOn,
  nameTaken,
  planOf,
  RunningLibrary,
  tokenOf,
  withCopies,
  type AnyLibrary,
  type Checked,
  type Exposed,
  type OptionsArguments,
  type Plan,
} from '@interbubble/core/internal';
import { angularId } from '../ids.js';
import { outsideInjection } from '../entries.js';
import { familyOf, holderOf, unbuilt, type Internals } from '../internals.js';
import { Hosting, type AppSource } from './hosting.js';
import { queueOf } from './initializers.js';
import { injectorHere } from './initializing.js';
import { markAsLibrary } from './library-order.js';
import { startInTime } from './route.js';
import { buildTestOverride, isTestOverride } from './test-bed.js';

/** What `toAngular` gives. */
export interface ProviderEntry<Options, Services> {
  (
    ...options: OptionsArguments<Options | (() => Options)> | LateArguments<Options>
  ): angular.EnvironmentProviders;
  /** The same entry point for a second copy, which provides only these services, under these tokens. */
  as<const Names extends CopyNames<Services, Id | angular.InjectionToken<unknown>>>(
    names: Names,
  ): ProviderEntry<Options, Pick<Services, keyof Names & keyof Services>>;
}

/**
 * A library's entry point for Angular: a `provideX` function for its singletons. The options may be a function that injects.
 * @example export const provideFlags = toAngular(flags);
 */
export function toAngular<Options, Services>(
  library: AnyLibrary<Options, Services>,
): ProviderEntry<Options, Services> {
  return withCopies(
    planOf(library, 'toAngular', { hasContainer: true }),
    providerMaker,
    angularId as (token: never) => Id,
  );
}

function providerMaker(plan: Plan): (given: unknown) => angular.EnvironmentProviders {
  const singletons = new Map(
    plan.exposed.filter(({ isPerRequest }) => !isPerRequest).map((one) => [one.token, one]),
  );
  // A second call in one injector replaces the first, as it would for providers written by hand.
  const sourceToken = new angular.InjectionToken<LibrarySource>(plan.name);
  const hostingToken = new angular.InjectionToken<Hosting | undefined>(plan.name);
  function serve(id: Id): unknown {
    const source = angular.inject(sourceToken);
    if (source.isLookingAt(id)) return source;
    return source.get(id, () => angular.inject(hostingToken));
  }
  // Angular builds the whole list of initializers before it runs any.
  function composeFirst(): () => void {
    const source = angular.inject(sourceToken);
    if (source.waitsForInitializers) queueOf(source.injector);
    else angular.inject(hostingToken);
    return () => {};
  }
  function awaitStart(): () => unknown {
    const source = angular.inject(sourceToken);
    const hosting = (): Hosting | undefined =>
      source.injector.get(hostingToken) as Hosting | undefined;
    const isLate = source.hasLateOptions;
    const isSlow = source.waitsForInitializers ? source.seemsSlow : !!hosting()?.isAwaitingExports;
    return markAsLibrary(() => hosting()?.ready(), { isLate, isSlow });
  }
  return (given) => {
    unbuilt();
    // The start reports it.
    if (given instanceof Promise) given.catch(() => {});
    return angular.makeEnvironmentProviders([
      { provide: sourceToken, useFactory: () => new LibrarySource(plan, singletons, given) },
      { provide: hostingToken, useFactory: () => angular.inject(sourceToken).hostUnlessReplaced() },
      [...singletons.keys()].map((id) => ({ provide: tokenOf(id), useFactory: () => serve(id) })),
      { provide: angular.ENVIRONMENT_INITIALIZER, multi: true, useFactory: composeFirst },
      { provide: angular.APP_INITIALIZER, multi: true, useFactory: awaitStart },
    ]);
  };
}

class LibrarySource implements AppSource {
  readonly injector: Internals;
  readonly ids: readonly Id[];
  readonly #fakes = new Map<Id, unknown>();
  /** The services whose providers have been asked, and so are still the library's own. */
  readonly #asked = new Set<Id>();
  #lookingAt: Id | undefined;
  #running: RunningLibrary | undefined;

  constructor(
    private readonly plan: Plan,
    private readonly singletons: ReadonlyMap<Id, Exposed>,
    private readonly given: unknown,
  ) {
    this.injector = injectorHere((advice) => new Error(`${plan.name} ${advice}`));
    const ids = (this.ids = [...singletons.keys()]);
    const claims = claimsOn(this.injector);
    for (const id of ids) {
      if (claims.has(tokenOf(id)))
        throw nameTaken(plan.name, formatId(id), claims.get(tokenOf(id))!);
      claims.set(tokenOf(id), plan.name);
    }
  }

  get hasLateOptions(): boolean {
    return (
      typeof this.given === 'function' ||
      typeof (this.given as PromiseLike<unknown> | undefined)?.then === 'function'
    );
  }

  /** A function may read what an initializer loads, so an application calls it as late as it can. A route has no initializers. */
  get waitsForInitializers(): boolean {
    return typeof this.given === 'function' && this.injector.scopes.has('root');
  }

  /** Whether its services will have to be awaited, as far as that is known before it is opened. */
  get seemsSlow(): boolean {
    return (
      this.plan.opensSlowly ||
      Object.prototype.toString.call(this.given) === '[object AsyncFunction]'
    );
  }

  isLookingAt(id: Id): boolean {
    return this.#lookingAt === id;
  }

  get(id: Id, open: () => unknown): unknown {
    this.#asked.add(id);
    if (!this.#running) open();
    return outsideInjection(() => this.#running!.give(this.singletons.get(id)!));
  }

  hostUnlessReplaced(): Hosting | undefined {
    for (const id of this.ids) if (!this.#asked.has(id)) this.#noteIfReplaced(id);
    if (this.ids.length > 0 && this.#fakes.size === this.ids.length) return undefined;
    const hosting = new Hosting(this.injector, this);
    if (hosting.isAwaitingExports) queueOf(this.injector);
    startInTime(hosting);
    return hosting;
  }

  compose(): RunningLibrary['app'] {
    return (this.#running = new RunningLibrary(this.plan, {
      options: this.#options(),
      host: BUILD.keepsHost ? importsFrom(this.injector, this.ids) : undefined,
      fakes: this.#fakes,
      hasRequests: false,
    })).app;
  }

  forget(): void {
    for (const id of this.#asked) this.injector.records.get(tokenOf(id))!.value = unbuilt();
  }

  /** Angular does not destroy a route's injector with the application's. */
  whenDestroyed(end: () => Promise<void>): void {
    const family = familyOf(this.injector).filter(
      (one) => one === this.injector || one.scopes.has('environment'),
    );
    const removals = family.map((one) => one.onDestroy(endOnce));
    function endOnce(): void {
      for (const remove of removals) remove();
      void end();
    }
  }

  onDisposeError(error: unknown): void {
    console.error(this.reword(error));
  }

  reword(error: unknown): unknown {
    return this.#running!.reword(error);
  }

  #options(): Checked | Promise<Checked> {
    const { plan, given } = this;
    const token = plan.library.options && tokenOf(plan.library.options.id);
    if (isTestOverride(this.injector, token))
      return checkReplacedOptions(plan.library, buildTestOverride(this.injector, token));
    const injector = this.injector as unknown as angular.Injector;
    return checkLibraryOptions(
      plan.library,
      typeof given === 'function'
        ? angular.runInInjectionContext(injector, given as () => unknown)
        : given,
    );
  }

  /** Only asking tells whose provider a token has. The library's own then answers with this object. */
  #noteIfReplaced(id: Id): void {
    this.#lookingAt = id;
    try {
      const service = this.injector.get(tokenOf(id));
      if (service === this) this.injector.records.get(tokenOf(id))!.value = unbuilt();
      else this.#fakes.set(this.singletons.get(id)!.id, service);
    } finally {
      this.#lookingAt = undefined;
    }
  }
}

/** What an injector provides, but for the library's own services. */
function importsFrom(injector: Internals, own: readonly Id[]): ContainerInterface {
  return {
    has: (id) => !!holderOf(injector, tokenOf(id)) && !own.includes(id),
    get: (id) => injector.get(tokenOf(id)) as never,
    ...{ container: injector },
  };
}
