import { ByteArray, type Slice } from '@inko-ts/bytes';
import { checkByte } from '@inko-ts/bytes/internal';
import { type Option, Result } from '@inko-ts/core';
import { checkPositive, checkSize } from '@inko-ts/core/internal';
import type { IoError } from '../error.js';
import { Cursor, compact, LINE_FEED } from '../internal/cursor.js';
import { closedError } from '../internal/failure.js';
import { CHUNK_SIZE } from '../internal/sizes.js';
import { toAsyncRead } from '../streams/from.js';
import type { AsyncSource } from '../streams/types.js';
import { type AsyncReader, OrderedReader } from './read.js';

/** One step of an iterator: a failed read, an item, or nothing at the end. */
type Step<T, E> = Result<Result<T, E> | undefined, E>;

/**
 * Reads lines, delimited records and single bytes from a stream or any other `AsyncSource`.
 *
 * Calls that overlap are served one at a time, in the order they were made. A failed read loses
 * nothing that was already buffered. `read` gives what has arrived; `readExact` waits for a size.
 *
 * @example
 * ```ts
 * import { Readable } from 'node:stream';
 * import { AsyncBufferedReader } from '@inko-ts/io';
 *
 * await using reader = AsyncBufferedReader.new(Readable.from(['one\ntw', 'o\n']));
 * const lines: string[] = [];
 * for await (const line of reader.lines()) lines.push(line.orPanic());
 * lines; // => ['one', 'two']
 * ```
 */
export class AsyncBufferedReader<E = IoError> extends OrderedReader<E> {
  private readonly cursor = new Cursor(ByteArray.new());
  private closed = false;

  private constructor(
    /** The reader that the bytes come from. */
    readonly inner: AsyncReader<E>,
    private readonly capacity: number,
  ) {
    super();
  }

  /** A reader that reads up to 64 KiB of `source` at a time. */
  static new<E = never>(source: AsyncSource<E>): AsyncBufferedReader<E | IoError> {
    return AsyncBufferedReader.withCapacity(source, CHUNK_SIZE);
  }

  /** A reader that reads up to `size` bytes at a time. Panics unless `size` is a positive integer. */
  static withCapacity<E = never>(
    source: AsyncSource<E>,
    size: number,
  ): AsyncBufferedReader<E | IoError> {
    checkPositive(size, 'the buffer size');
    return new AsyncBufferedReader(toAsyncRead(source), size);
  }

  /** @internal */
  async readInTurn(into: ByteArray, size: number): Promise<Result<number, E>> {
    const { cursor } = this;
    if (cursor.available === 0 && (size === 0 || size >= this.capacity)) {
      const read = await this.inner.read(into, size);
      if (read.isOk()) cursor.passed += read.value;
      return read;
    }
    return this.withBytes(1, () => cursor.take(into, size));
  }

  /** Takes the next byte, or gives `None` at the end of the input. */
  readByte(): Promise<Result<Option<number>, E>> {
    return this.turns.run(() => this.withBytes(1, () => this.cursor.next()));
  }

  /** The next byte without taking it, or `None` at the end of the input. */
  peek(): Promise<Result<Option<number>, E>> {
    return this.turns.run(() => this.withBytes(1, () => this.cursor.peek()));
  }

  /**
   * A copy of the next `amount` bytes, without taking them. It is shorter if the input ends first
   * or `amount` is more than the capacity.
   *
   * Panics if `amount` is negative or isn't an integer.
   */
  peekFirst(amount: number): Promise<Result<Slice<ByteArray>, E>> {
    return this.turns.run(() => {
      checkSize(amount, 'the amount');
      const size = Math.min(amount, this.capacity);
      return this.withBytes(size, () => ByteArray.from(this.cursor.view(size)).toSlice());
    });
  }

