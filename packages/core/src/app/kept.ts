import type { Node } from '../graph/nodes.js';
import type { Instance } from './records.js';

/** To look through this many costs less than to make a `Map`. */
const FEW = 8;

/** The records of a scope's services, by node. Most scopes have only a few. */
export class Kept {
  #last: Instance | undefined = undefined;
  #count = 0;
  #byNode: Map<Node, Instance> | undefined = undefined;

  get(node: Node): Instance | undefined {
    if (this.#byNode) return this.#byNode.get(node);
    let record = this.#last;
    while (record && record.node !== node) record = record.keptBefore;
    return record;
  }

  add(record: Instance): void {
    record.keptBefore = this.#last;
    this.#last = record;
    if (this.#byNode) this.#byNode.set(record.node, record);
    else if (++this.#count > FEW) this.#byNode = new Map(this.all().map((one) => [one.node, one]));
  }

  /** In the order of adding. */
  all(): Instance[] {
    const records: Instance[] = [];
    for (let record = this.#last; record; record = record.keptBefore) records.push(record);
    return records.reverse();
  }
}
