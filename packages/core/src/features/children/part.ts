// A child app's share of a unit of work. The unit has one outcome, and commits and ends all its parts.
import { buildsOf, endOpenScope, endScope } from '../../kernel/disposal.js';
import { HOOKS } from '../../kernel/hook-state.js';
import { AppState, assertOpen, atLast, Instance, rememberScope } from '../../kernel/state.js';
import { commitsTooLate } from '../../messages/children.js';
import { jobRefused } from '../../messages/ending.js';
import type { DisposalFailure } from '../../messages/failures.js';
import type { RunOptions } from '../../model/api.js';
import { ancestorsOf } from '../../model/modules.js';
import type { Node, Outcomes } from '../../model/nodes.js';
import { JOBS, keepAsJob } from '../scopes/jobs.js';
import { IN_CHILD, openScope } from '../scopes/open-scope.js';
import { partOf, PARTS, Unit } from '../scopes/unit.js';
import { begin } from '../scopes/work.js';

export class Part extends Unit {
  /** The child has begun the unit, and so ends it if it cannot wait for it. */
  isBeginner = false;
  readonly #whole: Unit;
  readonly #above: Unit;

  constructor(app: AppState, above: Unit) {
    super(app, undefined, above.outcome);
    this.#above = above;
    this.#whole = above.whole;
    this.prerequisite = this.#whole.prerequisite?.then(() => (this.prerequisite = undefined));
    this.prerequisite?.catch(() => {});
  }

  override get whole(): Unit {
    return this.#whole;
  }

  override get above(): Unit {
    return this.#above;
  }

  override get mayBuild(): boolean {
    return !this.disposal && this.#whole.mayBuild;
  }

  override lacks(node: Node): boolean {
    return this.#whole.lacks(node);
  }

  override admit(record: Instance, outcomes: Outcomes): void {
    if (this.#whole.owner !== 'server without commits')
      return this.#whole.admit?.(record, outcomes);
    const error = commitsTooLate(record.node);
    this.outcome.fail(error);
    throw error;
  }
}

/** The child's disposal waits for it, as for a job that `node` stands for. */
function openPart(app: AppState, whole: Unit, node?: Node): Part {
  assertOpen(app.root);
  assertOpen(whole);
  const part = new Part(app, partOf(whole, app.parent!));
  (whole.parts ??= new Map()).set(app, part);
  rememberScope(whole);
  rememberScope(part);
  atLast(part, keepAsJob(app, part, node));
  return part;
}

function assertTakesJobs(app: AppState): void {
  assertOpen(app.root);
  if (!JOBS.of(app).areTaken) throw jobRefused();
}

/** Makes a child's scopes parts of its topmost ancestor's. */
export function openParts(app: AppState): void {
  const { top } = app;
  const family = [app, ...ancestorsOf(app).slice(0, -1)];
  PARTS.of(app).open = (whole) => (assertTakesJobs(app), openPart(app, whole));
  IN_CHILD.of(app).openScope = (options) => {
    family.forEach(assertTakesJobs);
    const part = openPart(app, openScope(top, options, true));
    part.isBeginner = true;
    return part;
  };
  IN_CHILD.of(app).begin = async (call) => {
    const { propagation } = Object(call.options) as RunOptions;
    const isOwnUnit = propagation === undefined || propagation === 'new';
    if (isOwnUnit) family.forEach(assertTakesJobs);
    // Until it has its parts, this is all that a disposal knows of the work.
    const releases = family.map((one) => keepAsJob(one, undefined));
    const release = (): void => releases.forEach((one) => one());
    function work(whole: Unit): unknown {
      const part = family.reduceRight(
        (_above, one) =>
          whole.parts?.get(one) ?? openPart(one, whole, one === app ? call.node : undefined),
        whole,
      ) as Part;
      part.isBeginner ||= isOwnUnit;
      release();
      return call.work(part);
    }
    try {
      return await begin(top, { ...call, node: JOBS.of(top).anyWork, work });
    } finally {
      release();
    }
  };

  const scopes = app.scopes!;
  app.scopes = {
    ...scopes,
    // Only a part that is cut short can meet commits that are still running.
    settle: (scope) => {
      const round = scope instanceof Part ? scope.whole.round : undefined;
      return (
        round &&
        app.deadline.wait(JOBS.of(app).anyWork, 'commit', round).then(
          () => {},
          () => {},
        )
      );
    },
  };
}

/** Makes each unit of the topmost app end its parts, after its commits and before its own disposers. */
export function endParts(top: AppState): void {
  const scopes = top.scopes!;

  async function settleWithParts(unit: Unit, failures: DisposalFailure[]): Promise<void> {
    const parts = (): Unit[] => [...unit.parts!.values()];
    await top.deadline.finishOrWarn('build', parts().flatMap(buildsOf));
    await scopes.settle(unit, failures);
    for (const part of parts().reverse()) await endScope(part, failures);
  }

  top.scopes = {
    ...scopes,
    settle: (scope, failures) =>
      scope instanceof Unit && scope.parts
        ? settleWithParts(scope, failures)
        : scopes.settle(scope, failures),
  };
}

/** Ends the units that a child has begun, and has no more time for. */
export async function endOwnUnits(app: AppState): Promise<void> {
  for (const part of app.openScopes.all().reverse()) {
    if (part instanceof Part && part.isBeginner)
      await endOpenScope(part.whole, HOOKS.of(app).failures);
  }
}
