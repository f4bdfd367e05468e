// The data in a compiled file. Users keep such files, so format 1 must always be readable.
import type { Export, Import } from '@interbubble/contracts';
import type { ConfigLifecycle, ConfigTag, DefiningSection } from '../config.js';
import type { Contents } from './merge.js';
import type { Tree } from './tree.js';

type Pairs<T> = readonly (readonly [key: string, value: T])[];

/** An index into `values`. A value that YAML aliases share is there once, and so stays shared. */
type Ref = number;

export type PackedValue = readonly [
  file: number,
  line: number,
  value: string | number | boolean | null | readonly Ref[] | { readonly map: Pairs<Ref> },
];

export interface Packed {
  readonly format: 1;
  readonly files: readonly string[];
  readonly name: string;
  readonly requires: readonly Ref[];
  readonly imports: Pairs<Import>;
  readonly exports: Pairs<Export>;
  readonly forImporters: Pairs<Ref>;
  readonly parameters: Pairs<Ref>;
  readonly entries: Pairs<readonly [section: DefiningSection, source: Ref, args?: Ref]>;
  readonly delegators: Pairs<readonly [place: Ref, ...list: Ref[]]>;
  readonly shared: Pairs<Ref>;
  readonly lifecycle: Pairs<readonly [place: Ref, hooks: ConfigLifecycle]>;
  /** Absent if there are none. */
  readonly tags?: Pairs<Pairs<ConfigTag>>;
  readonly sharedByDefault: boolean;
  /** Each after those inside it. */
  readonly values: readonly PackedValue[];
}

export function pack(
  contents: Contents,
  files: readonly string[],
): { packed: Packed; refOf(tree: Tree): Ref } {
  const values: PackedValue[] = [];
  const refs = new Map<Tree, Ref>();
  function refOf(tree: Tree): Ref {
    const { file, line = 0, value } = tree;
    if (!refs.has(tree)) {
      const inner =
        value instanceof Map
          ? { map: pairsOf(value, refOf) }
          : Array.isArray(value)
            ? value.map(refOf)
            : value;
      refs.set(tree, values.push([files.indexOf(file), line, inner]) - 1);
    }
    return refs.get(tree)!;
  }
  const placeOf = ({ file, line }: Tree): Ref => refOf({ file, line, value: null });

  const packed: Packed = {
    format: 1,
    files,
    name: contents.name!,
    requires: contents.requires.map(refOf),
    imports: [...contents.imports],
    exports: [...contents.exports],
    forImporters: pairsOf(contents.forImporters, refOf),
    parameters: pairsOf(contents.parameters, refOf),
    entries: pairsOf(contents.entries, ({ section, source, args }) =>
      args ? [section, refOf(source), refOf(args)] : [section, refOf(source)],
    ),
    delegators: pairsOf(contents.delegators, ({ place, list }) => [
      placeOf(place),
      ...list.map(refOf),
    ]),
    shared: pairsOf(contents.shared, refOf),
    lifecycle: pairsOf(contents.lifecycle, ({ place, hooks }) => [placeOf(place), hooks]),
    ...(contents.tags.size > 0 && { tags: pairsOf(contents.tags, (byList) => [...byList]) }),
    sharedByDefault: contents.sharedByDefault,
    values,
  };
  return { packed, refOf };
}

export function unpack(packed: Packed): { contents: Contents; trees: readonly Tree[] } {
  const trees: Tree[] = [];
  const treeOf = (ref: Ref): Tree => trees[ref]!;
  for (const [file, line, inner] of packed.values) {
    const isScalar = typeof inner !== 'object' || inner === null;
    const value = isScalar
      ? inner
      : 'length' in inner
        ? inner.map(treeOf)
        : mapFrom(inner.map, treeOf);
    trees.push({ file: packed.files[file]!, line, value });
  }
  const contents: Contents = {
    name: packed.name,
    requires: packed.requires.map(treeOf),
    imports: new Map(packed.imports),
    exports: new Map(packed.exports),
    forImporters: mapFrom(packed.forImporters, treeOf),
    parameters: mapFrom(packed.parameters, treeOf),
    entries: mapFrom(packed.entries, ([section, source, args]) => ({
      section,
      source: treeOf(source),
      args: args === undefined ? undefined : treeOf(args),
    })),
    delegators: mapFrom(packed.delegators, ([place, ...list]) => ({
      place: treeOf(place),
      list: list.map(treeOf),
    })),
    shared: mapFrom(packed.shared, treeOf),
    lifecycle: mapFrom(packed.lifecycle, ([place, hooks]) => ({ place: treeOf(place), hooks })),
    tags: mapFrom(packed.tags ?? [], (byList) => new Map(byList)),
    sharedByDefault: packed.sharedByDefault,
  };
  return { contents, trees };
}

function pairsOf<From, const To>(
  map: ReadonlyMap<string, From>,
  convert: (value: From) => To,
): Pairs<To> {
  return [...map].map(([key, value]) => [key, convert(value)]);
}

function mapFrom<From, To>(pairs: Pairs<From>, convert: (value: From) => To): Map<string, To> {
  return new Map(pairs.map(([key, value]) => [key, convert(value)]));
}
