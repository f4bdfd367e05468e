// What a composed app throws.
import {
  formatId,
  InterbubbleError,
  isInterbubbleError,
  type ErrorCode,
  type Id,
  type Problem,
} from '@interbubble/contracts';
import { BUILD } from '@interbubble/contracts/internal';
import { DEEP, MAX_SHOWN } from '../model/limits.js';
import type { Graph, Module } from '../model/modules.js';
import type { Node } from '../model/nodes.js';
import { didYouMean, whereIs } from './hints.js';
import { messageOf } from './malformed.js';
import { label, lastStep, nameOf, placeOf, showPath } from './paths.js';
import * as problem from './problems.js';
import { captive, chainTooLong, count, numbered } from './problems.js';
import { errorOf, prose } from './prose.js';

type Path = readonly Node[];

const raise = ({ code, message, ...place }: Problem): InterbubbleError =>
  errorOf(code, prose(message), place);

export const along = (
  code: ErrorCode,
  path: Path,
  what: string,
  advice: string,
  details?: object,
): InterbubbleError =>
  errorOf(code, prose(`${what}${showPath(path)}\n${advice}`), {
    ...placeOf(path),
    ...details,
  });

export const cycle = (path: Path): InterbubbleError => raise(problem.cycle(path));

// The last is what V8 says when the stack runs out in a regular expression, such as tsyringe's.
const OVERFLOWS = ['call stack', 'much recursion', 'Stack overflow'];

// No regular expression: compiling one with the stack nearly full ends the process.
const overflowed = (error: unknown): boolean =>
  OVERFLOWS.some((part) => messageOf(error).includes(part));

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
    BUILD.keepsChecks &&
    path.length >= DEEP &&
    (overflowed(error) || overflowed((error as Error | undefined)?.cause))
  ) {
    const loop = firstLoop(path);
    if (loop) return cycle(loop);
    return raise({ ...chainTooLong(path[0]!), path: placeOf(path).path });
  }
  const at = lastStep(path);
  if (BUILD.keepsObservation && ours && error.code === 'CYCLE') {
    // A container saw the cycle first, and knows only its own part of it.
    const start = path.find((node) => node.local === error.id && node.module === at.module);
    if (start) return cycle([...path, start]);
  }
  return along(
    ours && error.code === 'CYCLE' ? error.code : 'FACTORY_FAILED',
    path,
    prose(`Cannot build ${label(at)}: ${messageOf(error)}`),
    prose(`${absentImportsOf(at, isAbsent)}The original error is this one's cause.`),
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
    prose(`${label(at)} is scoped, but was asked for outside a scope.`),
    prose(
      "Get it from app.createScope(). To use the host's scopes, link one with app.createScope({ host }).",
    ),
  );
}

export const notStarted = (path: Path): InterbubbleError =>
  along(
    'NOT_STARTED',
    path,
    prose(`${label(path.at(-1)!)} is async, and has not been awaited yet.`),
    prose(
      path.at(-1)!.lifetime === 'scoped'
        ? 'Use await scope.getAsync(id).'
        : 'Call await app.start() first, or use await app.getAsync(id).',
    ),
  );

export const valuesPending = (path: Path): InterbubbleError =>
  along(
    'NOT_STARTED',
    path,
    prose(`The scope's values are async, and ${formatId(path.at(-1)!.id)} has not arrived yet.`),
    prose('Use await scope.getAsync(id).'),
  );

export const listNotJoined = (id: Id): InterbubbleError =>
  errorOf(
    'NOT_STARTED',
    prose(
      `The number of items in ${formatId(id)} is not known until the app has started.\nCall await app.start() before reading the list.`,
    ),
    { id, path: [id] },
  );

export const listChangedLength = (id: Id, before: number, now: number): InterbubbleError =>
  errorOf(
    'INVALID_MODULE',
    prose(
      `${formatId(id)} had ${count(before, 'item')} when it joined a container that binds each one, and now has ${now}.\nKeep its length the same, or export it as one array, without many.`,
    ),
    { id, path: [id] },
  );

/** `stale` is the `NOT_STARTED` that came back although `awaited` is ready. */
export const noProgress = (stale: InterbubbleError, awaited: Node): InterbubbleError =>
  errorOf(
    'FACTORY_FAILED',
    prose(
      `A build that lacked ${label(awaited)} failed again after that was ready, so a container has kept the first failure.${stepsIn(stale)}\n` +
        'Cache no rejected promise in that factory, or split the modules so that they do not import from each other.',
    ),
    { id: stale.id, module: stale.module, path: stale.path, cause: stale },
  );

function stepsIn({ message }: Error): string {
  const steps = message.split('\n').slice(1, -1);
  return steps.map((step) => `\n${step}`).join('');
}

