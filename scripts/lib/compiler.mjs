// The TypeScript compiler as the scripts use it: one program over the packages' sources.
import { join } from 'node:path';
import ts from 'typescript';
import { root, sourceFiles } from './workspace.mjs';

/** The options of tsconfig.json. */
export function compilerOptions() {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  return ts.parseJsonConfigFileContent(config, ts.sys, root).options;
}

export function createProgram(packages, options = {}) {
  return ts.createProgram(packages.flatMap(sourceFiles), { ...compilerOptions(), ...options });
}

export function formatDiagnostics(diagnostics) {
  return ts.formatDiagnostics(diagnostics, {
    getCanonicalFileName: (name) => name,
    getCurrentDirectory: () => root,
    getNewLine: () => '\n',
  });
}

/** The string literal by which `node` names a module, if it imports or re-exports one. */
export function specifierOf(node) {
  let literal;
  if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) literal = node.moduleSpecifier;
  else if (ts.isImportTypeNode(node)) literal = node.argument.literal;
  else if (ts.isCallExpression(node)) {
    const callee = node.expression;
    const loads = callee.kind === ts.SyntaxKind.ImportKeyword || callee.text === 'require';
    if (loads) literal = node.arguments[0];
  }
  return literal && ts.isStringLiteral(literal) ? literal : undefined;
}

/** A transformer that replaces each module specifier with what `rewrite` makes of it. */
export function rewriteSpecifiers(rewrite) {
  return (context) => (file) => {
    const specifiers = new Set();
    const visit = (node) => {
      if (specifiers.has(node))
        return context.factory.createStringLiteral(rewrite(node.text), true);
      specifiers.add(specifierOf(node));
      return ts.visitEachChild(node, visit, context);
    };
    return visit(file);
  };
}
