// Takes in what has just been built: keeps it, and arranges for its end.
import { BUILD, disposerOf } from '@interbubble/contracts/internal';
import { failure } from '../messages/failures.js';
import { isFactory, NONE } from '../model/nodes.js';
import { own } from './disposal.js';
import { HOOKS } from './hook-state.js';
import { addUse, finish, noteUse, remember } from './instances.js';
import { isPassedOn } from './ownership.js';
import { currentPath } from './path.js';
import { Instance } from './state.js';
import { forbidRetry } from './tasks.js';

/** `services` are the arguments that it was built from. */
export function keep(record: Instance, services: readonly unknown[], service: unknown): unknown {
  const { node, scope } = record;
  if (isFactory(node) || node.kind === 'extend') ownIfBuilt(record, services, service);
  finish(record, service);
  remember(record);
  if (BUILD.keepsHooks && node.hooks) noteBuilt(record);
  if (BUILD.keepsCommits && node.outcomes) scope.app.scopes!.enlist(record);
  return service;
}

/** Only its disposal finds it again. */
export function keepTransient(record: Instance, service: unknown): unknown {
  const { scope } = record;
  ownIfBuilt(record, NONE, service);
  finish(record, service);
  noteUse(scope.app, record, scope);
  return service;
}

export function keepWhenReady(
  record: Instance,
  services: readonly unknown[],
  pending: unknown,
): Promise<unknown> {
  const path = currentPath(record.scope.app);
  return Promise.resolve(pending).then(
    (service) => keep(record, services, service),
    (error: unknown) => {
      // A resource's factory has effects, so it is not run again.
      if (BUILD.keepsScopes && record.node.kind === 'resource') forbidRetry(error);
      throw failure(error, path, (dep) => record.scope.lacks(dep));
    },
  );
}

function ownIfBuilt(record: Instance, services: readonly unknown[], service: unknown): void {
  const { node, scope } = record;
  const dispose = isFactory(node) ? node.dispose : undefined;
  if (dispose) return own(record, dispose.bind(undefined, service), service);
  const method = disposerOf(service);
  if (method && !isPassedOn(service as object, services, node, scope))
    own(record, method.bind(service), service);
}

function noteBuilt(record: Instance): void {
  const { node, scope: root, service } = record;
  const { app } = root;
  const { start, stop } = node.hooks!;
  const { built, stopped } = HOOKS.of(app);
  built.add(node);
  if (!root.disposal || !stop || start || stopped.has(node)) return;
  // It came too late for the other hooks, so its own runs as a user of it, before its disposal.
  stopped.add(node);
  const hook = new Instance(node, root);
  addUse(hook, record);
  finish(hook, service);
  own(hook, () => stop(service));
}
