// How the compiled file must spell an import, to get what the config file's own spelling gives.
import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, join, relative, resolve as resolvePath, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { importFrom } from '../files/code.js';
import { cannotLoad, partsOf } from '../files/references.js';
import { refusal, type Tree } from '../files/tree.js';

type Resolve = (specifier: string, parent: string) => string;

/** The packages, and the one package that an install from git gives. */
const RUNTIMES = ['@interbubble/config', 'interbubble/config'].map((name) => `${name}/compiled`);

export class Specifiers {
  /** Node resolves a file's imports from where it really is. */
  readonly #out: string;

  constructor(
    out: string,
    private readonly resolve: Resolve,
  ) {
    this.#out = realPlaceOf(resolvePath(out));
  }

  ofRuntime(): string {
    const parents = [this.#out, resolvePath('index.js')];
    const found = parents.flatMap((parent) =>
      RUNTIMES.filter((one) => this.#resolved(one, parent)),
    );
    return found[0] ?? RUNTIMES[0]!;
  }

  async ofCode(tree: Tree): Promise<string> {
    const { path } = partsOf(tree);
    const target = await importFrom(tree.file, path, async (specifier, parent) =>
      this.#existing(specifier, parent),
    ).catch((cause: unknown) => Promise.reject(cannotLoad(tree, cause)));
    const url = new URL(target);
    if (url.protocol !== 'file:') return path;

    const file = fileURLToPath(url);
    if (file === this.#out)
      throw refusal(tree, `it names the file that would be written.\nChoose another --out.`);
    const isPath = /^(\.{0,2}\/|file:)/.test(path);
    if (!isPath && this.#resolved(path, this.#out) === target) return path;
    const steps = relative(dirname(this.#out), file).split(sep);
    // Bundlers decode nothing, so only what would mean something else in a URL is encoded.
    const written = steps
      .map((step) => step.replace(/[%#?\\\p{Cc}]/gu, encodeURIComponent))
      .join('/');
    return (steps[0] === '..' ? written : `./${written}`) + url.search + url.hash;
  }

  /** In a TypeScript project, `./mailer.js` may exist only as `mailer.ts`. */
  #existing(specifier: string, parent: string): string {
    const target = this.resolve(specifier, parent);
    if (!target.startsWith('file:')) return target;
    const file = fileURLToPath(target);
    const sources = ['.$1ts', '.tsx'].map((ending) => file.replace(/\.([cm]?)jsx?$/, ending));
    if ([file, ...sources].some((one) => existsSync(one))) return target;
    throw Object.assign(new Error('there is no such file.'), { code: 'ERR_MODULE_NOT_FOUND' });
  }

  #resolved(specifier: string, file: string): string | undefined {
    try {
      return this.resolve(specifier, pathToFileURL(file).href);
    } catch {
      return undefined;
    }
  }
}

/** As `realpath`, for a file that may not exist yet, in a folder that may not either. */
function realPlaceOf(path: string): string {
  return existsSync(path) ? realpathSync(path) : join(realPlaceOf(dirname(path)), basename(path));
}
