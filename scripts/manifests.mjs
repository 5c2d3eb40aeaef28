// Derives the repetitive parts of every package.json, and the `paths` of tsconfig.json, from each
// package's `inko` field. It checks them by default and rewrites them with --write.
import { readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { publicEntries, readJson, readPackages, report, root } from './lib/workspace.mjs';

/** The fields that lead Node and TypeScript to each `[subpath, module]`; the first is the main one. */
function entryFields(entries) {
  const built = (format, module) => ({
    types: `./dist/${format}/${module}.d.ts`,
    default: `./dist/${format}/${module}.js`,
  });
  const main = built('cjs', entries[0][1]);
  const exports = entries.map(([subpath, module]) => [
    subpath === '' ? '.' : `./${subpath}`,
    { import: built('esm', module), require: built('cjs', module) },
  ]);
  // A consumer on the older `node10` resolution, as ts-jest is by default, ignores `exports`.
  const types = entries
    .slice(1)
    .map(([subpath, module]) => [subpath, [built('cjs', module).types]]);
  return {
    main: main.default,
    types: main.types,
    exports: { ...Object.fromEntries(exports), './package.json': './package.json' },
    typesVersions: types.length > 0 ? { '*': Object.fromEntries(types) } : undefined,
  };
}

function commands(packages, prefix) {
  const all = packages.flatMap((pkg) =>
    Object.entries(pkg.commands ?? {}).map(([command, module]) => [
      command,
      `./dist/esm/${prefix(pkg)}${module}.js`,
    ]),
  );
  return all.length > 0 ? Object.fromEntries(all) : undefined;
}

function packageManifest(pkg, { version, license, engines }) {
  const { name, description, inko, dependencies, peerDependencies, peerDependenciesMeta } =
    pkg.manifest;
  return {
    name,
    version,
    description,
    keywords: ['inko', 'result', pkg.name],
    license,
    inko,
    type: 'module',
    sideEffects: false,
    engines,
    files: ['dist'],
    bin: commands([pkg], () => ''),
    dependencies,
    peerDependencies,
    peerDependenciesMeta,
    ...entryFields([['', 'index'], ...pkg.subpaths.map((subpath) => [subpath, subpath])]),
  };
}

function allInOneManifest(packages, manifest) {
  const external = packages
    .flatMap((pkg) => Object.entries(pkg.manifest.dependencies ?? {}))
    .filter(([name]) => !name.startsWith('@inko-ts/'));
  const entries = packages.flatMap((pkg) =>
    publicEntries(pkg).map(({ id, module }) => [id, `${pkg.name}/${module}`]),
  );
  return {
    ...manifest,
    dependencies: Object.fromEntries(external.sort()),
    bin: commands(packages, (pkg) => `${pkg.name}/`),
    ...entryFields([['', 'core/index'], ...entries]),
  };
}

function sourcePaths(packages) {
  const paths = { 'inko-ts': ['./packages/core/src/index.ts'] };
  for (const scope of ['@inko-ts', 'inko-ts']) {
    paths[`${scope}/*`] = ['./packages/*/src/index.ts'];
    for (const { name, subpaths } of packages) {
      if (subpaths.length > 0) paths[`${scope}/${name}/*`] = [`./packages/${name}/src/*.ts`];
    }
  }
  return paths;
}

const packages = readPackages();
const manifest = readJson(join(root, 'package.json'));
const tsconfig = readJson(join(root, 'tsconfig.json'));
tsconfig.compilerOptions.paths = sourcePaths(packages);

const files = [
  [join(root, 'package.json'), allInOneManifest(packages, manifest)],
  [join(root, 'tsconfig.json'), tsconfig],
  ...packages.map((pkg) => [join(pkg.directory, 'package.json'), packageManifest(pkg, manifest)]),
];
const stale = [];
for (const [path, content] of files) {
  const json = JSON.stringify(content, null, 2);
  // Short lists of strings read better on one line.
  const text = `${json.replace(/\[\s+("[^\]]*")\s+\]/g, (_, items) => `[${items.replace(/,\s+/g, ', ')}]`)}\n`;
  if (text === readFileSync(path, 'utf8')) continue;
  if (process.argv.includes('--write')) writeFileSync(path, text);
  else stale.push(`${relative(root, path)} is out of date: run node scripts/manifests.mjs --write`);
}
report(stale, 'The manifests are up to date.');
