// Builds every package, and the all-in-one package at the root, to ESM and CommonJS with types and
// source maps. With --all-in-one it builds the root alone, as installing from git does.
import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import ts from 'typescript';
import { compilerOptions, rewriteSpecifiers } from './lib/compiler.mjs';
import { emitDeclarations } from './lib/declarations.mjs';
import { readPackages, root, sourceFiles } from './lib/workspace.mjs';

const FORMATS = { esm: ts.ModuleKind.ES2022, cjs: ts.ModuleKind.CommonJS };

const packages = readPackages();
const declarations = emitDeclarations(packages);
const { target, useDefineForClassFields } = compilerOptions();

function write(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text, { mode: text.startsWith('#!') ? 0o755 : 0o644 });
}

function relativeUrl(from, to) {
  return relative(dirname(from), to).replaceAll('\\', '/');
}

function writeCode(source, output, module, transformer) {
  const { outputText, sourceMapText } = ts.transpileModule(readFileSync(source, 'utf8'), {
    fileName: basename(source),
    compilerOptions: {
      target,
      module,
      useDefineForClassFields,
      sourceMap: true,
      inlineSources: true,
    },
    transformers: { after: [transformer] },
  });
  const map = { ...JSON.parse(sourceMapText), sources: [relativeUrl(output, source)] };
  write(`${output}.js`, outputText);
  write(`${output}.js.map`, JSON.stringify(map));
}

function writeTypes(source, output, transformer) {
  const file = ts.createSourceFile('types.d.ts', declarations.get(source), target, true);
  const [transformed] = ts.transform(file, [transformer]).transformed;
  write(`${output}.d.ts`, ts.createPrinter().printFile(transformed));
}

/** Builds `members` into `directory`. In the all-in-one package each has a folder of its own. */
function build(directory, members, allInOne) {
  rmSync(join(directory, 'dist'), { recursive: true, force: true });
  for (const [format, module] of Object.entries(FORMATS)) {
    const base = join(directory, 'dist', format);
    for (const pkg of members) {
      for (const source of sourceFiles(pkg)) {
        const name = relative(join(pkg.directory, 'src'), source).replace(/\.ts$/, '');
        const output = join(base, allInOne ? pkg.name : '', name);
        const transformer = rewriteSpecifiers((specifier) => {
          if (/^\.\..*\/src\//.test(specifier)) {
            throw new Error(`${source} needs a type that no entry point exports: ${specifier}`);
          }
          const [, sibling, subpath = 'index'] =
            /^@inko-ts\/([^/]+)(?:\/(.+))?$/.exec(specifier) ?? [];
          if (!allInOne || !sibling) return specifier;
          const path = relativeUrl(output, join(base, sibling, `${subpath}.js`));
          return path.startsWith('.') ? path : `./${path}`;
        });
        writeCode(source, output, module, transformer);
        writeTypes(source, output, transformer);
      }
    }
  }
  const commonJs = { type: 'commonjs', sideEffects: false };
  write(join(directory, 'dist/cjs/package.json'), `${JSON.stringify(commonJs)}\n`);
}

build(root, packages, true);
if (!process.argv.includes('--all-in-one')) {
  for (const pkg of packages) {
    build(pkg.directory, [pkg], false);
    copyFileSync(join(root, 'LICENSE'), join(pkg.directory, 'LICENSE'));
  }
}
