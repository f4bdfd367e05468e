// Nest tells a module nothing before its providers are built, when a start fails, when a lazily
// loaded module should close, or when a context's work begins. So a few of Nest's methods are
// wrapped, once. In an app with no `InterbubbleModule`, each only calls Nest's own.
import { unsupported } from '@interbubble/core/internal';
import type { ArgumentsHost } from '@nestjs/common';
import {
  ContextIdFactory,
  NestApplicationContext,
  NestContainer,
  type ContextId,
} from '@nestjs/core';
import { DiscoverableMetaHostCollection } from '@nestjs/core/discovery/discoverable-meta-host-collection.js';
import { ExceptionsHandler } from '@nestjs/core/exceptions/exceptions-handler.js';
import { GuardsConsumer } from '@nestjs/core/guards/guards-consumer.js';
import { Injector } from '@nestjs/core/injector/injector.js';
import { InstanceLoader } from '@nestjs/core/injector/instance-loader.js';
import { InterceptorsConsumer } from '@nestjs/core/interceptors/interceptors-consumer.js';
import { containerOf, isUnbuilt, type Module, type Wrapper } from '../wrappers.js';
import { isCqrsHandler, isResolver, trackHandlers } from './handlers.js';
import { dispose, nestAppOf, start, whileBuilding } from './nest-app.js';
import { aroundGuards, aroundInterceptors } from './pipeline.js';
import { hasKnownPipeline } from './probe.js';
import { durableTwinOf, isDurable, isExport, RANGE } from './providers.js';
import { Shutdown } from './shutdown.js';
import { noteMocker, noteOverride } from './testing.js';
import { noteContextOf, unitOfRequest } from './units.js';

type Method = (this: object, ...args: unknown[]) => unknown;
/** `native` takes other arguments than the call's own, or none. */
type Around = (
  self: object,
  native: (...args: unknown[]) => Promise<never>,
  args: unknown[],
) => unknown;

const shutdowns = new WeakMap<object, Shutdown>();
let isHooked = false;

export function hookIntoNest(): void {
  if (isHooked) return;
  const context = NestApplicationContext.prototype;
  const wraps: [object, string, Around][] = [
    [InstanceLoader.prototype, 'createInstancesOfDependencies', aroundBuild],
    [NestContainer.prototype, 'replace', aroundReplace],
    [DiscoverableMetaHostCollection, 'inspectProvider', aroundInspect],
    [Injector.prototype, 'loadPerContext', aroundLoad],
    [Injector.prototype, 'lookupComponent', aroundLookUp],
    [GuardsConsumer.prototype, 'tryActivate', (_, native, args) => aroundGuards(native, args)],
    [
      InterceptorsConsumer.prototype,
      'intercept',
      (_, native, args) => aroundInterceptors(native, args),
    ],
    [ExceptionsHandler.prototype, 'next', aroundFilters],
    [ContextIdFactory, 'getByRequest', aroundContext],
    [context, 'callInitHook', aroundInit],
    [context, 'callBootstrapHook', disposeOnFailure],
    [context, 'callDestroyHook', aroundDestroy],
    [context, 'callBeforeShutdownHook', finishOnFailure],
    [context, 'callShutdownHook', (self, native) => native().finally(() => finish(self))],
  ];
  const methodOf = (owner: object, name: string): Method =>
    (owner as Record<string, Method>)[name]!;
  if (wraps.some(([owner, name]) => typeof methodOf(owner, name) !== 'function'))
    throw unsupported('Nest', RANGE);
  if (!hasKnownPipeline()) throw unsupported('Nest', RANGE);

  isHooked = true;
  for (const [owner, name, around] of wraps) {
    const native = methodOf(owner, name);
    const wrapped: Method = function (...args) {
      const call = (...others: unknown[]): unknown =>
        native.apply(this, others.length > 0 ? others : args);
      return around(this, call as () => Promise<never>, args);
    };
    Object.defineProperty(owner, name, { value: wrapped });
  }
}

function aroundBuild(
  loader: object,
  native: () => Promise<void>,
  [given]: unknown[],
): Promise<void> {
  const container = containerOf(loader);
  if (container.contextOptions?.preview) return native();
  noteMocker(container, loader);
  const modules = (given as Map<string, Module> | undefined) ?? container.getModules();
  return whileBuilding(container, [...modules.values()], native);
}

