import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root } from '../support/compiler.js';
import { runProgram, tsxArgs, tsxEnv } from '../support/run.js';

/** Runs one of the examples in a temporary directory, which goes when the file's tests end. */
export function example(name: string) {
  const file = join(root, 'examples', `${name}.ts`);
  const directory = mkdtempSync(join(tmpdir(), 'example-'));
  afterAll(() => rmSync(directory, { recursive: true }));

  return {
    directory,
    write: (path: string, data: string | Uint8Array) => writeFileSync(join(directory, path), data),
    run: (args: string[], input: string | Uint8Array = '', env = {}) =>
      runProgram(file, args, { cwd: directory, input, env }),
    /** Runs a shell command in which `"$@"` is the example. */
    shell(command: string) {
      const args = ['-c', command, 'sh', process.execPath, ...tsxArgs, file];
      const options = { cwd: directory, env: tsxEnv, encoding: 'utf8', timeout: 100_000 } as const;
      const { status, stdout, stderr } = spawnSync('sh', args, options);
      return { status, stdout, stderr };
    },
  };
}

/** How a program ends that prints `stdout` and no complaint. */
export function success(stdout: unknown) {
  return { status: 0, stdout, stderr: '' };
}

/** How a program ends that prints nothing but one error. */
export function failure(message: string) {
  return { status: 1, stdout: '', stderr: `error: ${message}\n` };
}

/** How a program ends whose command line is wrong. */
export function misuse(message: string) {
  return { ...failure(`${message} (see --help)`), status: 2 };
}

export function lines(...texts: string[]): string {
  return texts.map((text) => `${text}\n`).join('');
}
