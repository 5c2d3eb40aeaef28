import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { root } from './compiler.js';

/** An empty folder that is removed after the tests of the calling file. */
export function scratchFolder(): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'inko-scratch-')));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/**
 * Compiles TypeScript and all that it imports into one `.mjs` or `.cjs` file. A child process starts
 * on that much sooner than on the sources.
 */
export function bundle(contents: string, outfile: string): string {
  buildSync({
    stdin: { contents, resolveDir: root, loader: 'ts' },
    tsconfig: join(root, 'tsconfig.json'),
    format: outfile.endsWith('.mjs') ? 'esm' : 'cjs',
    platform: 'node',
    bundle: true,
    ignoreAnnotations: true,
    outfile,
  });
  return outfile;
}
