// Checks the shape of each file, and lays it over those before it.
import type { Export, Import } from '@interbubble/contracts';
import {
  CONFIG_ID,
  CONFIG_KEYS,
  DEFINING_SECTIONS,
  DEPENDENCY_KEYS,
  LIFECYCLE_KEYS,
  LIFETIMES,
  TAG_KEYS,
  unknownKey,
  type ConfigLifecycle,
  type ConfigTag,
  type DefiningSection,
} from '../config.js';
import { RESERVED, SHADOWED } from '../plan.js';
import { flagOf, listOf, mapOf, refusal, textOf, type Tree } from './tree.js';

const VERSION = 1;
const FILE_KEYS = ['$schema', 'version', ...CONFIG_KEYS];
const LINK_KEYS = {
  imports: ['id', 'local', 'optional', 'many'],
  exports: ['id', 'local', 'fallback', 'many', 'forImporter'],
};

export interface FileEntry {
  readonly section: DefiningSection;
  /** The value, the alias target, or the `path#export` of the code. */
  readonly source: Tree;
  readonly args?: Tree;
}

/** What some files say together. Nothing in it is interpolated or loaded yet. */
export type Contents = Omit<Merged, 'add'>;

export class Merged {
  name?: string;
  /** The `path#export` of each required module. */
  readonly requires: Tree[] = [];
  /** By local name. */
  readonly imports = new Map<string, Import>();
  /** By public id. */
  readonly exports = new Map<string, Export>();
  /** By public id, the `path#export` of an export's `forImporter`. */
  readonly forImporters = new Map<string, Tree>();
  parameters = new Map<string, Tree>();
  readonly entries = new Map<string, FileEntry>();
  readonly delegators = new Map<string, { place: Tree; list: Tree[] }>();
  readonly shared = new Map<string, Tree>();
  readonly lifecycle = new Map<string, { place: Tree; hooks: ConfigLifecycle }>();
  /** By service, and then by list. */
  readonly tags = new Map<string, Map<string, ConfigTag>>();
  sharedByDefault = true;

  add(file: Tree): void {
    // A later version may have keys of its own, so the version is judged first.
    const version = mapOf(file, 'the file').get('version');
    if (!version) throw refusal(file, `the file has no version.\nAdd "version": ${VERSION}.`);
    if (version.value !== VERSION) {
      throw refusal(
        version,
        `version must be the number ${VERSION}.\n${typeof version.value === 'number' ? 'A later format needs a later Interbubble.' : 'Write it with no quotes.'}`,
      );
    }
    const top = fieldsOf(file, 'the file', FILE_KEYS);
    if (top.has('name')) this.name = textOf(top.get('name')!, 'name');
    for (const item of listOf(top.get('requires'), 'requires')) {
      textOf(item, 'an item of requires');
      this.requires.push(item);
    }
    for (const field of ['imports', 'exports'] as const) this.#addLinks(field, top.get(field));
    this.parameters = overlay(this.parameters, mapOf(top.get('parameters'), 'parameters'));

    const sections = fieldsOf(top.get('dependencies'), 'dependencies', DEPENDENCY_KEYS);
    this.#addEntries(sections);
    for (const [id, place] of mapOf(sections.get('delegators'), 'delegators')) {
      const added = listOf(place, `the delegators of ${JSON.stringify(id)}`);
      for (const item of added) textOf(item, 'a delegator');
      this.delegators.set(id, {
        place,
        list: [...(this.delegators.get(id)?.list ?? []), ...added],
      });
    }
    for (const [id, tree] of mapOf(sections.get('shared'), 'shared')) {
      flagOf(tree, `shared for ${JSON.stringify(id)}`);
      this.shared.set(id, tree);
    }
    for (const [id, place] of mapOf(sections.get('lifecycle'), 'lifecycle')) {
      const fields = fieldsOf(place, `the lifecycle of ${JSON.stringify(id)}`, LIFECYCLE_KEYS);
      const lifetime = fields.get('lifetime');
      if (lifetime && !LIFETIMES.includes(textOf(lifetime, 'lifetime')))
        throw refusal(lifetime, `lifetime must be one of ${LIFETIMES.join(', ')}.`);
      const hooks = [...fields].map(([key, tree]) => [
        key,
        (key === 'eager' ? flagOf : textOf)(tree, key),
      ]);
      this.lifecycle.set(id, {
        place,
        hooks: { ...this.lifecycle.get(id)?.hooks, ...Object.fromEntries(hooks) },
      });
    }
    for (const [id, place] of mapOf(sections.get('tags'), 'tags')) this.#addTags(id, place);
    const byDefault = sections.get('sharedByDefault');
    if (byDefault) this.sharedByDefault = flagOf(byDefault, 'sharedByDefault');
  }

