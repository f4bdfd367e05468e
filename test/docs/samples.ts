// A page's `ts` blocks are one program, in which `// → text` is a line that it prints. A block
// marked `file=NAME` is a file beside it, and a `console` block holds commands and their output.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { repo } from '../support/processes';
import { allPages } from './pages';

// A package's README imports the separate packages, and the samples run on the single one.
const textOfPage = (path) =>
  readFileSync(join(repo, path), 'utf8').replaceAll("from '@interbubble/", "from 'interbubble/");

export const pages = allPages
  .map((path) => ({
    name: path.replace(/\.md$/, ''),
    blocks: [...textOfPage(path).matchAll(/^```(\w+)(?: file=(\S+))?\n([^]*?)^```/gm)]
      .map(([, language, file, text]) => ({ language, file, text }))
      .filter(({ language, file }) => file || language === 'ts' || language === 'console'),
  }))
  .filter(({ blocks }) => blocks.length);

export function writeSamples({ blocks }, folder) {
  const textOf = (wanted) =>
    blocks
      .flatMap(({ language, file, text }) => (language === wanted && !file ? [text] : []))
      .join('\n');
  const program = textOf('ts');
  const files = [
    ...blocks.filter(({ file }) => file),
    ...(program ? [{ file: 'main.ts', text: program }] : []),
  ];
  mkdirSync(folder, { recursive: true });
  for (const { file, text } of files) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), text);
  }
  return {
    folder,
    sources: files.filter(({ file }) => /\.tsx?$/.test(file)).map(({ file }) => join(folder, file)),
    main: program && 'main.js',
    printed: [...program.matchAll(/\/\/ → (.*)/g)].map(([, line]) => line),
    commands: textOf('console')
      .split(/^\$ /m)
      .slice(1)
      .map((part) => [part.split('\n', 1)[0], part.slice(part.indexOf('\n')).trim()]),
  };
}
