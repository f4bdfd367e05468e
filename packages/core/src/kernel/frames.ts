import type { Node } from '../model/nodes.js';

/** The nodes that are being built right now. An array's own `push` and `pop` cost more than a small build. */
export class Frames {
  depth = 0;
  readonly nodes: Node[] = [];
  /** The `serial` of each node's scope. A frame is not cleared, and must not keep a scope alive. */
  readonly scopes: number[] = [];

  push(node: Node, scope: number): void {
    this.scopes[this.depth] = scope;
    this.nodes[this.depth++] = node;
  }

  pop(): void {
    this.depth--;
  }

  top(): Node | undefined {
    return this.depth > 0 ? this.nodes[this.depth - 1] : undefined;
  }

  /** Outermost first. */
  all(): Node[] {
    return this.nodes.slice(0, this.depth);
  }
}

export function countFrames(
  { depth, nodes, scopes }: Frames,
  test: (node: Node, scope: number) => boolean,
): number {
  let found = 0;
  for (let index = 0; index < depth; index++) {
    if (test(nodes[index]!, scopes[index]!)) found++;
  }
  return found;
}
