import type { Id } from '@interbubble/core';
import { isId } from '@interbubble/core/internal';
import type { DynamicModule, Provider } from '@nestjs/common';
import { declareExports, expectedComposition } from './declare.js';
import { hookIntoNest } from './nest-hooks.js';
import {
  checkOptions,
  INTERBUBBLE_APP,
  INTERBUBBLE_SCOPE,
  ROOT_OPTIONS,
  type Declaration,
  type InterbubbleAsyncOptions,
  type InterbubbleFeatureOptions,
  type InterbubbleRootOptions,
} from './options.js';
import { DECLARATION, LATE, placeholder } from './providers.js';

/** Nest as a host. */
export class InterbubbleModule {
  /**
   * Makes the modules' exports injectable, and supplies their imports from the providers that the
   * importing Nest module sees. The app starts with Nest, and is disposed when Nest has shut down.
   * @example Module({ imports: [InterbubbleModule.forRoot({ modules: [billing, mail] })] })
   */
  static forRoot<Request>(options: InterbubbleRootOptions<Request>): DynamicModule {
    checkOptions('InterbubbleModule.forRoot()', options, ROOT_OPTIONS);
    return rootModule(options as InterbubbleRootOptions, []);
  }

  /**
   * As `forRoot`, with overrides, values or further modules that Nest's providers decide.
   * @example InterbubbleModule.forRootAsync({ modules, inject: [ConfigService], useFactory: (config: ConfigService) => ({ overrides }) })
   */
  static forRootAsync<Request>(options: InterbubbleAsyncOptions<Request>): DynamicModule {
    checkOptions('InterbubbleModule.forRootAsync()', options, [
      ...ROOT_OPTIONS,
      'inject',
      'useFactory',
      'exports',
    ]);
    const { inject, useFactory, modules = [], ...rest } = options as InterbubbleAsyncOptions;
    return rootModule({ modules, ...rest }, [
      { provide: LATE, inject, useFactory: useFactory as () => unknown },
    ]);
  }

  /**
   * Adds a feature's modules to the app of `forRoot`. Their imports come from what the feature's Nest
   * module sees, and that module can inject their exports.
   * @example Module({ imports: [InterbubbleModule.forFeature({ modules: [orders] })] })
   */
  static forFeature(options: InterbubbleFeatureOptions): DynamicModule {
    checkOptions('InterbubbleModule.forFeature()', options, ['modules', 'imports']);
    const links = (options.modules ?? []).flatMap((module) => module?.exports ?? []);
    const ids = links.map((link) => (typeof link === 'object' ? link?.id : link)).filter(isId);
    return moduleOf({ isFeature: true, options }, [...new Set(ids)], []);
  }
}

function rootModule(options: Declaration['options'], more: readonly Provider[]): DynamicModule {
  const ids = [
    INTERBUBBLE_APP,
    INTERBUBBLE_SCOPE,
    ...declareExports(expectedComposition(options)).keys(),
  ];
  return { ...moduleOf({ isFeature: false, options }, ids, more), global: options.global ?? true };
}

function moduleOf(declaration: Declaration, ids: Id[], more: readonly Provider[]): DynamicModule {
  return {
    module: InterbubbleModule,
    imports: declaration.options.imports,
    providers: [...declaredProviders(declaration, ids), ...more],
    exports: ids,
  };
}

/** One such module may serve several Nest apps, so each fills in the providers for itself. */
export function declaredProviders(declaration: Declaration, ids: readonly Id[]): Provider[] {
  hookIntoNest();
  return [
    { provide: DECLARATION, useValue: declaration },
    ...ids.map((provide) => ({ provide, useFactory: placeholder })),
  ];
}
