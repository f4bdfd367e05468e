// Decides what is drawn. The formats only decide how.
import type { CompositionGraph, GraphService } from '@interbubble/core';
import { ancestorName, isAddition, lifetimeOf } from '../describe.js';
import { count, oneLine } from '../terminal.js';

export type Look = 'export' | 'private' | 'extension' | 'list' | 'outside' | 'problem';
export type Link = 'needs' | 'imports' | 'defers' | 'extends' | 'item' | 'replaces';

export interface Box {
  readonly title: string;
  /** Its role and lifetime, in words. */
  readonly note: string;
  readonly look: Look;
  readonly lifetime?: GraphService['lifetime'];
  readonly bubble?: number;
}

export interface Arrow {
  readonly from: number;
  readonly to: number;
  readonly link: Link;
  /** An extension's or item's place in the order. */
  readonly order?: number;
}

/** No text in it has a line end or a control character, but for the problems' messages. */
export interface Picture {
  readonly bubbles: readonly { readonly name: string; readonly parent?: number }[];
  readonly boxes: readonly Box[];
  readonly arrows: readonly Arrow[];
  readonly problems: readonly { readonly text: string; readonly boxes: readonly number[] }[];
}

export function pictureOf(graph: CompositionGraph, withPrivate: boolean): Picture {
  const { services, modules, exports, problems } = graph;
  const faulty = new Set(problems.flatMap((problem) => problem.services));

  const publicIds = new Map<number, Set<string>>();
  for (const { id, service } of exports)
    publicIds.set(service, (publicIds.get(service) ?? new Set<string>()).add(id));

  const forImporters = new Set(
    [...exports, ...modules.flatMap(({ imports }) => imports)]
      .filter(({ forImporter }) => forImporter)
      .map(({ service }) => service),
  );
  const sources = new Set(services.flatMap(({ kind, needs }) => (kind === 'list' ? needs : [])));
  const boxes: Box[] = [];
  const boxOf = new Map<number, number>();
  for (const [index, service] of services.entries()) {
    let box = boxFor(service, publicIds.get(index), sources.has(index));
    if (forImporters.has(index)) box = { ...box, note: `${box.note}, one for each importer` };
    if (box.look === 'private' && !withPrivate && !faulty.has(index)) continue;
    boxOf.set(
      index,
      boxes.push(
        faulty.has(index) ? { ...box, look: 'problem', note: `${box.note}, problem` } : box,
      ) - 1,
    );
  }

  const arrows = new Map<string, Arrow>();
  const draw = (from: number, to: number, link: Link, order?: number): void =>
    void arrows.set(`${from} ${to} ${link}`, { from, to, link, order });
  const reached = modules.map(() => new Set<number>());

  // A module's inside, as one box: its container, or whatever uses an import that nothing shown does.
  const insides = new Map<number, number>();
  function insideOf(bubble: number): number {
    const title = modules[bubble]!.container ? '(container)' : '(private)';
    if (!insides.has(bubble))
      insides.set(bubble, boxes.push({ title, note: '', look: 'private', bubble }) - 1);
    return insides.get(bubble)!;
  }

  // A nested module may import what its parent keeps private.
  const boxOrInside = (service: number): number =>
    boxOf.get(service) ?? insideOf(services[service]!.module!);

  for (const [index, from] of boxOf) {
    const { kind, module, needs } = services[index]!;
    if (kind === 'list') {
      needs.forEach((item, place) => draw(boxOrInside(item), from, 'item', place + 1));
      continue;
    }
    // What is not shown is passed through, to what it needs in turn.
    const passed = new Map([[index, false]]);
    for (const [step, late] of passed) {
      const { needs, defers, perScope = [], current = [], kind, module: owner } = services[step]!;
      if (kind === 'entry' && modules[owner!]!.imports.length)
        draw(from, insideOf(owner!), 'needs');
      for (const [place, next] of [...needs, ...defers, ...perScope, ...current].entries()) {
        const later = late || place >= needs.length;
        const own = services[next]!.module === module;
        const to = own ? boxOf.get(next) : boxOrInside(next);
        if (module !== undefined) reached[module]!.add(next);
        if (to !== undefined) draw(from, to, later ? 'defers' : own ? 'needs' : 'imports');
        else if (!passed.has(next)) passed.set(next, later);
      }
    }
  }
  const inhabited = new Set([
    ...boxes.map(({ bubble }) => bubble),
    ...modules.map(({ parent }) => parent),
  ]);
  for (const [bubble, { imports, container }] of modules.entries()) {
    if (!inhabited.has(bubble)) insideOf(bubble);
    for (const { service } of imports) {
      if (container || !reached[bubble]!.has(service))
        draw(insideOf(bubble), boxOrInside(service), 'imports');
    }
  }
  for (const { service, extensions, replaced } of exports) {
    const target = boxOf.get(service)!;
    extensions.forEach((extension, place) =>
      draw(boxOf.get(extension)!, target, 'extends', place + 1),
    );
    for (const loser of replaced)
      if (!faulty.has(loser)) draw(target, boxOf.get(loser)!, 'replaces');
  }

  return {
    bubbles: bubblesOf(graph),
    boxes,
    arrows: [...arrows.values()],
    problems: problems.map(({ code, message, services }) => ({
      text: `${code}: ${message}`,
      boxes: services.map((service) => boxOf.get(service)!),
    })),
  };
}

