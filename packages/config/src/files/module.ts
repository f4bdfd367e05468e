// Turns what files say into a module. `loadConfig` and a compiled file both run this, so they agree.
import type { Export, ServiceProvider } from '@interbubble/contracts';
import type { ConfigDelegator } from '../config.js';
import { definitionsOf, idleSettings, type Entry, type Plan } from '../plan.js';
import { callOf } from './arguments.js';
import { Interpolator, type Environment } from './interpolate.js';
import type { Contents, FileEntry } from './merge.js';
import type { Reference } from './references.js';
import { refusal } from './tree.js';

/** Yields each reference to code, and is given what that names, at once or after an `await`. */
export type Steps<Result> = Generator<Reference, Result, unknown>;

/** `file` is the first of the files. */
export function* moduleOf(
  contents: Contents,
  file: string,
  env: Environment,
): Steps<ServiceProvider> {
  const { name } = contents;
  if (!name)
    throw refusal({ file, line: 1 }, 'no file gives the module a name.\nAdd "name" to one.');

  const plan = yield* planOf(contents, file, env);
  for (const { section, id, message } of idleSettings(plan)) {
    const place =
      section === 'shared'
        ? contents.shared.get(id as string)
        : contents[section].get(id as string)?.place;
    throw refusal(place!, message, 'MISSING_TARGET');
  }
  const requires: ServiceProvider[] = [];
  for (const tree of contents.requires)
    requires.push((yield { tree, expected: 'module' }) as ServiceProvider);
  return {
    name,
    ...(requires.length > 0 && { requires }),
    imports: [...contents.imports.values()],
    exports: yield* exportsOf(contents),
    services: definitionsOf(plan),
  };
}

export function runSteps<Result>(
  steps: Steps<Result>,
  codeOf: (reference: Reference) => unknown,
): Result {
  let step = steps.next();
  while (!step.done) step = steps.next(codeOf(step.value));
  return step.value;
}

function* exportsOf({ exports, forImporters }: Contents): Steps<Export[]> {
  const links: Export[] = [];
  for (const [id, link] of exports) {
    const tree = forImporters.get(id);
    const forImporter = (tree && (yield { tree, expected: 'function' })) as Export['forImporter'];
    links.push(forImporter ? { ...link, forImporter } : link);
  }
  return links;
}

function* planOf(contents: Contents, file: string, env: Environment): Steps<Plan> {
  const interpolator = new Interpolator(contents.parameters, env);
  const parameters = interpolator.valueOf({ file, value: contents.parameters });

  const entries = new Map<string, Entry>();
  for (const [id, entry] of contents.entries) entries.set(id, yield* entryOf(entry, interpolator));
  const delegators = new Map<string, ConfigDelegator[]>();
  for (const [id, { list }] of contents.delegators) {
    const loaded: ConfigDelegator[] = [];
    for (const tree of list) loaded.push((yield { tree, expected: 'function' }) as ConfigDelegator);
    delegators.set(id, loaded);
  }
  const shared = new Map([...contents.shared].map(([id, { value }]) => [id, value as boolean]));
  const lifecycle = new Map([...contents.lifecycle].map(([id, { hooks }]) => [id, hooks]));
  const { sharedByDefault } = contents;
  const tags = new Map([...contents.tags].map(([id, byList]) => [id, [...byList.values()]]));
  return { parameters, entries, delegators, shared, lifecycle, tags, sharedByDefault };
}

function* entryOf({ section, source, args }: FileEntry, interpolator: Interpolator): Steps<Entry> {
  if (section === 'services') return { section, source: interpolator.valueOf(source) };
  if (section === 'aliases') return { section, source: source.value };
  const call = args && callOf(args, interpolator);
  const expected = section === 'factories' || section === 'resources' ? 'function' : 'class';
  return { section, call, source: yield { tree: source, expected } };
}
