// Marks what a bundle does as it loads as free of side effects, which each of our packages declares that it is.
// Once a library has bundled us, these marks are all that lets its users' bundlers leave us out.
import ts from 'typescript';

/** A library calls these as it loads, and its users may need none of the results. */
const DEFINERS =
  /^(to[A-Z]\w+|define(Module|Library)|token|value|factory|construct|resource|alias|extend|contribute|transaction|optional|current|perScope|live|lazy|autowire|inflect|literal|template|wildcard|mount|\w+Id)$/;

/** Whether a bundler can tell by itself that to evaluate it does nothing. @param {ts.Node} node */
function isInert(node) {
  if (ts.isClassExpression(node))
    return node.members.every((member) => !member.name || !ts.isComputedPropertyName(member.name));
  if (ts.isObjectLiteralExpression(node))
    return node.properties.every(
      (one) =>
        !ts.isSpreadAssignment(one) &&
        !ts.isComputedPropertyName(one.name) &&
        (!ts.isPropertyAssignment(one) || isInert(one.initializer)),
    );
  if (ts.isArrayLiteralExpression(node)) return node.elements.every(isInert);
  if (ts.isPrefixUnaryExpression(node)) return ts.isLiteralExpression(node.operand);
  return ts.isFunctionLike(node) || ts.isToken(node);
}

/** It adds no line, so a map of lines stays true. @param {string} text */
export function markPure(text) {
  const file = ts.createSourceFile('bundle.js', text, ts.ScriptTarget.Latest);
  const definers = file.statements
    .filter(ts.isExportDeclaration)
    .flatMap(({ exportClause }) => exportClause?.elements ?? [])
    .filter(({ name }) => DEFINERS.test(name.text))
    .map(({ propertyName, name }) => (propertyName ?? name).text);

  /** @type {[position: number, text: string][]} */
  const insertions = [];
  for (const statement of file.statements) {
    if (ts.isFunctionDeclaration(statement) && definers.includes(statement.name.text))
      insertions.push([statement.getStart(file), '/* @__NO_SIDE_EFFECTS__ */ ']);
    if (!ts.isVariableStatement(statement)) continue;
    for (const { initializer: value } of statement.declarationList.declarations) {
      if (!value || isInert(value)) continue;
      const isCall = ts.isCallExpression(value) || ts.isNewExpression(value);
      const isPlainCall =
        isCall &&
        !/\W/.test(value.expression.getText(file).replace('.', '')) &&
        (value.arguments ?? []).every(isInert);
      if (!isPlainCall)
        insertions.push([value.getStart(file), '/* @__PURE__ */ (() => ('], [value.end, '))()']);
      else if (!text.slice(value.pos, value.getStart(file)).includes('@__PURE__'))
        insertions.push([value.getStart(file), '/* @__PURE__ */ ']);
    }
  }
  const pieces = insertions.map(
    ([end, added], index) => text.slice(insertions[index - 1]?.[0] ?? 0, end) + added,
  );
  return pieces.join('') + text.slice(insertions.at(-1)?.[0] ?? 0);
}
