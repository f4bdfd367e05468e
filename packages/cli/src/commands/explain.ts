import type { CompositionGraph, GraphExport, GraphService } from '@interbubble/core';
import { ancestorName, isAddition, lifetimeOf } from '../describe.js';
import { inspect } from '../loading/inspect.js';
import type { SourceOptions } from '../loading/protocol.js';
import { colour, count, oneLine } from '../terminal.js';

type Row = [title: string, items: readonly string[]];

const KINDS: Partial<Record<GraphService['kind'], string>> = {
  construct: 'a class',
  alias: 'an alias',
  entry: 'an entry of its container',
};
const quoted = (text: string): string => (/^(Symbol\(|class )/.test(text) ? text : `"${text}"`);

export async function explain(file: string, asked: string, source: SourceOptions): Promise<void> {
  const { graph } = await inspect({ ...source, file });
  const explainer = new Explainer(graph);
  const parts = [asked, `class ${asked}`, `Symbol(${asked})`]
    .map((id) => explainer.explain(id))
    .find(({ length }) => length);
  if (!parts || !explainer.supplied) process.exitCode = 1;
  const problems = graph.problems.length
    ? [`The composition has ${count(graph.problems.length, 'problem')}. Run interbubble check.`]
    : [];
  console.log([...(parts ?? [explainer.unknown(asked)]), ...problems].join('\n\n'));
}

function section(title: string, rows: readonly Row[]): string {
  const width = Math.max(
    13,
    ...rows.map(([name, items]) => (items.length > 0 ? name.length + 2 : 0)),
  );
  const lines = rows.flatMap(([name, items]) =>
    items.map((item, index) => `  ${(index ? '' : name).padEnd(width)}${oneLine(item)}`),
  );
  return [colour('bold', oneLine(title)), ...lines].join('\n');
}

class Explainer {
  /** Whether anything that was explained has a supplier. */
  supplied = false;

  constructor(private readonly graph: CompositionGraph) {}

  explain(id: string): string[] {
    const { exports, services, modules } = this.graph;
    const name = quoted(id);
    const exported = exports.filter((one) => one.id === id);
    const told = new Set(exported.flatMap(({ service, replaced }) => [service, ...replaced]));
    const lists = exported
      .map(({ service }) => services[service]!)
      .filter(({ kind }) => kind === 'list');
    const sources = new Set(lists.flatMap(({ needs }) => needs));
    const parts = exported.map((one) =>
      section(
        one.within === undefined
          ? `${name} is public${one.ancestor ? ` in ${ancestorName(one.ancestor)}` : ''}.`
          : `${name} is exported inside ${this.#module(one.within)}.`,
        this.#rows(one),
      ),
    );
    for (const [service, found] of services.entries()) {
      if (told.has(service) || isAddition(found) || found.kind === 'absent') continue;
      if (found.id !== id && found.local !== id) continue;
      if (sources.has(service) && found.id === id) continue;
      const publicIds = exports
        .filter((one) => [one.service, ...one.replaced].includes(service))
        .map((one) => quoted(one.id));
      const where = this.#module(found.module);
      let title = `${name} is private in ${where}.`;
      if (found.kind === 'list') title = `${name} is a list, as its importers see it.`;
      else if (found.kind === 'host') title = `${name} is in the host.`;
      else if (publicIds.length)
        title = `${name} is the name inside ${where} of the export ${publicIds.join(', ')}.`;
      parts.push(section(title, this.#rows({ id, service, replaced: [], extensions: [] })));
    }
    for (const [index, { imports }] of modules.entries()) {
      for (const link of imports.filter((one) => one.local === id && one.id !== id)) {
        parts.push(
          section(
            `${name} is the name inside ${this.#module(index)} of the import ${quoted(link.id)}.`,
            [],
          ),
        );
      }
    }
    this.supplied ||= parts.length > 0;
    const wanting = this.#importers(
      (service) => services[service]!.kind === 'absent' && services[service]!.id === id,
    );
    return wanting.length
      ? [
          ...parts,
          section(`Nothing supplies ${name} to those that import it.`, [['Imported by', wanting]]),
        ]
      : parts;
  }

  unknown(id: string): string {
    const { services, modules } = this.graph;
    const near = new Set(
      services
        .map((service) => service.id)
        .filter((other) => other.toLowerCase().includes(id.toLowerCase())),
    );
    const containers = modules.flatMap(({ container }, index) =>
      container ? [this.#module(index)] : [],
    );
    return section(`No module declares ${quoted(id)}.`, [
      ['Similar ids', [...near].slice(0, 5).map(quoted)],
      ['May be in', containers.map((module) => `the container of ${module}`)],
    ]);
  }

  #rows({ id, service, replaced, extensions }: GraphExport): Row[] {
    const { services } = this.graph;
    const found = services[service]!;
    const numbered = (list: readonly number[]): string[] =>
      list.map((item, index) => `${index + 1}. ${this.#source(services[item]!)}`);
    const named = (index: number): string =>
      `${quoted(services[index]!.id)} of ${this.#owner(services[index]!)}`;
    return [
      ['Supplied by', [this.#supplier(found, id)]],
      ['Required by', this.#requirers(found.module)],
      ['Lifetime', [lifetimeOf(found) || 'as its container decides']],
      ['Replaces', replaced.map((index) => this.#supplier(services[index]!, id))],
      found.kind === 'list'
        ? ['Items from', numbered(found.needs)]
        : [
            'Needs',
            [...found.needs, ...found.defers.filter((one) => !found.live?.includes(one))].map(
              named,
            ),
          ],
      ['In each scope', (found.perScope ?? []).map(named)],
      ['Follows', (found.live ?? []).map(named)],
      ['From its caller', (found.current ?? []).map(named)],
      ['Extended by', numbered(extensions)],
      [
        'Imported by',
        this.#importers(
          (index, imported) =>
            index === service && (imported === id || !found.exported || found.id !== id),
        ),
      ],
    ];
  }

  /** The modules that bring this one into the app. */
  #requirers(module: number | undefined): string[] {
    return this.graph.modules.flatMap(({ requires }, index) =>
      requires?.includes(module!) ? [this.#module(index)] : [],
    );
  }

  #importers(wanted: (service: number, id: string) => boolean): string[] {
    return this.graph.modules.flatMap(({ imports }, index) =>
      imports
        .filter(({ service, id }) => wanted(service, id))
        .map(
          ({ id, local, optional, many, forImporter }) =>
            this.#module(index) +
            (local === id ? '' : ` as ${quoted(local)}`) +
            (optional ? ' (optional)' : '') +
            (many ? ' (many)' : '') +
            (forImporter ? ' (gets its own, by forImporter)' : ''),
        ),
    );
  }

  /** Where an item, or an extension, comes from. */
  #source(service: GraphService): string {
    if (isAddition(service))
      return (
        this.#module(service.module) +
        (service.priority ? `, with priority ${service.priority}` : '')
      );
    if (service.kind === 'list') return "the parent app's items";
    if (service.kind === 'host') return "the host's own items";
    return `${this.#owner(service)}, all of ${quoted(service.local)}${service.many ? ' in its container' : ''}`;
  }

  #supplier(service: GraphService, id: string): string {
    const { kind, local, module } = service;
    if (kind === 'host' || kind === 'list' || kind === 'scopeValue') return this.#owner(service);
    const owner = module === undefined ? "the app's overrides" : this.#module(module);
    return `${owner}, as ${KINDS[kind] ?? `a ${kind}`}${local === id ? '' : ` named ${quoted(local)}`}`;
  }

  #owner({ kind, module }: GraphService): string {
    const owners: Partial<Record<typeof kind, string>> = {
      host: 'the host',
      list: 'a list of contributions',
      scopeValue: 'each scope',
      absent: 'nobody',
    };
    return owners[kind] ?? this.#module(module);
  }

  #module(index: number | undefined): string {
    if (index === undefined) return 'the app';
    const { name, parent, ancestor } = this.graph.modules[index]!;
    if (parent === undefined && ancestor) return `"${name}" in ${ancestorName(ancestor)}`;
    return `"${name}"${parent === undefined ? '' : ` in ${this.#module(parent)}`}`;
  }
}
