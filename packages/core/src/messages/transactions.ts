// What goes wrong with a `transaction`, and with work that names a `propagation`.
import type { ErrorCode, InterbubbleError } from '@interbubble/contracts';
import type { Node } from '../model/nodes.js';
import { misused } from './failures.js';
import { label, placeOf } from './paths.js';
import { errorOf, prose } from './prose.js';

const about = (code: ErrorCode, node: Node, text: string): InterbubbleError =>
  errorOf(code, text, placeOf([node]));

export const endedEarly = (node: Node): InterbubbleError =>
  about(
    'FACTORY_FAILED',
    node,
    prose(
      `The library ended the transaction ${label(node)} before its unit of work had ended.\nReturn the promise of its callback form, await use() in the callback, and do not commit or roll back by hand.`,
    ),
  );

export const usedAgain = (node: Node): InterbubbleError =>
  about(
    'FACTORY_FAILED',
    node,
    prose(
      `The library tried to run the transaction ${label(node)} again, which cannot repeat the work.\nTurn its own retries off, and give run() the option "retry".`,
    ),
  );

export const notSaved = (node: Node): InterbubbleError =>
  about(
    'DISPOSED',
    node,
    prose(`The scope of the transaction ${label(node)} ended with no commit.`),
  );

export const answeredAsFailed = (): InterbubbleError =>
  errorOf(
    'DISPOSED',
    prose('The request was not answered as a success, so its transactions are rolled back.'),
    { path: [] },
  );

export const transactionFinished = (node: Node): InterbubbleError =>
  about(
    'DISPOSED',
    node,
    prose(
      `The transaction ${label(node)} has ended, and its connection may be someone else's.\nAwait the work before its unit ends, or get the transaction anew for each use, through current().`,
    ),
  );

export const savepointOpen = (node: Node): InterbubbleError =>
  about(
    'INVALID_MODULE',
    node,
    prose(
      `The transaction ${label(node)} has an open savepoint, with which this call would be undone.\nAwait the nested work first. Inside that, get the transaction from its own scope.`,
    ),
  );

export const hasNoSavepoints = (node: Node): InterbubbleError =>
  about(
    'INVALID_MODULE',
    node,
    prose(
      `Nested work cannot use the transaction ${label(node)}, which has no option "nested".\nAdd { nested: (tx, use) => tx.transaction(use) }, or use the propagation "required" or "new".`,
    ),
  );

export const cannotBeUndone = (node: Node): InterbubbleError =>
  about(
    'INVALID_MODULE',
    node,
    prose(
      `Nested work cannot use ${label(node)}. Its commit depends on no transaction, so it could not be undone with the caller.\nUse afterCommit in place of commit, or use the propagation "required" or "new".`,
    ),
  );

export const noCallerKnown = (): InterbubbleError =>
  misused(
    prose(
      'The option "propagation" needs an app that has a transaction() or a current(), on a platform with AsyncLocalStorage.\nNo other app knows which unit is calling.',
    ),
  );

export const joinsWithValues = (): InterbubbleError =>
  misused(
    prose(
      'Work that joins the calling unit cannot bring "values" or a "host".\nLeave them out, or use the propagation "new" or "nested".',
    ),
  );
