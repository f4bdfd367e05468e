// Starts a Nest module as NestFactory does. That one cannot add providers after the scan, and
// silencing it would silence every Nest logger in the process.
import type { ContainerInterface, Id, InterbubbleError } from '@interbubble/core';
import { Scope, type Logger } from '@nestjs/common';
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
import { hideFromHooks, notThenable, tokensOf, type Module, type Wrapper } from '../wrappers.js';
import { shutDown } from './shut-down.js';

/** In a module that imports something scoped, this provider holds the scope's registry. */
export const ASKER = Symbol('interbubble scope');

export interface Booted {
  readonly root: Module;
  readonly modules: readonly Module[];
}

export async function boot(nestModule: unknown, imports: ContainerInterface): Promise<Booted> {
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
  for (const module of modules) addImports(module, imports);

  // Nest lists its own core module first.
  const root = modules[1]!;
  const silent = { log() {} } as unknown as Logger;
  try {
    await new InstanceLoader(
      container,
      new Injector(),
      NoopGraphInspector,
      silent,
    ).createInstancesOfDependencies();
    await new NestApplicationContext(container, {}, root).init();
  } catch (error) {
    // The failure to start is the one to report.
    await shutDown(modules).catch(() => {});
    throw error;
  }
  return { root, modules };
}

/** Gives a Nest module each import that it injects, or that replaces one of its providers. */
function addImports(module: Module, imports: ContainerInterface): void {
  const users = [
    ...module.providers.values(),
    ...module.controllers.values(),
    ...module.injectables.values(),
  ];
  const ids = new Set([...(module.providers.keys() as Iterable<Id>), ...users.flatMap(tokensOf)]);
  const added = new Set<Wrapper>();
  for (const id of ids) {
    if (!imports.has(id)) continue;
    try {
      module.addProvider({ provide: id, useValue: notThenable(id, imports.get(id)) });
    } catch (error) {
      if (!['SCOPE_REQUIRED', 'CAPTIVE_DEPENDENCY'].includes((error as InterbubbleError).code))
        throw error;
      module.addProvider({ provide: ASKER, scope: Scope.REQUEST, useFactory: () => undefined });
      const useFactory = (asker: ContainerInterface | undefined): unknown =>
        notThenable(id, (asker ?? imports).get(id));
      module.addProvider({ provide: id, scope: Scope.REQUEST, inject: [ASKER], useFactory });
    }
    added.add(module.providers.get(id)!);
  }
  hideFromHooks(module, added);
}
