import { resolve } from 'node:path';
import { loadConfig } from '@interbubble/config';
import {
  compose,
  value,
  type GraphOptions,
  type Id,
  type InterbubbleError,
  type ServiceProvider,
} from '@interbubble/core';
import { importerFor } from './importer.js';
import { isConfigFile, type Job } from './protocol.js';

const EXPECTED = 'Write export default { modules: […] }, or export one module.';

interface Composition {
  readonly options: GraphOptions;
  readonly alone: boolean;
}

/** The options of `compose` that a file stands for. */
export async function loadComposition(job: Job): Promise<Composition> {
  if (job.parent === undefined) return loadOne(job);
  if (job.assumeImports) throw new Error('--assume-imports is for a module with no --parent.');
  const { options } = await loadOne(job);
  const { options: parent } = await loadOne({ file: job.parent });
  return { options: { ...options, parent }, alone: false };
}

async function loadOne(job: Job): Promise<Composition> {
  const found = await contentOf(job);
  const alone =
    'name' in found || ['exports', 'imports', 'services', 'container'].some((key) => key in found);
  if (!alone && job.assumeImports)
    throw new Error('--assume-imports is for one module, and this is an app.');
  if (!alone) return { options: found as GraphOptions, alone };
  const modules = [found as ServiceProvider];
  return {
    options: { modules: job.assumeImports ? [...modules, assumptions(modules)] : modules },
    alone,
  };
}

async function contentOf({ file, overlay = [] }: Job): Promise<object> {
  const importModule = importerFor(resolve(file));
  if (isConfigFile(file)) return loadConfig([file, ...overlay], { importModule });
  if (overlay.length) throw new Error('--overlay is for config files.');
  if (!/\.[cm]?[jt]sx?$/i.test(file))
    throw new Error('it is no TypeScript, JavaScript, YAML or JSON file.');

  const found: unknown = await defaultOf(await importModule(resolve(file)));
  if (found === undefined) throw new Error(`it has no default export.\n${EXPECTED}`);
  if (typeof found !== 'object' || !found || Array.isArray(found)) {
    throw new Error(
      `its default export is ${Array.isArray(found) ? 'an array' : `of type ${typeof found}`}.\n${EXPECTED}`,
    );
  }
  if ('createScope' in found && 'start' in found) {
    throw new Error(
      'its default export is a composed app.\nExport the options, and call compose() in another file.',
    );
  }
  return found;
}

/** For CommonJS that is `module.exports`, which holds a `default` of its own if it was compiled. */
function defaultOf(loaded: unknown): unknown {
  const exports = Object(loaded) as { default?: { __esModule?: boolean } };
  if (!('default' in exports))
    return 'modules' in exports || 'name' in exports ? exports : undefined;
  return exports.default?.__esModule ? defaultOf(exports.default) : exports.default;
}

/** A module that supplies what the others import or extend. */
function assumptions(modules: readonly ServiceProvider[]): ServiceProvider {
  let ids: Id[] = [];
  try {
    compose({ modules });
  } catch (error) {
    ids = (error as InterbubbleError).problems!.flatMap(({ code, id, message }) =>
      code === 'MISSING_IMPORT' || (code === 'MISSING_TARGET' && / extends /.test(message))
        ? [id!]
        : [],
    );
  }
  const exports = [...new Set(ids)];
  return { name: '(assumed)', exports, services: exports.map((id) => value(id, undefined)) };
}
