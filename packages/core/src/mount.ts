import {
  formatId,
  InterbubbleError,
  type Definition,
  type Export,
  type Id,
  type Import,
  type Problem,
  type ServiceOf,
  type ServiceProvider,
} from '@interbubble/contracts';
import type { MountedProvider } from './graph/model.js';
import { expandMacros } from './graph/read-definitions.js';
import * as shape from './graph/shapes.js';
import { conforms, isFunction, isId, isObject, listOf } from './graph/shapes.js';
import { MAX_NESTING } from './limits.js';
import { didYouMean, malformed, notAModule } from './messages/malformed.js';

type Rename = readonly [from: Id, to: Id];
type Related<A, B> = [ServiceOf<A, never>] extends [ServiceOf<B>]
  ? unknown
  : [ServiceOf<B, never>] extends [ServiceOf<A>]
    ? unknown
    : 'the two ids name services of different types';

export interface MountOptions {
  /** Needed to mount one module twice. */
  readonly name?: string;
  /** Changes public ids, in imports, exports, extensions and contributions. */
  readonly rename?: readonly Rename[];
  /** Exports to drop. The module still has the services. */
  readonly hide?: readonly Id[];
  /** Exports that win over other modules' exports of the same id. */
  readonly replaces?: readonly Id[];
  /** Replacements for private services, by their names inside the module. */
  readonly overrides?: readonly Definition[];
}

/**
 * A changed copy of a module. `compose` reports any id here that the module lacks.
 * @example mount(database, { name: 'replica', rename: [[Db, Replica], [DbUrl, ReplicaUrl]] })
 */
export function mount<const R extends readonly Rename[]>(
  provider: ServiceProvider,
  options: Omit<MountOptions, 'rename'> & {
    readonly rename?: R & NoInfer<{ [K in keyof R]: Related<R[K][0], R[K][1]> }>;
  } = {},
): ServiceProvider {
  validate(provider, options);
  const copy = copyOf(provider);
  const name = options.name ?? copy.name;
  const { hide = [], replaces = [], overrides = [] } = options;
  const earlier = copy['~mounted'];
  const problems: Problem[] = [...(earlier?.problems ?? [])];
  const lacks = (verb: string, id: Id, what: string, known: Iterable<Id>): void => {
    const fix = didYouMean(id, known) || 'Remove it from mount(), or correct the id.';
    const message = `mount() ${verb} ${formatId(id)}, which ${formatId(name)} does not ${what}.\n${fix.trim()}`;
    problems.push({ code: 'MISSING_TARGET', message, id, module: name });
  };

  const renames = new Map<Id, Id>(options.rename);
  const used = new Set<Id>();
  const renamed = (id: Id): Id => (used.add(id), renames.get(id) ?? id);
  const relink = <L extends Import | Export>(link: Id | L): Id | L => {
    const id = idOf(link);
    if (!isId(id) || renamed(id) === id) return link;
    const long = isId(link) ? ({ id } as L) : link;
    return { ...long, id: renamed(id), local: long.local ?? id };
  };

  // `hide` and `replaces` take an export's old name or its new one.
  const before = new Set(listOf(copy.exports).map(idOf));
  const after = new Map([...before].map((id) => [renamed(id), id]));
  for (const id of hide)
    if (!before.has(id) && !after.has(id)) lacks('hides', id, 'export', before);
  for (const id of replaces)
    if (!before.has(id) && !after.has(id)) lacks('replaces', id, 'export', before);
  const hidden = new Set(hide.map((id) => (before.has(id) ? id : after.get(id))));
  const isHidden = (link: Id | Export): boolean => isId(idOf(link)) && hidden.has(idOf(link));

  const inner = renameAdditions(copy, renamed, [provider], new Map());
  const imports = changed(copy.imports, (links) => links.map(relink));
  for (const id of renames.keys())
    if (!used.has(id)) lacks('renames', id, 'import, export or extend', used);

  const known = localNames(copy);
  const overridden = [...(earlier?.overridden ?? [])];
  const replaced = new Set(overrides.map(serviceId));
  for (const id of replaced) {
    if (!id || known.has(id)) continue;
    if (copy.container) overridden.push(id);
    else lacks('overrides', id, 'define', known);
  }

  const result: MountedProvider = {
    ...inner,
    name,
    imports,
    exports: changed(copy.exports, (links) => links.filter((link) => !isHidden(link)).map(relink)),
    services: changed(inner.services ?? [], (services) => [
      ...services.filter((service) => !serviceId(service) || !replaced.has(serviceId(service))),
      ...overrides,
    ]),
    '~mounted': {
      replaces: [
        ...(earlier?.replaces ?? []).map(renamed),
        ...replaces.map((id) => (after.has(id) ? id : renamed(id))),
      ],
      overridden,
      hidden: [...(earlier?.hidden ?? []), ...listOf(copy.exports).filter(isHidden)],
      problems,
    },
  };
  return result;
}

