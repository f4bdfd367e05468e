// The `start`, `stop`, `eager`, `commit`, `rollback` and `afterCommit` options of definitions and exports.
import type { ServiceOptions, TransactionOptions } from '@interbubble/contracts';
import { BUILD, leftOut } from '@interbubble/contracts/internal';
import { hooksNeedSingleton, outcomesNeedScope } from '../messages/malformed.js';
import type { Graph } from '../model/modules.js';
import type { FactoryNode, Hooks, Node, Outcomes } from '../model/nodes.js';
import type { Fault } from './faults.js';
import { conforms, func, optional } from './shapes.js';

type HookOptions = Pick<
  ServiceOptions,
  'eager' | 'start' | 'stop' | 'commit' | 'rollback' | 'afterCommit'
>;

export function hasHooks({ eager, start, stop }: HookOptions): boolean {
  return Boolean(eager || start || stop);
}

export function hasOutcomes({ commit, rollback, afterCommit }: HookOptions): boolean {
  return Boolean(commit || rollback || afterCommit);
}

function readOutcomes(node: Node, options: HookOptions, fault: Fault): void {
  if (node.lifetime !== 'scoped') return fault(outcomesNeedScope(node.lifetime));
  // One entry may be exported under several ids.
  node.outcomes = {
    commit: node.outcomes?.commit ?? (options.commit as Outcomes['commit']),
    rollback: node.outcomes?.rollback ?? (options.rollback as Outcomes['rollback']),
    afterCommit: node.outcomes?.afterCommit ?? (options.afterCommit as Outcomes['afterCommit']),
  };
  if (node.kind === 'entry' && !node.many) node.module.bubble!.committing.set(node.local, node);
}

export function readHooks(graph: Graph, node: Node, options: HookOptions, fault: Fault): void {
  if (hasOutcomes(options)) {
    if (BUILD.keepsCommits) readOutcomes(node, options, fault);
    else leftOut('commits');
  }
  if (hasHooks(options)) {
    if (BUILD.keepsHooks) readStartAndStop(graph, node, options, fault);
    else leftOut('hooks');
  }
}

function readStartAndStop(graph: Graph, node: Node, options: HookOptions, fault: Fault): void {
  if (node.lifetime !== 'singleton') return fault(hooksNeedSingleton(node.lifetime));
  // One entry may be exported under several ids.
  const earlier = node.hooks;
  if (!earlier) graph.hooked.push(node);
  node.hooks = {
    eager: Boolean(earlier?.eager || options.eager),
    start: earlier?.start ?? (options.start as Hooks['start']),
    stop: earlier?.stop ?? (options.stop as Hooks['stop']),
  };
}

/** An export that gave way to another is not started, and so not stopped. */
export function dropHooksOfReplaced(graph: Graph): void {
  if (graph.hooked.length === 0) return;
  const inUse = new Set(graph.modules.flatMap((module) => [...module.suppliers.values()]));
  for (const node of inUse) {
    const passesOn = node.kind === 'alias' || node.kind === 'extended' || node.kind === 'list';
    if (passesOn) for (const dep of node.deps) inUse.add(dep);
  }
  for (const node of graph.hooked) {
    if (!node.exported || inUse.has(node)) continue;
    const { start, stop } = node.hooks!;
    node.hooks = { eager: false, start: undefined, stop: start ? undefined : stop };
  }
}

export function readTransaction(
  graph: Graph,
  node: FactoryNode,
  options: TransactionOptions,
  fault: Fault,
): void {
  conforms(options, { nested: optional(func) }, (text) => fault(`.transaction${text}`));
  if (node.lifetime !== 'scoped') return fault(outcomesNeedScope(node.lifetime));
  node.outcomes = {
    ...node.outcomes,
    transaction: options as Outcomes['transaction'] & TransactionOptions,
  };
  graph.transactions.push(node);
}
