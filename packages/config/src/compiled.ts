// What a file made by `interbubble compile` imports. It has no parser, and needs nothing of Node.
import { InterbubbleError, type ServiceProvider } from '@interbubble/contracts';
import type { Environment } from './files/interpolate.js';
import { moduleOf, runSteps } from './files/module.js';
import { unpack, type Packed } from './files/packed.js';
import { exportOf } from './files/references.js';

/** Only generated code calls this. `code` holds, by the index of each reference, the file that it names. */
export function compiledModule(
  packed: Packed,
  code: Readonly<Record<number, unknown>>,
): ServiceProvider {
  if (packed?.format !== 1) {
    throw new InterbubbleError(
      'INVALID_MODULE',
      'This config was compiled by a later Interbubble.\nUpgrade, or compile it again.',
    );
  }
  const { contents, trees } = unpack(packed);
  const loaded = new Map(trees.map((tree, index) => [tree, code[index]]));
  // A bundler would replace a plain `process.env` with the values of the build.
  const env = (globalThis as { process?: { env?: Environment } }).process?.env ?? {};
  return runSteps(moduleOf(contents, packed.files[0]!, env), (reference) =>
    exportOf(reference, loaded.get(reference.tree)),
  );
}
