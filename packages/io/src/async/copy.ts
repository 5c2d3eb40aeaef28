import { ByteArray } from '@inko-ts/bytes';
import { Result } from '@inko-ts/core';
import { CopyError } from '../copy-error.js';
import type { IoError } from '../error.js';
import { CHUNK_SIZE } from '../internal/sizes.js';
import { isReader, toAsyncRead, toAsyncWrite } from '../streams/from.js';
import type { AsyncSink, AsyncSource } from '../streams/types.js';

/**
 * Writes the rest of `from` to `to`, reading no faster than `to` takes it, and gives how many bytes
 * that was.
 *
 * It neither flushes nor closes `to`. If the copy fails, a stream or iterable given as `from` is
 * released; a reader stays open.
 *
 * @example
 * ```ts
 * import { ByteArray } from '@inko-ts/bytes';
 * import { copyAsync } from '@inko-ts/io';
 *
 * const output = ByteArray.new();
 * await copyAsync(new Blob(['hello']).stream(), output); // => Ok(5)
 * output.toString(); // => 'hello'
 * ```
 */
export async function copyAsync<R = never, W = never>(
  from: AsyncSource<R>,
  to: AsyncSink<W>,
): Promise<Result<number, CopyError<R | IoError, W | IoError>>> {
  const reader = toAsyncRead(from);
  const writer = toAsyncWrite(to);
  const fail = async <E>(error: E): Promise<Result<never, E>> => {
    if (!isReader(from)) await reader.close();
    return Result.Error(error);
  };
  const buffer = ByteArray.new();
  for (let total = 0; ; buffer.clear()) {
    const read = await reader.read(buffer, CHUNK_SIZE);
    if (read.isError()) return fail(CopyError.Read(read.error));
    if (read.value === 0) return Result.Ok(total);
    const written = await writer.write(buffer);
    if (written.isError()) return fail(CopyError.Write(written.error));
    total += read.value;
  }
}
