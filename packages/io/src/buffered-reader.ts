/// <reference lib="esnext.disposable" preserve="true" />
import { ByteArray, type Slice } from '@inko-ts/bytes';
import { type Drop, drop, Result } from '@inko-ts/core';
import { checkPositive, checkSize } from '@inko-ts/core/internal';
import { BufferedReadBase } from './buffered-read.js';
import type { IoError } from './error.js';
import { Cursor, compact } from './internal/cursor.js';
import { closedError } from './internal/failure.js';
import { BUFFER_SIZE } from './internal/sizes.js';
import type { Read } from './read.js';

/**
 * Reads from another reader in large pieces, and serves small reads, lines and looks ahead from
 * memory. A failed read loses nothing that was already buffered.
 *
 * @example
 * ```ts
 * import { ByteArray } from '@inko-ts/bytes';
 * import { BufferedReader, MemoryBuffer } from '@inko-ts/io';
 *
 * const reader = BufferedReader.new(MemoryBuffer.new('one\ntwo\n'));
 * const line = ByteArray.new();
 * reader.readLine(line, false); // => Ok(4)
 * line.toString(); // => 'one'
 * reader.peek(); // => Ok(Some(116))
 * ```
 */
export class BufferedReader<T extends Read<unknown> = Read, E = IoError>
  extends BufferedReadBase<E>
  implements Drop
{
  /** @internal */
  readonly cursor = new Cursor(ByteArray.new());
  /** A failure that came after a read already had bytes to return. The next read gives it. */
  private postponed: Result<number, E> | undefined;
  /** Whether the last read of `inner` gave less than it could have, so that another might block. */
  private drained = false;
  private closed = false;

  private constructor(
    /** The reader that the bytes come from. */
    readonly inner: T,
    private readonly capacity: number,
  ) {
    super();
  }

  /** A reader that reads 8 KiB of `reader` at a time. */
  static new<T extends Read<unknown>, E = never>(
    reader: T & Read<E>,
  ): BufferedReader<T, E | IoError> {
    return BufferedReader.withCapacity<T, E>(reader, BUFFER_SIZE);
  }

  /** A reader that reads `size` bytes at a time. Panics unless `size` is a positive integer. */
  static withCapacity<T extends Read<unknown>, E = never>(
    reader: T & Read<E>,
    size: number,
  ): BufferedReader<T, E | IoError> {
    checkPositive(size, 'the buffer size');
    return new BufferedReader<T, E | IoError>(reader, size);
  }

  /**
   * Appends up to `size` bytes to `into` and returns how many; 0 is the end of the input.
   *
   * As in Inko, a `size` within the capacity is met unless the input ends or fails first. A larger
   * read that has some bytes doesn't wait on an inner reader that has run short.
   *
   * Panics if `size` is negative or isn't an integer.
   */
  read(into: ByteArray, size: number): Result<number, E> {
    checkSize(size, 'the size');
    if (this.closed) return closedError() as Result<number, E>;
    const { cursor } = this;
    let total = cursor.take(into, size);
    // Parsers ask for large pieces, and must not wait for more when their document may be complete.
    const mayStop = size > this.capacity;
    while (total < size && !(mayStop && total > 0 && this.drained)) {
      const left = size - total;
      const direct = left > this.capacity;
      const added = direct ? this.readInner(into, left) : this.more();
      if (added.isError()) {
        if (total === 0) return added;
        this.postponed = added;
        break;
      }
      if (added.value === 0) break;
      if (direct) cursor.passed += added.value;
      total += direct ? added.value : cursor.take(into, left);
    }
    return Result.Ok(total);
  }

  /**
   * A copy of the next `amount` bytes, without taking them. It is shorter if the input ends first
   * or `amount` is more than the capacity.
   *
   * Panics if `amount` is negative or isn't an integer.
   */
  peekFirst(amount: number): Result<Slice<ByteArray>, E> {
    checkSize(amount, 'the amount');
    const size = Math.min(amount, this.capacity);
    while (this.cursor.available < size) {
      const added = this.more();
      if (added.isError()) return added;
      if (added.value === 0) break;
    }
    return Result.Ok(ByteArray.from(this.cursor.view(size)).toSlice());
  }

  /** Closes the inner reader, if it can be closed. Later reads give `IoError.Closed`. */
  close(): void {
    if (this.closed) return;
    this.closed = true;
    this.cursor.discard();
    drop(this.inner);
  }

  /** Closes the reader at the end of a `using` block. */
  [Symbol.dispose](): void {
    this.close();
  }

  /** @internal */
  more(): Result<number, E> {
    compact(this.cursor);
    return this.readInner(this.cursor.bytes, this.capacity);
  }

  private readInner(into: ByteArray, size: number): Result<number, E> {
    if (this.closed) return closedError() as Result<number, E>;
    const read = this.postponed ?? (this.inner as Read<E>).read(into, size);
    this.postponed = undefined;
    this.drained = read.isError() || read.value < size;
    return read;
  }
}
