import { isatty } from 'node:tty';
import type { ByteArray } from '@inko-ts/bytes';
import { type Bytes, Result } from '@inko-ts/core';
import { readDescriptor } from '@inko-ts/fs/internal';
import { type IoError, ReadBase, WriteBase } from '@inko-ts/io';
import { stopQueueing, writeOutput } from './internal/output.js';

/**
 * The standard input of this process. A read blocks the thread until there is input.
 *
 * It has no buffer; wrap it in a `BufferedReader` to read lines. To wait without blocking, use
 * `toAsyncRead(process.stdin)` instead, and not both.
 *
 * @example
 * ```ts process
 * import { ByteArray } from '@inko-ts/bytes';
 * import { Stdin, Stdout } from '@inko-ts/sys/stdio';
 *
 * const input = ByteArray.new();
 * Stdin.new().readAll(input).orPanic();
 * Stdout.new().print(`${input.size} bytes`);
 * ```
 */
export class Stdin extends ReadBase {
  private constructor() {
    super();
  }

  /** A reader of standard input. */
  static new(): Stdin {
    return new Stdin();
  }

  /** Whether the input comes from a terminal. */
  isTerminal(): boolean {
    return isatty(0);
  }

  /**
   * Appends up to `size` bytes to `into` and returns how many; 0 is the end of the input.
   *
   * Panics if `size` is negative or isn't an integer.
   */
  read(into: ByteArray, size: number): Result<number, IoError> {
    return readDescriptor(0, into, size, { detail: 'standard input' });
  }
}

/** What {@link Stdout} and {@link Stderr} share. */
export abstract class StandardOutput extends WriteBase {
  /** @internal */
  constructor(private readonly fd: 1 | 2) {
    super();
    stopQueueing(fd);
  }

  /** Whether the output goes to a terminal. */
  isTerminal(): boolean {
    return isatty(this.fd);
  }

  /** Writes all of `data`, waiting while a pipe is full. It is `Closed` once the reader has gone. */
  write(data: Bytes): Result<void, IoError> {
    return writeOutput(this.fd, data);
  }

  /** Writes `data` and a line feed. */
  override print(data: Bytes): Result<void, IoError> {
    return typeof data === 'string' ? this.write(`${data}\n`) : super.print(data);
  }

  /** Does nothing, because there is no buffer. */
  flush(): Result<void, IoError> {
    return Result.Ok();
  }
}

/**
 * The standard output of this process. It has no buffer; wrap it in a `BufferedWriter` for many
 * small writes.
 *
 * Its output and that of `console.log` arrive in the order they were written. To that end
 * `console.log` also waits for a full pipe once a `Stdout` has been made.
 *
 * @example
 * ```ts process
 * import { Stdout } from '@inko-ts/sys/stdio';
 *
 * Stdout.new().print('hello'); // => Ok(nil)
 * ```
 */
export class Stdout extends StandardOutput {
  /** A writer to standard output. */
  static new(): Stdout {
    return new Stdout(1);
  }
}

/** The standard error of this process. It is to `console.error` what {@link Stdout} is to `console.log`. */
export class Stderr extends StandardOutput {
  /** A writer to standard error. */
  static new(): Stderr {
    return new Stderr(2);
  }
}
