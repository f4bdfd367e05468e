// Gives the kernel every feature that the bundle keeps. The passes have refused what needs another.
import { BUILD, leftOut } from '@interbubble/contracts/internal';
import { isRegistry } from '../features/adapters/linking.js';
import { withParent } from '../features/children/index.js';
import { withContainers } from '../features/containers/index.js';
import { withCurrent } from '../features/current/index.js';
import { withDeferred } from '../features/deferred/index.js';
import { withEvents } from '../features/events/index.js';
import { withExtensions } from '../features/extensions/index.js';
import { withHost } from '../features/host/index.js';
import { publish } from '../features/host/publish.js';
import { withLists } from '../features/lists/index.js';
import { withLive } from '../features/live/index.js';
import { withObservedOrder } from '../features/order/index.js';
import { withScopes } from '../features/scopes/index.js';
import { withTransactions } from '../features/transactions/index.js';
import { AppState } from '../kernel/state.js';
import type { ComposeOptions } from '../model/api.js';
import { widening } from './controls.js';

export function addFeatures(app: AppState, { onEvent }: ComposeOptions): void {
  const { graph, parent } = app;
  if (BUILD.keepsEvents && onEvent) withEvents(app, onEvent);
  else if (onEvent) leftOut('events');
  if (BUILD.keepsObservation) withObservedOrder(app);
  if (BUILD.keepsScopes) withScopes(app);
  if (BUILD.keepsDeferred) withDeferred(app);
  if (BUILD.keepsExtensions) withExtensions(app);
  if (BUILD.keepsLists) withLists(app);
  if (BUILD.keepsContainers) withContainers(app);
  if (BUILD.keepsHost) withHost(app);
  if (BUILD.keepsChildren && graph.lives.size > 0) withLive(app);
  if (BUILD.keepsChildren && parent) {
    widening(app, () => withCallers(app));
    withParent(app, parent);
  } else if (BUILD.keepsCurrent) {
    withCallers(app);
  }
  if (BUILD.keepsPublishing) app.retire = publish(app);
  else if (BUILD.keepsHost && isRegistry(graph.host)) leftOut('publishing');
}

/** Only an app that needs to know which unit is calling pays for the async context. */
function withCallers(app: AppState): void {
  const { graph, parent, top } = app;
  if (graph.currents.length + graph.transactions.length === 0) return;
  if (parent && !top.surroundings) withTransactions(top);
  withCurrent(app);
  withTransactions(app);
}
