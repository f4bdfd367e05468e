// Starts a Nest module as NestFactory does. That one cannot add providers after the scan, and
// silencing it would silence every Nest logger in the process.
import type { ContainerImport, ContainerInterface, Id } from '@interbubble/core';
import { waitBriefly } from '@interbubble/core/internal';
import type { Logger } from '@nestjs/common';
import {
  ApplicationConfig,
  MetadataScanner,
  NestApplicationContext,
  NestContainer,
} from '@nestjs/core';
import { Injector } from '@nestjs/core/injector/injector.js';
import { InstanceLoader } from '@nestjs/core/injector/instance-loader.js';
import { NoopGraphInspector } from '@nestjs/core/inspector/noop-graph-inspector.js';
import { DependenciesScanner } from '@nestjs/core/scanner.js';
import { claim, hideFromDiscovery } from '../ownership.js';
import { wrappersOf, type Module, type Wrapper } from '../wrappers.js';
import { addImports } from './imports.js';
import { shutDown } from './shut-down.js';

export interface Booted {
  readonly root: Module;
  readonly modules: readonly Module[];
  /** The providers that stand for imports. For a list, each leads to the provider of the own items. */
  readonly added: ReadonlyMap<Wrapper, Wrapper | undefined>;
}

export async function boot(
  nestModule: unknown,
  imports: ContainerInterface,
  described: readonly ContainerImport[],
): Promise<Booted> {
  const config = new ApplicationConfig();
  const container = new NestContainer(config);
  container.setHttpAdapter(null);
  const scanner = new DependenciesScanner(
    container,
    new MetadataScanner(),
    NoopGraphInspector,
    config,
  );
  await scanner.scan((await nestModule) as never);

  const modules = [...container.getModules().values()];
  const byId = new Map<Id, ContainerImport>(described.map((one) => [one.id, one]));
  const added = new Map(modules.flatMap((module) => [...addImports(module, imports, byId)]));

  // Nest lists its own core module first.
  const root = modules[1]!;
  const silent = { log() {} } as unknown as Logger;
  const injector = new WatchedInjector();
  try {
    await new InstanceLoader(
      container,
      injector,
      NoopGraphInspector,
      silent,
    ).createInstancesOfDependencies();
    keepToItself(modules, new Set(added.keys()));
    await new NestApplicationContext(container, {}, root).init();
  } catch (error) {
    await cleanUp(modules, injector);
    throw error;
  }
  return { root, modules, added };
}

function keepToItself(modules: readonly Module[], imports: ReadonlySet<Wrapper>): void {
  for (const module of modules) {
    for (const wrapper of wrappersOf(module)) if (!imports.has(wrapper)) claim(wrapper.instance);
    hideFromDiscovery(module, imports);
  }
}

/** Knows which providers are still being built when another has failed. */
class WatchedInjector extends Injector {
  readonly loading = new Map<Promise<unknown>, Module>();

  override loadInstance<T>(
    ...args: Parameters<typeof Injector.prototype.loadInstance<T>>
  ): Promise<void> {
    const load = super.loadInstance(...args);
    const forget = (): boolean => this.loading.delete(load);
    this.loading.set(load, args[2]);
    load.then(forget, forget);
    return load;
  }

  async settled(): Promise<void> {
    while (this.loading.size > 0) {
      await Promise.allSettled(this.loading.keys());
      // The next provider of a module begins a few turns after the last.
      await new Promise((next) => setTimeout(next));
    }
  }
}

/** The failure to start is the one to report. What takes long to be built is shut down on arrival. */
async function cleanUp(modules: readonly Module[], injector: WatchedInjector): Promise<void> {
  const done = new Set<unknown>();
  const settled = injector.settled();
  await waitBriefly(settled);
  const busy = new Set(injector.loading.values());
  // A module's class usually closes what its providers open, so it waits for them.
  await shutDown(
    modules,
    done,
    (wrapper) => busy.has(wrapper.host!) && wrapper.token === wrapper.host!.metatype,
  ).catch(() => {});
  if (busy.size > 0) void settled.then(() => shutDown(modules, done)).catch(console.error);
}
