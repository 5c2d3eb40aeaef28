// Keeps api/, a report of every public declaration, so that any change to the API shows in a diff.
// It also checks that each export has a doc comment and that no public type holds `any`. It checks
// the report by default and rewrites it with --write. Build first.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import ts from 'typescript';
import { readApi } from './lib/api.mjs';
import { report, root } from './lib/workspace.mjs';

const { checker, resolveAlias, entries } = readApi();
const printer = ts.createPrinter({ removeComments: true });
const exported = new Set(entries.flatMap((entry) => entry.exports.map(({ symbol }) => symbol)));
const problems = new Set();

/** The package whose built files hold `node`, if it is one of ours. */
function ownerOf(node) {
  const [folder] = relative(join(root, 'dist/esm'), node.getSourceFile().fileName).split(sep);
  return folder === '..' ? undefined : folder;
}

/** The top-level statements of ours that declare `symbol`. */
function statementsOf(symbol) {
  return (symbol.declarations ?? [])
    .map((node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node))
    .filter((node) => node.parent && ts.isSourceFile(node.parent) && ownerOf(node));
}

/** Adds to `hidden` what `node` mentions that no entry point exports, such as a base class. */
function inspect(node, name, hidden) {
  if (node.kind === ts.SyntaxKind.AnyKeyword) problems.add(`${name} has \`any\` in its type`);
  const mentioned = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
  const symbol = mentioned && resolveAlias(mentioned);
  if (symbol && !exported.has(symbol) && statementsOf(symbol).length > 0) hidden.add(symbol);
  ts.forEachChild(node, (child) => inspect(child, name, hidden));
}

function print(symbol, hidden) {
  return statementsOf(symbol).map((statement) => {
    inspect(statement, symbol.name, hidden);
    const text = printer.printNode(ts.EmitHint.Unspecified, statement, statement.getSourceFile());
    return text.replace(/^(export )?(declare )?/, '').replace(/import\(['"].*?['"]\)\./g, '');
  });
}

function reportOf(pkg) {
  const lines = ['// Written by `node scripts/api-report.mjs --write`.'];
  const hidden = new Set();
  const printed = new Set();
  for (const { id, exports } of entries.filter((entry) => entry.pkg === pkg)) {
    lines.push('', `// @inko-ts/${id}`);
    for (const { name, symbol } of exports) {
      const [declaration] = symbol.declarations;
      if (ts.isSourceFile(declaration)) {
        const names = checker.getExportsOfModule(symbol).map((member) => member.name);
        lines.push(`namespace ${name} { ${names.sort().join(', ')} }`);
      } else if (name !== symbol.name) lines.push(`export { ${symbol.name} as ${name} };`);
      else if (printed.has(symbol) || ownerOf(declaration) !== pkg.name) {
        lines.push(`export { ${name} };`);
      } else {
        printed.add(symbol);
        lines.push(...print(symbol, hidden));
        if (symbol.getDocumentationComment(checker).length === 0) {
          problems.add(`${name} of @inko-ts/${id} has no doc comment`);
        }
      }
    }
  }
  if (hidden.size > 0) lines.push('', '// Not exported, but part of the types above');
  // The set grows while it is read, as these mention others.
  for (const symbol of hidden) lines.push(...print(symbol, hidden));
  return `${lines.join('\n')}\n`;
}

mkdirSync(join(root, 'api'), { recursive: true });
for (const pkg of new Set(entries.map((entry) => entry.pkg))) {
  const path = join(root, 'api', `${pkg.name}.txt`);
  const text = reportOf(pkg);
  if (process.argv.includes('--write')) writeFileSync(path, text);
  else if (!existsSync(path) || readFileSync(path, 'utf8') !== text) {
    problems.add(`api/${pkg.name}.txt is out of date: run \`npm run api\` and review the diff`);
  }
}
report([...problems], 'The API report is up to date.');
