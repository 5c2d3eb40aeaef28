import { ByteArray } from '@inko-ts/bytes';
import { Result } from '@inko-ts/core';
import { checkPositive } from '@inko-ts/core/internal';
import { CopyError } from './copy-error.js';
import { CHUNK_SIZE } from './internal/sizes.js';
import type { Read } from './read.js';
import type { Write } from './write.js';

/**
 * Writes the rest of `from` to `to`, and returns how many bytes that was. It neither flushes nor
 * closes.
 *
 * @example
 * ```ts
 * import { ByteArray } from '@inko-ts/bytes';
 * import { copy, MemoryBuffer } from '@inko-ts/io';
 *
 * const output = ByteArray.new();
 * copy(MemoryBuffer.new('hello'), output); // => Ok(5)
 * output.toString(); // => 'hello'
 * ```
 */
export function copy<R = never, W = never>(
  from: Read<R>,
  to: Write<W>,
): Result<number, CopyError<R, W>> {
  return copyUsing(ByteArray.new(), from, to, CHUNK_SIZE);
}

/**
 * Does `copy` through `buffer`, `size` bytes at a time.
 *
 * Bytes that couldn't be written stay in `buffer`, and what `buffer` holds at the start is written
 * first, so calling it again resumes a failed copy. Panics unless `size` is a positive integer.
 */
export function copyUsing<R = never, W = never>(
  buffer: ByteArray,
  from: Read<R>,
  to: Write<W>,
  size: number,
): Result<number, CopyError<R, W>> {
  checkPositive(size, 'the size');
  for (let total = 0; ; buffer.clear()) {
    if (buffer.isEmpty()) {
      const read = from.read(buffer, size);
      if (read.isError()) return Result.Error(CopyError.Read(read.error));
      if (read.value === 0) return Result.Ok(total);
    }
    const written = to.write(buffer);
    if (written.isError()) return Result.Error(CopyError.Write(written.error));
    total += buffer.size;
  }
}
