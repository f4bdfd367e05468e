// A library with only singletons is a few plain providers, and changes nothing of Nest's.
import { formatId, type Id } from '@interbubble/core';
import { RunningLibrary, type Checked, type Exposed, type Plan } from '@interbubble/core/internal';
import type { Provider } from '@nestjs/common';
import { importersOf, viewerOf } from '../host/importers.js';
import { hideFromHooks } from '../ownership.js';
import {
  instanceOf,
  isRequestScoped,
  notThenable,
  providerIn,
  withDependencies,
  type Module,
  type Wrapper,
} from '../wrappers.js';
import { CLAIM, type Claim } from './claims.js';
import { nestLogger } from './logger.js';
import { CHECKED_OPTIONS } from './options.js';

export const OPENER = Symbol('library');

export function singletonProviders(plan: Plan): Provider[] {
  const ids = [...new Set(plan.exposed.map(({ token }) => token))];
  const factories = new Map(ids.map((id) => [id, (opener: Opener) => opener.get(id)]));
  // Nest builds these first, and `useMocker` supplies them. What only the importing module has is found later.
  const required = plan.needs
    .filter(({ id, isOptional }) => !isOptional && !ids.includes(id))
    .map(({ id }) => id);
  function createOpener({ own }: Claim, options: Checked, ...injected: unknown[]): Opener {
    const imports = new Map(
      required.flatMap((id, index) =>
        injected[index] === undefined ? [] : [[id, injected[index]]],
      ),
    );
    return new Opener(plan, own, { options, imports, factories });
  }
  return [
    {
      provide: OPENER,
      inject: [CLAIM, CHECKED_OPTIONS, ...required.map((token) => ({ token, optional: true }))],
      useFactory: createOpener,
    },
    ...ids.map((provide) => ({ provide, inject: [OPENER], useFactory: factories.get(provide)! })),
    {
      provide: Symbol('check of scopes'),
      inject: [CLAIM],
      useFactory: ({ own }: Claim) => refuseRequestScope(plan, [own.providers.get(OPENER)!]),
    },
  ];
}

/** Nest would otherwise open the library for each request, and never close it. */
function refuseRequestScope({ name }: Plan, wrappers: readonly Wrapper[]): true {
  const scoped = withDependencies(wrappers).find(isRequestScoped);
  if (!scoped) return true;
  throw new Error(
    `${name} lives as long as the application, so it cannot use ${formatId(scoped.token as Id)}, which is request-scoped.`,
  );
}

interface Given {
  readonly options: Checked;
  readonly imports: Map<Id, unknown>;
  /** Each exposed service's own factory. A test's replacement has another. */
  readonly factories: ReadonlyMap<Id, unknown>;
}

/** Opens the library when the first of its services is built, and so never if a test has replaced them all. */
export class Opener {
  readonly #plan: Plan;
  readonly #own: Module;
  readonly #given: Given;
  #running: Promise<RunningLibrary> | undefined;

  constructor(plan: Plan, own: Module, given: Given) {
    this.#plan = plan;
    this.#own = own;
    this.#given = given;
    const wrappers = [...given.factories.keys()].map((id) => own.providers.get(id)!);
    hideFromHooks(
      own,
      new Set(wrappers.filter((one) => one.metatype === given.factories.get(one.token as Id))),
    );
  }

  async get(id: Id): Promise<unknown> {
    const running = await this.open();
    try {
      return notThenable(id, running.give(this.#exposedAs(id)));
    } catch (error) {
      // Nest runs no hooks for what fails to start.
      await running.dispose({ error }).catch(() => {});
      throw running.reword(error);
    }
  }

  open(): Promise<RunningLibrary> {
    return (this.#running ??= this.#open());
  }

  async onModuleInit(): Promise<void> {
    if (this.#given.factories.size === 0) await this.open();
  }

  async onModuleDestroy(): Promise<void> {
    const running = await this.#running;
    await running?.stop();
  }

  /** The server has closed by now. */
  async onApplicationShutdown(): Promise<void> {
    await (await this.#running)?.dispose();
  }

  #exposedAs(token: Id): Exposed {
    return this.#plan.exposed.find((one) => one.token === token)!;
  }

  async #open(): Promise<RunningLibrary> {
    const own = this.#own;
    const { options, imports, factories } = this.#given;
    const fakes = new Map<Id, unknown>();
    for (const [id, factory] of factories) {
      const wrapper = own.providers.get(id)!;
      if (wrapper.metatype !== factory)
        fakes.set(this.#exposedAs(id).id, (await instanceOf(wrapper)).service);
    }
    const viewer = viewerOf(own, await importersOf(own), ({ host }) => host === own);
    for (const { id } of this.#plan.needs) {
      const wrapper = viewer(id);
      if (!wrapper || (imports.has(id) && wrapper === providerIn(own, id))) continue;
      refuseRequestScope(this.#plan, [wrapper]);
      imports.set(
        id,
        (await instanceOf(wrapper, undefined, wrapper.isTransient ? this.#plan.name : undefined))
          .service,
      );
    }
    const host = { has: (id: Id) => imports.has(id), get: (id: Id) => imports.get(id) as never };
    return new RunningLibrary(this.#plan, {
      options,
      host,
      fakes,
      logger: nestLogger(this.#plan),
    }).start();
  }
}
