// Keeps what was built: a singleton on its node, and a scoped service in its scope.
import { disposerOf } from '@interbubble/contracts/internal';
import { isFactory, NONE } from '../graph/nodes.js';
import { failure } from '../messages/failures.js';
import { isAbsent } from './absence.js';
import { own } from './disposal.js';
import { Kept } from './kept.js';
import { enlistKept } from './outcomes.js';
import { isPassedOn } from './ownership.js';
import { currentPath } from './path.js';
import { addUse, finish, Instance, noteUse } from './records.js';
import { forbidRetry } from './tasks.js';

/** `services` are the arguments that it was built from. */
export function keep(record: Instance, services: readonly unknown[], service: unknown): unknown {
  const { node, scope } = record;
  if (isFactory(node) || node.kind === 'extend') ownIfBuilt(record, services, service);
  finish(record, service);
  if (node.lifetime === 'singleton') {
    node.record = record;
    node.instance = service;
    node.ready = true;
    if (node.hooks) noteBuilt(record);
  } else {
    scope.instances ??= new Kept();
    scope.instances.add(record);
    if (node.outcomes) enlistKept(record);
  }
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
      if (record.node.kind === 'resource') forbidRetry(error);
      throw failure(error, path, (dep) => isAbsent(dep, record.scope));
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
  app.built.add(node);
  if (!root.disposal || !stop || start || app.stopped.has(node)) return;
  // It came too late for the other hooks, so its own runs as a user of it, before its disposal.
  app.stopped.add(node);
  const hook = new Instance(node, root);
  addUse(hook, record);
  finish(hook, service);
  own(hook, () => stop(service));
}
