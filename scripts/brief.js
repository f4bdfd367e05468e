// Leaves out what core marks as `prose(…)`, for a browser's production build.
import { readFileSync } from 'node:fs';
import ts from 'typescript';

/** @param {string} path */
function withoutProse(path) {
  const text = readFileSync(path, 'utf8');
  const file = ts.createSourceFile(path, text, ts.ScriptTarget.Latest);
  let [kept, position] = ['', 0];
  function visit(node) {
    if (!ts.isCallExpression(node) || node.expression.getText(file) !== 'prose')
      return ts.forEachChild(node, visit);
    kept += `${text.slice(position, node.getStart(file))}''`;
    position = node.end;
  }
  visit(file);
  return kept + text.slice(position);
}

export const brief = {
  name: 'brief',
  setup: ({ onLoad }) =>
    onLoad({ filter: /\.ts$/ }, ({ path }) => ({
      contents: withoutProse(path),
      loader: 'ts',
    })),
};
