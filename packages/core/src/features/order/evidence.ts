// Sorts what was built by what it uses. Where the evidence forms a cycle, the weakest gives way.
import { recordOf } from '../../kernel/instances.js';
import { Instance, isRoot, type AppState, type ScopeState } from '../../kernel/state.js';
import { components } from '../../model/components.js';
import { NONE, type Node } from '../../model/nodes.js';
import { holderIn, Holding, type HeldInstance, type Used } from './holders.js';
import { REACH } from './reach.js';

// How we know of a use. Each is one bit, so that several make a mask.
/** It is in `deps`, or the read was seen. */
const sure = 1;
/** Each job reads it, or it was read by someone who cannot be told. */
const likely = 2;
/** One container built both, and this one first. */
const earlier = 4;
/** It was in a container when the user read that container. */
const held = 8;
/** A deferred dependency lists it, and has not been seen to read it. */
const deferred = 16;
/** A container has read it for one entry, and may hand it to any other. */
const lent = 32;
/** A container could read it, and has not been seen to. */
const possible = 64;
export const Evidence = { sure, likely, earlier, held, deferred, lent, possible } as const;

export const ALL_EVIDENCE = sure | likely | earlier | held | deferred | lent | possible;
/** What is trusted, tried in turn for as long as a cycle remains. */
const MASKS = [
  ALL_EVIDENCE,
  ALL_EVIDENCE & ~possible,
  sure | likely | earlier | held | deferred,
  sure | likely | earlier | held,
  sure | likely | earlier,
  sure | likely,
  sure | earlier | held,
  sure,
];

export interface Use {
  readonly used: Used;
  readonly evidence: number;
}
export type UsesOf = (user: Used) => readonly Use[];

/** `items` are in the order of building, which decides where nothing else does. */
export function usedFirst<Item extends Used>(items: readonly Item[], usesOf: UsesOf): Item[] {
  if (items.length < 2) return [...items];
  const ranks = new Map<Used, number>(items.map((item, index) => [item, index]));
  const sorted: Item[] = [];

  function place(roots: readonly Used[], level: number, cycle?: ReadonlySet<Used>): void {
    const targetsOf = (user: Used): Used[] =>
      trusted(usesOf(user), MASKS[level]!).filter((used) => !cycle || cycle.has(used));
    for (const group of new Set(components(roots, targetsOf).values())) {
      const members = group.filter((one): one is Item => ranks.has(one));
      members.sort((one, other) => ranks.get(one)! - ranks.get(other)!);
      if (members.length > 1 && level + 1 < MASKS.length) place(members, level + 1, new Set(group));
      else for (const member of members) sorted.push(member);
    }
  }
  place(items, 0);
  return sorted;
}

export function trusted(uses: readonly Use[], mask: number): Used[] {
  return uses.filter(({ evidence }) => evidence & mask).map(({ used }) => used);
}

/** What each thing uses, as `scope` sees it. The answers are kept, so build nothing between two calls. */
export function usesIn(scope: ScopeState, replace?: (use: Use) => Use | Use[]): UsesOf {
  const found = new Map<Used, Use[]>();
  const orderOf = ({ used }: Use): number => {
    if (used instanceof Holding) return 0;
    return (used instanceof Instance ? used : recordOf(used, scope))?.order ?? 0;
  };
  return (user) => {
    let uses = found.get(user);
    if (!uses) {
      uses = findUses(user, scope);
      if (replace) uses = uses.flatMap(replace);
      found.set(
        user,
        uses.sort((one, other) => orderOf(one) - orderOf(other)),
      );
    }
    return uses;
  };
}

/** As `usesIn`. A singleton outlives the scope in any order, so only what it reaches there counts. */
export function usesWithin(scope: ScopeState): UsesOf {
  if (isRoot(scope)) return usesIn(scope);
  return usesIn(scope, (use) => (isSingleton(use.used) ? reachedThrough(use, scope.app) : use));
}

function reachedThrough({ used, evidence }: Use, app: AppState): Use[] {
  if (!app.surroundings || used instanceof Holding) return NONE;
  const reach = REACH.of(app);
  const node = used instanceof Instance ? used.node : used;
  const isInside = node.kind === 'privateEntry' || node.kind === 'container';
  const known = isInside ? (node.module.bubble?.container ?? reach.host) : node;
  // The bits are in the order of trust, so the higher is the weaker.
  return [
    ...usesOfKind(Math.max(evidence, likely), reach.declared.get(known) ?? NONE),
    ...usesOfKind(possible, reach.possible.get(known) ?? NONE),
  ];
}

function isSingleton(used: Used): boolean {
  if (used instanceof Holding) return isRoot(used.owner);
  return used instanceof Instance ? isRoot(used.scope) : used.lifetime === 'singleton';
}

function findUses(user: Used, scope: ScopeState): Use[] {
  if (user instanceof Holding)
    return usesOfKind(sure, user.before ? [user.before, user.item] : [user.item]);
  if (user instanceof Instance) return [...declaredUses(user.node), ...observedUses(user)];
  const record = recordOf(user, scope);
  if (record) return usesOfKind(sure, [record]);
  if (user.kind !== 'entry' && user.kind !== 'host') return declaredUses(user);
  // It may be read again at any time, and then give anything that its container holds.
  const holdings = [scope.app.root, scope].flatMap(
    (one) => holderIn(one, user.module)?.latest ?? NONE,
  );
  return [...declaredUses(user), ...usesOfKind(possible, holdings)];
}

function declaredUses(node: Node): Use[] {
  const uses = usesOfKind(sure, node.deps);
  switch (node.kind) {
    case 'deferred':
      return [...uses, ...usesOfKind(deferred, node.mayRead)];
    case 'perScope':
    case 'current':
      return [...uses, ...usesOfKind(likely, node.services)];
    case 'container':
      return [...uses, ...usesOfKind(possible, node.mayRead)];
    case 'entry':
      return node.lifetime === 'singleton'
        ? uses
        : [...uses, ...usesOfKind(sure, [node.module.bubble!.child])];
    default:
      return uses;
  }
}

function observedUses(record: Instance): Use[] {
  const uses = record.uses as Set<Used> | undefined;
  const { mayUse, sibling } = record as Partial<HeldInstance>;
  const holder = holderIn(record.scope, record.node.module);
  const borrowed = holder?.container === record ? holder.lent : undefined;
  return [
    ...[...(uses ?? NONE)].map((used) => ({
      used,
      evidence: used instanceof Holding ? held : sure,
    })),
    ...usesOfKind(earlier, sibling ? [sibling] : NONE),
    ...usesOfKind(likely, [...(mayUse ?? NONE)]),
    ...[...(borrowed ?? NONE)].map(([used, isReaderKnown]) => ({
      used,
      evidence: isReaderKnown ? lent : likely,
    })),
  ];
}

function usesOfKind(evidence: number, all: readonly Used[]): Use[] {
  return all.map((used) => ({ used, evidence }));
}
