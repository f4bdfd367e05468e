// What code and files both come down to, and the definitions that it stands for.
import {
  alias,
  autowire,
  construct,
  factory,
  formatId,
  value,
  type ContainerInterface,
  type Deferred,
  type Definition,
  type Id,
  type Lifetime,
  type ServiceProvider,
} from '@interbubble/contracts';
import { idAsText } from '@interbubble/contracts/internal';
import {
  BUILT_SECTIONS,
  CONFIG_ID,
  type ConfigDelegator,
  type ConfigFactory,
  type ConfigLifecycle,
  type ConfigTag,
  type DefiningSection,
} from './config.js';

export interface Entry {
  readonly section: DefiningSection;
  /** The value, class, function or alias target. */
  readonly source: unknown;
  /** The arguments that a file gives: the ids among them, and how to put them together. */
  readonly call?: { readonly deps: readonly Id[]; args(services: unknown[]): unknown[] };
}

export interface Plan {
  readonly parameters: unknown;
  readonly entries: ReadonlyMap<Id, Entry>;
  readonly delegators: ReadonlyMap<Id, readonly ConfigDelegator[]>;
  readonly shared: ReadonlyMap<Id, boolean>;
  readonly lifecycle: ReadonlyMap<Id, ConfigLifecycle>;
  readonly tags: ReadonlyMap<Id, readonly ConfigTag[]>;
  readonly sharedByDefault: boolean;
}

/** A setting that could have no effect. */
export interface IdleSetting {
  readonly section: 'delegators' | 'shared' | 'lifecycle';
  readonly id: Id;
  readonly message: string;
}

type Class = new (...services: unknown[]) => unknown;

const VIEW: Deferred = { deferred: [] };
const isBuilt = (entry: Entry | undefined): boolean =>
  BUILT_SECTIONS.some((section) => section === entry?.section);

export const RESERVED = `"${CONFIG_ID}" is the service that holds the parameters.\nChoose another id.`;

export const SHADOWED = `the import "${CONFIG_ID}" would be hidden by the parameters.\nGive it another local name.`;

export function idleSettings({ entries, delegators, shared, lifecycle }: Plan): IdleSetting[] {
  function reason(id: Id): string {
    const entry = entries.get(id);
    if (entry?.section === 'aliases') {
      return `it is an alias.\nName its target, ${formatId(entry.source as Id)}, instead.`;
    }
    return entry
      ? 'it is a ready value, which is never built.\nDefine it under factories.'
      : "this config does not build it.\nCorrect the id, or use extend() for another module's export.";
  }
  const idle = (section: IdleSetting['section'], ids: Id[], what: string): IdleSetting[] =>
    ids
      .filter((id) => !isBuilt(entries.get(id)))
      .map((id) => ({ section, id, message: `${what} ${formatId(id)}: ${reason(id)}` }));
  const sharing = [...shared].filter(([id, on]) => !on || entries.get(id)?.section !== 'services');
  const twice = [...shared.keys()].filter((id) => lifecycle.get(id)?.lifetime !== undefined);
  return [
    ...twice.map((id): IdleSetting => {
      const message = `shared has no effect on ${formatId(id)}: its lifecycle gives a lifetime.\nKeep one.`;
      return { section: 'shared', id, message };
    }),
    ...idle('delegators', [...delegators.keys()], 'a delegator could never run for'),
    ...idle(
      'shared',
      sharing.map(([id]) => id),
      'shared has no effect on',
    ),
    ...idle('lifecycle', [...lifecycle.keys()], 'lifecycle has no effect on'),
  ];
}

