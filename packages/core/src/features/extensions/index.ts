import { addUse, isBuilt, onBehalfOf } from '../../kernel/instances.js';
import { keep } from '../../kernel/keep.js';
import { asStep } from '../../kernel/path.js';
import { resolve } from '../../kernel/resolve.js';
import { Instance, observed, type AppState, type ScopeState } from '../../kernel/state.js';
import { outside } from '../../kernel/within.js';
import type { ExtendedNode, ExtensionNode, Node } from '../../model/nodes.js';
import { isReference } from '../../model/values.js';

/** What an extension made of each instance that another container handed out. */
interface Results {
  readonly ofObjects: WeakMap<object, unknown>;
  /** A primitive cannot be held weakly, so only the last one is remembered. */
  ofPrimitive?: { readonly previous: unknown; readonly result: unknown };
}

const resultsByExtension = new WeakMap<ExtensionNode, Results>();

export function withExtensions(app: AppState): void {
  app.makers.extended = applyExtensions;
}

function applyExtensions(node: ExtendedNode, scope: ScopeState): unknown {
  const [target, ...extensions] = node.deps;
  let service = resolve(target!, scope);
  let inner = target!;
  for (const extension of extensions as ExtensionNode[]) {
    service = node.keptElsewhere
      ? extendOncePerInstance(extension, service, scope.app.root)
      : extend(extension, service, scope, inner);
    inner = extension;
  }
  return service;
}

/** `inner` is the node that gave `previous`. */
function extend(
  extension: ExtensionNode,
  previous: unknown,
  scope: ScopeState,
  inner?: Node,
): unknown {
  // It has run already if a later extension failed.
  if (isBuilt(extension, scope)) return resolve(extension, scope);

  const record = extension.lifetime === 'transient' ? undefined : new Instance(extension, scope);
  function apply(): unknown {
    const { create, deps } = extension;
    const services = [previous, ...deps.map((dep) => resolve(dep, scope))];
    if (!record) return create(...services);
    return keep(
      record,
      services,
      observed(scope.app, 'built', extension, () => create(...services)),
    );
  }
  if (record && inner) addUse(record, inner);
  return asStep(extension, scope, record ? () => onBehalfOf(record, apply) : apply);
}

function extendOncePerInstance(
  extension: ExtensionNode,
  previous: unknown,
  root: ScopeState,
): unknown {
  const results = resultsByExtension.get(extension) ?? { ofObjects: new WeakMap() };
  resultsByExtension.set(extension, results);
  const apply = (): unknown => outside(root.app, () => extend(extension, previous, root));

  if (isReference(previous)) {
    const { ofObjects } = results;
    if (!ofObjects.has(previous)) ofObjects.set(previous, apply());
    return ofObjects.get(previous);
  }
  if (!results.ofPrimitive || !Object.is(results.ofPrimitive.previous, previous)) {
    results.ofPrimitive = { previous, result: apply() };
  }
  return results.ofPrimitive.result;
}
