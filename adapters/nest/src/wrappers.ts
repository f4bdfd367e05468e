// Reads Nest's records of modules and providers. Its public API tells nothing before all is built.
import { formatId, InterbubbleError, type Id } from '@interbubble/core';
import { Scope, type DynamicModule } from '@nestjs/common';
import { ModuleRef, type NestContainer } from '@nestjs/core';
import type { InstanceWrapper } from '@nestjs/core/injector/instance-wrapper.js';
import type { Module } from '@nestjs/core/injector/module.js';

export type { InstanceWrapper as Wrapper, Module };

const metadata = <T>(key: string, target: object): T[] =>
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

/** The provider that a token means in a module, by Nest's rules, leaving out one module's. */
export function providerIn(
  module: Module,
  token: Id,
  except?: Module,
): InstanceWrapper | undefined {
  if (module !== except && module.providers.has(token)) return module.providers.get(token);
  const visible = new Set(module.imports);
  for (const other of visible) {
    if (other !== except && other.exports.has(token) && other.providers.has(token))
      return other.providers.get(token);
    for (const passedOn of other.imports)
      if (other.exports.has(passedOn.metatype)) visible.add(passedOn);
  }
  return undefined;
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

/** Nest would call the lifecycle hooks of any provider, also of a service that it does not own. */
export function hideFromHooks(module: Module, foreign: ReadonlySet<InstanceWrapper>): void {
  const list = module.getNonAliasProviders.bind(module);
  module.getNonAliasProviders = () => list().filter(([, wrapper]) => !foreign.has(wrapper));
}

/** Nest awaits whatever a factory returns, so it would hand out something else. */
export function notThenable(id: Id, service: unknown): unknown {
  if (typeof (service as PromiseLike<unknown> | undefined)?.then !== 'function') return service;
  throw new InterbubbleError(
    'INVALID_MODULE',
    `Nest cannot hold ${formatId(id)}: it awaits any value that has a then method.\nWrap it in an object, or define it with resource().`,
    { id },
  );
}

/** Whether one module lists another in its imports. Nest adds each global module to all others. */
export function lists(importer: Module, imported: Module): boolean {
  if (!importer.imports.has(imported) || !imported.isGlobal) return importer.imports.has(imported);
  const { container } = importer as unknown as { container: NestContainer };
  const declared = [
    ...metadata<DynamicModule>('imports', importer.metatype),
    ...(container.getDynamicMetadataByToken(importer.token, 'imports') as DynamicModule[]),
  ];
  return declared.some((item) => item?.module === imported.metatype || item instanceof Promise);
}