  #addLinks(field: 'imports' | 'exports', list: Tree | undefined): void {
    const seen = new Set<string>();
    for (const item of listOf(list, field)) {
      const what = `an item of ${field}`;
      const fields =
        item.value instanceof Map
          ? fieldsOf(item, what, LINK_KEYS[field])
          : new Map([['id', item]]);
      if (!fields.has('id')) throw refusal(item, `${what} needs an id.`);
      const link = Object.fromEntries(
        [...fields]
          .filter(([key]) => key !== 'forImporter')
          .map(([key, tree]) => [
            key,
            (key === 'id' || key === 'local' ? textOf : flagOf)(tree, key),
          ]),
      ) as { id: string; local?: string };
      const key = field === 'imports' ? (link.local ?? link.id) : link.id;
      if (seen.has(key))
        throw refusal(item, `${field} has ${JSON.stringify(key)} twice.\nKeep one.`);
      if (field === 'imports' && key === CONFIG_ID) throw refusal(item, SHADOWED);
      seen.add(key);
      this[field].set(key, link);
      if (field === 'exports') this.#setForImporter(key, fields.get('forImporter'));
    }
  }

  #addTags(id: string, place: Tree): void {
    const tags = new Map<string, ConfigTag>();
    for (const item of listOf(place, `the tags of ${JSON.stringify(id)}`)) {
      const fields =
        item.value instanceof Map ? fieldsOf(item, 'a tag', TAG_KEYS) : new Map([['id', item]]);
      if (!fields.has('id')) throw refusal(item, 'a tag needs an id.');
      const [list, priority] = [textOf(fields.get('id')!, 'a tag'), fields.get('priority')];
      if (priority && !Number.isFinite(priority.value))
        throw refusal(priority, 'priority must be a finite number.');
      if (tags.has(list))
        throw refusal(item, `${JSON.stringify(id)} has this tag twice.\nKeep one.`);
      tags.set(list, priority ? { id: list, priority: priority.value as number } : list);
    }
    this.tags.set(id, new Map([...(this.tags.get(id) ?? []), ...tags]));
  }

  #setForImporter(id: string, reference: Tree | undefined): void {
    if (!reference) return void this.forImporters.delete(id);
    textOf(reference, 'forImporter');
    this.forImporters.set(id, reference);
  }

  #addEntries(sections: Map<string, Tree>): void {
    const seen = new Map<string, DefiningSection>();
    for (const section of DEFINING_SECTIONS) {
      for (const [id, tree] of mapOf(sections.get(section), section)) {
        const name = JSON.stringify(id);
        if (!id) throw refusal(tree, 'an id must not be empty.');
        if (id === CONFIG_ID) throw refusal(tree, RESERVED);
        if (seen.has(id))
          throw refusal(tree, `${name} is in both ${seen.get(id)} and ${section}.\nKeep one.`);
        seen.set(id, section);
        this.entries.set(id, entryOf(section, name, tree));
      }
    }
  }
}

function entryOf(section: DefiningSection, name: string, tree: Tree): FileEntry {
  if (section === 'services') return { section, source: tree };
  if (section === 'invokables' && tree.value instanceof Map) {
    throw refusal(
      tree,
      `${name} must be a string, as ./file.js#Export.\nTo give arguments, move it to autowires.`,
    );
  }
  if (section === 'aliases' || !(tree.value instanceof Map)) {
    textOf(tree, name);
    return { section, source: tree };
  }
  const fields = fieldsOf(tree, name, ['use', 'arguments']);
  const source = fields.get('use');
  if (!source) throw refusal(tree, `${name} needs the key "use", as ./file.js#Export.`);
  textOf(source, 'use');
  listOf(fields.get('arguments'), 'arguments');
  return { section, source, args: fields.get('arguments') };
}

function fieldsOf(tree: Tree | undefined, what: string, keys: string[]): Map<string, Tree> {
  const fields = mapOf(tree, what);
  for (const [key, field] of fields) {
    if (!keys.includes(key)) throw refusal(field, `${what} ${unknownKey(key, keys)}`);
  }
  return fields;
}

/** Maps merge key by key; anything else is replaced. Neither is changed, since aliases share them. */
function overlay(earlier: Map<string, Tree>, later: Map<string, Tree>): Map<string, Tree> {
  const merged = new Map(earlier);
  for (const [key, tree] of later) {
    const below = earlier.get(key)?.value;
    const { value } = tree;
    merged.set(
      key,
      below instanceof Map && value instanceof Map
        ? { ...tree, value: overlay(below, value) }
        : tree,
    );
  }
  return merged;
}
