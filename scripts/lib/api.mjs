// The public API as a consumer's compiler sees it: the built declarations of the all-in-one package.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { compilerOptions } from './compiler.mjs';
import { publicEntries, readPackages, root } from './workspace.mjs';

/** The checker, and each entry point with its package and its exports sorted by name. */
export function readApi() {
  const entries = readPackages().flatMap((pkg) =>
    publicEntries(pkg).map(({ id, module }) => ({
      pkg,
      id,
      path: join(root, 'dist/esm', pkg.name, `${module}.d.ts`),
    })),
  );
  if (!existsSync(entries[0].path)) throw new Error('Run `npm run build` first.');
  const program = ts.createProgram(
    entries.map(({ path }) => path),
    { ...compilerOptions(), paths: undefined },
  );
  const checker = program.getTypeChecker();
  const resolveAlias = (symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const exportsOf = (path) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path)))
      .map((symbol) => ({ name: symbol.name, symbol: resolveAlias(symbol) }))
      .sort((a, b) => (a.name < b.name ? -1 : 1));
  return {
    checker,
    resolveAlias,
    entries: entries.map((entry) => ({ ...entry, exports: exportsOf(entry.path) })),
  };
}
