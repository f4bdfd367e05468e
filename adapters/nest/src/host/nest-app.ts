// All that Interbubble has inside one Nest app.
import type { App } from '@interbubble/core';
import { ContextIdFactory, type ContextId, type NestContainer } from '@nestjs/core';
import { REQUEST_CONTEXT_ID } from '@nestjs/core/router/request/request-constants.js';
import { hideFromDiscovery, isClaimed } from '../ownership.js';
import { isUnbuilt, wrappersOf, type Module, type Wrapper } from '../wrappers.js';
import type { Bridge } from './bridge.js';
import { trackSingleton } from './handlers.js';
import { declarationOf, holdsScope, isExport } from './providers.js';
import { watchServer } from './requests.js';
import { Root, usersFirst } from './root.js';
import { Running } from './running.js';
import type { Waiting } from './supplies.js';
import { offerToTransactional } from './transactional.js';
import type { Surroundings, Unit } from './unit.js';
import { Units } from './units.js';

const apps = new WeakMap<NestContainer, NestApp>();

export const nestAppOf = (container: NestContainer): NestApp | undefined => apps.get(container);

/** Runs Nest's building of some modules: all of them, or those that are loaded lazily. */
export async function whileBuilding(
  container: NestContainer,
  modules: readonly Module[],
  build: () => Promise<void>,
): Promise<void> {
  if (!apps.has(container) && modules.some(declarationOf))
    apps.set(container, new NestApp(container));
  await (apps.get(container)?.build(modules, build) ?? build());
}

export class NestApp implements Surroundings {
  /** Each before those whose exports it imports. */
  owners: Root[] = [];
  holders: Wrapper[] = [];
  bridges: Bridge[] = [];
  hasScopes = false;
  usesCurrent = false;
  commits = false;
  readonly running = new Running();
  readonly units: Units = new Units(this);
  readonly #waiting: Waiting = new Map();
  readonly #declared = new WeakSet<Module>();
  #main: Root | undefined;

  constructor(private readonly container: NestContainer) {
    offerToTransactional(container, this);
  }

  /** The app of the first `forRoot` that is no library's. */
  get mainApp(): App | undefined {
    return this.#main?.bridge?.source;
  }

  get abandonAfter(): number | undefined {
    return this.option('abandonAfter');
  }

  get succeeded(): Surroundings['succeeded'] {
    return this.option('succeeded');
  }

  /** An option of the whole Nest app, from the first root that gives it. */
  option<Name extends keyof Root['options']>(name: Name): Root['options'][Name] | undefined {
    return this.owners.find(({ options }) => options[name] !== undefined)?.options[name];
  }

  /** It becomes the request's own, as Nest would make it, so that Nest builds no provider twice. */
  contextFor(unit: Unit): ContextId {
    const request = unit.request as Record<symbol, unknown>;
    const contextId = unit.arrival
      ? ContextIdFactory.getByRequest(request)
      : ContextIdFactory.create();
    if (!unit.arrival || !request[REQUEST_CONTEXT_ID])
      this.container.registerRequestProvider(request, contextId);
    if (unit.arrival) Reflect.defineProperty(request, REQUEST_CONTEXT_ID, { value: contextId });
    this.units.adopt(contextId, unit);
    return contextId;
  }

  log(error: unknown): void {
    this.owners[0]?.log(error);
  }

  async build(modules: readonly Module[], build: () => Promise<void>): Promise<void> {
    const roots = this.#rootsIn(modules);
    const isLazy = modules.length < this.container.getModules().size;
    try {
      for (const root of roots) await root.declare();
      await build();
      this.owners = usersFirst([...this.owners.toReversed(), ...roots]);
      this.#afterBuild(roots);
      if (isLazy) await start(usersFirst(roots));
    } catch (error) {
      // Nest runs no hooks for what fails to start.
      await dispose(usersFirst(roots), error);
      this.owners = this.owners.filter((root) => !roots.includes(root));
      throw error;
    }
  }

