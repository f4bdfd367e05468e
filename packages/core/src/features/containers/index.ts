// Modules that keep their services in a container of their own.
import { prepare } from '../../kernel/async.js';
import { assertOpen, observed, type AppState, type ScopeState } from '../../kernel/state.js';
import { missingEntry } from '../../messages/failures.js';
import type { AnyContainer } from '../../model/modules.js';
import type { EntryNode } from '../../model/nodes.js';
import { getEntry, openChild, refuseSharedInstance } from './entries.js';
import { openContainer } from './opening.js';

export function withContainers(app: AppState): void {
  app.makers.container = (node, _scope, record) =>
    node.lifetime === 'scoped' ? openChild(record!) : openContainer(node, record!);
  app.makers.entry = app.listener ? getAndReport : getEntry;
  app.startSteps.push({ isLate: false, run: () => checkEntries(app) });
}

function getAndReport(node: EntryNode, scope: ScopeState): unknown {
  if (node.lifetime === 'transient') return getEntry(node, scope);
  return observed(scope.app, 'built', node, () => getEntry(node, scope));
}

function checkEntries(app: AppState): Promise<unknown> {
  const entries = app.graph.nodes.filter((node) => node.kind === 'entry');
  return Promise.all(
    entries.filter((entry) => !entry.mayBeAbsent).map((entry) => checkEntry(app, entry)),
  );
}

async function checkEntry(app: AppState, entry: EntryNode): Promise<void> {
  const { container } = entry.module.bubble!;
  await prepare(container, app.root);
  assertOpen(app.root);
  const opened = container.instance as AnyContainer;
  if (!opened.has(entry.local)) throw missingEntry([entry], entry);
  refuseSharedInstance(app, entry, opened);
}
