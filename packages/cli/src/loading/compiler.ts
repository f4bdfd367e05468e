// Compiles one file at a time, as the project's own `tsc` would.
import { createRequire } from 'node:module';
import type * as TS from 'typescript';
import { Projects } from './projects.js';
import { rewriteImports } from './rewrite-imports.js';

/** The project's own TypeScript, unless it has none, or one with no compiler API, as 7 is. */
function typescriptFor(file: string): typeof TS {
  try {
    const own = createRequire(file)('typescript') as typeof TS;
    if (typeof own.createProgram === 'function' && Number(own.versionMajorMinor) >= 5) return own;
  } catch {
    // Ours will do.
  }
  return createRequire(import.meta.url)('typescript') as typeof TS;
}

export class Compiler {
  readonly #ts: typeof TS;
  readonly #projects: Projects;
  readonly #programs = new Map<TS.ParsedCommandLine, TS.Program>();

  constructor(entry: string) {
    this.#ts = typescriptFor(entry);
    this.#projects = new Projects(this.#ts, entry);
  }

  compile(path: string, source: string): string {
    const file = path.replaceAll('\\', '/');
    const project = this.#projects.ownerOf(file);
    const options = this.#optionsFor(file, source, project?.options);
    const resolve = (specifier: string): string | undefined =>
      this.#projects.fileToRun(specifier, file, options);
    const transformers = { after: [rewriteImports(this.#ts, resolve)] };

    // Only a whole program knows which imports are types, and the values of const enums.
    const fitsProject = options.experimentalDecorators === project?.options.experimentalDecorators;
    if (project && fitsProject && /\.[cm]?tsx?$/.test(file)) {
      const program = this.#programWith(file, project, options);
      const sourceFile = program.getSourceFile(file)!;
      this.#refuse(program.getSyntacticDiagnostics(sourceFile));
      let output: string | undefined;
      program.emit(sourceFile, (_name, text) => (output = text), undefined, false, transformers);
      if (output !== undefined) return output;
    }
    const { outputText, diagnostics = [] } = this.#ts.transpileModule(source, {
      fileName: file,
      compilerOptions: { ...options, module: this.#ts.ModuleKind.ESNext },
      reportDiagnostics: true,
      transformers,
    });
    this.#refuse(diagnostics);
    return outputText;
  }

  #optionsFor(
    file: string,
    source: string,
    given: TS.CompilerOptions | undefined,
  ): TS.CompilerOptions {
    const { ScriptTarget, ModuleKind } = this.#ts;
    const isLegacy =
      !given || (!given.experimentalDecorators && this.#decoratesParameter(file, source));
    const { target = ScriptTarget.ES2022, module } = given ?? {};
    const needsLoader = [ModuleKind.AMD, ModuleKind.System, ModuleKind.UMD].includes(module!);
    return {
      ...given,
      ...(isLegacy && { experimentalDecorators: true, emitDecoratorMetadata: true }),
      // Node runs neither decorators nor `using`.
      target: Math.min(target, ScriptTarget.ES2022),
      module: needsLoader ? ModuleKind.CommonJS : module,
      ...ONLY_JAVASCRIPT,
    };
  }

  /** Only legacy decorators can, so such a file means those, whatever the tsconfig says. */
  #decoratesParameter(file: string, source: string): boolean {
    const ts = this.#ts;
    const visit = (node: TS.Node): boolean | undefined =>
      (ts.isParameter(node) && !!node.modifiers?.some(ts.isDecorator)) ||
      ts.forEachChild(node, visit);
    return (
      source.includes('@') && !!visit(ts.createSourceFile(file, source, ts.ScriptTarget.Latest))
    );
  }

  #programWith(
    file: string,
    project: TS.ParsedCommandLine,
    options: TS.CompilerOptions,
  ): TS.Program {
    const oldProgram = this.#programs.get(project);
    const roots = oldProgram?.getRootFileNames() ?? project.fileNames;
    const known = oldProgram?.getSourceFile(file);
    if (known && !oldProgram!.isSourceFileFromExternalLibrary(known)) return oldProgram!;

    const host = this.#projects.hostFor(options);
    const program = this.#ts.createProgram({
      rootNames: [...roots, file],
      options,
      host,
      oldProgram,
    });
    this.#programs.set(project, program);
    return program;
  }

  /** Type errors are for `tsc` to report. One of syntax leaves nothing to run. */
  #refuse(diagnostics: readonly TS.Diagnostic[]): void {
    const fault = diagnostics.find(({ file }) => file);
    if (!fault) return;
    const { line } = fault.file!.getLineAndCharacterOfPosition(fault.start ?? 0);
    const text = this.#ts.flattenDiagnosticMessageText(fault.messageText, '\n');
    throw new SyntaxError(`${fault.file!.fileName}:${line + 1}: ${text}`);
  }
}

const ONLY_JAVASCRIPT: TS.CompilerOptions = {
  noCheck: true,
  noEmit: false,
  noEmitOnError: false,
  composite: false,
  incremental: false,
  declaration: false,
  declarationMap: false,
  emitDeclarationOnly: false,
  sourceMap: false,
  inlineSourceMap: false,
  outFile: undefined,
  rewriteRelativeImportExtensions: false,
};