function aroundReplace(
  container: object,
  native: () => unknown,
  [token, options]: unknown[],
): unknown {
  noteOverride(container as NestContainer, token, options as object);
  return native();
}

/** Nest would read its `constructor`. */
function aroundInspect(
  _collection: object,
  native: () => unknown,
  [, wrapper]: unknown[],
): unknown {
  return isExport(wrapper as Wrapper) && isUnbuilt((wrapper as Wrapper).instance)
    ? undefined
    : native();
}

function aroundLoad(
  _injector: object,
  native: () => Promise<unknown>,
  args: unknown[],
): Promise<unknown> {
  const [instance, module, collection, contextId, asked] = args as [
    object | undefined,
    Module,
    Map<unknown, Wrapper>,
    ContextId,
    Wrapper?,
  ];
  const nest = nestAppOf(containerOf(module));
  if (!nest?.hasScopes) return native();

  const wrapper = asked ?? collection.get(instance?.constructor);
  // `ModuleRef.resolve` passes the provider. Its caller may do anything next, unless it is a CQRS bus.
  const callsHandler = !asked || isCqrsHandler(asked.metatype);
  if (!callsHandler || wrapper?.isDependencyTreeStatic() || wrapper?.isDependencyTreeDurable())
    return native();
  const hasPipeline = collection === module.controllers || isResolver(wrapper?.metatype);
  return nest.units.load(contextId, async () => {
    const built = await native();
    if (!hasPipeline && Object(built) === built) trackHandlers(built as object);
    return built;
  });
}

/** A filter may answer a failure with any status. */
function aroundFilters(_handler: object, native: () => unknown, [error, host]: unknown[]): unknown {
  unitOfRequest((host as ArgumentsHost | undefined)?.getArgByIndex?.(0))?.fail(error);
  return native();
}

function aroundContext(_factory: object, native: () => unknown, [request]: unknown[]): unknown {
  const contextId = native() as ContextId;
  noteContextOf(request, contextId);
  return contextId;
}

function aroundLookUp(
  injector: object,
  native: () => Promise<Wrapper>,
  args: unknown[],
): Promise<Wrapper> {
  const user = args[3] as Wrapper;
  if (!isDurable(user)) return native();
  return native().then((found) => {
    const twin = durableTwinOf(found);
    // Nest remembers what it found, for later contexts.
    const { addDependencyMetadata } = injector as { addDependencyMetadata: Method };
    if (twin !== found) void addDependencyMetadata.call(injector, args.at(-1), user, twin);
    return twin;
  });
}

/** The `start` hooks come after Nest's `onModuleInit` hooks, in which what they use gets ready. */
function aroundInit(self: object, native: () => Promise<void>): Promise<void> {
  return disposeOnFailure(self, async () => {
    await native();
    await start(nestAppOf(containerOf(self))?.owners ?? []);
  });
}

async function disposeOnFailure(self: object, step: () => Promise<void>): Promise<void> {
  try {
    await step();
  } catch (error) {
    await dispose(nestAppOf(containerOf(self))?.owners ?? [], error);
    throw error;
  }
}

async function aroundDestroy(self: object, native: () => Promise<void>): Promise<void> {
  const nest = nestAppOf(containerOf(self));
  if (!nest) return native();
  const shutdown = new Shutdown(nest);
  shutdowns.set(self, shutdown);
  await shutdown.begin();

  // In this method an application closes its server.
  const closing = self as { dispose?: () => Promise<void> };
  const closeServer = closing.dispose!;
  closing.dispose = () => {
    delete closing.dispose;
    return finishOnFailure(self, () => shutdown.whileServerCloses(closeServer.call(self)));
  };
  await finishOnFailure(self, native);
}

async function finishOnFailure(self: object, step: () => Promise<void>): Promise<void> {
  try {
    await step();
  } catch (error) {
    await finish(self);
    throw error;
  }
}

async function finish(self: object): Promise<void> {
  await shutdowns.get(self)?.finish();
  shutdowns.delete(self);
}
