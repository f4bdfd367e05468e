// What `./file.js#Export` or `./file.js#Class.method` names, once its file is loaded.
import { refusal, type Tree } from './tree.js';

export interface Reference {
  /** Its value is the `path#export`. */
  readonly tree: Tree;
  readonly expected: 'class' | 'function' | 'module';
}

export function partsOf({ value }: Tree): { readonly path: string; readonly name: string } {
  const text = value as string;
  const hash = text.lastIndexOf('#');
  return hash > 0
    ? { path: text.slice(0, hash), name: text.slice(hash + 1) }
    : { path: text, name: 'default' };
}

export function cannotLoad(tree: Tree, cause: unknown): Error {
  const reason = String((cause as Error | undefined)?.message ?? cause).split('\n')[0];
  return refusal(
    tree,
    `cannot load ${JSON.stringify(partsOf(tree).path)}: ${reason}\nA path starts with ./ and is relative to this file.`,
    undefined,
    { cause },
  );
}

export function exportOf({ tree, expected }: Reference, loaded: unknown): unknown {
  const { path, name } = partsOf(tree);
  const file = JSON.stringify(path);
  const exports = Object(loaded) as Record<string, unknown>;
  // Node cannot see every export of a CommonJS file, but its default export holds them all.
  const commonJs = Object(exports.default) as Record<string, unknown>;
  const holders = commonJs.__esModule ? [commonJs, exports] : [exports, commonJs];
  const holderOf = (key: string): Record<string, unknown> | undefined =>
    holders.find((one) => Object.hasOwn(one, key));
  // An export's own name may have a dot too.
  const [exported = '', ...members] = holderOf(name) ? [name] : name.split('.');
  const holder = holderOf(exported);
  if (!holder) {
    const known = Object.keys(exports).join(', ') || 'nothing';
    throw refusal(tree, `${file} has no export ${JSON.stringify(exported)}.\nIt exports ${known}.`);
  }
  let [owner, code]: unknown[] = [undefined, holder[exported]];
  for (const member of members) {
    if (!(member in Object(code)) || member in Function.prototype)
      throw refusal(
        tree,
        `the export ${JSON.stringify(exported)} of ${file} has no member ${JSON.stringify(member)}.\nA factory method must be static.`,
      );
    [owner, code] = [code, (code as Record<string, unknown>)[member]];
  }
  if (!isOfKind(code, expected))
    throw refusal(tree, `the export ${JSON.stringify(name)} of ${file} is not a ${expected}.`);
  return owner && expected === 'function' ? (code as () => unknown).bind(owner) : code;
}

function isOfKind(code: unknown, expected: Reference['expected']): boolean {
  if (expected === 'module') return typeof code === 'object' && code !== null && 'name' in code;
  return (
    typeof code === 'function' &&
    (expected === 'function' || isConstructor(code as new () => unknown))
  );
}

function isConstructor(code: new () => unknown): boolean {
  try {
    Reflect.construct(Object, [], code);
    return true;
  } catch {
    return false;
  }
}
