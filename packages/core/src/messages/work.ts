// What goes wrong with `commit` and `current`.
import { formatId, type InterbubbleError } from '@interbubble/contracts';
import type { Node } from '../model/nodes.js';
import { along } from './failures.js';
import { label } from './paths.js';
import { prose } from './prose.js';

/** `path` is what is being built right now. */
export function noCurrentScope(path: readonly Node[], user: Node, target: Node): InterbubbleError {
  const singleton = path.findLast(({ lifetime }) => lifetime === 'singleton');
  return along(
    'SCOPE_REQUIRED',
    [...(singleton ? path : [user]), target],
    prose(`${label(user)} asked for the current ${formatId(target.id)} outside any scope.`),
    prose(
      singleton
        ? `${label(singleton)} is a singleton, and is built in no scope. Keep the handle, and call get() in a method.`
        : 'Call it inside app.run(), or ask isActive() first. A scope that you made follows only the code that it enters: scope.enter(() => scope.get(id).method()).',
    ),
  );
}

export const neverCommitted = (path: readonly Node[]): InterbubbleError =>
  along(
    'INVALID_MODULE',
    path,
    prose(
      `${label(path.at(-1)!)} is exported with commit or rollback, but its container builds another for this user, which would get neither.`,
    ),
    prose(
      "Make it scoped in the container, or define it in the module's services, which the container sees.",
    ),
  );

export const commitUnseen = (path: readonly Node[], entry: Node): InterbubbleError =>
  along(
    'INVALID_MODULE',
    path,
    prose(
      `${label(entry)} is exported with commit or rollback, but its container could build another for ${formatId(path.at(-1)!.id)} unseen, which would get neither.`,
    ),
    prose(
      "Make it scoped in the container, export the entry itself and not an alias, or define it in the module's services.",
    ),
  );
