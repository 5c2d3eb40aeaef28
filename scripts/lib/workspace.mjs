// What the scripts know about the workspace: where it is and which packages it holds.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

/** The pnpm release that every script runs. Later ones need Node 22. */
export const PNPM = 'pnpm@10.34.10';

/** Packages up to this layer run in browsers too. */
export const LAST_PORTABLE_LAYER = 4;

export function readJson(path) {
  return JSON.parse(readFileSync(path, 'utf8'));
}

/** Every package, lowest layer first. */
export function readPackages() {
  return readdirSync(join(root, 'packages'))
    .map((name) => {
      const directory = join(root, 'packages', name);
      const manifest = readJson(join(directory, 'package.json'));
      return { name, directory, manifest, ...manifest.inko };
    })
    .sort((a, b) => a.layer - b.layer || a.name.localeCompare(b.name));
}

/** The entry points that users may import: the name after `@inko-ts/`, and the source file. */
export function publicEntries({ name, directory, subpaths }) {
  return ['index', ...subpaths.filter((subpath) => subpath !== 'internal')].map((module) => ({
    id: module === 'index' ? name : `${name}/${module}`,
    module,
    source: join(directory, 'src', `${module}.ts`),
  }));
}

export function sourceFiles({ directory }) {
  const source = join(directory, 'src');
  return readdirSync(source, { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .sort()
    .map((file) => join(source, file));
}

/** Prints the problems that a check found, and makes the process fail if there are any. */
export function report(problems, success) {
  for (const problem of problems) console.error(problem);
  if (problems.length > 0) process.exitCode = 1;
  else console.log(success);
}
