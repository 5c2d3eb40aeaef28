import type { ByteArray } from '@inko-ts/bytes';
import { Result } from '@inko-ts/core';
import { checkSize } from '@inko-ts/core/internal';
import type { IoError } from './error.js';
import { type Read, ReadBase } from './read.js';

/**
 * A reader that ends after a number of bytes of another reader, and leaves that one open at the
 * byte that follows.
 *
 * @example
 * ```ts
 * import { ByteArray } from '@inko-ts/bytes';
 * import { LimitReader, MemoryBuffer } from '@inko-ts/io';
 *
 * const bytes = ByteArray.new();
 * LimitReader.new(MemoryBuffer.new('hello'), 4).readAll(bytes); // => Ok(4)
 * bytes.toString(); // => 'hell'
 * ```
 */
export class LimitReader<E = IoError> extends ReadBase<E> {
  private constructor(
    private readonly inner: Read<E>,
    private remaining: number,
  ) {
    super();
  }

  /** A reader of at most `limit` bytes of `inner`. Panics if `limit` is negative or fractional. */
  static new<E = never>(inner: Read<E>, limit: number): LimitReader<E> {
    checkSize(limit, 'the limit');
    return new LimitReader(inner, limit);
  }

  /**
   * Appends up to `size` bytes to `into` and returns how many; 0 is the limit or the end.
   *
   * Panics if `size` is negative or isn't an integer.
   */
  read(into: ByteArray, size: number): Result<number, E> {
    checkSize(size, 'the size');
    if (this.remaining === 0) return Result.Ok(0);
    const read = this.inner.read(into, Math.min(size, this.remaining));
    if (read.isOk()) this.remaining -= read.value;
    return read;
  }
}
