import { readdirSync } from 'node:fs';
import { join, relative } from 'node:path';
import { root } from './compiler.js';

const SKIPPED = new Set(['node_modules', 'dist', 'coverage', 'site', 'release', '.git']);

function walk(directory: string): string[] {
  return readdirSync(directory, { withFileTypes: true })
    .filter((entry) => !SKIPPED.has(entry.name))
    .flatMap((entry) => {
      const path = join(directory, entry.name);
      return entry.isDirectory() ? walk(path) : [relative(root, path).replaceAll('\\', '/')];
    });
}

/** The project's files that match `pattern`, relative to its root. ONLY narrows them by prefix. */
export function projectFiles(pattern: RegExp): string[] {
  const prefixes = (process.env.ONLY ?? '').split(',');
  return walk(root).filter(
    (path) => pattern.test(path) && prefixes.some((prefix) => path.startsWith(prefix)),
  );
}
