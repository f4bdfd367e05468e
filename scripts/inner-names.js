// The names of core's properties that no other code can see, which a production build may shorten.
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { packages, root } from './packages.js';

const CORE = join(root, 'packages/core/src');
/** Where the objects are declared that never leave one copy of core. */
const INNER =
  /^(kernel|passes|features.(scopes|order|current|children|live)|model.(nodes|modules|components))/;
/** What other installed copies or the platform read, and what users write. */
const SHARED = /^(features.(adapters.ledger|current.async-local)|mount|model.(api|graph-data))/;

/** @param {string} folder */
const sourcesIn = (folder) =>
  readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.ts'));

/** The names of the members that a file declares or reads, and its strings. @param {string} path */
function namesIn(path) {
  const [members, strings] = [new Set(), new Set()];
  function visit(node) {
    if (ts.isStringLiteralLike(node)) strings.add(node.text);
    const isMember =
      ts.isClassElement(node) ||
      ts.isTypeElement(node) ||
      ts.isObjectLiteralElement(node) ||
      ts.isPropertyAccessExpression(node) ||
      ts.isBindingElement(node) ||
      (ts.isParameter(node) && node.modifiers);
    const name = isMember && (node.propertyName ?? node.name);
    if (name && ts.isIdentifier(name)) members.add(name.text);
    ts.forEachChild(node, visit);
  }
  visit(ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest));
  return { members, strings };
}

export function innerNames() {
  const [inner, outer] = [new Set(), new Set()];
  const addAll = (set, names) => names.forEach((name) => set.add(name));
  for (const file of sourcesIn(CORE)) {
    const { members, strings } = namesIn(join(CORE, file));
    addAll(outer, strings);
    if (SHARED.test(file)) addAll(outer, members);
    else if (INNER.test(file)) addAll(inner, members);
  }

  const libraries = dirname(createRequire(import.meta.url).resolve('typescript'));
  const others = [
    ...sourcesIn(libraries)
      .filter((file) => file.startsWith('lib.es'))
      .map((file) => join(libraries, file)),
    ...packages
      .map(({ folder }) => join(folder, 'src'))
      .filter((folder) => folder !== CORE)
      .flatMap((folder) => sourcesIn(folder).map((file) => join(folder, file))),
  ];
  for (const path of others) Object.values(namesIn(path)).forEach((names) => addAll(outer, names));
  addAll(outer, readFileSync(join(root, 'api/core.api.md'), 'utf8').match(/\w+/g));
  addAll(outer, ['aborted', 'abort', 'reason', 'addEventListener', 'removeEventListener', 'warn']);
  return [...inner].filter((name) => !outer.has(name)).sort();
}
