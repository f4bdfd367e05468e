import { InterbubbleError, type Id, type Lifetime, type Scope } from '@interbubble/core';
import {
  Logger,
  Scope as NestScope,
  type DynamicModule,
  type FactoryProvider,
  type Provider,
} from '@nestjs/common';
import {
  APP_INTERCEPTOR,
  ContextIdFactory,
  HttpAdapterHost,
  ModulesContainer,
  REQUEST,
} from '@nestjs/core';
import { lists } from '../wrappers.js';
import { Bridge, type Side } from './bridge.js';
import { declareExports } from './declare.js';
import { INTERBUBBLE_APP, INTERBUBBLE_SCOPE, type InterbubbleModuleOptions } from './options.js';
import { Requests } from './requests.js';

const SCOPES = {
  singleton: NestScope.DEFAULT,
  scoped: NestScope.REQUEST,
  transient: NestScope.TRANSIENT,
};
const OPTIONS = [
  'modules',
  'overrides',
  'scopeValues',
  'imports',
  'global',
  'values',
  'onDisposeError',
];

/** Nest as a host. */
export class InterbubbleModule {
  /**
   * Makes the modules' exports injectable, and supplies their imports from the providers that the
   * importing Nest module sees. The app starts with Nest, and is disposed when Nest has shut down.
   * @example Module({ imports: [InterbubbleModule.forRoot({ modules: [billing, mail] })] })
   */
  static forRoot<Request>(options: InterbubbleModuleOptions<Request>): DynamicModule {
    checkOptions(options as InterbubbleModuleOptions);
    const { imports, global = true, values, onDisposeError = logError, ...composition } = options;
    const [BRIDGE, SIDE, REQUESTS] = [Symbol('bridge'), Symbol('request side'), Symbol('requests')];

    const exported = [...declareExports(composition)].map(([id, lifetime]) =>
      providerOf(id, lifetime, BRIDGE, SIDE),
    );
    const factories = new Map(
      exported.map(({ provide, useFactory }) => [provide as Id, useFactory]),
    );
    const providers: Provider[] = [
      {
        provide: BRIDGE,
        inject: [ModulesContainer],
        async useFactory(container: ModulesContainer) {
          const modules = [...container.values()];
          const own = modules.find((module) => module.providers.has(BRIDGE))!;
          const bridge = new Bridge(
            composition,
            factories,
            own,
            modules.filter((module) => lists(module, own)),
          );
          await bridge.prepare();
          return bridge;
        },
      },
      { provide: INTERBUBBLE_APP, inject: [BRIDGE], useFactory: (bridge: Bridge) => bridge.source },
      {
        // Nothing injects this, so it may wait for any provider.
        provide: Symbol('lifecycle'),
        inject: [BRIDGE],
        async useFactory(bridge: Bridge) {
          await bridge.start();
          return { onApplicationShutdown: () => bridge.source.dispose() };
        },
      },
      {
        provide: REQUESTS,
        inject: [HttpAdapterHost],
        useFactory(host: HttpAdapterHost) {
          const requests = new Requests(onDisposeError);
          // A testing module gets its server only after it has been compiled.
          if (host.httpAdapter) requests.watch(host.httpAdapter);
          else host.init$.subscribe(() => host.httpAdapter && requests.watch(host.httpAdapter));
          return requests;
        },
      },
      { provide: APP_INTERCEPTOR, useExisting: REQUESTS },
      {
        provide: SIDE,
        scope: NestScope.REQUEST,
        inject: [BRIDGE, REQUESTS, REQUEST],
        async useFactory(bridge: Bridge, requests: Requests, request: Request) {
          const side = await bridge.openScope(
            values?.(request),
            ContextIdFactory.getByRequest(request as object),
          );
          requests.adopt(request, side.source);
          return side;
        },
      },
      {
        provide: INTERBUBBLE_SCOPE,
        scope: NestScope.REQUEST,
        inject: [SIDE],
        useFactory: (side: Side<Scope>) => side.source,
      },
      ...exported,
    ];
    const exports = [INTERBUBBLE_APP, INTERBUBBLE_SCOPE, ...factories.keys()];
    return { module: InterbubbleModule, global, imports, providers, exports };
  }
}

function providerOf(id: Id, lifetime: Lifetime, bridge: symbol, side: symbol): FactoryProvider {
  return {
    provide: id,
    scope: SCOPES[lifetime],
    inject: [bridge, lifetime === 'scoped' ? side : bridge],
    useFactory: (built: Bridge, from: Side) => built.get(id, lifetime, from),
  };
}

const logError = (error: unknown): void => new Logger('Interbubble').error(error);

function checkOptions(options: InterbubbleModuleOptions): void {
  const refuse = (text: string): never => {
    throw new InterbubbleError('INVALID_MODULE', `In InterbubbleModule.forRoot(), ${text}`);
  };
  if (typeof options !== 'object' || !options || Array.isArray(options))
    refuse('the options must be { modules }.');
  const stray = Object.keys(options).find((key) => !OPTIONS.includes(key));
  if (stray) refuse(`there is no option "${stray}".\nIts options are ${OPTIONS.join(', ')}.`);
  for (const key of ['values', 'onDisposeError'] as const) {
    if (options[key] !== undefined && typeof options[key] !== 'function')
      refuse(`${key} must be a function.`);
  }
}
