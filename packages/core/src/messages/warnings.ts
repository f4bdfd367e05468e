// What `graphOf` warns of. The first line says what happens, and the last what to do.
import { formatId, type Id } from '@interbubble/contracts';
import type { GraphWarning } from '../model/graph-data.js';
import type { Node } from '../model/nodes.js';
import { nameOf } from './paths.js';

export interface Warning {
  readonly code: GraphWarning['code'];
  readonly message: string;
  readonly id: Id;
  readonly node: Node;
}

export const hiddenImport = (node: Node, id: Id): Warning => ({
  code: 'HIDDEN_IMPORT',
  message:
    `${nameOf(node.module)} imports ${formatId(id)}, but its own service ${formatId(node.local)} hides that import.\n` +
    'Rename the service, or remove the import. To make the service a default, export it with fallback: true.',
  id,
  node,
});

const misspelt = (node: Node, what: string, hint: string): Warning => ({
  code: 'MISSPELT_ID',
  message: `${nameOf(node.module)} ${what}.\n${hint.trim()}`,
  id: node.id,
  node,
});

export const misspeltList = (list: Node, hint: string): Warning =>
  misspelt(list, `adds to the list ${formatId(list.id)}, which no module imports`, hint);

export const misspeltExtension = (node: Node, hint: string): Warning =>
  misspelt(node, `extends ${formatId(node.id)} if it is there, and nothing exports it`, hint);

export const misspeltImport = (node: Node, hint: string): Warning =>
  misspelt(node, `imports ${formatId(node.id)} as optional, and nothing supplies it`, hint);
