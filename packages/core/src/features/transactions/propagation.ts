// Runs work that joins the calling unit, is nested in it, or only has its values.
import { Slot } from '../../kernel/slots.js';
import { assertOpen, type AppState } from '../../kernel/state.js';
import { within } from '../../kernel/within.js';
import { joinsWithValues } from '../../messages/transactions.js';
import type { AnyContainer } from '../../model/modules.js';
import { HERE, type Whereabouts } from '../current/whereabouts.js';
import type { Call } from '../scopes/call.js';
import { hold, keepOpenFor } from '../scopes/ending.js';
import { openScope } from '../scopes/open-scope.js';
import { Unit } from '../scopes/unit.js';
import { openJob, PROPAGATION, runAndCommit, runOutermost } from '../scopes/work.js';
import { withValuesOf } from './inherited.js';
import { NestedUnit } from './nested-unit.js';
import { openIn } from './opening.js';

/** Settles when a unit's latest nested unit has returned. */
const TURNS = /* @__PURE__ */ new Slot((): { last?: Promise<unknown> } => ({}));

export function withPropagation(app: AppState): void {
  const local = HERE.of(app);
  PROPAGATION.of(app).run = (call, how) => {
    const caller = callerIn(local.get());
    if (!caller) return runOutermost(call, (one) => openJob(app, one));
    if (how === 'new' || !isAtWork(caller)) return runApart(call, caller);
    return how === 'required' ? join(call, caller) : nest(call, caller);
  };
}

function callerIn(here: Whereabouts | undefined): Unit | undefined {
  const hasEnded = !here || (here.opened ? !here.opened.mayBuild : here.isOver);
  return hasEnded ? undefined : here.use();
}

/** False once it has committed. A `commit` hook still works in the transactions that come after it. */
function isAtWork(unit: Unit): boolean {
  const { stage, hasSaved } = unit.outcome;
  if (stage === 'committing') return openIn(unit).length > 0;
  return stage === 'working' || (stage === 'failed' && !hasSaved);
}

function inheriting(call: Call, caller: Unit): Call {
  return {
    ...call,
    options: { ...call.options, values: withValuesOf(caller, call.options.values) },
  };
}

function runApart(call: Call, caller: Unit): Promise<unknown> {
  const { app } = caller;
  return runOutermost(inheriting(call, caller), (one) =>
    openJob(app, one, (host) => new Unit(app, host ?? caller.host)),
  );
}

function join({ work, options }: Call, caller: Unit): Promise<unknown> {
  if (options.values !== undefined || options.host !== undefined) throw joinsWithValues();
  const { prerequisite } = caller;
  const running = prerequisite
    ? prerequisite.then(() => work(caller))
    : new Promise((done) => done(work(caller)));
  return hold(caller, running);
}

function nest(call: Call, caller: Unit): Promise<unknown> {
  const turns = TURNS.of(caller);
  const running = Promise.resolve(turns.last).then(() =>
    runNested(inheriting(call, caller), caller),
  );
  keepOpenFor(caller, (turns.last = running.catch(() => {})));
  return running;
}

async function runNested({ work, options, requireAll }: Call, caller: Unit): Promise<unknown> {
  assertOpen(caller);
  const create = (host: AnyContainer | undefined): Unit =>
    new NestedUnit(caller, host ?? caller.host);
  const unit = openScope(caller.app, options, requireAll, create) as NestedUnit;
  try {
    const result = await within(unit, () => runAndCommit(unit, work));
    unit.handOver();
    return result;
  } catch (error) {
    // Some of its writes can no longer be undone alone.
    if (unit.hasReleased) caller.outcome.fail(error);
    throw error;
  }
}
