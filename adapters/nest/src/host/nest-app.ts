// All that Interbubble has inside one Nest app.
import { hideFromDiscovery, isClaimed } from '../ownership.js';
import type { NestContainer } from '@nestjs/core';
import { wrappersOf, type Module, type Wrapper } from '../wrappers.js';
import { declarationOf, holdsScope, isExport } from './providers.js';
import { watchServer } from './requests.js';
import { Root, usersFirst } from './root.js';
import type { Waiting } from './supplies.js';
import { Units, type Surroundings } from './units.js';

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
  hasScopes = false;
  readonly units: Units = new Units(this);
  readonly #waiting: Waiting = new Map();
  readonly #declared = new WeakSet<Module>();

  constructor(private readonly container: NestContainer) {}

  get abandonAfter(): number | undefined {
    return this.owners.find(({ options }) => options.abandonAfter !== undefined)?.options
      .abandonAfter;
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
    const first = others.find(({ isGlobal }) => isGlobal) ?? others[0] ?? features.shift();
    const shared = { units: this.units, waiting: this.#waiting };
    if (!first) return [];
    const rest = others
      .filter((module) => module !== first)
      .map((module) => new Root(module, [], shared));
    return [new Root(first, features, shared), ...rest];
  }

  #afterBuild(roots: readonly Root[]): void {
    const wrappers = [...this.container.getModules().values()].flatMap(wrappersOf);
    const perContext = wrappers.filter((wrapper) => !wrapper.isDependencyTreeStatic());
    this.holders = perContext.filter(holdsScope);

    const hasScopes =
      this.owners.some((root) => root.hasScopes) || this.holders.some((one) => !isExport(one));
    if (hasScopes && !this.hasScopes) watchServer(this.container.getHttpAdapterHostRef());
    this.hasScopes ||= hasScopes;
    hideWhatIsFoundElsewhere(wrappers, roots);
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
    if (Object(instance) === instance && (seen.has(instance) || isClaimed(instance)))
      hidden.add(wrapper);
    seen.add(instance);
  }
  for (const home of new Set([...hidden].map(({ host }) => host!))) hideFromDiscovery(home, hidden);
}

/** Runs the `start` hooks. `roots` has users first. */
export async function start(roots: readonly Root[]): Promise<void> {
  for (const root of roots.toReversed()) await root.bridge?.source.start();
}

/** `error` is why Nest did not start. */
export async function dispose(roots: readonly Root[], error: unknown): Promise<void> {
  for (const root of roots) await root.dispose(error);
}
