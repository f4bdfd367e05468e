import type * as TS from 'typescript';

/** In compiled code, points each import at the file that `resolve` gives for it, if any. */
export function rewriteImports(
  ts: typeof TS,
  resolve: (specifier: string) => string | undefined,
): TS.TransformerFactory<TS.SourceFile> {
  function specifierOf(node: TS.Node): TS.Expression | undefined {
    if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return node.moduleSpecifier;
    if (!ts.isCallExpression(node)) return undefined;
    const { expression: callee } = node;
    const loads =
      callee.kind === ts.SyntaxKind.ImportKeyword ||
      (ts.isIdentifier(callee) && callee.text === 'require');
    return loads ? node.arguments[0] : undefined;
  }

  return (context) => {
    function visit(node: TS.Node): TS.Node {
      const specifier = specifierOf(node);
      const file = specifier && ts.isStringLiteralLike(specifier) && resolve(specifier.text);
      const visitChild = (child: TS.Node): TS.Node =>
        file && child === specifier ? ts.factory.createStringLiteral(file) : visit(child);
      return ts.visitEachChild(node, visitChild, context);
    }
    return (sourceFile) => visit(sourceFile) as TS.SourceFile;
  };
}
