import type { Node } from '../graph/nodes.js';
import type { Instance } from './records.js';

/** To look through this many costs less than to make a `Map`. */
const FEW = 8;

interface Link {
  readonly record: Instance;
  readonly before: Link | undefined;
}

/** The records of a scope's services, by node. Most scopes have only a few. */
export class Kept {
  #last: Link | undefined = undefined;
  #count = 0;
  #byNode: Map<Node, Instance> | undefined = undefined;

  get(node: Node): Instance | undefined {
    if (this.#byNode) return this.#byNode.get(node);
    let link = this.#last;
    while (link && link.record.node !== node) link = link.before;
    return link?.record;
  }

  add(record: Instance): void {
    this.#last = { record, before: this.#last };
    if (this.#byNode) this.#byNode.set(record.node, record);
    else if (++this.#count > FEW) this.#byNode = new Map(this.all().map((one) => [one.node, one]));
  }

  /** In the order of adding. */
  all(): Instance[] {
    const records: Instance[] = [];
    for (let link = this.#last; link; link = link.before) records.push(link.record);
    return records.reverse();
  }
}
