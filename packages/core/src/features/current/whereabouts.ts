// Which unit the running code belongs to.
import type { ScopeSource } from '@interbubble/contracts/internal';
import { Slot } from '../../kernel/slots.js';
import { OpenScope } from '../scopes/open-scope.js';
import type { Unit } from '../scopes/unit.js';
import { AsyncLocal } from './async-local.js';

/** Where code runs. A server opens a request's scope only when something needs it. */
export interface Whereabouts {
  /** The unit, if it has been opened. */
  readonly opened: Unit | undefined;
  /** A unit that was never opened has ended if this is true. */
  readonly isOver: boolean;
  /** The code is one of the unit's disposers or rollbacks. */
  readonly isDisposing: boolean;
  /** Gives the unit to code that is about to use it. */
  use(): Unit;
}

export const HERE = /* @__PURE__ */ new Slot(() => new AsyncLocal<Whereabouts>());

export class InUnit implements Whereabouts {
  readonly isOver = false;

  constructor(
    readonly opened: Unit,
    readonly isDisposing: boolean,
  ) {}

  use(): Unit {
    return this.opened;
  }
}

export class InSource implements Whereabouts {
  readonly isDisposing = false;

  constructor(readonly source: ScopeSource) {}

  get opened(): Unit | undefined {
    const scope = this.source.openedScope;
    return scope && OpenScope.unitOf(scope);
  }

  get isOver(): boolean {
    return this.source.isOver;
  }

  use(): Unit {
    return OpenScope.unitOf(this.source.useScope())!;
  }
}
