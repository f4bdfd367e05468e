import {
  formatId,
  InterbubbleError,
  type Definition,
  type Id,
  type ServiceProvider,
} from '@interbubble/contracts';
import { isId } from '@interbubble/contracts/internal';
import { malformed, notAModule } from '../messages/malformed.js';
import { couldBeModule, isObject } from '../model/values.js';
import * as shape from '../passes/shapes.js';
import { conforms, type Shape } from '../passes/shapes.js';

export type Rename = readonly [from: Id, to: Id];

/** The changes that `mount` makes to its copy of a module. */
export interface MountOptions {
  /** Needed to mount one module twice. */
  readonly name?: string;
  /** Changes public ids, in imports, exports, extensions and contributions. */
  readonly rename?: readonly Rename[];
  /** Exports to drop, and lists to contribute nothing to. The module still has the exported services. */
  readonly hide?: readonly Id[];
  /** Exports that win over other modules' exports of the same id. */
  readonly replaces?: readonly Id[];
  /** Replacements for private services, by their names inside the module. */
  readonly overrides?: readonly Definition[];
}

export function checkArguments(provider: ServiceProvider, options: MountOptions): void {
  const module =
    isObject(provider) && typeof provider.name === 'string' ? provider.name : undefined;
  function refuse(place: string, text: string): never {
    const message = `In mount(${module ? formatId(module) : ''}), ${place}${text}`;
    throw new InterbubbleError('INVALID_MODULE', message, { module });
  }
  function expectId(id: unknown, place: string): void {
    if (!isId(id)) refuse(place, malformed(id, shape.id.expected));
  }

  if (!couldBeModule(provider)) refuse('the first argument', notAModule(provider));
  if (!isObject(options as unknown)) refuse('options', malformed(options, 'an object'));
  const list = shape.list;
  const name = shape.optional(shape.name);
  const expected: Shape = { name, rename: list, hide: list, replaces: list, overrides: list };
  conforms(options, expected, (text) => refuse('options', text));

  for (const field of ['hide', 'replaces'] as const) {
    for (const [index, id] of (options[field] ?? []).entries()) expectId(id, `${field}[${index}]`);
  }
  const renamed = new Set<Id>();
  for (const [index, pair] of (options.rename ?? []).entries()) {
    const place = `rename[${index}]`;
    if (!Array.isArray(pair) || pair.length !== 2) {
      refuse(place, malformed(pair, 'a pair, [from, to]'));
    }
    const [from, to] = pair;
    expectId(from, `${place}[0]`);
    expectId(to, `${place}[1]`);
    if (renamed.has(from)) refuse(place, ` renames ${formatId(from)} a second time.\nKeep one.`);
    renamed.add(from);
  }
}
