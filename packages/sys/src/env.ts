import { tmpdir } from 'node:os';
import { isMainThread } from 'node:worker_threads';
import { Option, Result } from '@inko-ts/core';
import { Path } from '@inko-ts/fs';
import type { IoError } from '@inko-ts/io';
import { attemptIo } from '@inko-ts/io/internal';
import { checkText } from './internal/text.js';
import { MissingVariable } from './missing-variable.js';

export { MissingVariable };

const INKO_NAMES: Record<string, string> = { x64: 'amd64', darwin: 'mac', win32: 'windows' };
const EVAL_FLAG = /^(-e|-p|-pe|--eval|--print)(=|$)/;

function inkoName(name: 'arch' | 'platform'): string {
  return INKO_NAMES[process[name]] ?? process[name];
}

/** The processor's architecture: `'amd64'`, `'arm64'`, or Node's name for any other. */
export const ARCH: string = /* @__PURE__ */ inkoName('arch');

/** The operating system: `'linux'`, `'mac'`, `'freebsd'`, `'windows'`, or Node's name for any other. */
export const OS: string = /* @__PURE__ */ inkoName('platform');

/** The release of Inko whose standard library this one follows. */
export const VERSION: string = '0.21.1';

/**
 * The value of an environment variable. One that is set to nothing is `Ok('')`.
 *
 * @example
 * ```ts
 * import * as env from '@inko-ts/sys/env';
 *
 * env.get('SHOP_PORT').or('8080'); // => '8080'
 * env.get('SHOP_PORT'); // => Error(MissingVariable(name: "SHOP_PORT"))
 * ```
 */
export function get(name: string): Result<string, MissingVariable> {
  // The system would stop reading the name at a NUL, and `toString` is no variable.
  const value: unknown = /[\0=]/.test(name) ? undefined : process.env[name];
  return typeof value === 'string' ? Result.Ok(value) : Result.Error(MissingVariable.new(name));
}

/** A copy of all the environment variables. */
export function variables(): Map<string, string> {
  return new Map(Object.entries(process.env as Record<string, string>));
}

/** The directory in `HOME` (on Windows, `USERPROFILE`), unless that is missing or empty. */
export function homeDirectory(): Option<Path> {
  const home = get(OS === 'windows' ? 'USERPROFILE' : 'HOME').or('');
  return home === '' ? Option.None : Option.Some(Path.new(home));
}

/** The directory for temporary files. */
export function temporaryDirectory(): Path {
  return Path.new(tmpdir());
}

/** The current working directory. It is `NotFound` once that has been removed. */
export function workingDirectory(): Result<Path, IoError> {
  // process.cwd() remembers its answer, so it misses a removal or a move.
  return Path.new('.').expand();
}

/** Changes the working directory of the whole process. It fails in a worker thread. */
export function setWorkingDirectory(directory: Path | string): Result<void, IoError> {
  const path = Path.new(directory).toString();
  const change = () => {
    checkText(path, 'the directory');
    try {
      process.chdir(path);
    } catch (thrown) {
      // Node names the old directory as the path and the new one as a destination.
      throw Object.assign(thrown as Error, { path, dest: undefined });
    }
  };
  return attemptIo(change, { path });
}

/**
 * The program's arguments, without Node, Node's options and the script.
 *
 * Both `node main.js a b` and `node -e CODE a b` give `['a', 'b']`.
 */
export function args(): string[] {
  // A worker thread inherits the flag, but always has a script's name in its argv.
  const hasNoScript = isMainThread && process.execArgv.some((flag) => EVAL_FLAG.test(flag));
  return process.argv.slice(hasNoScript ? 1 : 2);
}

/** The path of the running executable, which is Node and not the script. */
export function executable(): Result<Path, IoError> {
  return Result.Ok(Path.new(process.execPath));
}