export const startFailed = (node: Node, cause: unknown): InterbubbleError =>
  along(
    'FACTORY_FAILED',
    [node],
    prose(`Cannot start ${label(node)}: ${messageOf(cause)}`),
    prose("The original error is this one's cause."),
    { cause },
  );

export const scopedSingleton = (path: Path, { local, module }: Node): InterbubbleError =>
  along(
    'INVALID_MODULE',
    path,
    prose(
      `${nameOf(module)} exports ${formatId(local)} as scoped, but its container keeps one instance for all scopes.`,
    ),
    prose('Make it scoped or transient in the container, or remove the lifetime from the export.'),
  );

export const containerInUse = (
  module: Module,
  owner: Module,
  isSameApp: boolean,
): InterbubbleError =>
  misused(
    prose(
      `The container of ${nameOf(module)} already belongs to ${nameOf(owner)}${isSameApp ? '' : ' in another app'}, and cannot hold the imports of both.\n` +
        'Make a new container inside container(), on each call.',
    ),
    module,
  );

export const missingEntry = (path: Path, { exported, local, module }: Node): InterbubbleError =>
  along(
    exported ? 'MISSING_EXPORT' : 'MISSING_DEPENDENCY',
    path,
    prose(
      `${nameOf(module)} ${exported ? 'exports' : 'needs'} ${formatId(local)}, but its container has no such entry.`,
    ),
    prose('Register it there, import it, or correct the local name.'),
  );

export const missingOverridden = (module: Module, id: Id): InterbubbleError =>
  errorOf(
    'MISSING_TARGET',
    prose(
      `mount() overrides ${formatId(id)}, which the container of ${nameOf(module)} lacks.\nUse its name inside the module.`,
    ),
    { id, module: module.name, path: [id] },
  );

export const misused = (what: string, module?: Module): InterbubbleError =>
  errorOf('INVALID_MODULE', what, { module: module?.name, path: [] });

export const badOption = (method: string, text: string): InterbubbleError =>
  misused(`In ${method}(), options${text}`);

export const notFound = (graph: Graph, id: Id): InterbubbleError =>
  errorOf(
    'NOT_FOUND',
    prose(
      `Nothing supplies ${formatId(id)}.\n` +
        whereIs(
          graph,
          id,
          graph.root.suppliers.keys(),
          'Export it from a module, or register it in the host.',
        ),
    ),
    { id },
  );

export const notVisible = (module: Module, id: Id): InterbubbleError =>
  errorOf(
    'NOT_FOUND',
    prose(
      `${nameOf(module)} cannot see ${formatId(id)}.\n${didYouMean(id, module.visible.keys())}Add it to that module's imports or services.`,
    ),
    { id, module: module.name },
  );

/** Only the scope of a job gets as far as a `path` without its values. */
export function valueLacking(id: Id, path?: Path): InterbubbleError {
  const what = prose(`The scope lacks ${formatId(id)}, which scopeValues lists.`);
  const fix = prose(
    `Pass it: ${path ? 'inScope(work, ' : 'createScope('}{ values: [value(id, …)] }).`,
  );
  if (path) return along('MISSING_DEPENDENCY', path, what, fix);
  return errorOf('MISSING_DEPENDENCY', prose(`${what}\n${fix}`), { id });
}

export const valueUndeclared = (id: Id): InterbubbleError =>
  errorOf(
    'MISSING_TARGET',
    prose(
      `The scope is given ${formatId(id)}, which is not declared.\nList it in compose({ scopeValues }).`,
    ),
    { id },
  );

export const disposed = (owner: string, id?: Id): InterbubbleError =>
  errorOf(
    'DISPOSED',
    prose(
      `${id ? `Cannot get ${formatId(id)}: the` : 'The'} ${owner} is disposed.\nFinish the work before disposing it, or make a new ${owner}.`,
    ),
    { id, path: id ? [id] : [] },
  );

export const startAborted = (pending: Path, cause: unknown): InterbubbleError =>
  errorOf(
    'START_ABORTED',
    prose(
      `The start was aborted, and the app is disposed.\nStill pending: ${pending.map(label).join(', ') || 'nothing'}.`,
    ),
    { cause },
  );

export interface DisposalFailure {
  readonly node: Node;
  readonly error: unknown;
}

export function disposeFailed(failures: readonly DisposalFailure[]): InterbubbleError {
  // A library shows its users the errors themselves.
  const message = BUILD.keepsScopes ? summaryOf(failures) : '';
  return new InterbubbleError('DISPOSE_FAILED', message, {
    errors: failures.map(({ error }) => error),
  });
}

function summaryOf(failures: readonly DisposalFailure[]): string {
  const shown = failures
    .slice(0, MAX_SHOWN)
    .map(({ node, error }) => `${label(node)}: ${messageOf(error)}`);
  return `Disposal finished with ${count(failures.length, 'failure')}.${numbered(shown, failures.length)}`;
}
