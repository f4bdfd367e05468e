import { BUILD, leftOut } from '@interbubble/contracts/internal';
import type { IncomingMessage } from 'node:http';
import type { CopyNames, CopyOptions, Id, LateArguments, Renamed } from '@interbubble/core';
import {
  loggerAsOverride,
  optionsAsOverride,
  planOf,
  requestValues,
  withCopies,
  type AnyLibrary,
  type Checked,
  type OptionsArguments,
  type Plan,
} from '@interbubble/core/internal';
import { fetchRequestOf, routeOf, type FrameworkRequest } from '@interbubble/http/internal';
import type { DynamicModule, Provider } from '@nestjs/common';
import { declaredProviders } from '../host/module.js';
import { LATE } from '../host/providers.js';
import { claimProvider } from './claims.js';
import { nestLogger } from './logger.js';
import { CHECKED_OPTIONS, optionsProviders, type AsyncOptions } from './options.js';
import { hookProvider } from './serving.js';
import { singletonProviders } from './singletons.js';

/** A module that is configured as those of Nest's own `ConfigurableModuleBuilder` are. */
export interface ConfigurableModule<Options> {
  new (): object;
  /** Adds the library to the whole app. */
  forRoot(...options: OptionsArguments<Options>): DynamicModule;
  forRootAsync(options: AsyncOptions<Options>): DynamicModule;
}

/** What `toNest` gives. */
export interface NestEntry<Options, Services, RouteOptions> extends ConfigurableModule<Options> {
  forRoot(...options: LateArguments<Options>): DynamicModule;
  /** Adds the library to the importing module alone. Its hook covers only that module's controllers. */
  register(...options: LateArguments<Options>): DynamicModule;
  registerAsync(options: AsyncOptions<Options>): DynamicModule;
  /** Gives a controller, or one of its methods, options for the hook. `false` skips the hook. */
  route(options: RouteOptions | false): ClassDecorator & MethodDecorator;
  /** The same module for a second copy, which provides only these services, under these tokens. */
  as<const Names extends CopyNames<Services, Id>>(
    names: Names,
    options?: CopyOptions,
  ): NestEntry<Options, Renamed<Services, Names>, RouteOptions>;
}

/**
 * A library's entry point for Nest: a module with `forRoot`, `register` and their async twins.
 * @example export const FlagsModule = toNest(flags);
 */
export function toNest<Options, Services, RouteOptions = unknown>(
  library: AnyLibrary<Options, Services, RouteOptions>,
): NestEntry<Options, Services, RouteOptions> {
  return withCopies(planOf(library, 'toNest', { hasContainer: true }), moduleClassOf);
}

function moduleClassOf(plan: Plan): object {
  const tokens = [...new Set(plan.exposed.map(({ token }) => token))];
  // Only Nest's own hooks can start a worker at the right time, and end it after a failed boot.
  const isPlain = !plan.followsRequests && !plan.hasWorkers;
  if (!BUILD.keepsScopes && !isPlain) leftOut('scopes');
  const routeKey = Symbol('route');
  let calls = 0;

  function configure(
    module: unknown,
    given: AsyncOptions<unknown>,
    isGlobal: boolean,
  ): DynamicModule {
    const providers = [
      ...optionsProviders(plan, given),
      claimProvider(plan, isGlobal),
      ...(BUILD.keepsScopes && !isPlain ? requestProviders(plan) : singletonProviders(plan)),
      ...(BUILD.keepsOnRequest && plan.hook
        ? [hookProvider(plan, routeKey, isGlobal, isPlain)]
        : []),
      // Nest 10 takes two modules for one if their functions read the same.
      { provide: Symbol('call'), useValue: ++calls },
    ];
    // An author may extend the class, to give it a name.
    const isSubclass = typeof module === 'function' && module.prototype instanceof Root;
    return {
      module: isSubclass ? (module as typeof Root) : Root,
      global: isGlobal,
      imports: given.imports ?? [],
      providers,
      exports: tokens,
    };
  }
  function giving(options: unknown): AsyncOptions<unknown> {
    // The start reports it.
    if (options instanceof Promise) options.catch(() => {});
    return { useFactory: () => options };
  }
  class Root {
    static forRoot(options?: unknown): DynamicModule {
      return configure(this, giving(options), true);
    }

    static forRootAsync(options: AsyncOptions<unknown>): DynamicModule {
      return configure(this, options, true);
    }

    static register(options?: unknown): DynamicModule {
      return configure(this, giving(options), false);
    }

    static registerAsync(options: AsyncOptions<unknown>): DynamicModule {
      return configure(this, options, false);
    }

    static route(
      options: unknown,
    ): (target: object, key?: unknown, descriptor?: PropertyDescriptor) => void {
      const route = routeOf(plan, options);
      // As metadata, which a decorator that wraps the method carries over.
      return (target, _key, descriptor) =>
        Reflect.defineMetadata(
          routeKey,
          route,
          (descriptor?.value as object | undefined) ?? target,
        );
    }
  }
  return Object.defineProperty(Root, 'name', { value: classNameOf(plan) });
}

/** Nest logs it: `acme/feature-flags` is `FeatureFlagsModule`. */
function classNameOf({ name }: Plan): string {
  const words =
    name
      .split('/')
      .at(-1)!
      .match(/[\p{L}\d]+/gu) ?? [];
  return `${words.map((word) => word[0]!.toUpperCase() + word.slice(1)).join('')}Module`;
}

/** Requests are followed as they are for `InterbubbleModule`. */
function requestProviders(plan: Plan): Provider[] {
  const { module, options, request } = plan.library;
  const declaration = {
    isFeature: false,
    library: plan,
    options: {
      modules: [module],
      overrides: loggerAsOverride(plan, nestLogger(plan)),
      scopeValues: request === undefined ? [] : [request],
      values: (injected: unknown) => requestValues(plan, () => httpRequestIn(injected)),
    },
  };
  const late = (checked: Checked): object => ({
    overrides: options ? optionsAsOverride(plan, checked) : [],
  });
  return [
    ...declaredProviders(
      declaration,
      plan.exposed.map(({ token }) => token),
    ),
    { provide: LATE, inject: [CHECKED_OPTIONS], useFactory: late },
  ];
}

/** Under GraphQL, Nest's `REQUEST` is the context. For a message or a job it is no HTTP request at all. */
function httpRequestIn(injected: unknown): Request | undefined {
  const { req: request = injected } = Object(injected) as { req?: unknown };
  const { raw = request } = Object(request) as { raw?: unknown };
  const { method, headers } = Object(raw) as Partial<IncomingMessage>;
  return method && headers ? fetchRequestOf(request as FrameworkRequest) : undefined;
}
