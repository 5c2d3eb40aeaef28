import { ByteArray } from '@inko-ts/bytes';
import { type Bytes, Result } from '@inko-ts/core';
import { checkPositive } from '@inko-ts/core/internal';
import type { IoError } from '../error.js';
import { tookBytes } from '../internal/failure.js';
import { CHUNK_SIZE, surelyFits } from '../internal/sizes.js';
import { toAsyncWrite } from '../streams/from.js';
import type { AsyncSink } from '../streams/types.js';
import { type AsyncWriter, OrderedWriter, type Sink } from './write.js';

/**
 * Gathers small writes in memory and passes them to a stream, or any other `AsyncSink`, in large
 * pieces.
 *
 * Finish with `flush`, `close` or `await using`. Calls that overlap are served in the order they
 * were made. A write that fails takes none of its data and keeps what was buffered before. The
 * exception is a socket's `TimedOut`, which here too means that the data is taken and queued.
 *
 * @example
 * ```ts
 * import { createWriteStream, readFileSync } from 'node:fs';
 * import { AsyncBufferedWriter } from '@inko-ts/io';
 *
 * const writer = AsyncBufferedWriter.new(createWriteStream('squares.txt'));
 * for (const n of [1, 2, 3]) (await writer.print(`${n * n}`)).orPanic();
 * await writer.close(); // => Ok(nil)
 * readFileSync('squares.txt', 'utf8'); // => '1\n4\n9\n'
 * ```
 */
export class AsyncBufferedWriter<E = IoError> extends OrderedWriter<E> {
  /** The writer that gets the bytes. */
  readonly inner: AsyncWriter<E>;

  private constructor(private readonly buffering: Buffering<E>) {
    super(buffering);
    this.inner = buffering.inner;
  }

  /** A writer that buffers up to 64 KiB. */
  static new<E = never>(sink: AsyncSink<E>): AsyncBufferedWriter<E | IoError> {
    return AsyncBufferedWriter.withCapacity(sink, CHUNK_SIZE);
  }

  /** A writer that buffers up to `size` bytes. Panics unless `size` is a positive integer. */
  static withCapacity<E = never>(
    sink: AsyncSink<E>,
    size: number,
  ): AsyncBufferedWriter<E | IoError> {
    checkPositive(size, 'the buffer size');
    return new AsyncBufferedWriter(new Buffering(toAsyncWrite(sink), size));
  }

  /**
   * Buffers `data`, first passing on the buffer if there is no room. Data as large as the buffer
   * skips it. The caller may change `data` as soon as this returns its promise.
   */
  override write(data: Bytes): Promise<Result<void, E>> {
    const { buffer, capacity } = this.buffering;
    const direct = this.turns.isIdle && !this.closed && surelyFits(data, capacity - buffer.size);
    return direct ? Promise.resolve(buffer.write(data)) : super.write(data);
  }
}

class Buffering<E> implements Sink<E> {
  readonly buffer = ByteArray.new();

  constructor(
    readonly inner: AsyncWriter<E>,
    readonly capacity: number,
  ) {}

  async write(data: Uint8Array): Promise<Result<void, E>> {
    const isFull = this.buffer.size + data.length > this.capacity;
    const drained = isFull ? await this.drain() : Result.Ok();
    if (!tookBytes(drained)) return drained;
    const written = await (data.length < this.capacity ? this.buffer : this.inner).write(data);
    return written.isError() ? written : drained;
  }

  async flush(): Promise<Result<void, E>> {
    const drained = await this.drain();
    return drained.isError() ? drained : this.inner.flush();
  }

  async close(): Promise<Result<void, E>> {
    const drained = await this.drain();
    const closed = await this.inner.close();
    return drained.isError() ? drained : closed;
  }

  private async drain(): Promise<Result<void, E>> {
    if (this.buffer.isEmpty()) return Result.Ok();
    const sent = await this.inner.write(this.buffer);
    if (tookBytes(sent)) this.buffer.clear();
    return sent;
  }
}
