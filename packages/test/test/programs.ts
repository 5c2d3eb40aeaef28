import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { bundle, scratchFolder } from '../../../test/support/bundle.js';

export const folder = scratchFolder();

const library = bundle(
  `export * from '@inko-ts/test';
   export { exit, Stdin, Stdout } from '@inko-ts/sys';
   export * as env from '@inko-ts/sys/env';
   export { ByteArray } from '@inko-ts/bytes';
   export { panic } from '@inko-ts/core';
   export { Duration } from '@inko-ts/time';`,
  join(folder, 'library.mjs'),
);

/** One line that imports a copy of the library. */
export const IMPORTS = `import { ByteArray, Duration, env, exit, Failure, panic, Stdin, Stdout, Tap, Tests } from '${pathToFileURL(library)}';`;

// On a terminal Jest sets it, and then `console.log` in a child would paint numbers.
delete process.env.FORCE_COLOR;

let count = 0;

/** A new folder that holds `files`. */
export function project(files: Record<string, string>): string {
  const root = join(folder, `project (${count++}) é`);
  mkdirSync(root);
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), text);
  }
  return root;
}

/** Runs a command to its end. Its status is the name of a signal if one killed it. */
export function execute(command: string, args: string[], options = {}) {
  const run = spawnSync(command, args, {
    env: process.env,
    timeout: 100_000,
    ...options,
    encoding: 'utf8',
  });
  return { status: run.status ?? run.signal, stdout: run.stdout, stderr: run.stderr };
}
