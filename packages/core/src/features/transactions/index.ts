// Transactions from a library's callback form, and units of work that know their caller.
import type { AppState } from '../../kernel/state.js';
import { hasAsyncContext } from '../current/async-local.js';
import type { Unit } from '../scopes/unit.js';
import { endNestedUnits, hasNestedUnits } from './nested-unit.js';
import { enlistTransaction, factoryOf } from './opening.js';
import { withPropagation } from './propagation.js';

/** For an app that has `current` or a `transaction`. It comes after `withScopes`. */
export function withTransactions(app: AppState): void {
  const scopes = app.scopes!;
  for (const node of app.graph.transactions) node.create = factoryOf(node, app);
  app.scopes = {
    ...scopes,
    enlist: (record) =>
      record.node.outcomes!.transaction ? enlistTransaction(record) : scopes.enlist(record),
    settle(scope, failures) {
      const settling = scopes.settle(scope, failures);
      if (!hasNestedUnits(scope)) return settling;
      return Promise.resolve(settling).then(() => endNestedUnits(scope as Unit, failures));
    },
  };
  if (hasAsyncContext() && !app.parent) withPropagation(app);
}
