import type { IncomingMessage } from 'node:http';
import {
  optionsAsOverride,
  planOf,
  requestValues,
  type AnyLibrary,
  type Checked,
  type OptionsArguments,
  type Plan,
} from '@interbubble/core/internal';
import { fetchRequestOf } from '@interbubble/http/internal';
import type { DynamicModule, Provider } from '@nestjs/common';
import { declaredProviders } from '../host/module.js';
import { LATE } from '../host/providers.js';
import { claimProvider } from './claims.js';
import { CHECKED_OPTIONS, optionsProviders, type AsyncOptions } from './options.js';
import { singletonProviders } from './singletons.js';

/** A global module, configured as those of Nest's own `ConfigurableModuleBuilder` are. */
export interface ConfigurableModule<Options> {
  new (): object;
  forRoot(...options: OptionsArguments<Options>): DynamicModule;
  forRootAsync(options: AsyncOptions<Options>): DynamicModule;
}

/**
 * A library's entry point for Nest: a module with `forRoot` and `forRootAsync`.
 * @example export const FlagsModule = toNest(flags);
 */
export function toNest<Options, Services>(
  library: AnyLibrary<Options, Services>,
): ConfigurableModule<Options> {
  const plan = planOf(library, 'toNest', { hasContainer: true });
  const ids = [...new Set(plan.exposed.map(({ id }) => id))];
  let calls = 0;

  function configure(module: unknown, given: AsyncOptions<unknown>): DynamicModule {
    const providers = [
      ...optionsProviders(plan, given),
      claimProvider(plan),
      ...(plan.followsRequests ? requestProviders(plan) : singletonProviders(plan)),
      // Nest 10 takes two modules for one if their functions read the same.
      { provide: Symbol('call'), useValue: ++calls },
    ];
    // An author may extend the class, to give it a name.
    const isSubclass = typeof module === 'function' && module.prototype instanceof Root;
    return {
      module: isSubclass ? (module as typeof Root) : Root,
      global: true,
      imports: given.imports ?? [],
      providers,
      exports: ids,
    };
  }
  class Root {
    static forRoot(options?: unknown): DynamicModule {
      return configure(this, { useFactory: () => options });
    }

    static forRootAsync(options: AsyncOptions<unknown>): DynamicModule {
      return configure(this, options);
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
      plan.exposed.map(({ id }) => id),
    ),
    { provide: LATE, inject: [CHECKED_OPTIONS], useFactory: late },
  ];
}

/** Under GraphQL, Nest's `REQUEST` is the context. For a message or a job it is no HTTP request at all. */
function httpRequestIn(injected: unknown): Request | undefined {
  const { req: request = injected } = Object(injected) as { req?: unknown };
  const {
    raw = request,
    protocol,
    originalUrl,
  } = Object(request) as { raw?: unknown; protocol?: string; originalUrl?: string };
  const { method, headers } = Object(raw) as Partial<IncomingMessage>;
  return method && headers
    ? fetchRequestOf(raw as IncomingMessage, { protocol, originalUrl })
    : undefined;
}
