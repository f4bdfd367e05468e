import type { FactoryDefinition } from '@interbubble/contracts';
import type { Failure } from '@interbubble/contracts/internal';
import { keptIn } from '../../kernel/instances.js';
import { Slot } from '../../kernel/slots.js';
import { ScopeState, type AppState, type Instance } from '../../kernel/state.js';
import type { AnyContainer } from '../../model/modules.js';
import { isOptionalValue, NONE, originalOf, type Node, type Outcomes } from '../../model/nodes.js';
import { Outcome } from './outcome.js';

/** A service that has yet to commit or roll back. A lazy one is built before its record has it. */
export interface Enlisted extends Outcomes {
  readonly service: () => unknown;
}

/** The scope of one unit of work, such as a request or a job. */
export class Unit extends ScopeState {
  /** What it has in child apps, each after its parent's. */
  parts: Map<AppState, Unit> | undefined;
  /** Who ends it. A server that has found nothing to commit does not wait for commits. */
  owner: 'job' | 'hand' | 'server' | 'server without commits' = 'job';
  uncommitted: Map<Instance, Enlisted> | undefined;
  /** What follows the next round of commits, if that succeeds. */
  onSaved: ((outermost: Unit) => void)[] | undefined;
  /** The commits that are running. */
  round: Promise<void> | undefined;
  /** The promises that keep it open. */
  holds: Set<Promise<unknown>> | undefined;
  /** Scope values that are worked out when first needed. */
  lateValues: Map<Node, FactoryDefinition> | undefined;
  /** How its async values failed. Until they have arrived, they are its `prerequisite`. */
  valuesFailure: Failure | undefined;

  constructor(
    app: AppState,
    /** The host's own scope, if one is linked. */
    readonly host: AnyContainer | undefined,
    readonly outcome = new Outcome(),
  ) {
    super(app);
  }

  /** The unit that commits and ends it: itself, unless it is a child app's part of another. */
  get whole(): Unit {
    return this;
  }

  /** A commit that the disposal waits for may still build. */
  override get mayBuild(): boolean {
    return !this.disposal || this.round !== undefined;
  }

  override lacks(node: Node): boolean {
    if (!isOptionalValue(node)) return super.lacks(node);
    return !this.prerequisite && !this.disposed && !this.isGiven(originalOf(node.deps[0]!));
  }

  /** The record's commit has run, or it has none and all others have. */
  noteCommitted(record: Instance): void {
    record.undo = undefined;
  }

  /** A round of commits has succeeded. */
  noteSaved(): void {
    for (const step of this.onSaved?.splice(0) ?? NONE) step(this);
  }

  /** A service has been enlisted. This throws if the unit cannot take it. */
  admit?(record: Instance, outcomes: Outcomes): void;

  isGiven(value: Node): boolean {
    return Boolean(keptIn(this, value) || this.lateValues?.has(value) || this.host?.has(value.id));
  }
}

/** Set for a child app, whose scopes are parts of its topmost ancestor's. */
export const PARTS = /* @__PURE__ */ new Slot((): { open?: (whole: Unit) => Unit } => ({}));

/** What a unit has in `app`. It is opened if need be. */
export function partOf(whole: Unit, app: AppState): Unit {
  return app === whole.app ? whole : (whole.parts?.get(app) ?? PARTS.of(app).open!(whole));
}

export function linkedHostOf(scope: ScopeState): AnyContainer | undefined {
  return (scope as Partial<Unit>).host;
}
