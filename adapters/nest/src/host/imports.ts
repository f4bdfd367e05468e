// Fits a composition to Nest's providers, where an import is not simply the provider of its token.
import {
  alias,
  formatId,
  InterbubbleError,
  mount,
  type ComposeOptions,
  type Definition,
  type Id,
  type ServiceProvider,
} from '@interbubble/core';
import { suppliedIds, withRequired } from '@interbubble/core/internal';
import { Scope } from '@nestjs/common';
import type { Module, Wrapper } from '../wrappers.js';
import { hostExportsOf, problemsOf } from './declare.js';
import type { Viewer } from './importers.js';
import { addMock, addOverride, isOverridden, isUnderTest } from './testing.js';

export class Imports {
  /** The module for which each transient provider is built. */
  readonly inquirers = new Map<Id, string>();
  /** The scope values that a test has replaced. */
  readonly replacedValues = new Set<Id>();
  readonly #fixed = new Map<Id, Wrapper | undefined>();
  /** What nothing provides, and only a module with a replaced export imports. */
  readonly #excused = new Map<Id, InterbubbleError>();

  constructor(
    private readonly own: Module,
    private readonly viewer: Viewer,
    /** The exports that a test has replaced. */
    private readonly replaced: Map<Id, Wrapper>,
    /** A library's options, which have a provider that takes a test's replacement itself. */
    private readonly optionsId?: Id,
  ) {}

  readonly find: Viewer = (id) => (this.#fixed.has(id) ? this.#fixed.get(id) : this.viewer(id));

  /** The error for reading an import that was let pass though nothing provides it. */
  excuseOf(id: Id): InterbubbleError | undefined {
    return this.#excused.get(id);
  }

  fit(options: ComposeOptions): ComposeOptions {
    const fitted = this.#withOwnTransients(this.#withOverrides(options));
    if (isUnderTest(this.own)) this.#supplyMissing(fitted);
    return fitted;
  }

  /** Where a test has replaced something, modules get the replacement too, whatever supplied it. */
  #withOverrides(options: ComposeOptions): ComposeOptions {
    const { own, replaced } = this;
    const { scopeValues = [], overrides = [] } = options;
    for (const id of [...suppliedIds(options), ...scopeValues]) {
      if (id !== this.optionsId && !replaced.has(id) && isOverridden(own, id))
        replaced.set(id, this.viewer(id) ?? addOverride(own, id));
    }
    if (replaced.size === 0) return options;
    const aliases = [...replaced].map(([id, wrapper]) => {
      const key = Symbol(`the override of ${formatId(id)}`);
      // The same token elsewhere in Nest is replaced too, and is no rival.
      this.#fixed.set(key, wrapper).set(id, undefined);
      if (scopeValues.includes(id)) this.replacedValues.add(id);
      return alias(id, key);
    });
    const isKept = (one: Definition): boolean =>
      !suppliedIds({ overrides: [one] }).some((id) => replaced.has(id));
    return {
      ...options,
      overrides: [...overrides.filter(isKept), ...aliases],
      scopeValues: scopeValues.filter((id) => !replaced.has(id)),
    };
  }

  /** As each of Nest's own users does, each module gets an instance of a transient provider. */
  #withOwnTransients(options: ComposeOptions): ComposeOptions {
    const taken = new Set([
      ...suppliedIds(options),
      ...(options.scopeValues ?? []),
      ...hostExportsOf(options).map(({ id }) => id),
    ]);
    const withOwn = (provider: ServiceProvider): ServiceProvider => {
      const links = Array.isArray(provider?.imports)
        ? (provider.imports as NonNullable<ServiceProvider['imports']>)
        : [];
      const ids = links.flatMap((link) =>
        typeof link !== 'object' ? [link] : !link || link.many ? [] : [link.id],
      );
      const rename = [...new Set(ids)].flatMap((id): [Id, Id][] => {
        const wrapper = taken.has(id) ? undefined : this.find(id);
        if (wrapper?.scope !== Scope.TRANSIENT) return [];
        const key = Symbol(`${formatId(id)} of ${provider.name}`);
        this.#fixed.set(key, wrapper);
        this.inquirers.set(key, provider.name);
        return [[id, key]];
      });
      return rename.length > 0 ? mount(provider, { rename }) : provider;
    };
    return { ...options, modules: withRequired(options.modules).map(withOwn) };
  }

  #supplyMissing(options: ComposeOptions): void {
    const isFaked = (name: string | undefined): boolean =>
      options.modules
        .filter((one) => one.name === name)
        .flatMap((one) => suppliedIds({ modules: [{ name: one.name, exports: one.exports }] }))
        .some((id) => this.replaced.has(id));
    const host = { has: (id: Id) => !!this.find(id), get: () => undefined as never };
    const missing = problemsOf({ ...options, host }).filter(
      ({ code }) => code === 'MISSING_IMPORT',
    );
    for (const { id, message } of missing) {
      if (id === undefined || this.find(id)) continue;
      const isNeeded = missing.some((other) => other.id === id && !isFaked(other.module));
      const wrapper = isOverridden(this.own, id)
        ? addOverride(this.own, id)
        : addMock(this.own, id);
      if (wrapper) this.#fixed.set(id, wrapper);
      else if (!isNeeded)
        this.#excused.set(id, new InterbubbleError('MISSING_IMPORT', message, { id }));
    }
  }
}
