import { createJiti, type JitiOptions } from 'jiti';
import { Compiler } from './compiler.js';

const HAS_DECORATOR = /^\s*(export\s+)?@[\w$(]/m;

/** Imports TypeScript and JavaScript with no build step. TypeScript compiles it, and jiti runs it. */
export function importerFor(
  file: string,
): (specifier: string, parent?: string) => Promise<unknown> {
  const options: JitiOptions = {
    fsCache: false,
    interopDefault: false,
    jsx: true,
    tsconfigPaths: true,
  };
  const plain = createJiti(file, options);
  let compiler: Compiler | undefined;
  const jiti = createJiti(file, {
    ...options,
    transform(input) {
      const { filename, source, ts } = input;
      if (!filename || !(ts || HAS_DECORATOR.test(source))) return plain.options.transform!(input);
      compiler ??= new Compiler(file);
      return plain.options.transform!({
        ...input,
        ts: false,
        source: compiler.compile(filename, source),
      });
    },
  });
  return (specifier, parent) => jiti.import(specifier, { parentURL: parent });
}
