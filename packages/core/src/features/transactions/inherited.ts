// The scope values that a new or a nested unit has from its caller.
import type { FactoryDefinition, ScopeValue, ScopeValues } from '@interbubble/contracts';
import { keptIn } from '../../kernel/instances.js';
import { resolve } from '../../kernel/resolve.js';
import { NONE, type Node } from '../../model/nodes.js';
import { hasOutcomes } from '../../passes/hooks.js';
import type { Unit } from '../scopes/unit.js';

/** Those in `own` replace the caller's, which stay the caller's to build and to end. */
export function withValuesOf(caller: Unit, own: ScopeValues = NONE): ScopeValues {
  if (Array.isArray(own) && !caller.prerequisite)
    return merged(caller, own as readonly ScopeValue[]);
  return Promise.all([own, caller.prerequisite]).then(([arrived]) =>
    Array.isArray(arrived) ? merged(caller, arrived) : arrived,
  );
}

function merged(caller: Unit, own: readonly ScopeValue[]): ScopeValue[] {
  const values = [...own];
  for (const [id, node] of caller.app.graph.scopeValues) {
    if (own.some((one) => one?.id === id)) continue;
    const [kept, late] = [keptIn(caller, node), caller.lateValues?.get(node)];
    if (kept) values.push({ kind: 'value', id, value: kept.service });
    else if (late)
      values.push({ kind: 'factory', id, deps: [], create: () => buildFor(caller, node, late) });
  }
  return values;
}

function buildFor(caller: Unit, node: Node, late: FactoryDefinition): unknown {
  // A new unit may outlive its caller. A value that has no end can still be worked out then.
  const isOrphan = !caller.mayBuild && !keptIn(caller, node) && !late.dispose && !hasOutcomes(late);
  return isOrphan ? late.create() : resolve(node, caller);
}
