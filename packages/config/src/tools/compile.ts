// Writes config files as one ES module.
import type { Environment } from '../files/interpolate.js';
import type { Contents } from '../files/merge.js';
import { moduleOf, runSteps } from '../files/module.js';
import { pack, type Packed } from '../files/packed.js';
import { readContents } from '../files/read-contents.js';
import type { Tree } from '../files/tree.js';
import { literalOf, quoted } from './literal.js';
import { Specifiers } from './specifiers.js';

/** The source of the module, for the place `out`. It runs none of the code that the files name. */
export async function compileConfig(files: readonly string[], out: string): Promise<string> {
  const contents = await readContents(files);
  const references = referencesIn(contents, files[0]!);
  const { packed, refOf } = pack(contents, files);
  const specifiers = new Specifiers(out, (await import('import-meta-resolve')).resolve);

  const names = new Map<string, string>();
  const code: string[] = [];
  for (const tree of references) {
    const specifier = await specifiers.ofCode(tree);
    if (!names.has(specifier)) names.set(specifier, `code${names.size + 1}`);
    code.push(`${refOf(tree)}: ${names.get(specifier)}`);
  }

  const isTypeScript = /\.m?ts$/i.test(out);
  const imports = [...names].flatMap(([specifier, name]) => [
    ...(isTypeScript
      ? ['// @ts-ignore: this import is checked when it runs, and needs no types']
      : []),
    `import * as ${name} from ${quoted(specifier)};`,
  ]);
  return [
    '// Made by `interbubble compile`. Change the config files, and run that again.',
    '/* eslint-disable */',
    `import { compiledModule } from ${quoted(specifiers.ofRuntime())};`,
    ...imports,
    '',
    'const compiled' +
      (isTypeScript ? ': ReturnType<typeof compiledModule>' : '') +
      ' = compiledModule(',
    ...linesOf(packed),
    `  { ${[...new Set(code)].join(', ')} },`,
    ');',
    'export default compiled;',
    '',
  ].join('\n');
}

function linesOf(packed: Packed): string[] {
  const fields = Object.entries(packed).flatMap(([key, field]) =>
    Array.isArray(field) && field.length > 1
      ? [`${key}: [`, ...field.map((item) => `  ${literalOf(item)},`), '],']
      : [`${key}: ${literalOf(field)},`],
  );
  return ['  {', ...fields.map((line) => `    ${line}`), '  },'];
}

/**
 * A trial run, which also finds the mistakes that no variable could mend. Every variable is "1",
 * which is a text, a number and a boolean. If that fails, each gets its default, where it has one.
 */
function referencesIn(contents: Contents, file: string): Tree[] {
  function tryWith(value: string): Tree[] {
    const trees: Tree[] = [];
    runSteps(moduleOf(contents, file, everyVariable(value)), ({ tree }) => {
      trees.push(tree);
      return class {};
    });
    return trees;
  }
  try {
    return tryWith('1');
  } catch (error) {
    try {
      return tryWith('');
    } catch {
      throw error;
    }
  }
}

function everyVariable(value: string): Environment {
  return new Proxy(
    {},
    { get: () => value, getOwnPropertyDescriptor: () => ({ value, configurable: true }) },
  );
}