// Whatever is malformed passes through unchanged, for `compose` to report with its place.
const changed = <T>(
  list: readonly T[] | undefined,
  change: (list: readonly T[]) => T[],
): readonly T[] | undefined => (Array.isArray(list) ? change(list as T[]) : list);
const idOf = (link: Id | Import | Export): Id => (isObject(link) ? link.id : link) as Id;
const isAddition = (definition: Definition): boolean =>
  definition?.kind === 'extend' || definition?.kind === 'contribute';
const serviceId = (definition: Definition): Id | undefined =>
  isObject(definition) && !isAddition(definition) && isId(definition.id)
    ? definition.id
    : undefined;
const nestedExports = (provider: ServiceProvider): Id[] =>
  listOf(provider.modules).flatMap((nested) => listOf(nested?.exports).map(idOf));

function localNames(provider: ServiceProvider): Set<Id> {
  const services = expandMacros(listOf(provider.services), provider, () => {}).map(serviceId);
  const imports = listOf(provider.imports).map((link) => (link as Import)?.local ?? idOf(link));
  return new Set([...services, ...imports, ...nestedExports(provider)].filter(isId));
}

function copyOf(provider: MountedProvider): MountedProvider {
  const { contract, name, imports, exports, services, modules, container } = provider;
  return {
    ...(shape.isPlain(provider) && provider),
    ...{ contract, name, imports, exports, services, modules },
    container: isFunction(container) ? container.bind(provider) : container,
  };
}

/** Renames the targets of extensions and contributions, in nested modules too. */
function renameAdditions(
  provider: ServiceProvider,
  renamed: (id: Id) => Id,
  ancestors: readonly ServiceProvider[],
  copies: Map<ServiceProvider, ServiceProvider>,
  shadowed: ReadonlySet<Id> = new Set(),
): ServiceProvider {
  // An extension of what a nested module exports never leaves the module.
  const below = nestedExports(provider);
  const inside = below.every((id) => shadowed.has(id))
    ? shadowed
    : new Set([...shadowed, ...below]);
  const known = inside === shadowed ? copies : new Map<ServiceProvider, ServiceProvider>();

  const retarget = (definition: Definition): Definition => {
    if (!isAddition(definition) || !('id' in definition)) return definition;
    if (definition.kind === 'extend' && inside.has(definition.id)) return definition;
    return { ...definition, id: renamed(definition.id) };
  };
  const descend = (nested: ServiceProvider): ServiceProvider => {
    if (!isObject(nested) || Array.isArray(nested) || 'then' in nested) return nested;
    if (ancestors.includes(nested) || ancestors.length > MAX_NESTING) return nested;
    if (!known.has(nested)) {
      known.set(
        nested,
        renameAdditions(copyOf(nested), renamed, [...ancestors, nested], known, inside),
      );
    }
    return known.get(nested)!;
  };
  return {
    ...provider,
    services: changed(provider.services, (services) => services.map(retarget)),
    modules: changed(provider.modules, (modules) => modules.map(descend)),
  };
}

function validate(provider: ServiceProvider, options: MountOptions): void {
  const refuse = (place: string, text: string): never => {
    const module =
      typeof provider?.name === 'string' && isObject(provider) ? provider.name : undefined;
    throw new InterbubbleError(
      'INVALID_MODULE',
      `In mount(${module ? formatId(module) : ''}), ${place}${text}`,
      { module },
    );
  };
  if (!isObject(provider) || Array.isArray(provider) || 'then' in provider) {
    refuse('the first argument', notAModule(provider));
  }
  if (!isObject(options)) refuse('options', malformed(options, 'an object'));
  const { list } = shape;
  const fields = {
    name: shape.optional(shape.name),
    rename: list,
    hide: list,
    replaces: list,
    overrides: list,
  };
  conforms(options, fields, (text) => refuse('options', text));

  const expectId = (id: unknown, place: string): void => {
    if (!isId(id)) refuse(place, malformed(id, shape.id[1]));
  };
  for (const field of ['hide', 'replaces'] as const) {
    for (const [index, id] of (options[field] ?? []).entries()) expectId(id, `${field}[${index}]`);
  }
  const sources = new Set<Id>();
  for (const [index, pair] of (options.rename ?? []).entries()) {
    const place = `rename[${index}]`;
    if (!Array.isArray(pair) || pair.length !== 2)
      refuse(place, malformed(pair, 'a pair, [from, to]'));
    for (const side of [0, 1]) expectId(pair[side], `${place}[${side}]`);
    if (sources.has(pair[0]))
      refuse(place, ` renames ${formatId(pair[0])} a second time.\nKeep one.`);
    sources.add(pair[0]);
  }
}
