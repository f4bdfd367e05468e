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

export const along = (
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

/** The path up to the first node that it meets for a second time. */
export function firstLoop(path: Path): Path | undefined {
  const seen = new Set<Node>();
  for (const [index, node] of path.entries()) {
    if (seen.has(node)) return path.slice(0, index + 1);
    seen.add(node);
  }
  return undefined;
}

/** Wraps what user code or a container threw, unless it has been wrapped before. */
export function failure(
  error: unknown,
  path: Path,
  isAbsent: (dep: Node) => boolean,
): InterbubbleError {
  const ours = isInterbubbleError(error);
  if (ours && error.path) return error;
  if (
    path.length >= DEEP &&
    (overflowed(error) || overflowed((error as Error | undefined)?.cause))
  ) {
    const loop = firstLoop(path);
    if (loop) return cycle(loop);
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
    `${absentImportsOf(at, isAbsent)}The original error is this one's cause.`,
    { cause: error },
  );
}

/** No declaration shows what a container reads, so all of its module's imports count. */
function absentImportsOf({ kind, deps, module }: Node, isAbsent: (dep: Node) => boolean): string {
  const isOfContainer = kind === 'entry' || kind === 'privateEntry' || kind === 'container';
  const read = isOfContainer ? [...module.imports.values()].map((link) => link.supplier!) : deps;
  const ids = [...new Set(read.filter(isAbsent).map(({ id }) => formatId(id)))].slice(0, MAX_SHOWN);
  if (ids.length === 0) return '';
  const [noun, verb, them] = ids.length > 1 ? ['imports', 'were', 'them'] : ['import', 'was', 'it'];
  return `The optional ${noun} ${ids.join(', ')} ${verb} absent. If that is the reason, supply ${them}, or allow for undefined.\n`;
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

export const valuesPending = (path: Path): InterbubbleError =>
  along(
    'NOT_STARTED',
    path,
    `The scope's values are async, and ${formatId(path.at(-1)!.id)} has not arrived yet.`,
    'Use await scope.getAsync(id).',
  );

export const listNotJoined = (id: Id): InterbubbleError =>
  new InterbubbleError(
    'NOT_STARTED',
    `The number of items in ${formatId(id)} is not known until the app has started.\nCall await app.start() before reading the list.`,
    { id, path: [id] },
  );

/** `stale` is the `NOT_STARTED` that came back although `awaited` is ready. */
export function noProgress(stale: InterbubbleError, awaited: Node): InterbubbleError {
  const { id, module, path, message } = stale;
  const steps = message
    .split('\n')
    .slice(1, -1)
    .map((step) => `\n${step}`);
  return new InterbubbleError(
    'FACTORY_FAILED',
    `A build that lacked ${label(awaited)} failed again after that was ready, so a container has kept the first failure.${steps.join('')}\n` +
      'Cache no rejected promise in that factory, or split the modules so that they do not import from each other.',
    { id, module, path, cause: stale },
  );
}

export const startFailed = (node: Node, cause: unknown): InterbubbleError =>
  along(
    'FACTORY_FAILED',
    [node],
    `Cannot start ${label(node)}: ${messageOf(cause)}`,
    "The original error is this one's cause.",
    { cause },
  );

export const scopedSingleton = (path: Path, { local, module }: Node): InterbubbleError =>
  along(
    'INVALID_MODULE',
    path,
    `${nameOf(module)} exports ${formatId(local)} as scoped, but its container keeps one instance for all scopes.`,
    'Make it scoped or transient in the container, or remove the lifetime from the export.',
  );

export const containerInUse = (
  module: Module,
  owner: Module,
  isSameApp: boolean,
): InterbubbleError =>
  misused(
    `The container of ${nameOf(module)} already belongs to ${nameOf(owner)}${isSameApp ? '' : ' in another app'}, and cannot hold the imports of both.\n` +
      'Make a new container inside container(), on each call.',
    module,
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

/** Only the scope of a job gets as far as a `path` without its values. */
export function valueLacking(id: Id, path?: Path): InterbubbleError {
  const what = `The scope lacks ${formatId(id)}, which scopeValues lists.`;
  const fix = `Pass it: ${path ? 'inScope(work, ' : 'createScope('}{ values: [value(id, …)] }).`;
  if (path) return along('MISSING_DEPENDENCY', path, what, fix);
  return new InterbubbleError('MISSING_DEPENDENCY', `${what}\n${fix}`, { id });
}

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
  /** It was the commit of something that was built late. */
  readonly isCommit?: boolean;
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