function bubblesOf({ modules }: CompositionGraph): Picture['bubbles'] {
  const requirers = modules.map((): string[] => []);
  for (const { name, requires = [] } of modules) {
    for (const required of requires) requirers[required]!.push(name);
  }
  return modules.map(({ name, parent, ancestor }, index) => {
    const [first, ...others] = requirers[index]!;
    const more = others.length > 1 ? count(others.length, 'other') : others[0];
    const note = first ? ` (required by ${first}${more ? ` and ${more}` : ''})` : '';
    const place = ancestor && parent === undefined ? `, in ${ancestorName(ancestor)}` : '';
    return { name: oneLine(name + place + note), parent };
  });
}

function boxFor(
  service: GraphService,
  publicIds: ReadonlySet<string> | undefined,
  isSource: boolean,
): Box {
  const [role, look] =
    isSource && service.exported && !publicIds
      ? (['items', 'list'] as const)
      : roleOf(service, !!publicIds);
  return {
    title: oneLine([...(publicIds ?? [service.id])].join(', ')),
    note: [role, !isAddition(service) && lifetimeOf(service)].filter(Boolean).join(', '),
    look,
    lifetime: service.lifetime,
    bubble: service.module,
  };
}

function roleOf({ kind, module, exported }: GraphService, wins: boolean): [string, Look] {
  if (kind === 'extend') return ['extension', 'extension'];
  if (kind === 'contribute') return ['item', 'list'];
  if (kind === 'list') return ['list', 'list'];
  if (kind === 'scopeValue') return ['scope value', 'outside'];
  if (kind === 'host' || kind === 'absent') return [kind, 'outside'];
  if (module === undefined) return ['override', 'export'];
  if (exported) return wins ? ['export', 'export'] : ['export, not used', 'outside'];
  return wins ? ['export', 'export'] : ['private', 'private'];
}

/** The first line of each problem, as far as a picture has room. */
export function problemLines({ problems }: Picture): string[] {
  const lines = problems.slice(0, 20).map(({ text }) => oneLine(text.split('\n')[0]!));
  return problems.length > 20
    ? [...lines, `And ${count(problems.length - 20, 'more problem')}.`]
    : lines;
}

/** Lists, for each bubble and for `undefined`, the indices of the items directly in it. */
export function membersBy<T>(
  items: readonly T[],
  bubbleOf: (item: T) => number | undefined,
): (bubble?: number) => number[] {
  const members = new Map<number | undefined, number[]>();
  for (const [index, item] of items.entries()) {
    if (!members.get(bubbleOf(item))?.push(index)) members.set(bubbleOf(item), [index]);
  }
  return (bubble) => members.get(bubble) ?? [];
}
