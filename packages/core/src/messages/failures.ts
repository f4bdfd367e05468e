// What a composed app throws.
import {
  formatId,
  InterbubbleError,
  isInterbubbleError,
  type ErrorCode,
  type Id,
  type Problem,
} from '@interbubble/contracts';
import type { Graph, Module } from '../graph/modules.js';
import type { Node } from '../graph/nodes.js';
import { DEEP, MAX_SHOWN } from '../limits.js';
import { didYouMean, whereIs } from './hints.js';
import { messageOf } from './malformed.js';
import { label, lastStep, nameOf, placeOf, showPath } from './paths.js';
import * as problem from './problems.js';
import { captive, chainTooLong, count, numbered } from './problems.js';

type Path = readonly Node[];

const raise = ({ code, message, ...place }: Problem): InterbubbleError =>
  new InterbubbleError(code, message, place);

const along = (
  code: ErrorCode,
  path: Path,
  what: string,
  advice: string,
  details?: object,
): InterbubbleError =>
  new InterbubbleError(code, `${what}${showPath(path)}\n${advice}`, {
    ...placeOf(path),
    ...details,
  });

export const cycle = (path: Path): InterbubbleError => raise(problem.cycle(path));

// No regular expression: compiling one with the stack nearly full ends the process.
const overflowed = (error: unknown): boolean =>
  ['call stack', 'much recursion'].some((part) => messageOf(error).includes(part));

/** Wraps what user code or a container threw, unless it has been wrapped before. */
export function failure(error: unknown, path: Path): InterbubbleError {
  const ours = isInterbubbleError(error);
  if (ours && error.path) return error;
  if (
    path.length >= DEEP &&
    (overflowed(error) || overflowed((error as Error | undefined)?.cause))
  ) {
    return raise({ ...chainTooLong(path[0]!), path: placeOf(path).path });
  }
  const at = lastStep(path);
  if (ours && error.code === 'CYCLE') {
    // A container saw the cycle first, and knows only its own part of it.
    const start = path.find((node) => node.local === error.id && node.module === at.module);
    if (start) return cycle([...path, start]);
  }
  return along(
    ours && error.code === 'CYCLE' ? error.code : 'FACTORY_FAILED',
    path,
    `Cannot build ${label(at)}: ${messageOf(error)}`,
    "The original error is this one's cause.",
    { cause: error },
  );
}

export function scopeRequired(path: Path): InterbubbleError {
  const holder = path.findLast((node) => node.lifetime === 'singleton');
  if (holder) return raise(captive(path, holder));
  const at = path.at(-1)!;
  return along(
    'SCOPE_REQUIRED',
    path,
    `${label(at)} is scoped, but was asked for outside a scope.`,
    "Get it from app.createScope(). To use the host's scopes, link one with app.createScope({ host }).",
  );
}

export const notStarted = (path: Path): InterbubbleError =>
  along(
    'NOT_STARTED',
    path,
    `${label(path.at(-1)!)} is async, and has not been awaited yet.`,
    path.at(-1)!.lifetime === 'scoped'
      ? 'Use await scope.getAsync(id).'
      : 'Call await app.start() first, or use await app.getAsync(id).',
  );

export const missingEntry = (path: Path, { exported, local, module }: Node): InterbubbleError =>
  along(
    exported ? 'MISSING_EXPORT' : 'MISSING_DEPENDENCY',
    path,
    `${nameOf(module)} ${exported ? 'exports' : 'needs'} ${formatId(local)}, but its container has no such entry.`,
    'Register it there, import it, or correct the local name.',
  );

export const missingOverridden = (module: Module, id: Id): InterbubbleError =>
  new InterbubbleError(
    'MISSING_TARGET',
    `mount() overrides ${formatId(id)}, which the container of ${nameOf(module)} lacks.\nUse its name inside the module.`,
    { id, module: module.name, path: [id] },
  );

export const misused = (what: string, module?: Module): InterbubbleError =>
  new InterbubbleError('INVALID_MODULE', what, { module: module?.name, path: [] });

export const badOption = (method: string, text: string): InterbubbleError =>
  misused(`In ${method}(), options${text}`);

export const notFound = (graph: Graph, id: Id): InterbubbleError =>
  new InterbubbleError(
    'NOT_FOUND',
    `Nothing supplies ${formatId(id)}.\n` +
      whereIs(
        graph,
        id,
        graph.root.suppliers.keys(),
        'Export it from a module, or register it in the host.',
      ),
    { id },
  );

export const notVisible = (module: Module, id: Id): InterbubbleError =>
  new InterbubbleError(
    'NOT_FOUND',
    `${nameOf(module)} cannot see ${formatId(id)}.\n${didYouMean(id, module.visible.keys())}Add it to that module's imports or services.`,
    { id, module: module.name },
  );

export const valueLacking = (id: Id): InterbubbleError =>
  new InterbubbleError(
    'MISSING_DEPENDENCY',
    `The scope lacks ${formatId(id)}, which scopeValues lists.\nPass it: createScope({ values: [value(id, …)] }).`,
    { id },
  );

export const valueUndeclared = (id: Id): InterbubbleError =>
  new InterbubbleError(
    'MISSING_TARGET',
    `The scope is given ${formatId(id)}, which is not declared.\nList it in compose({ scopeValues }).`,
    { id },
  );

export const disposed = (owner: string, id?: Id): InterbubbleError =>
  new InterbubbleError(
    'DISPOSED',
    `${id ? `Cannot get ${formatId(id)}: the` : 'The'} ${owner} is disposed.\nFinish the work before disposing it, or make a new ${owner}.`,
    { id, path: id ? [id] : [] },
  );

export const startAborted = (pending: Path, cause: unknown): InterbubbleError =>
  new InterbubbleError(
    'START_ABORTED',
    `The start was aborted, and the app is disposed.\nStill pending: ${pending.map(label).join(', ') || 'nothing'}.`,
    { cause },
  );

export interface DisposalFailure {
  readonly node: Node;
  readonly error: unknown;
}

export function disposeFailed(failures: readonly DisposalFailure[]): InterbubbleError {
  const shown = failures
    .slice(0, MAX_SHOWN)
    .map(({ node, error }) => `${label(node)}: ${messageOf(error)}`);
  return new InterbubbleError(
    'DISPOSE_FAILED',
    `Disposal finished with ${count(failures.length, 'failure')}.${numbered(shown, failures.length)}`,
    { errors: failures.map(({ error }) => error) },
  );
}
