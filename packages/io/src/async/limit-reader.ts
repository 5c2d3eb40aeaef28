import type { ByteArray } from '@inko-ts/bytes';
import { Result } from '@inko-ts/core';
import { checkSize } from '@inko-ts/core/internal';
import type { IoError } from '../error.js';
import { toAsyncRead } from '../streams/from.js';
import type { AsyncSource } from '../streams/types.js';
import { type AsyncReader, OrderedReader } from './read.js';

/**
 * A reader that ends after a number of bytes of a source, and leaves that one at the byte that
 * follows. It bounds what `readAll` or `lines` takes from a peer that may send anything.
 *
 * @example
 * ```ts
 * import { ByteArray } from '@inko-ts/bytes';
 * import { AsyncLimitReader } from '@inko-ts/io';
 *
 * const bytes = ByteArray.new();
 * await AsyncLimitReader.new(new Blob(['hello']).stream(), 4).readAll(bytes); // => Ok(4)
 * bytes.toString(); // => 'hell'
 * ```
 */
export class AsyncLimitReader<E = IoError> extends OrderedReader<E> {
  private closed = false;

  private constructor(
    private readonly inner: AsyncReader<E>,
    private remaining: number,
  ) {
    super();
  }

  /** A reader of at most `limit` bytes of `source`. Panics if `limit` is negative or fractional. */
  static new<E = never>(source: AsyncSource<E>, limit: number): AsyncLimitReader<E | IoError> {
    checkSize(limit, 'the limit');
    return new AsyncLimitReader(toAsyncRead(source), limit);
  }

  /** @internal */
  async readInTurn(into: ByteArray, size: number): Promise<Result<number, E>> {
    if (this.remaining === 0 && !this.closed) return Result.Ok(0);
    const read = await this.inner.read(into, Math.min(size, this.remaining));
    if (read.isOk()) this.remaining -= read.value;
    return read;
  }

  /** Releases the source. Later reads give `IoError.Closed`, and closing twice is harmless. */
  close(): Promise<void> {
    this.closed = true;
    return this.inner.close();
  }
}
