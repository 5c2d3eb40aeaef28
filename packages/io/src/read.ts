import type { ByteArray } from '@inko-ts/bytes';
import { Result } from '@inko-ts/core';
import { checkSize } from '@inko-ts/core/internal';
import type { IoError } from './error.js';
import { FIRST_READ_SIZE, LARGEST_READ_SIZE, nextReadSize } from './internal/sizes.js';
import { ReadExactError } from './read-exact-error.js';

/** A source of bytes that answers at once: memory, a file, standard input. */
export interface Read<E = IoError> {
  /**
   * Appends up to `size` bytes to `into` and returns how many. It may be fewer than are left; 0 is
   * the end of the input, unless `size` is 0.
   */
  read(into: ByteArray, size: number): Result<number, E>;
}

/**
 * The base of a reader: a subclass writes `read` and gets `readExact` and `readAll`.
 *
 * @example
 * ```ts
 * import { ByteArray } from '@inko-ts/bytes';
 * import { Result } from '@inko-ts/core';
 * import { ReadBase } from '@inko-ts/io';
 *
 * class Sevens extends ReadBase<never> {
 *   read(into: ByteArray, size: number) {
 *     into.resize(into.size + size, 7);
 *     return Result.Ok(size);
 *   }
 * }
 *
 * const bytes = ByteArray.new();
 * new Sevens().readExact(bytes, 3);
 * bytes.toArray(); // => [7, 7, 7]
 * ```
 */
export abstract class ReadBase<E = IoError> implements Read<E> {
  /** Appends up to `size` bytes to `into` and returns how many; 0 is the end of the input. */
  abstract read(into: ByteArray, size: number): Result<number, E>;

  /**
   * Appends exactly `size` bytes to `into`.
   *
   * It fails if the input ends first or the reader fails; the bytes read until then stay in `into`.
   * Panics if `size` is negative or isn't an integer.
   */
  readExact(into: ByteArray, size: number): Result<void, ReadExactError<E>> {
    checkSize(size, 'the size');
    for (let left = size; left > 0; ) {
      const read = this.read(into, Math.min(left, LARGEST_READ_SIZE));
      if (read.isError()) return Result.Error(ReadExactError.Read(read.error));
      if (read.value === 0) return Result.Error(ReadExactError.EndOfInput);
      left -= read.value;
    }
    return Result.Ok();
  }

  /**
   * Appends the rest of the input to `into` and returns how many bytes that was.
   *
   * If the reader fails, the bytes read until then stay in `into`.
   */
  readAll(into: ByteArray): Result<number, E> {
    for (let total = 0, size = FIRST_READ_SIZE; ; ) {
      const read = this.read(into, size);
      if (read.isError()) return read;
      if (read.value === 0) return Result.Ok(total);
      total += read.value;
      size = nextReadSize(size, read.value);
    }
  }
}
