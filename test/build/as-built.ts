// Runs each test with the flags that the build plugin would set for the libraries that it makes entry points of.
import { BUILD } from '@interbubble/contracts/internal';
import { afterEach, beforeEach, vi } from 'vitest';

const flags = Object.keys(BUILD);
const flagOf = (feature) => `keeps${feature[0].toUpperCase()}${feature.slice(1)}`;
function keepOnly(kept) {
  for (const flag of flags) BUILD[flag] = kept.has(flag);
}

/** Entry points that are made outside any test stay in use for the whole file. */
const ofFile = new Set();
let kept = ofFile;
// An open app is no part of a library's bundle, and has a whole copy of its own.
beforeEach(({ task }) => keepOnly((kept = new Set(/open app/.test(task.name) ? flags : ofFile))));
afterEach(() => keepOnly((kept = ofFile)));

let isBuilding = false;
function build(featuresOf) {
  if (isBuilding) return;
  isBuilding = true;
  keepOnly(new Set(flags));
  try {
    for (const feature of featuresOf()) kept.add(flagOf(feature));
  } catch {
    // The build would fail. The test wants to see that error, so it gets every check.
    for (const flag of flags) kept.add(flag);
  } finally {
    isBuilding = false;
    keepOnly(kept);
  }
}

// The factory below runs while this is being imported, and reads it only later.
// eslint-disable-next-line prefer-const
let features;

vi.mock('../../packages/core/src/library/plan.ts', async (original) => {
  const { planOf, ...rest } = await original();
  const planAsBuilt = (library, ...more) => {
    build(() => features.featuresOfLibrary(library));
    return planOf(library, ...more);
  };
  return { ...rest, planOf: planAsBuilt };
});
features = await import('../../packages/core/src/library/features');
