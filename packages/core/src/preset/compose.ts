import type { Definition, Id } from '@interbubble/contracts';
import { BUILD, leftOut, NO_REQUESTS } from '@interbubble/contracts/internal';
import { hasAsyncContext } from '../features/current/async-local.js';
import { AppState } from '../kernel/state.js';
import { invalidComposition, noAsyncContext } from '../messages/problems.js';
import type { App, ComposeOptions, HostExport } from '../model/api.js';
import { analyse } from './analyse.js';
import { faceOf } from './face.js';
import { addFeatures } from './features.js';
import { runningParent } from './parent.js';
import type { CheckedOptions, ComposedApp } from './wiring.js';

/**
 * Links modules into an app, and registers their exports in the host. It builds nothing. All that
 * is wrong is reported in one `INVALID_COMPOSITION`, and then the host is as it was.
 * @param options The {@link ComposeOptions}:
 * - `modules`: what to link, with all that these require.
 * - `host`: your own container. It supplies imports, and is given the exports.
 * - `hostExports`: which of the host's entries are async, defaults or lists.
 * - `overrides`: definitions that replace exports, or supply imports.
 * - `scopeValues`: the ids that every scope is given.
 * - `parent`: an app that this one is a child of.
 * - `onEvent`: hears of each step of each service, and of late failures.
 * @returns An {@link App}. With named tokens it is a {@link TypedApp}.
 * @example const app = compose({ host: fromAwilix(container), modules: [billing, mail] });
 */
export function compose<
  const M extends ComposeOptions['modules'] = ComposeOptions['modules'],
  const O extends readonly Definition[] = readonly Definition[],
  const V extends readonly Id[] = readonly Id[],
  const H extends readonly (Id | HostExport)[] = readonly (Id | HostExport)[],
  Keys extends keyof ComposeOptions = keyof ComposeOptions,
  P extends App | undefined = App | undefined,
>(options: CheckedOptions<M, O, V, H, P, Keys>): ComposedApp<M, O, V, H, P, Keys>;
export function compose(options: ComposeOptions): App {
  if (!BUILD.keepsChildren && options?.parent) leftOut('children');
  const parent = BUILD.keepsChildren ? runningParent(options?.parent) : undefined;
  const graph = analyse(options, parent?.graph);
  const [current] = graph.currents;
  if (BUILD.keepsCurrent && current && !hasAsyncContext() && !(NO_REQUESTS in options))
    graph.problems.push(noAsyncContext(current));
  if (graph.problems.length > 0) throw invalidComposition(graph.problems);

  const app = new AppState(graph, parent);
  addFeatures(app, options);
  return faceOf(app);
}
