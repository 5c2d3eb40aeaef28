import { type SpawnSyncOptions, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root } from './compiler.js';

/** The arguments that make Node run TypeScript, and the variables that lead it to the sources. */
export const tsxArgs = ['--import', pathToFileURL(require.resolve('tsx')).href];
export const tsxEnv = { ...process.env, TSX_TSCONFIG_PATH: join(root, 'tsconfig.json') };

/** Runs a TypeScript program, given by an absolute path, to its end. */
export function runProgram(file: string, args: string[] = [], options: SpawnSyncOptions = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [...tsxArgs, file, ...args], {
    input: '',
    timeout: 100_000,
    maxBuffer: 256 * 1024 * 1024,
    ...options,
    env: { ...tsxEnv, ...options.env },
    encoding: 'utf8',
  });
  return { status, stdout, stderr };
}
