import {
  formatId,
  type Definition,
  type Export,
  type Id,
  type Import,
  type Problem,
  type ServiceOf,
  type ServiceProvider,
} from '@interbubble/contracts';
import { isId, type Known, type Surely } from '@interbubble/contracts/internal';
import { didYouMean } from '../messages/hints.js';
import type { MountedProvider } from '../model/modules.js';
import { listOf } from '../model/values.js';
import { changeAdditions } from './additions.js';
import { checkArguments, type MountOptions, type Rename } from './options.js';
import { changeList, copyOf, localNameOf, localNamesIn, publicIdOf } from './providers.js';
import type { Mounted } from './wiring.js';

type Given<Keys, Key, List> = Key extends Keys ? List : [];

type Related<A, B> = [ServiceOf<A, never>] extends [ServiceOf<B>]
  ? unknown
  : [ServiceOf<B, never>] extends [ServiceOf<A>]
    ? unknown
    : 'the two ids name services of different types';

type List = readonly unknown[];

/** `MountOptions`, where the two ids of each `rename` must fit. */
type CheckedMountOptions<Name, R extends readonly Rename[], H, P, O, Keys extends PropertyKey> = {
  readonly [K in Keys]?: unknown;
} & {
  readonly name?: Name;
  readonly rename?: R & NoInfer<{ [K in keyof R]: Related<R[K][0], R[K][1]> }>;
  readonly hide?: H;
  readonly replaces?: P;
  readonly overrides?: O;
};

/** A `ServiceProvider`, or a `Module` with the changes in its type. */
type MountedModule<M, Name, R extends List, H extends List, P extends List, O extends List, Keys> =
  Surely<NonNullable<Known<M>>, Keys> extends true
    ? Mounted<
        Known<M>,
        'name' extends Keys ? Name : never,
        Given<Keys, 'rename', R>,
        Given<Keys, 'hide', H>,
        Given<Keys, 'replaces', P>,
        Given<Keys, 'overrides', O>
      >
    : ServiceProvider;

/**
 * A changed copy of a module. `compose` reports any id here that the module lacks.
 * @param options The {@link MountOptions}: `name`, `rename`, `hide`, `replaces` and `overrides`.
 * @example mount(database, { name: 'replica', rename: [[Db, Replica], [DbUrl, ReplicaUrl]] })
 */
export function mount<
  const R extends readonly Rename[],
  M extends ServiceProvider = ServiceProvider,
  const Name extends string = string,
  const H extends readonly Id[] = readonly Id[],
  const P extends readonly Id[] = readonly Id[],
  const O extends readonly Definition[] = readonly Definition[],
  Keys extends keyof MountOptions = keyof MountOptions,
>(
  provider: M & ServiceProvider,
  options?: CheckedMountOptions<Name, R, H, P, O, Keys>,
): MountedModule<M, Name, R, H, P, O, Keys>;
export function mount(provider: ServiceProvider, options: MountOptions = {}): ServiceProvider {
  checkArguments(provider, options);
  const original = copyOf(provider);
  const earlier = original['~mounted'];
  const { name = original.name, hide = [], replaces = [], overrides = [] } = options;

  const problems: Problem[] = [...(earlier?.problems ?? [])];
  function reportLack(verb: string, id: Id, what: string, known: Iterable<Id>): void {
    const fix = didYouMean(id, known).trim() || 'Remove it from mount(), or correct the id.';
    const message = `mount() ${verb} ${formatId(id)}, which ${formatId(name)} does not ${what}.\n${fix}`;
    problems.push({ code: 'MISSING_TARGET', message, id, module: name });
  }

  const renames = new Map<Id, Id>(options.rename);
  const publicIds = new Set<Id>();
  function rename(id: Id): Id {
    publicIds.add(id);
    return renames.get(id) ?? id;
  }

  // `hide` and `replaces` take an export's old name or its new one.
  const oldNames = new Set(listOf(original.exports).map(publicIdOf));
  const oldNameOf = new Map([...oldNames].map((id) => [rename(id), id]));
  const isExport = (id: Id): boolean => oldNames.has(id) || oldNameOf.has(id);
  const hidden = new Set(hide.map((id) => (oldNames.has(id) ? id : oldNameOf.get(id))));
  const isHidden = (link: Id | Export): boolean =>
    isId(publicIdOf(link)) && hidden.has(publicIdOf(link));

  const contributedTo = new Set<Id>();
  function drops(id: Id): boolean {
    const names = [id, rename(id)];
    for (const known of names) contributedTo.add(known);
    return names.some((known) => hide.includes(known));
  }

  const changed = changeAdditions(provider, { rename, drops });
  const imports = changeList(original.imports, (links) =>
    links.map((link) => renameLink(link, rename)),
  );
  const exports = changeList(original.exports, (links) =>
    links.filter((link) => !isHidden(link)).map((link) => renameLink(link, rename)),
  );

  for (const id of hide) {
    if (!isExport(id) && !contributedTo.has(id)) reportLack('hides', id, 'export', oldNames);
  }
  for (const id of replaces) {
    if (!isExport(id)) reportLack('replaces', id, 'export', oldNames);
  }
  for (const id of renames.keys()) {
    if (!publicIds.has(id)) reportLack('renames', id, 'import, export or extend', publicIds);
  }

  const localNames = localNamesIn(original);
  const overridden = new Set(overrides.map(localNameOf).filter(isId));
  // Only opening a container tells whether it holds the others.
  const undeclared = [...overridden].filter((id) => !localNames.has(id));
  if (!original.container) {
    for (const id of undeclared) reportLack('overrides', id, 'define', localNames);
  }
  const isKept = (service: Definition): boolean => !overridden.has(localNameOf(service)!);

  const mounted: MountedProvider = {
    ...changed,
    name,
    imports,
    exports: changeList(exports, (links) => links.map((link) => withoutOutcomes(link, overridden))),
    services: changeList(changed.services ?? [], (own) => [...own.filter(isKept), ...overrides]),
    '~mounted': {
      replaces: [
        ...(earlier?.replaces ?? []).map(rename),
        ...replaces.map((id) => (oldNameOf.has(id) ? id : rename(id))),
      ],
      overridden: [...(earlier?.overridden ?? []), ...(original.container ? undeclared : [])],
      redefined: [...(earlier?.redefined ?? []), ...overridden],
      hidden: [...(earlier?.hidden ?? []), ...listOf(original.exports).filter(isHidden)],
      problems,
    },
  };
  return mounted;
}

/** An override has a `commit` and a `rollback` of its own, or none. */
function withoutOutcomes(link: Id | Export, overridden: ReadonlySet<Id>): Id | Export {
  if (typeof link !== 'object' || !overridden.has(link?.local ?? link?.id)) return link;
  const { commit: _commit, rollback: _rollback, afterCommit: _afterCommit, ...rest } = link;
  return rest;
}

/** Changes the public id of an import or export, and keeps its local name. */
function renameLink<Link extends Import | Export>(
  link: Id | Link,
  rename: (id: Id) => Id,
): Id | Link {
  const id = publicIdOf(link);
  if (!isId(id) || rename(id) === id) return link;
  const long = isId(link) ? ({ id } as Link) : link;
  return { ...long, id: rename(id), local: long.local ?? id };
}
