import type { Bytes, Result } from '@inko-ts/core';
import type { IoError } from './error.js';

/** A destination for bytes that answers at once: memory, a file, standard output. */
export interface Write<E = IoError> {
  /** Writes all of `data`. The caller may reuse its bytes afterwards, so copy any that you keep. */
  write(data: Bytes): Result<void, E>;
  /** Passes on whatever is still held in a buffer. */
  flush(): Result<void, E>;
}

/** The base of a writer: a subclass writes `write` and `flush`, and gets `print`. */
export abstract class WriteBase<E = IoError> implements Write<E> {
  /** Writes all of `data`. */
  abstract write(data: Bytes): Result<void, E>;

  /** Passes on whatever is still held in a buffer. */
  abstract flush(): Result<void, E>;

  /** Writes `data` and a line feed. */
  print(data: Bytes): Result<void, E> {
    return printTo(this, data);
  }
}

/** Writes `data` and a line feed to any writer. */
export function printTo<E>(writer: Write<E>, data: Bytes): Result<void, E> {
  const written = writer.write(data);
  return written.isError() ? written : writer.write('\n');
}

/**
 * A writer that passes everything to another, and so gives any `Write` a `print` method.
 *
 * @example
 * ```ts
 * import { ByteArray } from '@inko-ts/bytes';
 * import { Writer } from '@inko-ts/io';
 *
 * const writer = Writer.new(ByteArray.new());
 * writer.print('hello');
 * writer.inner.toString(); // => 'hello\n'
 * ```
 */
export class Writer<T extends Write<unknown> = Write, E = IoError> extends WriteBase<E> {
  private constructor(
    /** The writer that gets the bytes. */
    readonly inner: T,
  ) {
    super();
  }

  /** A writer that passes everything to `inner`. */
  static new<T extends Write<unknown>, E = never>(inner: T & Write<E>): Writer<T, E> {
    return new Writer<T, E>(inner);
  }

  /** Writes all of `data` to the inner writer. */
  write(data: Bytes): Result<void, E> {
    return (this.inner as Write<E>).write(data);
  }

  /** Flushes the inner writer. */
  flush(): Result<void, E> {
    return (this.inner as Write<E>).flush();
  }
}
