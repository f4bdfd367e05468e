// The provider of a library's options, from what Nest's own `ConfigurableModuleBuilder` takes.
import type { Id } from '@interbubble/core';
import {
  checkLibraryOptions,
  checkReplacedOptions,
  type Checked,
  type Plan,
} from '@interbubble/core/internal';
import type { DynamicModule, FactoryProvider, Provider, Type } from '@nestjs/common';

export interface OptionsFactory<Options> {
  create(): Options | Promise<Options>;
}

export interface AsyncOptions<Options> {
  readonly imports?: DynamicModule['imports'];
  readonly inject?: FactoryProvider['inject'];
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- Nest lets a factory's parameters go untyped
  readonly useFactory?: (...injected: any[]) => Options | Promise<Options>;
  readonly useClass?: Type<OptionsFactory<Options>>;
  readonly useExisting?: Type<OptionsFactory<Options>>;
  /** Providers that `inject` may name. */
  readonly provideInjectionTokensFrom?: Provider[];
}

/** Gives the options as the module is to get them. */
export const CHECKED_OPTIONS = Symbol('checked options');
/** Tells whether the options' own provider has run, or a test has replaced it. */
const RECORD = Symbol('record of the options');
const NO_OPTIONS = Symbol('options');

export const optionsTokenOf = ({ library }: Plan): Id => library.options?.id ?? NO_OPTIONS;

export function optionsProviders(plan: Plan, given: AsyncOptions<unknown>): Provider[] {
  const {
    useFactory,
    useClass,
    useExisting,
    inject = [],
    provideInjectionTokensFrom = [],
  } = Object(given) as typeof given;
  const source = useExisting ?? useClass;
  if (typeof useFactory !== 'function' && !source)
    throw new TypeError(
      `forRootAsync() of ${plan.name} needs useFactory, useClass or useExisting.`,
    );
  const read = useFactory ?? ((factory: OptionsFactory<unknown>) => factory.create());

  async function check(record: { checked?: Checked }, ...injected: unknown[]): Promise<unknown> {
    record.checked = await checkLibraryOptions(plan.library, await read(...(injected as [never])));
    return record.checked.value;
  }
  const provide = optionsTokenOf(plan);
  return [
    { provide: RECORD, useFactory: () => ({}) },
    { provide, inject: [RECORD, ...(useFactory ? inject : [source!])], useFactory: check },
    {
      provide: CHECKED_OPTIONS,
      inject: [RECORD, provide],
      useFactory: ({ checked }: { checked?: Checked }, value: unknown) =>
        checked ?? checkReplacedOptions(plan.library, value),
    },
    ...(useClass && !useFactory && !useExisting ? [useClass] : []),
    ...provideInjectionTokensFrom,
  ];
}
