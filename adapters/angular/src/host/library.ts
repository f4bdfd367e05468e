// A library's services are plain providers, so Angular's own ways of replacing them work, and nothing is patched.
import * as angular from '@angular/core';
import { formatId, type ContainerInterface, type Id } from '@interbubble/core';
import {
  checkLibraryOptions,
  checkReplacedOptions,
  claimsOn,
  nameTaken,
  planOf,
  RunningLibrary,
  tokenOf,
  type AnyLibrary,
  type Checked,
  type OptionsArguments,
  type Plan,
} from '@interbubble/core/internal';
import { outsideInjection } from '../entries.js';
import { familyOf, holderOf, unbuilt, type Internals } from '../internals.js';
import type { AppSource, Hosting } from './hosting.js';
import { host, initializersFor, injectorHere } from './initializing.js';
import { buildTestOverride, isTestOverride } from './test-bed.js';

/**
 * A library's entry point for Angular: a `provideX` function for its singletons. The options may be a function that injects.
 * @example export const provideFlags = toAngular(flags);
 */
export function toAngular<Options, Services>(
  library: AnyLibrary<Options, Services>,
): (...options: OptionsArguments<Options | (() => Options)>) => angular.EnvironmentProviders {
  const plan = planOf(library, 'toAngular', { hasContainer: true });
  const ids = [
    ...new Set(plan.exposed.filter(({ isPerRequest }) => !isPerRequest).map(({ id }) => id)),
  ];
  // A second call in one injector replaces the first, as it would for providers written by hand.
  const sourceToken = new angular.InjectionToken<LibrarySource>(plan.name);
  const hostingToken = new angular.InjectionToken<Hosting | undefined>(plan.name);
  function serve(id: Id): unknown {
    const source = angular.inject(sourceToken);
    if (source.isLookingAt(id)) return source;
    return source.get(id, () => angular.inject(hostingToken));
  }
  return (...[given]) =>
    angular.makeEnvironmentProviders([
      { provide: sourceToken, useFactory: () => new LibrarySource(plan, ids, given) },
      { provide: hostingToken, useFactory: () => angular.inject(sourceToken).hostUnlessReplaced() },
      ids.map((id) => ({ provide: tokenOf(id), useFactory: () => serve(id) })),
      initializersFor(hostingToken),
    ]);
}

class LibrarySource implements AppSource {
  readonly #injector: Internals;
  readonly #fakes = new Map<Id, unknown>();
  /** The services whose providers have been asked, and so are still the library's own. */
  readonly #asked = new Set<Id>();
  #lookingAt: Id | undefined;
  #running: RunningLibrary | undefined;

  constructor(
    private readonly plan: Plan,
    private readonly ids: readonly Id[],
    private readonly given: unknown,
  ) {
    this.#injector = injectorHere((advice) => new Error(`${plan.name} ${advice}`));
    const claims = claimsOn(this.#injector);
    for (const id of ids) {
      if (claims.has(tokenOf(id)))
        throw nameTaken(plan.name, formatId(id), claims.get(tokenOf(id))!);
      claims.set(tokenOf(id), plan.name);
    }
  }

  isLookingAt(id: Id): boolean {
    return this.#lookingAt === id;
  }

  get(id: Id, open: () => unknown): unknown {
    this.#asked.add(id);
    if (!this.#running) open();
    return outsideInjection(() => this.#running!.get(id));
  }

  hostUnlessReplaced(): Hosting | undefined {
    for (const id of this.ids) if (!this.#asked.has(id)) this.#noteIfReplaced(id);
    return this.ids.length > 0 && this.#fakes.size === this.ids.length
      ? undefined
      : host(this.#injector, this);
  }

  compose(): RunningLibrary['app'] {
    const injector = this.#injector;
    const imports: ContainerInterface = {
      has: (id) => !!holderOf(injector, tokenOf(id)) && !this.ids.includes(id),
      get: (id) => injector.get(tokenOf(id)) as never,
      ...{ container: injector },
    };
    return (this.#running = new RunningLibrary(this.plan, {
      options: this.#options(),
      host: imports,
      fakes: this.#fakes,
      hasRequests: false,
    })).app;
  }

  forget(): void {
    for (const id of this.#asked) this.#injector.records.get(tokenOf(id))!.value = unbuilt();
  }

  /** Angular does not destroy a route's injector with the application's. */
  whenDestroyed(end: () => Promise<void>): void {
    const family = familyOf(this.#injector).filter(
      (one) => one === this.#injector || one.scopes.has('environment'),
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
    if (isTestOverride(this.#injector, token))
      return checkReplacedOptions(plan.library, buildTestOverride(this.#injector, token));
    const injector = this.#injector as unknown as angular.Injector;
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
      const service = this.#injector.get(tokenOf(id));
      if (service === this) this.#injector.records.get(tokenOf(id))!.value = unbuilt();
      else this.#fakes.set(id, service);
    } finally {
      this.#lookingAt = undefined;
    }
  }
}
