// Finds the tsconfig that a file belongs to, and the file that an import means.
import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type * as TS from 'typescript';

const DECLARATION = /\.d\.([cm]?)ts$/;

export class Projects {
  /** By the path of its tsconfig. */
  readonly #known = new Map<string, TS.ParsedCommandLine | undefined>();
  /** For each file that a referenced project would write, its source. */
  readonly #sources = new Map<string, string>();
  /** Each program would else parse all the libraries' types again. */
  readonly #declarations = new Map<string, TS.SourceFile | undefined>();

  constructor(
    private readonly ts: typeof TS,
    entry: string,
  ) {
    this.ownerOf(entry.replaceAll('\\', '/'));
  }

  /** As an editor finds it: the nearest that lists the file, through references too, or else the nearest. */
  ownerOf(file: string): TS.ParsedCommandLine | undefined {
    let nearest: TS.ParsedCommandLine | undefined;
    for (const path of this.#configsAbove(dirname(file))) {
      const project = this.#read(path);
      nearest ??= project;
      const owner = this.#listing(file);
      if (owner) return project?.fileNames.includes(file) ? project : owner;
    }
    return this.#listing(file) ?? nearest;
  }

  /** The file for an import that Node alone would not find, or would find an old build of. */
  fileToRun(specifier: string, from: string, options: TS.CompilerOptions): string | undefined {
    const found = this.#resolve(specifier, from, options).resolvedModule;
    if (!found) return undefined;
    const file = found.resolvedFileName;
    if (found.isExternalLibraryImport) return undefined;
    if (!DECLARATION.test(file)) return file;
    // A package says itself which of its files runs.
    const script = file.replace(DECLARATION, '.$1js');
    return !found.packageId && existsSync(script) ? script : undefined;
  }

  hostFor(options: TS.CompilerOptions): TS.CompilerHost {
    const { ts } = this;
    const host = ts.createCompilerHost(options);
    const { getSourceFile } = host;
    host.getSourceFile = (file, ...rest) => {
      if (!DECLARATION.test(file)) return getSourceFile(file, ...rest);
      if (!this.#declarations.has(file)) this.#declarations.set(file, getSourceFile(file, ...rest));
      return this.#declarations.get(file);
    };
    const cache = ts.createModuleResolutionCache(
      host.getCurrentDirectory(),
      (name) => name,
      options,
    );
    host.resolveModuleNameLiterals = (literals, from, _reference, _options, sourceFile) =>
      literals.map((literal) => {
        const mode = ts.getModeForUsageLocation(sourceFile, literal, options);
        return this.#resolve(literal.text, from, options, cache, mode);
      });
    return host;
  }

  /** What a referenced project would write counts as there, and stands for its source. */
  #resolve(
    specifier: string,
    from: string,
    options: TS.CompilerOptions,
    cache?: TS.ModuleResolutionCache,
    mode?: TS.ResolutionMode,
  ): TS.ResolvedModuleWithFailedLookupLocations {
    const { sys } = this.ts;
    const sourceOf = (path: string): string | undefined =>
      this.#sources.size > 0 && DECLARATION.test(path)
        ? this.#sources.get(realPathOf(path))
        : undefined;
    const host: TS.ModuleResolutionHost = {
      fileExists: (path) => sys.fileExists(path) || sourceOf(path) !== undefined,
      readFile: sys.readFile,
      realpath: realPathOf,
    };
    const result = this.ts.resolveModuleName(
      specifier,
      from,
      options,
      host,
      cache,
      undefined,
      mode,
    );
    const source = result.resolvedModule && sourceOf(result.resolvedModule.resolvedFileName);
    if (!source) return result;
    const extension = source.slice(source.lastIndexOf('.'));
    return { ...result, resolvedModule: { resolvedFileName: source, extension } };
  }

  #listing(file: string): TS.ParsedCommandLine | undefined {
    return [...this.#known.values()].find((project) => project?.fileNames.includes(file));
  }

  *#configsAbove(folder: string): Generator<string> {
    if (basename(folder) === 'node_modules') return;
    if (existsSync(join(folder, 'tsconfig.json'))) yield `${folder}/tsconfig.json`;
    if (dirname(folder) !== folder) yield* this.#configsAbove(dirname(folder));
  }

  #read(path: string): TS.ParsedCommandLine | undefined {
    if (this.#known.has(path)) return this.#known.get(path);
    const { ts } = this;
    const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic() {} };
    const project = ts.getParsedCommandLineOfConfigFile(path, undefined, host);
    this.#known.set(path, project);
    for (const reference of project?.projectReferences ?? []) {
      const referenced = this.#read(ts.resolveProjectReferencePath(reference));
      if (referenced) this.#noteOutputs(referenced);
    }
    return project;
  }

  #noteOutputs(project: TS.ParsedCommandLine): void {
    for (const file of project.fileNames.filter((name) => !DECLARATION.test(name))) {
      for (const output of this.ts.getOutputFileNames(project, file, false))
        this.#sources.set(output, file);
    }
  }
}

/** Follows links, also for a file that is not there yet. */
function realPathOf(path: string): string {
  if (existsSync(path)) return realpathSync(path).replaceAll('\\', '/');
  return dirname(path) === path ? path : `${realPathOf(dirname(path))}/${basename(path)}`;
}
