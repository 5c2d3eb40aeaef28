import { spawn, spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bundle, scratchFolder } from '../../../test/support/bundle.js';

export const folder = scratchFolder();

export const library = bundle(
  `export * from '@inko-ts/sys';
   export * as env from '@inko-ts/sys/env';
   export { ByteArray } from '@inko-ts/bytes';
   export { fmt } from '@inko-ts/core';`,
  join(folder, 'library.mjs'),
);

/** On a terminal Jest sets FORCE_COLOR, with which `console.log` would paint numbers. */
const plainEnv = { ...process.env, FORCE_COLOR: undefined };

let count = 0;

/** Writes a program that has the package's names in scope, and returns its path. */
export function program(code: string): string {
  const path = join(folder, `program-${count++}.mjs`);
  const names =
    'ByteArray, Command, env, exit, fmt, Signal, Signals, Stderr, Stdin, Stdout, Stream';
  writeFileSync(path, `import { ${names} } from './library.mjs';\n${code}`);
  return path;
}

/** Runs a shell script in which `$NODE` is Node and `$MAIN` a program with `code`. */
export function shell(script: string, code: string, input = '') {
  const env = { ...plainEnv, NODE: process.execPath, MAIN: program(code) };
  const options = { env, input, cwd: folder, timeout: 60_000, maxBuffer: 1 << 26 };
  const { status, stdout, stderr } = spawnSync('sh', ['-c', script], options);
  return { status, stdout: String(stdout), stderr: String(stderr) };
}

/** Runs a program with `code` to its end. */
export function run(code: string, input = '') {
  return shell('exec "$NODE" "$MAIN"', code, input);
}

/** Starts a program with `code`, whose output nothing reads until `finish` is called. */
export function start(code: string) {
  const child = spawn(process.execPath, [program(code)], {
    env: plainEnv,
    timeout: 60_000,
    killSignal: 'SIGKILL',
  });
  let stderr = '';
  child.stderr.on('data', (chunk) => {
    stderr += chunk;
  });
  // Without a listener, Node discards the output of a child that has exited.
  child.stdout.on('readable', () => {});
  const closed = new Promise((resolve) => child.on('close', (code, name) => resolve(code ?? name)));
  return {
    child,
    /** Waits until the program has written `text` to standard error. */
    async said(text: string) {
      while (!stderr.includes(text)) {
        if (child.stderr.readableEnded) throw new Error(`it never said '${text}': ${stderr}`);
        await new Promise((wake) => child.stderr.once('data', wake).once('end', wake));
      }
    },
    async finish() {
      const stdout = child.stdout.destroyed ? [] : await child.stdout.toArray();
      return { status: await closed, stdout: String(Buffer.concat(stdout)), stderr };
    },
  };
}