  /**
   * Appends the bytes up to `byte`, or up to the end of the input, to `into`.
   *
   * `byte` itself is always taken and counted, and is appended if `inclusive`; so a count of 0 is
   * the end of the input. If the source fails, the bytes taken until then stay in `into`. Panics if
   * `byte` isn't an integer from 0 to 255.
   */
  readUntil(byte: number, into: ByteArray, inclusive: boolean): Promise<Result<number, E>> {
    return this.turns.run(async (): Promise<Result<number, E>> => {
      checkByte(byte);
      const start = this.cursor.position;
      while (!this.cursor.takeUntil(byte, into, inclusive)) {
        const added = await this.more();
        if (added.isError()) return added;
        if (added.value === 0) break;
      }
      return Result.Ok(this.cursor.position - start);
    });
  }

  /** Does `readUntil` with a line feed. A carriage return before it stays in `into`. */
  readLine(into: ByteArray, inclusive: boolean): Promise<Result<number, E>> {
    return this.readUntil(LINE_FEED, into, inclusive);
  }

  /**
   * The remaining bytes, for `for await`. They end after a failed read, and leaving the loop early
   * closes the reader.
   */
  bytes(): AsyncIterableIterator<Result<number, E>> {
    const buffered = () =>
      this.cursor
        .next()
        .map(Result.Ok<number>)
        .toUndefined();
    return this.repeat<number, E>(buffered, () => this.withBytes(1, buffered));
  }

  /**
   * The remaining lines as text, without their `\n` or `\r\n`, for `for await`.
   *
   * A line that isn't UTF-8 gives `IoError.InvalidData` in its place. The lines end after a failed
   * read, leaving the unfinished one in the reader. Leaving the loop early closes the reader.
   */
  lines(): AsyncIterableIterator<Result<string, E | IoError>> {
    return this.repeat<string, E | IoError>(
      () => this.cursor.nextLine(),
      () => this.nextLine(),
    );
  }

  /** Releases the source. Later reads give `IoError.Closed`, and closing twice is harmless. */
  close(): Promise<void> {
    this.closed = true;
    this.cursor.discard();
    return this.inner.close();
  }

  private async nextLine(): Promise<Step<string, E | IoError>> {
    const { cursor } = this;
    for (let searched = 0; ; ) {
      const line = cursor.nextLine(searched);
      if (line) return Result.Ok(line);
      searched = cursor.available;
      const added = await this.more();
      if (added.isError()) return added;
      if (added.value === 0) return Result.Ok(searched > 0 ? cursor.takeLine(searched) : undefined);
    }
  }

  /**
   * An iterator that repeats `step` until it ends or fails. Most items are already in the buffer,
   * and `buffered` takes those for the cost of one promise.
   */
  private repeat<T, F>(
    buffered: () => Result<T, F> | undefined,
    step: () => Promise<Step<T, F>>,
  ): AsyncIterableIterator<Result<T, F>> {
    const end = { done: true, value: undefined } as const;
    let done = false;
    const next = async (): Promise<IteratorResult<Result<T, F>>> => {
      if (done) return end;
      const found = await step();
      done = found.isError();
      const value = found.isError() ? found : found.value;
      return value ? { done: false, value } : end;
    };
    const iterator: AsyncIterableIterator<Result<T, F>> = {
      next: () => {
        const value = this.turns.isIdle && !done ? buffered() : undefined;
        return value ? Promise.resolve({ done: false, value }) : this.turns.run(next);
      },
      return: () => {
        done = true;
        return this.close().then(() => end);
      },
      [Symbol.asyncIterator]: () => iterator,
    };
    return iterator;
  }

  /** What `block` returns once `size` bytes are buffered or the input has ended. */
  private async withBytes<T>(size: number, block: () => T): Promise<Result<T, E>> {
    while (this.cursor.available < size) {
      const added = await this.more();
      if (added.isError()) return added;
      if (added.value === 0) break;
    }
    return Result.Ok(block());
  }

  private async more(): Promise<Result<number, E>> {
    compact(this.cursor);
    const added = await this.inner.read(this.cursor.bytes, this.capacity);
    if (!this.closed) return added;
    this.cursor.discard();
    return closedError() as Result<number, E>;
  }
}
