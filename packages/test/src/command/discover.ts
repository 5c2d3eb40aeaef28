import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { cmp, Result } from '@inko-ts/core';
import type { Path } from '@inko-ts/fs';

const TEST_FILE = /^test_.*(?<!\.d)\.[cm]?[jt]s$/s;

/** The test files of a project, sorted by name, or why they can't be listed. */
export function findFiles(project: Path): Result<Path[], string> {
  const root = project.join('test');
  const files: Path[] = [];
  const entries = root.isDirectory() ? root.listAll() : Result.Ok([]);
  if (entries.isError()) return Result.Error(entries.error.message);
  for (const entry of entries.value) {
    if (entry.isError()) return Result.Error(entry.error.message);
    const { path } = entry.value;
    const isInstalled = path.toString().includes('/node_modules/', root.toString().length);
    if (TEST_FILE.test(path.tail()) && !isInstalled) files.push(path);
  }
  if (files.length > 0) return Result.Ok(files.sort(cmp));
  return Result.Error(`no tests found: nothing matches ${root}/**/test_*.{ts,js,mjs}`);
}

/** The files that `filter` names: by their path, by the end of it, or by a directory above them. */
export function filesNamed(filter: string, files: Path[], project: Path): Path[] {
  if (filter === '') return [];
  const location = project.join(filter).expand();
  return files.filter(
    (file) =>
      file.endsWith(`/${filter}`) || (location.isOk() && file.stripPrefix(location.value).isSome()),
  );
}

/** Whether `file` needs tsx. */
export function isTypeScript(file: Path): boolean {
  return /\.[cm]?ts$/.test(file.tail());
}

/** The options that make Node load TypeScript through the project's own tsx. */
export function typeScriptOptions(project: Path): Result<string[], string> {
  const { resolve } = createRequire(project.join('package.json').toString());
  return Result.attempt(
    () => ['--import', pathToFileURL(resolve('tsx')).href],
    () => 'TypeScript tests need tsx; install it with: npm install --save-dev tsx',
  );
}
