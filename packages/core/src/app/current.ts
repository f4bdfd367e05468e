// The service of a `current` dependency.
import type { Current } from '@interbubble/contracts';
import { reachedFrom } from '../graph/components.js';
import { isOptionalValue, NONE, type CurrentNode, type Node } from '../graph/nodes.js';
import { disposed } from '../messages/failures.js';
import { noCurrentScope } from '../messages/work.js';
import { isAbsent, isGiven } from './absence.js';
import { resolveAsync } from './async.js';
import type { Whereabouts } from './context.js';
import { currentPath } from './path.js';
import { noteRead, recordOf } from './records.js';
import { resolve } from './resolve.js';
import { isBuilt, type AppState, type ScopeState } from './state.js';

export function currentHandle(node: CurrentNode, app: AppState): Current<unknown> {
  const storage = app.storage!;
  let target = node.services[0]!;
  let optional: Node | undefined;
  // A disposer can build nothing, so it could not get an alias of what is built.
  for (; target.kind === 'alias'; target = target.deps[0]!) {
    if (target.mayBeAbsent) optional = target;
  }
  let inputs: Node[] | undefined;

  function callingScope(): ScopeState {
    const here = storage.getStore();
    if (!here) throw noCurrentScope(currentPath(app), node, target);
    if (hasEnded(here, target) && !isLacking(here.opened)) throw disposed('scope', target.id);
    return here.opened ?? here.open();
  }
  function isLacking(scope: ScopeState | undefined): boolean {
    return optional !== undefined && scope !== undefined && isAbsent(optional, scope);
  }
  function read(scope: ScopeState): unknown {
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
        return isBuilt(target, scope)
          ? read(scope)
          : (await resolveAsync(optional ?? target, scope)).service;
      } catch (error) {
        throw app.reword?.(error) ?? error;
      }
    },
    isActive() {
      const here = storage.getStore();
      if (!here || hasEnded(here, target)) return false;
      inputs ??= inputsOf(target);
      return inputs.every((input) => canGive(here.opened, input));
    },
  };
}

/** Once disposal has begun, only a disposer gets anything, and only what is still there. */
function hasEnded({ opened: scope, isOver, isDisposing }: Whereabouts, target: Node): boolean {
  if (!scope) return isOver ?? false;
  if (scope.disposed) return true;
  if (!scope.disposal || scope.committing) return false;
  if (!isDisposing) return true;
  return target.lifetime === 'scoped' && (recordOf(target, scope)?.hasEnded ?? true);
}

/** What a scope must have been given in order to build `target`. */
function inputsOf(target: Node): Node[] {
  return [...reachedFrom([target], (node) => (isOptionalValue(node) ? NONE : node.deps))].filter(
    ({ kind, lifetime }) => kind === 'valueOfScope' || (kind === 'host' && lifetime === 'scoped'),
  );
}

/** A scope that a server has yet to open will be given every value. */
function canGive(scope: ScopeState | undefined, input: Node): boolean {
  if (!scope) return true;
  if (input.kind === 'host') return scope.host !== undefined;
  if (scope.arrival) return !scope.arrival.failure;
  return isGiven(input, scope);
}
