import { createRequire } from 'node:module';
import { getTsconfig } from 'get-tsconfig';
import { createJiti, type JitiOptions } from 'jiti';

const require = createRequire(import.meta.url);

/** Imports TypeScript and JavaScript with no build step, following the tsconfig nearest to a file. */
export function importerFor(
  file: string,
): (specifier: string, parent?: string) => Promise<unknown> {
  const tsconfig = getTsconfig(file);
  const options: JitiOptions = {
    fsCache: false,
    interopDefault: false,
    jsx: true,
    tsconfigPaths: tsconfig?.path ?? false,
  };
  const babel = createJiti(file, options);
  const legacy = !tsconfig || tsconfig.config.compilerOptions?.experimentalDecorators;
  const jiti = legacy
    ? babel
    : createJiti(file, {
        ...options,
        transform: (input) => babel.options.transform!({ ...input, source: lowered(input.source) }),
      });
  return (specifier, parent) => jiti.import(specifier, { parentURL: parent });
}

/** jiti knows only legacy decorators, so esbuild turns standard ones into plain code first. */
function lowered(source: string): string {
  if (!/(^|\s)@[\w$(]/.test(source)) return source;
  const { transformSync } = require('esbuild') as typeof import('esbuild');
  try {
    return transformSync(source, { loader: 'ts', target: 'es2022', logLevel: 'silent' }).code;
  } catch {
    // Either its decorators are legacy ones after all, or jiti will report the same fault.
    return source;
  }
}
