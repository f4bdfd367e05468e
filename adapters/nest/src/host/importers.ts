// Which of Nest's providers a module's import means.
import { formatId, InterbubbleError, type Id } from '@interbubble/core';
import type { DynamicModule, ForwardReference } from '@nestjs/common';
import { containerOf, metadata, providerIn, type Module, type Wrapper } from '../wrappers.js';
import { declarationOf } from './providers.js';

export type Viewer = (id: Id) => Wrapper | undefined;

/** Nest adds a global module to the imports of all others, so the declarations are read again. */
async function lists(importer: Module, own: Module): Promise<boolean> {
  if (!importer.imports.has(own) || !own.isGlobal) return importer.imports.has(own);
  const dynamic = containerOf(importer).getDynamicMetadataByToken(importer.token, 'imports');
  const declaration = declarationOf(own);
  const ownProviders: unknown = containerOf(own).getDynamicMetadataByToken(own.token, 'providers');
  for (const listed of [...metadata<unknown>('imports', importer.metatype), ...(dynamic ?? [])]) {
    const item = (await listed) as Partial<ForwardReference<() => unknown>> | undefined;
    const { providers = [] } = Object(
      item?.forwardRef ? await item.forwardRef() : item,
    ) as DynamicModule;
    if (providers === ownProviders) return true;
    const declares = (provider: unknown): boolean =>
      !!declaration && (provider as { useValue?: unknown })?.useValue === declaration;
    if (Array.isArray(providers) && providers.some(declares)) return true;
  }
  return false;
}

export async function importersOf(own: Module): Promise<Module[]> {
  const importers: Module[] = [];
  for (const module of containerOf(own).getModules().values()) {
    if (await lists(module, own)) importers.push(module);
  }
  return importers;
}

/** The `imports` option comes first, then the importing module, and the global modules last. */
export function viewerOf(
  own: Module,
  importers: readonly Module[],
  isLeftOut: (wrapper: Wrapper) => boolean,
): Viewer {
  return (id) => {
    const near = providerIn(own, id, isLeftOut);
    if (near && !near.host!.isGlobal) return near;
    const found = new Set(
      importers.flatMap((importer) => providerIn(importer, id, isLeftOut) ?? []),
    );
    if (found.size < 2) return [...found][0] ?? near;
    const names = [...found].map(({ host }) => host!.name).join(' and ');
    throw new InterbubbleError(
      'DUPLICATE_EXPORT',
      `${formatId(id)} is provided by both ${names}, and each is seen by a module that lists the same InterbubbleModule.\nCall forRoot() once for each, or choose one with its imports option.`,
      { id },
    );
  };
}
