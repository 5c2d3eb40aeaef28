/// <reference lib="esnext.disposable" preserve="true" />
import { ByteArray } from '@inko-ts/bytes';
import { type Bytes, type Drop, Result } from '@inko-ts/core';
import { checkPositive, viewOf } from '@inko-ts/core/internal';
import type { IoError } from './error.js';
import { closedError, panicOnClose } from './internal/failure.js';
import { outcomeOf, release } from './internal/release.js';
import { BUFFER_SIZE, surelyFits } from './internal/sizes.js';
import { type Write, WriteBase } from './write.js';

/**
 * Gathers small writes in memory and passes them to another writer in large pieces.
 *
 * Finish with `flush`, `close` or `using`: nothing is written when the writer is garbage collected.
 * A write that fails takes none of its data and keeps what was buffered before.
 *
 * @example
 * ```ts
 * import { ByteArray } from '@inko-ts/bytes';
 * import { BufferedWriter } from '@inko-ts/io';
 *
 * const writer = BufferedWriter.new(ByteArray.new());
 * writer.print('hello');
 * writer.inner.size; // => 0
 * writer.flush(); // => Ok(nil)
 * writer.inner.toString(); // => 'hello\n'
 * ```
 */
export class BufferedWriter<T extends Write<unknown> = Write, E = IoError>
  extends WriteBase<E>
  implements Drop
{
  private readonly buffer = ByteArray.new();
  /** Whether the last call of the inner writer failed, and so the caller knows of a failure. */
  private failed = false;
  private unflushed = false;
  private closed = false;

  private constructor(
    /** The writer that gets the bytes. */
    readonly inner: T,
    private readonly capacity: number,
  ) {
    super();
  }

  /** A writer that buffers up to 8 KiB. */
  static new<T extends Write<unknown>, E = never>(
    writer: T & Write<E>,
  ): BufferedWriter<T, E | IoError> {
    return BufferedWriter.withCapacity<T, E>(writer, BUFFER_SIZE);
  }

  /** A writer that buffers up to `size` bytes. Panics unless `size` is a positive integer. */
  static withCapacity<T extends Write<unknown>, E = never>(
    writer: T & Write<E>,
    size: number,
  ): BufferedWriter<T, E | IoError> {
    checkPositive(size, 'the buffer size');
    return new BufferedWriter<T, E | IoError>(writer, size);
  }

  /** Buffers `data`, passing on the buffer when it is full. Data as large as the buffer skips it. */
  write(data: Bytes): Result<void, E> {
    if (this.closed) return closedError() as Result<void, E>;
    this.unflushed = true;
    const { buffer, capacity } = this;
    const held = buffer.size;
    if (surelyFits(data, capacity - held)) return buffer.write(data);

    const bytes = viewOf(data);
    if (bytes.length >= capacity) return this.drain().andThen(() => this.send(bytes));
    const room = capacity - held;
    if (bytes.length <= room) return buffer.write(bytes);
    buffer.append(bytes.subarray(0, room));
    const drained = this.drain();
    if (drained.isError()) buffer.resize(held, 0);
    else buffer.append(bytes.subarray(room));
    return drained;
  }

  /** Passes on the buffer and flushes the inner writer. If that fails, it can be tried again. */
  flush(): Result<void, E> {
    if (this.closed) return closedError() as Result<void, E>;
    const flushed = this.drain().andThen(() => this.note((this.inner as Write<E>).flush()));
    if (flushed.isOk()) this.unflushed = false;
    return flushed;
  }

  /**
   * Flushes, then closes the inner writer if it can be closed, even when flushing fails. Later
   * writes give `IoError.Closed`, and closing twice is harmless.
   */
  close(): Result<void, E> {
    if (this.closed) return Result.Ok();
    const flushed = this.unflushed ? this.flush() : Result.Ok();
    this.closed = true;
    const released = outcomeOf<E>(release(this.inner));
    return flushed.isError() ? flushed : released;
  }

  /**
   * Closes the writer at the end of a `using` block. Panics if that fails, unless the writer had
   * already returned a failure; call `close` to get the failure as a Result.
   */
  [Symbol.dispose](): void {
    const known = this.failed;
    const closed = this.close();
    if (closed.isError() && !known) panicOnClose(closed.error);
  }

  private drain(): Result<void, E> {
    if (this.buffer.isEmpty()) return Result.Ok();
    const sent = this.send(this.buffer);
    if (sent.isOk()) this.buffer.clear();
    return sent;
  }

  private send(data: Bytes): Result<void, E> {
    return this.note((this.inner as Write<E>).write(data));
  }

  private note(result: Result<void, E>): Result<void, E> {
    this.failed = result.isError();
    return result;
  }
}
