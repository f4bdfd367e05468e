// A unit whose transactions are savepoints. What it saves is final only once the outermost unit has committed.
import { Slot } from '../../kernel/slots.js';
import type { Instance, ScopeState } from '../../kernel/state.js';
import type { DisposalFailure } from '../../messages/failures.js';
import { cannotBeUndone } from '../../messages/transactions.js';
import { reachedFrom } from '../../model/components.js';
import type { AnyContainer } from '../../model/modules.js';
import { laterReadsOf, NONE, type Node, type Outcomes } from '../../model/nodes.js';
import { endUnit } from '../scopes/ending.js';
import { JOBS } from '../scopes/jobs.js';
import { Unit } from '../scopes/unit.js';

/** The nested units that have succeeded in a unit, and that end with it. */
const SUCCEEDED = /* @__PURE__ */ new Slot((): NestedUnit[] => []);

export class NestedUnit extends Unit {
  /** A savepoint of its own has been released, so the caller has some of its writes. */
  hasReleased = false;
  #hasReturned = false;

  constructor(
    readonly caller: Unit,
    host: AnyContainer | undefined,
  ) {
    super(caller.app, host);
  }

  /** Once it has returned, it no longer has its turn to make a savepoint. */
  override get mayBuild(): boolean {
    return !this.#hasReturned && super.mayBuild;
  }

  override noteCommitted(record: Instance): void {
    (this.onSaved ??= []).push(() => (record.undo = undefined));
  }

  override noteSaved(): void {
    const { caller } = this;
    (caller.onSaved ??= []).push(...(this.onSaved?.splice(0) ?? NONE));
    caller.uncommitted ??= new Map();
  }

  override admit({ node }: Instance, { commit }: Outcomes): void {
    if (!commit || usesTransaction(node)) return;
    const error = cannotBeUndone(node);
    this.outcome.fail(error);
    throw error;
  }

  /** Leaves its rollbacks and its disposal to the caller. */
  handOver(): void {
    this.#hasReturned = true;
    SUCCEEDED.of(this.caller).push(this);
  }
}

function usesTransaction(node: Node): boolean {
  const reads = (user: Node): Node[] => {
    if (user.kind === 'inherited') return [user.origin];
    return user.kind === 'current' ? user.services : [...user.deps, ...laterReadsOf(user)];
  };
  return [...reachedFrom([node], reads)].some(({ outcomes }) => outcomes?.transaction);
}

export const hasNestedUnits = (scope: ScopeState): boolean => SUCCEEDED.peek(scope) !== undefined;

/** They were built after the caller's own services, and may use its values, so they end first. */
export async function endNestedUnits(caller: Unit, failures: DisposalFailure[]): Promise<void> {
  for (const unit of SUCCEEDED.of(caller).splice(0).reverse()) {
    await endUnit(unit, caller.outcome.failure).catch((error: unknown) =>
      failures.push({ node: JOBS.of(unit.app).anyWork, error }),
    );
  }
}
