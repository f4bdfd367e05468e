// What a test has asked of Nest. Nest itself replaces and mocks only what its providers declare.
import { formatId, type Id } from '@interbubble/core';
import type { Provider } from '@nestjs/common';
import type { NestContainer } from '@nestjs/core';
import { containerOf, type Module, type Wrapper } from '../wrappers.js';

interface TestingInjector {
  readonly mocker?: (token: Id) => unknown;
  readonly mockedInstances?: Map<Id, unknown>;
}

const overrides = new WeakMap<NestContainer, Map<unknown, object>>();
const injectors = new WeakMap<NestContainer, TestingInjector>();

/** `options` is what `overrideProvider` has made of `useValue`, `useClass` or `useFactory`. */
export function noteOverride(container: NestContainer, token: unknown, options: object): void {
  const { isProvider, ...provider } = options as { isProvider?: boolean };
  if (!isProvider) return;
  if (!overrides.has(container)) overrides.set(container, new Map());
  overrides.get(container)!.set(token, provider);
}

export function noteMocker(container: NestContainer, loader: object): void {
  const { injector } = loader as { injector?: TestingInjector };
  if (injector?.mocker) injectors.set(container, injector);
}

export const isOverridden = (module: Module, id: Id): boolean =>
  overrides.get(containerOf(module))?.has(id) ?? false;

export const isUnderTest = (module: Module): boolean =>
  overrides.has(containerOf(module)) || injectors.has(containerOf(module));

/** A provider for an override that has found none to replace. */
export function addOverride(module: Module, id: Id): Wrapper {
  const provide = Symbol(`the override of ${formatId(id)}`);
  module.addProvider({ ...overrides.get(containerOf(module))!.get(id), provide } as Provider);
  return module.providers.get(provide)!;
}

/** Asks `useMocker` for a provider, and puts that where Nest puts its own mocks. */
export function addMock(module: Module, id: Id): Wrapper | undefined {
  const container = containerOf(module);
  const injector = injectors.get(container);
  const useValue = injector?.mockedInstances?.get(id) ?? injector?.mocker?.(id);
  if (!useValue) return undefined;
  injector!.mockedInstances?.set(id, useValue);
  const core = container.getInternalCoreModuleRef()!;
  core.addProvider({ provide: id, useValue });
  core.exports.add(id);
  return core.providers.get(id);
}
