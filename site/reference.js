// Writes the API reference, from the comments in the source.
import { basename, join } from 'node:path';
import { Application } from 'typedoc';
import { packages, root } from '../scripts/packages.js';

/** Each public entry point: the name that users import, and its source file. */
export const entries = packages.flatMap(({ name, folder, manifest }) =>
  Object.entries(manifest.exports)
    .filter(([path, conditions]) => conditions.import && path !== './internal')
    .map(([path, conditions]) => ({
      name: name + path.slice(1),
      source: join(folder, 'src', `${basename(conditions.import.default, '.js')}.ts`),
    })),
);

/** Contracts come first, so that what core passes on is described there, once. */
const isContracts = ({ name }) => Number(name === 'contracts');

/** A function's comments are on its signatures, and a reference is described where it leads. */
function lacksComment(exported) {
  const parts = exported.comment ? [exported] : (exported.signatures ?? [exported]);
  return !exported.isReference() && parts.some(({ comment }) => !comment?.summary.length);
}

/** @param {string} out */
export async function writeReference(out) {
  const ordered = entries.toSorted((one, other) => isContracts(other) - isContracts(one));
  const typedoc = await Application.bootstrapWithPlugins({
    name: 'API reference',
    entryPoints: ordered.map(({ source }) => source),
    tsconfig: join(import.meta.dirname, 'tsconfig.json'),
    plugin: [import.meta.resolve('typedoc-plugin-markdown')],
    out,
    readme: join(import.meta.dirname, 'reference.md'),
    mergeReadme: true,
    entryFileName: 'index',
    basePath: root,
    disableSources: true,
    excludeExternals: true,
    excludePrivate: true,
    excludeInternal: true,
    useCodeBlocks: true,
    blockTagsPreserveOrder: ['@example'],
    indexFormat: 'table',
    sanitizeComments: true,
    hidePageHeader: true,
    parametersFormat: 'table',
    interfacePropertiesFormat: 'table',
    validation: { notExported: false, invalidLink: true },
    logLevel: 'Warn',
  });
  const project = await typedoc.convert();
  if (project) typedoc.validate(project);
  if (!project || typedoc.logger.hasErrors() || typedoc.logger.hasWarnings())
    throw new Error('The API reference has the faults above.');

  for (const module of project.children) {
    const { fileName } = project.getSymbolIdFromReflection(module);
    module.name = entries.find(({ source }) => source === fileName).name;
  }
  const bare = project.children.flatMap(({ children }) => children).filter(lacksComment);
  if (bare.length > 0)
    throw new Error(
      `These exports need a comment: ${bare.map((one) => one.getFullName()).join(', ')}.`,
    );
  await typedoc.generateOutputs(project);
}
