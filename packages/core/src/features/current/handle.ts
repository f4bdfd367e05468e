// The service of a `current` dependency.
import type { Current } from '@interbubble/contracts';
import { resolveAsync } from '../../kernel/async.js';
import { isBuilt, noteRead, recordOf } from '../../kernel/instances.js';
import { currentPath } from '../../kernel/path.js';
import { resolve } from '../../kernel/resolve.js';
import type { AppState } from '../../kernel/state.js';
import { disposed } from '../../messages/failures.js';
import { noCurrentScope } from '../../messages/work.js';
import { reachedFrom } from '../../model/components.js';
import { ancestorsOf, rootOf } from '../../model/modules.js';
import { isOptionalValue, NONE, type CurrentNode, type Node } from '../../model/nodes.js';
import { partOf, type Unit } from '../scopes/unit.js';
import { HERE, type Whereabouts } from './whereabouts.js';

export function currentHandle(node: CurrentNode, app: AppState): Current<unknown> {
  const local = HERE.of(app.top);
  let target = node.services[0]!;
  let optional: Node | undefined;
  // A disposer can build nothing, so it could not get an alias of what is built.
  while (target.kind === 'alias' || target.kind === 'inherited') {
    if (isOptionalValue(target)) optional = target;
    target = target.kind === 'alias' ? target.deps[0]! : target.origin;
  }
  const home = [app, ...ancestorsOf(app)].find(
    ({ graph }) => graph.root === rootOf(target.module),
  )!;
  let inputs: Node[] | undefined;

  function callingScope(): Unit {
    const here = local.get();
    if (app.root.disposed) throw disposed('scope', target.id);
    if (!here) throw noCurrentScope(currentPath(app), node, target);
    if (hasEnded(here, target, home) && !isLacking(here.opened)) throw disposed('scope', target.id);
    return partOf(here.use(), home);
  }
  function isLacking(scope: Unit | undefined): boolean {
    return optional !== undefined && scope !== undefined && scope.lacks(optional);
  }
  function read(scope: Unit): unknown {
    if (isLacking(scope)) return undefined;
    noteRead(target, scope);
    if (app.building) scope.isTangled = true;
    return resolve(target, scope);
  }

  return {
    get() {
      try {
        return read(callingScope());
      } catch (error) {
        throw app.reword?.(error) ?? error;
      }
    },
    async getAsync() {
      try {
        const scope = callingScope();
        if (optional && scope.prerequisite) await scope.prerequisite;
        return isBuilt(target, scope) || isLacking(scope)
          ? read(scope)
          : (await resolveAsync(target, scope)).service;
      } catch (error) {
        throw app.reword?.(error) ?? error;
      }
    },
    isActive() {
      const here = local.get();
      if (!here || app.root.disposed || hasEnded(here, target, home)) return false;
      inputs ??= inputsOf(target);
      return inputs.every((input) => canGive(here.opened, input));
    },
  };
}

/** Once disposal has begun, only a disposer gets anything, and only what is still there. */
function hasEnded(
  { opened, isOver, isDisposing }: Whereabouts,
  target: Node,
  home: AppState,
): boolean {
  if (!opened) return isOver;
  const scope = opened.parts?.get(home) ?? opened;
  if (scope.disposed) return true;
  if (scope.mayBuild) return false;
  if (!isDisposing) return true;
  return target.lifetime === 'scoped' && (recordOf(target, scope)?.hasEnded ?? true);
}

/** What a scope must have been given in order to build `target`. */
function inputsOf(target: Node): Node[] {
  const needsOf = (node: Node): Node[] => {
    if (node.kind === 'inherited') return [node.origin];
    return isOptionalValue(node) ? NONE : node.deps;
  };
  return [...reachedFrom([target], needsOf)].filter(
    ({ kind, lifetime }) => kind === 'valueOfScope' || (kind === 'host' && lifetime === 'scoped'),
  );
}

/** A scope that a server has yet to open will be given every value. */
function canGive(scope: Unit | undefined, input: Node): boolean {
  if (!scope) return true;
  if (input.kind === 'host') return scope.host !== undefined;
  if (scope.prerequisite) return !scope.valuesFailure;
  return scope.isGiven(input);
}
