// How every example starts, prints and ends.
import { type Bytes, Result } from '@inko-ts/core';
import { BufferedWriter, type IoError, WriteBase } from '@inko-ts/io';
import type { Matches, Options } from '@inko-ts/optparse';
import { exit, Stderr, Stdout } from '@inko-ts/sys';
import * as env from '@inko-ts/sys/env';
import { printable } from './text.js';

/** Why a program failed: a sentence, or any of the library's errors. */
export type Failure = string | { readonly name: string; readonly message: string };

type Outcome = Result<unknown, Failure>;

const USAGE_ERRORS = ['UsageError', 'OptparseError', 'InvalidValue'];

/** A mistake in the command line. */
export function usageError(message: string): Failure {
  return { name: 'UsageError', message };
}

/** Ends the program quietly once its reader has gone, as after `| head`. */
class Pipe extends WriteBase {
  private readonly inner = Stdout.new();

  write(data: Bytes): Result<void, IoError> {
    const written = this.inner.write(data);
    return written.isError() && written.error.tag === 'Closed' ? exit(0) : written;
  }

  flush(): Result<void, IoError> {
    return this.inner.flush();
  }
}

/** Standard output. `run` flushes it. */
export const stdout = BufferedWriter.new(new Pipe());

/** Prints lines that may hold text from a file. Lines of JSON keep their meaning. */
export function printLines(lines: readonly string[]): Result<void, IoError> {
  return stdout.print(lines.map(printable).join('\n'));
}

/** Prints one line on standard error. */
export function warn(message: string): void {
  Stderr.new().print(printable(message));
}

/** Parses a command line. For `--help`, which `options` must define, it prints `help` and exits. */
export function parseArgs(
  options: Options,
  args = env.args(),
  help = options.toString(),
): Result<Matches, Failure> {
  return options.parse(args).andThen((matches) => {
    if (!matches.contains('help')) return Result.Ok(matches);
    return stdout
      .write(help)
      .andThen(() => stdout.flush())
      .map(() => exit(0));
  });
}

/** Runs a program. A failure is one line on standard error, and status 1, or 2 for wrong usage. */
export async function run(main: () => Outcome | Promise<Outcome>): Promise<void> {
  const outcome = (await Result.attemptAsync(main, String)).flatten();
  const flushed = stdout.flush();
  const ended = outcome.andThen(() => flushed);
  if (ended.isOk()) return;

  const { error } = ended;
  const { name, message } = typeof error === 'string' ? { name: '', message: error } : error;
  const isUsage = USAGE_ERRORS.includes(name);
  warn(`error: ${message}${isUsage ? ' (see --help)' : ''}`);
  exit(isUsage ? 2 : 1);
}
