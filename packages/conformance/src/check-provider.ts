import {
  compose,
  formatId,
  InterbubbleError,
  mount,
  type App,
  type Definition,
  type Id,
  type Scope,
  type ServiceProvider,
} from '@interbubble/core';
import { controlsOf, suppliedIds, withRequired } from '@interbubble/core/internal';

/** The options of `checkProvider`. */
export interface CheckProviderOptions {
  /** One for each required import, and for each export of another module that it extends. */
  readonly fakes?: readonly Definition[];
  /** How many milliseconds the whole check may take; 10,000 by default. */
  readonly timeout?: number;
}

const idsOf = (definitions: readonly Definition[]): Id[] =>
  definitions.flatMap((definition) => (definition && 'id' in definition ? [definition.id] : []));

const listsOf = ({ services = [], modules = [] }: ServiceProvider): Id[] => [
  ...idsOf(services.filter(({ kind }) => kind === 'contribute')),
  ...withRequired(modules).flatMap(listsOf),
];

/**
 * Runs one provider alone: starts it, gets every export in a scope, runs its extensions and
 * contributions, commits one scope, rolls back another, and disposes it.
 * It rejects with the one failure, or with all of them in `errors`.
 * @example await checkProvider(mail, { fakes: [value(Logger, console)] });
 */
export async function checkProvider(
  provider: ServiceProvider,
  options: CheckProviderOptions = {},
): Promise<void> {
  const { fakes = [], timeout = 10_000, ...unknown } = Object(options) as CheckProviderOptions;
  if (Object.keys(unknown).length || !Array.isArray(fakes) || !(timeout > 0)) {
    throw new InterbubbleError(
      'INVALID_MODULE',
      'checkProvider() takes { fakes, timeout }: a list of definitions, and milliseconds.',
    );
  }
  const app = composeWith(provider, fakes);
  const exports = (provider.exports ?? []).map((link) =>
    typeof link === 'object' ? link.id : link,
  );
  const ids = new Set([...exports, ...listsOf(provider), ...idsOf(fakes)]);

  const failures: InterbubbleError[] = [];
  const controller = new AbortController();
  const timer = setTimeout(() => controller.abort(), Math.min(timeout, 2 ** 31 - 1));
  const expired = new Promise((done) => controller.signal.addEventListener('abort', done));
  async function attempt(what: string, work: Promise<unknown>): Promise<void> {
    // One more turn lets an aborted start say what was pending.
    const late = expired
      .then(() => new Promise((done) => setTimeout(done)))
      .then(() => {
        throw new InterbubbleError('START_ABORTED', `${what} did not finish within ${timeout} ms.`);
      });
    await Promise.race([work, late]).catch((error: InterbubbleError) => failures.push(error));
  }

  await attempt('The start', app.start({ signal: controller.signal }));
  if (!failures.length) {
    const scope = app.createScope();
    for (const id of ids) {
      if (!controller.signal.aborted) await attempt(`Getting ${formatId(id)}`, build(scope, id));
    }
    if (!failures.length) await attempt('The commit', commit(scope));
    await attempt("The scope's disposal", disposeLoudly(app, scope));
    if (!failures.length) await attempt('The rollback', rollBack(app, ids));
    await attempt('Disposal', app.dispose());
  }
  clearTimeout(timer);

  const [first, second] = failures;
  if (!first) return;
  if (!second) throw first;
  const list = failures
    .map(({ code, message }, index) => `${index + 1}. ${code}: ${message}`)
    .join('\n\n');
  throw new InterbubbleError(
    first.code,
    `${formatId(provider.name)} has ${failures.length} failures.\n\n${list}`,
    { errors: failures },
  );
}

async function commit(scope: Scope): Promise<void> {
  try {
    await scope.commit();
  } catch (cause) {
    const message = `A commit failed: ${String((cause as Error | undefined)?.message ?? cause)}`;
    throw new InterbubbleError('DISPOSE_FAILED', message, { cause, errors: [cause] });
  }
}

/** `scope.dispose()` only logs a failure that comes after a commit. */
async function disposeLoudly(app: App, scope: Scope): Promise<void> {
  await controlsOf(app).unitOf(scope).end();
}

/** Only a provider with a `commit` or a `rollback` has its services built a second time. */
async function rollBack(app: App, ids: Iterable<Id>): Promise<void> {
  if (!controlsOf(app).commits()) return;
  const scope = app.createScope();
  for (const id of ids) await build(scope, id);
  await scope.dispose({ error: new Error('checkProvider() fails this scope on purpose.') });
}

/** `getAsync` would also await a service that is itself a promise, so a plain `get` goes first. */
async function build(scope: Scope, id: Id): Promise<void> {
  try {
    scope.get(id);
  } catch (error) {
    if ((error as InterbubbleError).code !== 'NOT_STARTED') throw error;
    await scope.getAsync(id);
  }
}

function composeWith(provider: ServiceProvider, fakes: readonly Definition[]): App {
  const exports = idsOf(fakes);
  const brought = suppliedIds({ modules: provider?.requires });
  const replaces = exports.filter((id) => brought.includes(id));
  try {
    return compose({
      modules: [mount({ name: 'the fakes', exports, services: fakes }, { replaces }), provider],
    });
  } catch (error) {
    const { problems } = error as InterbubbleError;
    if (problems?.some(({ code }) => code === 'MISSING_IMPORT' || code === 'MISSING_TARGET')) {
      (error as Error).message +=
        '\n\nTo stand in for another module, pass { fakes: [value(id, …)] }.';
    }
    throw error;
  }
}