function define(name: Id, id: Id, entry: Entry, lifetime: Lifetime): Definition {
  const { section, source, call } = entry;
  const options = { lifetime };
  if (section === 'services') return value(name, source);
  if (section === 'aliases') return alias(name, source as Id);
  if (section === 'resources') {
    const open = source as (...args: unknown[]) => unknown;
    const create = (...services: unknown[]): unknown =>
      call ? open(...call.args(services)) : open(services[0], id);
    return {
      kind: 'resource',
      id: name,
      deps: call?.deps ?? [VIEW],
      create,
      lifetime: lifetime as 'singleton',
    };
  }
  if (call) {
    const create = (...services: unknown[]): unknown =>
      section === 'factories'
        ? (source as (...args: unknown[]) => unknown)(...call.args(services))
        : new (source as Class)(...call.args(services));
    return { kind: 'factory', id: name, deps: call.deps, create, lifetime };
  }
  if (section === 'invokables') return construct(name, source as Class, [], options);
  if (section === 'autowires') return autowire(name, source as Class, options);
  return factory(name, [VIEW], (view) => (source as ConfigFactory)(view, id), options);
}

function hookOf(hook: unknown): unknown {
  if (typeof hook !== 'string') return hook;
  return (service: Record<string, unknown> | undefined, ...context: unknown[]): unknown => {
    const method = service?.[hook];
    if (typeof method === 'function') return method.apply(service, context);
    if (typeof service?.then === 'function')
      throw new Error(
        'It is a promise, which nothing has awaited. Move its async function from factories to resources.',
      );
    throw new Error(`It has no method ${formatId(hook)}. Correct the name under lifecycle.`);
  };
}

export function definitionsOf(plan: Plan): Definition[] {
  const definitions: Definition[] = [value(CONFIG_ID, plan.parameters)];
  for (const [id, entry] of plan.entries) {
    // What is awaited cannot be built at each use.
    const isShared = plan.shared.get(id) ?? (plan.sharedByDefault || entry.section === 'resources');
    const lifetime = plan.lifecycle.get(id)?.lifetime ?? (isShared ? 'singleton' : 'transient');
    const delegators = (isBuilt(entry) && plan.delegators.get(id)) || [];
    // Each layer is a service of its own, so that each is disposed, from the outside in.
    const names = delegators.map((_, index): Id =>
      Symbol(`${idAsText(id)} before delegator ${index + 1}`),
    );
    names.push(id);
    definitions.push(define(names[0]!, id, entry, lifetime));
    for (const [index, delegator] of delegators.entries()) {
      const inner = names[index]!;
      const create = (view: ContainerInterface): unknown =>
        delegator(view, id, () => view.get(inner));
      definitions.push(factory(names[index + 1]!, [{ deferred: [inner] }], create, { lifetime }));
    }
    const hooks = isBuilt(entry) && plan.lifecycle.get(id);
    if (!hooks) continue;
    // The hooks are those of the outermost layer, which is what others get.
    const { eager, start, stop, commit, rollback, afterCommit, dispose } = hooks;
    definitions.push({
      ...definitions.pop()!,
      eager,
      start: hookOf(start),
      stop: hookOf(stop),
      commit: hookOf(commit),
      rollback: hookOf(rollback),
      // An earlier copy of core refuses the key, even with no value.
      ...(afterCommit && { afterCommit: hookOf(afterCommit) }),
      dispose: hookOf(dispose),
    } as Definition);
  }
  return [...definitions, ...contributionsOf(plan)];
}

function contributionsOf({ tags }: Plan): Definition[] {
  return [...tags].flatMap(([id, lists]) =>
    lists.map((tag): Definition => {
      const list = typeof tag === 'object' ? tag : { id: tag };
      return { ...list, kind: 'contribute', deps: [id], create: (service: unknown) => service };
    }),
  );
}

/** The ids of a config's ready values that look like an entry of `autowires` or `factories`. */
export function misplacedCalls({ services }: ServiceProvider): Id[] {
  const values = (Array.isArray(services) ? (services as Definition[]) : []).filter(
    (one) => one?.kind === 'value',
  );
  const isCall = (given: unknown): boolean =>
    typeof (given as { use?: unknown } | undefined)?.use === 'string' &&
    Object.keys(given as object).every((key) => key === 'use' || key === 'arguments');
  return values[0]?.id === CONFIG_ID
    ? values
        .slice(1)
        .filter(({ value }) => isCall(value))
        .map(({ id }) => id)
    : [];
}
