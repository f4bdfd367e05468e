import type { Node } from '../graph/nodes.js';

/** The nodes that are being built right now. An array's own `push` and `pop` cost more than a small build. */
export class Frames {
  depth = 0;
  readonly nodes: Node[] = [];

  push(node: Node): void {
    this.nodes[this.depth++] = node;
  }

  pop(): void {
    this.depth--;
  }

  top(): Node | undefined {
    return this.depth > 0 ? this.nodes[this.depth - 1] : undefined;
  }

  count(test: (node: Node) => boolean): number {
    let found = 0;
    for (let index = 0; index < this.depth; index++) if (test(this.nodes[index]!)) found++;
    return found;
  }

  /** Outermost first. */
  all(): Node[] {
    return this.nodes.slice(0, this.depth);
  }
}
