// Decides what to report on: a file, standard input or the sample.
import { fstatSync } from 'node:fs';
import { Result } from '@inko-ts/core';
import type { AsyncSource, IoError } from '@inko-ts/io';
import type { Matches } from '@inko-ts/optparse';
import { open, soleArgument } from '../lib/input.js';
import { type Failure, warn } from '../lib/program.js';
import { sampleLog } from './sample.js';

/** How long a pipe has for its first bytes. One that nobody writes to must not hang the program. */
const PATIENCE_MS = 500;

/** A log, and what messages call it. Whoever reads it closes it. */
export interface Log {
  readonly name: string;
  readonly reader: AsyncSource<IoError>;
}

export async function openLog(matches: Matches): Promise<Result<Log, Failure>> {
  if (matches.remaining.length > 0) return soleArgument(matches, '-').andThen(open);
  const stdin = fstatSync(0);
  if (stdin.isFile() && stdin.size > 0) return open('-');
  if (stdin.isFIFO() || stdin.isSocket()) {
    const isIdle = !(await stirs(process.stdin));
    if (process.stdin.readableLength > 0 || process.stdin.errored) {
      return Result.Ok({ name: 'standard input', reader: process.stdin });
    }
    process.stdin.destroy();
    if (isIdle) warn('note: to report on what is piped in, give - as the file');
  }
  return Result.Ok({ name: 'a generated sample log', reader: sampleLog() });
}

/** Whether a stream has bytes, ends or fails in time. Its bytes stay to be read. */
function stirs(stream: NodeJS.ReadableStream): Promise<boolean> {
  return new Promise((resolve) => {
    // On a busy machine the timer can be due before the first poll, which `setImmediate` follows.
    setTimeout(() => setImmediate(resolve, false), PATIENCE_MS).unref();
    for (const event of ['readable', 'error']) stream.once(event, () => resolve(true));
  });
}
