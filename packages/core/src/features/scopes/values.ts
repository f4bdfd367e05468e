// A scope's values: ready ones, those worked out on first use, and those that arrive later.
import { formatId, type ScopeValue, type ScopeValues } from '@interbubble/contracts';
import { BUILD, leftOut } from '@interbubble/contracts/internal';
import { own } from '../../kernel/disposal.js';
import { finish, keptIn, remember } from '../../kernel/instances.js';
import { currentPath } from '../../kernel/path.js';
import { Instance } from '../../kernel/state.js';
import {
  badOption,
  valueLacking,
  valuesPending,
  valueUndeclared,
} from '../../messages/failures.js';
import { malformed } from '../../messages/malformed.js';
import type { Outcomes, ScopeValueNode } from '../../model/nodes.js';
import { isFunction } from '../../model/values.js';
import { hasOutcomes } from '../../passes/hooks.js';
import { enlist } from './enlist.js';
import type { Unit } from './unit.js';

/** With `requireAll`, a value that is neither given nor optional is an error now, and else when it is needed. */
export function setValues(scope: Unit, values: ScopeValues, requireAll: boolean): void {
  if (!Array.isArray(values)) return awaitValues(scope, values, requireAll);
  for (const definition of values as readonly ScopeValue[]) addValue(scope, definition);
  if (requireAll && values.length !== scope.app.graph.scopeValues.size) requireValues(scope);
}

function requireValues(scope: Unit): void {
  for (const [id, node] of scope.app.graph.scopeValues) {
    if (!node.isOptional && !scope.isGiven(node)) throw valueLacking(id);
  }
}

function awaitValues(scope: Unit, values: ScopeValues, requireAll: boolean): void {
  const done = Promise.resolve(values).then((arrived) => {
    if (!Array.isArray(arrived)) refuse(` resolves to what${malformed(arrived, 'an array')}`);
    if (!scope.disposed) setValues(scope, arrived, requireAll);
    scope.prerequisite = undefined;
  });
  scope.prerequisite = done;
  done.catch((error: unknown) => {
    scope.valuesFailure = { error };
    scope.outcome.fail(error);
  });
}

function refuse(text: string): never {
  throw badOption('createScope', `.values${text}`);
}

function addValue(scope: Unit, definition: ScopeValue): void {
  if (definition?.kind !== 'value' && !isLate(definition)) {
    refuse(
      ` holds an item that${malformed(definition, 'value(id, …), or factory(id, [], …) with no dependencies')}`,
    );
  }
  const node = scope.app.graph.scopeValues.get(definition.id);
  if (!node) throw valueUndeclared(definition.id);
  if (keptIn(scope, node) || scope.lateValues?.has(node)) {
    refuse(` holds ${formatId(node.id)} twice.`);
  }
  if (definition.kind === 'value') {
    const record = new Instance(node, scope);
    finish(record, definition.value);
    remember(record);
  } else {
    scope.lateValues ??= new Map();
    scope.lateValues.set(node, definition);
  }
}

function isLate(definition: ScopeValue): boolean {
  return (
    definition?.kind === 'factory' && definition.deps?.length === 0 && isFunction(definition.create)
  );
}

/** A value that was not ready when the scope was made. */
export function getScopeValue(node: ScopeValueNode, record: Instance): unknown {
  const scope = record.scope as Unit;
  if (scope.valuesFailure) throw scope.valuesFailure.error;
  if (scope.prerequisite) throw valuesPending(currentPath(scope.app));

  const late = scope.lateValues?.get(node);
  if (!late) {
    if (!scope.host?.has(node.id)) throw valueLacking(node.id, currentPath(scope.app));
    return scope.app.makers.host!(node as never, scope);
  }
  const { create, dispose } = late;
  const service = create();
  // It is usually the request's, so only a `dispose` option makes it the scope's to dispose.
  if (dispose) own(record, () => dispose(service as never), service);
  if (BUILD.keepsCommits && hasOutcomes(late)) enlist(record, late as Outcomes);
  else if (hasOutcomes(late)) leftOut('commits');
  return service;
}
