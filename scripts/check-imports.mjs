// Checks that every import respects the layers and its package's manifest. The `paths` of
// tsconfig.json would otherwise let a package use a sibling that its users never install.
import { readFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import ts from 'typescript';
import { createProgram, formatDiagnostics, specifierOf } from './lib/compiler.mjs';
import { LAST_PORTABLE_LAYER, readPackages, report, root, sourceFiles } from './lib/workspace.mjs';

const packages = readPackages();

function importsOf(path) {
  const found = [];
  const visit = (node) => {
    const specifier = specifierOf(node);
    if (specifier) found.push(specifier.text);
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest));
  return found;
}

function splitSpecifier(specifier) {
  const [, name, subpath] = /^((?:@[^/]+\/)?[^/]+)(?:\/(.+))?$/.exec(specifier);
  return { name, subpath };
}

/** What is wrong with an import of `specifier` in a file of `pkg`, if anything. */
function faultOf(pkg, path, specifier) {
  if (specifier.startsWith('.')) {
    const inside = resolve(dirname(path), specifier).startsWith(join(pkg.directory, 'src'));
    return inside ? undefined : 'leaves its package';
  }
  if (specifier.startsWith('node:')) {
    return pkg.layer > LAST_PORTABLE_LAYER ? undefined : 'does not run in a browser';
  }
  const { name, subpath } = splitSpecifier(specifier);
  const { dependencies, peerDependencies } = pkg.manifest;
  if (!(name in { ...dependencies, ...peerDependencies })) return 'is not in the manifest';
  const sibling = packages.find(({ manifest }) => manifest.name === name);
  if (!sibling) return undefined;
  if (sibling.layer >= pkg.layer) return 'is not in a lower layer';
  return subpath && !sibling.subpaths.includes(subpath) ? 'is not an entry point' : undefined;
}

function importProblems(pkg) {
  const unused = new Set(Object.keys(pkg.manifest.dependencies ?? {}));
  const problems = sourceFiles(pkg).flatMap((path) =>
    importsOf(path).flatMap((specifier) => {
      unused.delete(splitSpecifier(specifier).name);
      const fault = faultOf(pkg, path, specifier);
      return fault ? [`${relative(root, path)}: '${specifier}' ${fault}`] : [];
    }),
  );
  return [...problems, ...[...unused].map((name) => `${pkg.name} never imports ${name}`)];
}

/** Compiles the portable packages without Node's types, so that `Buffer` or `process` is an error. */
function portabilityProblems() {
  const portable = packages.filter(({ layer }) => layer <= LAST_PORTABLE_LAYER);
  const lib = ['es2023', 'esnext.disposable', 'webworker'].map((name) => `lib.${name}.d.ts`);
  const diagnostics = ts.getPreEmitDiagnostics(createProgram(portable, { types: [], lib }));
  return diagnostics.length > 0 ? [formatDiagnostics(diagnostics)] : [];
}

report(
  [...packages.flatMap(importProblems), ...portabilityProblems()],
  'Imports respect the layers and the manifests.',
);