  /** Features join the first root that is built with them. One that is loaded later is an app of its own. */
  #rootsIn(modules: readonly Module[]): Root[] {
    const ours = modules.filter((module) => declarationOf(module) && !this.#declared.has(module));
    for (const module of ours) this.#declared.add(module);
    const features = ours.filter((module) => declarationOf(module)!.isFeature);
    const others = ours.filter((module) => !features.includes(module));
    const open = others.filter((module) => !declarationOf(module)!.library);
    const first = open.find(({ isGlobal }) => isGlobal) ?? open[0] ?? features.shift();
    const shared = { units: this.units, waiting: this.#waiting };
    const rest = others
      .filter((module) => module !== first)
      .map((module) => new Root(module, [], shared));
    if (!first) return rest;
    const root = new Root(first, features, shared);
    this.#main ??= root;
    return [root, ...rest];
  }

  #afterBuild(roots: readonly Root[]): void {
    const wrappers = this.#wrappers();
    const perContext = wrappers.filter((wrapper) => !wrapper.isDependencyTreeStatic());
    this.holders = perContext.filter(holdsScope);

    this.bridges = this.owners.flatMap(({ bridge }) => bridge ?? []);
    this.#followNeeds();
    for (const bridge of roots.flatMap((root) => root.bridge ?? [])) {
      bridge.supplies.isComplete = true;
      bridge.controls.whenWidened(() => this.#followNeeds());
    }
    hideWhatIsFoundElsewhere(wrappers, roots);
  }

  /** A child app that is composed later may need more. */
  #followNeeds(): void {
    this.usesCurrent = this.bridges.some(({ controls }) => controls.usesCurrent);
    this.commits = this.bridges.some(({ controls }) => controls.commits());
    if (this.usesCurrent) this.#trackSingletons(this.#wrappers());

    const hasScopes =
      this.usesCurrent ||
      this.owners.some((root) => root.hasScopes) ||
      this.holders.some((one) => !isExport(one));
    if (hasScopes && !this.hasScopes)
      watchServer(this.container.getHttpAdapterHostRef(), (arrival) => this.units.arrived(arrival));
    this.hasScopes ||= hasScopes;
  }

  #wrappers(): Wrapper[] {
    return [...this.container.getModules().values()].flatMap(wrappersOf);
  }

  #trackSingletons(wrappers: readonly Wrapper[]): void {
    for (const wrapper of wrappers) {
      const instance: unknown = wrapper.instance;
      if (typeof instance !== 'object' || !instance || !wrapper.isDependencyTreeStatic()) continue;
      if (isUnbuilt(instance)) continue;
      trackSingleton(instance, wrapper.inject ? undefined : wrapper.metatype, this);
    }
  }
}

/** Nest discovers a plain module's export, once. A provider of any Nest is discovered there alone. */
function hideWhatIsFoundElsewhere(wrappers: readonly Wrapper[], roots: readonly Root[]): void {
  const exports = new Set(roots.flatMap((root) => [...root.exports]));
  const seen = new Set(
    wrappers.filter((one) => !exports.has(one)).map(({ instance }) => instance as unknown),
  );
  const hidden = new Set<Wrapper>();
  for (const wrapper of exports) {
    const instance: unknown = wrapper.instance;
    if (
      Object(instance) === instance &&
      (seen.has(instance) || (!isUnbuilt(instance) && isClaimed(instance)))
    )
      hidden.add(wrapper);
    seen.add(instance);
  }
  for (const home of new Set([...hidden].map(({ host }) => host!))) hideFromDiscovery(home, hidden);
}

/** Runs the `start` hooks. `roots` has users first. */
export async function start(roots: readonly Root[]): Promise<void> {
  for (const root of roots.toReversed()) await root.start();
}

/** `error` is why Nest did not start. */
export async function dispose(roots: readonly Root[], error: unknown): Promise<void> {
  for (const root of roots) await root.dispose(error);
}
