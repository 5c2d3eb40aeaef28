import { type ByteArray, Slice } from '@inko-ts/bytes';
import { type Bytes, type Formatter, Result } from '@inko-ts/core';
import { checkSize, INSPECT, type Inspect } from '@inko-ts/core/internal';
import { BufferedReadBase } from './buffered-read.js';
import type { IoError } from './error.js';
import { Cursor } from './internal/cursor.js';
import { resolveSeek, type Seek, type SeekFrom } from './seek.js';

/**
 * A reader of bytes that are in memory. It doesn't copy them, and sees what a `ByteArray` gains.
 *
 * @example
 * ```ts
 * import { ByteArray } from '@inko-ts/bytes';
 * import { MemoryBuffer, SeekFrom } from '@inko-ts/io';
 *
 * const buffer = MemoryBuffer.new('hello');
 * const bytes = ByteArray.new();
 * buffer.seek(SeekFrom.End(-2)); // => Ok(3)
 * buffer.readAll(bytes); // => Ok(2)
 * bytes.toString(); // => 'lo'
 * ```
 */
export class MemoryBuffer extends BufferedReadBase<never> implements Seek {
  /** @internal */
  readonly cursor: Cursor<Slice>;

  private constructor(bytes: Bytes) {
    super();
    // A slice that reaches past its source follows the source's size.
    this.cursor = new Cursor(Slice.new(bytes, 0, Number.MAX_SAFE_INTEGER));
  }

  /** A reader at the start of `bytes`. */
  static new(bytes: Bytes): MemoryBuffer {
    return new MemoryBuffer(bytes);
  }

  /**
   * Appends up to `size` bytes to `into` and returns how many; 0 is the end.
   *
   * Panics if `size` is negative or isn't an integer.
   */
  read(into: ByteArray, size: number): Result<number, never> {
    checkSize(size, 'the size');
    return Result.Ok(this.cursor.take(into, size));
  }

  /** Appends all the remaining bytes to `into` and returns how many. */
  override readAll(into: ByteArray): Result<number, never> {
    return this.read(into, this.cursor.available);
  }

  /**
   * Moves to `position` and returns its offset. Past the end there is nothing to read; before the
   * start is `IoError.InvalidArgument`.
   */
  seek(position: SeekFrom): Result<number, IoError> {
    const offset = resolveSeek(position, this.cursor.offset, this.cursor.bytes.size);
    if (offset.isOk()) this.cursor.offset = offset.value;
    return offset;
  }

  /** Writes the bytes and the offset. */
  fmt(formatter: Formatter): void {
    const { bytes, offset } = this.cursor;
    formatter.object('Buffer').field('bytes', bytes.source).field('offset', offset).finish();
  }

  /** @internal */
  more(): Result<number, never> {
    return Result.Ok(0);
  }

  /** @internal */
  [INSPECT](_depth: number, options: object, inspect: Inspect): string {
    const { bytes, offset } = this.cursor;
    return `MemoryBuffer ${inspect({ bytes: bytes.source, offset }, options)}`;
  }
}
