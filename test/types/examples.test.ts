// Compiles each `@example` comment against the built packages.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { packages } from '../../scripts/packages.js';

const WORLD = join(import.meta.dirname, 'examples/world.ts');
const scratch = join(import.meta.dirname, 'examples/.scratch');

function entriesOf({ name, folder, manifest }) {
  const entries = Object.entries(manifest.exports).filter(
    ([entry]) => !/internal|json/.test(entry),
  );
  return entries.map(([entry, to]) => ({
    name,
    id: manifest.name + entry.slice(1),
    types: join(folder, to.import?.types ?? manifest.types),
  }));
}
const entries = packages.flatMap(entriesOf);
const options = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  experimentalDecorators: true,
  module: ts.ModuleKind.NodeNext,
  target: ts.ScriptTarget.ESNext,
  types: ['node'],
  paths: Object.fromEntries(entries.map(({ id, types }) => [id, [types]])),
};

function examplesIn({ name, folder }) {
  const files = readdirSync(join(folder, 'src'), { recursive: true }).filter((file) =>
    file.endsWith('.ts'),
  );
  return files.flatMap((file) =>
    [
      ...readFileSync(join(folder, 'src', file), 'utf8').matchAll(/@example([^]*?)(?=\*\/|\* @)/g),
    ].map(([, text]) => ({
      name,
      file,
      code: text.replaceAll(/\n\s*\*/g, '\n').replaceAll('\\@', '@'),
    })),
  );
}

test('every example in a comment compiles', () => {
  const known = ts.createProgram([WORLD, ...entries.map(({ types }) => types)], options);
  const checker = known.getTypeChecker();
  const exportsOf = (path) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(known.getSourceFile(path)))
      .map(({ name }) => name);
  const world = exportsOf(WORLD);

  function importOf(word, { name, file }) {
    if (world.includes(`${word}_${name}`))
      return `import { ${word}_${name} as ${word} } from '../world.js';`;
    const own = entries.filter((entry) => entry.name === name);
    const nearest = own.filter(({ id }) => file.endsWith(`${id.split('/').at(-1)}.ts`));
    const from = (list) => list.find(({ types }) => exportsOf(types).includes(word))?.id;
    if (name === 'unplugin' && word === 'interbubble')
      return "import interbubble from '@interbubble/unplugin';";
    const source =
      from([...nearest, ...own]) ??
      (world.includes(word)
        ? '../world.js'
        : from(entries.filter((entry) => entry.name === 'core')));
    return source ? `import { ${word} } from '${source}';` : '';
  }

  rmSync(scratch, { recursive: true, force: true });
  mkdirSync(scratch, { recursive: true });
  const wrong = { name: 'contracts', file: 'define.ts', code: "value(Port, 'eighty')" };
  const examples = [...packages.flatMap(examplesIn), wrong];
  const files = examples.map((example, index) => {
    const { code } = example;
    const words = [...new Set(code.match(/\w+/g))].filter((word) => word !== 'default');
    const isOwn = (word) => new RegExp(`(const|class|interface) ${word}\\b`).test(code);
    // `const Mailer = token<Mailer>()` names a type that is declared elsewhere.
    const types = words
      .filter((word) => code.includes(`const ${word} = token<${word}>`))
      .map((word) => `type ${word} = object;`);
    const path = join(scratch, `${example.name}-${index}.ts`);
    const imports = words.filter((word) => !isOwn(word)).map((word) => importOf(word, example));
    writeFileSync(path, [...imports, ...types, code, 'export {};'].join('\n'));
    return path;
  });

  const program = ts.createProgram([WORLD, ...files], options, undefined, known);
  const errors = [WORLD, ...files].flatMap((path, index) => {
    const source = program.getSourceFile(path);
    return [
      ...program.getSyntacticDiagnostics(source),
      ...program.getSemanticDiagnostics(source),
    ].map(
      ({ messageText }) =>
        `${examples[index - 1]?.code.trim() ?? path}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
    );
  });
  expect(examples.length).toBeGreaterThan(80);
  expect(errors).toEqual([expect.stringContaining(wrong.code)]);
}, 120_000);
