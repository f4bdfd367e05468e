// Reads Nest's records of modules and providers. Its public API tells nothing before all is built.
import { formatId, InterbubbleError, type Id } from '@interbubble/core';
import { IS_UNBUILT } from '@interbubble/core/internal';
import { Inject, Scope } from '@nestjs/common';
import { ModuleRef, type ContextId, type NestContainer } from '@nestjs/core';
import type {
  InstancePerContext,
  InstanceWrapper,
} from '@nestjs/core/injector/instance-wrapper.js';
import type { Module } from '@nestjs/core/injector/module.js';

export type { InstanceWrapper as Wrapper, Module };

export const metadata = <T>(key: string, target: object): T[] =>
  (Reflect as unknown as { getMetadata(key: string, target: object): T[] | undefined }).getMetadata(
    key,
    target,
  ) ?? [];

/** The tokens that a provider or controller injects. */
export function tokensOf({ inject, metatype }: InstanceWrapper): Id[] {
  const declared: unknown[] = inject ? [...inject] : [];
  if (!inject && typeof metatype === 'function') {
    declared.push(...metadata('design:paramtypes', metatype));
    for (const { index, param } of metadata<{ index: number; param: unknown }>(
      'self:paramtypes',
      metatype,
    )) {
      declared[index] = param;
    }
    declared.push(
      ...metadata<{ type: unknown }>('self:properties_metadata', metatype).map(({ type }) => type),
    );
  }
  return declared.flatMap((item) => {
    const long = item as { token?: Id; forwardRef?(): Id } | undefined;
    return (typeof item === 'object' ? (long?.forwardRef?.() ?? long?.token) : (item as Id)) ?? [];
  });
}

/** The provider that a token means in a module, by Nest's rules, leaving out some. */
export function providerIn(
  module: Module,
  token: Id,
  isLeftOut: (wrapper: InstanceWrapper) => boolean = () => false,
): InstanceWrapper | undefined {
  const seen = new Set<Module>();
  function ownOf(holder: Module): InstanceWrapper | undefined {
    const wrapper = holder.providers.get(token);
    return wrapper && !isLeftOut(wrapper) ? wrapper : undefined;
  }
  function importedBy(importer: Module): InstanceWrapper | undefined {
    for (const other of importer.imports) {
      const isVisible = importer === module || importer.exports.has(other?.metatype);
      if (!other || !isVisible || seen.has(other)) continue;
      seen.add(other);
      const found = (other.exports.has(token) ? ownOf(other) : undefined) ?? importedBy(other);
      if (found) return found;
    }
    return undefined;
  }
  return ownOf(module) ?? importedBy(module);
}

/** With what is hidden from discovery. */
export function wrappersOf(module: Module): InstanceWrapper[] {
  return [module.providers, module.controllers, module.injectables].flatMap((all) =>
    [...all].map(([, one]) => one),
  );
}

export const containerOf = (owner: object): NestContainer =>
  (owner as { container: NestContainer }).container;

/** What a provider has in a context. Nest's own method would add a record, or in 11.0 throw for one that failed. */
export const instanceIn = (
  wrapper: InstanceWrapper,
  contextId: ContextId,
): InstancePerContext<unknown> | undefined => wrapper['values'].get(contextId);

/** Takes a provider from its token, and gives it a private one. */
export function moveAside(wrapper: InstanceWrapper): symbol {
  const token = Symbol(`Nest's own ${formatId(wrapper.token as Id)}`);
  const { providers } = wrapper.host!;
  providers.delete(wrapper.token);
  providers.set(token, Object.assign(wrapper, { token }));
  return token;
}

/** Waits for a provider. `ModuleRef.get` would hand out an unfinished instance. */
export async function instanceOf(
  wrapper: InstanceWrapper,
  contextId?: ContextId,
  inquirer?: string,
): Promise<{ service: unknown }> {
  class Reader {
    constructor(readonly service: unknown) {}
  }
  Inject(wrapper.token)(Reader, undefined, 0);
  if (!inquirer) return moduleRefOf(wrapper).create(Reader, contextId);

  // Nest 10 tells a transient's users apart only if they are providers. A logger takes its user's name.
  Object.defineProperty(Reader, 'name', { value: inquirer });
  wrapper.host!.addProvider(Reader);
  const user = wrapper.host!.providers.get(Reader)!;
  user.instance = Object.create(Reader.prototype);
  const { service } = await instanceOf(user, contextId);
  return service as Reader;
}

/** A provider and all that it injects, each after what it injects. */
export function withDependencies(
  roots: Iterable<InstanceWrapper>,
  isLeaf: (wrapper: InstanceWrapper) => boolean = () => false,
): InstanceWrapper[] {
  const seen = new Set<InstanceWrapper>();
  const ordered: InstanceWrapper[] = [];
  function visit(wrapper: InstanceWrapper | undefined): void {
    if (!wrapper || seen.has(wrapper)) return;
    seen.add(wrapper);
    const { host } = wrapper;
    if (host && !isLeaf(wrapper))
      for (const token of tokensOf(wrapper)) visit(providerIn(host, token));
    ordered.push(wrapper);
  }
  for (const root of roots) visit(root);
  return ordered;
}

export const moduleRefOf = ({ host }: InstanceWrapper): ModuleRef =>
  host!.getProviderByKey<ModuleRef>(ModuleRef).instance;

export const isRequestScoped = ({ scope }: InstanceWrapper): boolean => scope === Scope.REQUEST;

/** Nest awaits whatever a factory returns, so it would hand out something else. */
export function notThenable(id: Id, service: unknown): unknown {
  if (typeof (service as PromiseLike<unknown> | undefined)?.then !== 'function') return service;
  throw new InterbubbleError(
    'INVALID_MODULE',
    `Nest cannot hold ${formatId(id)}: it awaits any value that has a then method.\nWrap it in an object, or define it with resource().`,
    { id },
  );
}

/** A lazy service's stand-in, which any closer look would build. */
export const isUnbuilt = (instance: unknown): boolean =>
  Object(instance) === instance && IS_UNBUILT in (instance as object);
