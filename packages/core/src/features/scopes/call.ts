import type { UnitOptions } from '@interbubble/contracts';
import type { LateScopeOptions } from '../../model/api.js';
import type { Node } from '../../model/nodes.js';
import { Unit } from './unit.js';

export type Work = (scope: Unit) => unknown;

/** One call of `run`, or of a `perScope` function. */
export interface Call {
  /** Stands for the work in a shutdown. */
  readonly node: Node;
  readonly work: Work;
  readonly options: LateScopeOptions;
  /** Each id in `scopeValues` must be given. */
  readonly requireAll: boolean;
  readonly retry?: UnitOptions['retry'];
}
