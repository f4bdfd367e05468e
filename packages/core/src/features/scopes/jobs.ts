// The work that a shutdown waits for: of `run`, of `perScope`, of `hold` and of requests.
import { Roster } from '@interbubble/contracts/internal';
import type { Pending } from '../../kernel/deadline.js';
import { Slot } from '../../kernel/slots.js';
import type { AppState } from '../../kernel/state.js';
import type { Graph } from '../../model/modules.js';
import { createNode, type Node, type PerScopeNode } from '../../model/nodes.js';
import type { Unit } from './unit.js';

export interface Job extends Pending {
  /** A child app's job has none until its work begins. */
  readonly scope: Unit | undefined;
}

export class Jobs extends Roster<Job> {
  /** False once a shutdown has no time left to give to another. */
  areTaken = true;
  /** A shutdown has given them their time. */
  areOver = false;
  #anyWork: PerScopeNode | undefined;

  constructor(private readonly graph: Graph) {
    super();
  }

  /** Stands for work that may use any export. */
  get anyWork(): PerScopeNode {
    const { root } = this.graph;
    if (!this.#anyWork) {
      this.#anyWork = createNode('perScope', 'a request, run() or hold()', root);
      this.#anyWork.services = [...root.suppliers.values()];
    }
    return this.#anyWork;
  }
}

export const JOBS = /* @__PURE__ */ new Slot(({ graph }: AppState) => new Jobs(graph));

/** Most jobs end with no shutdown waiting, so the promise is made on demand. */
class KeptJob implements Job {
  end: (() => void) | undefined;
  #done: Promise<void> | undefined;

  constructor(
    readonly node: Node,
    readonly scope: Unit | undefined,
  ) {}

  get done(): Promise<void> {
    return (this.#done ??= new Promise((end) => (this.end = end)));
  }
}

/** Makes a shutdown wait for the unit, until the result is called. */
export function keepAsJob(app: AppState, unit: Unit | undefined, node?: Node): () => void {
  const jobs = JOBS.of(app);
  const job = new KeptJob(node ?? jobs.anyWork, unit);
  const place = jobs.join(job);
  return () => {
    jobs.leave(place);
    job.end?.();
  };
}
