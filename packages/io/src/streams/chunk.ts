import { type Bytes, fmt, Result } from '@inko-ts/core';
import { isBytes } from '@inko-ts/core/internal';
import { type IoContext, IoError } from '../error.js';

/** The bytes of a stream's chunk, which may be any value at all. */
export function chunkToBytes(chunk: unknown, context?: IoContext): Result<Bytes, IoError> {
  if (ArrayBuffer.isView(chunk)) {
    return Result.Ok(new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.byteLength));
  }
  if (isBytes(chunk)) return Result.Ok(chunk);
  if (Object.prototype.toString.call(chunk) === '[object ArrayBuffer]') {
    return Result.Ok(new Uint8Array(chunk as ArrayBuffer));
  }
  const found = typeof chunk === 'object' && chunk !== null ? 'an object' : fmt(chunk);
  const detail = `a chunk must be bytes or a string, but one is ${found}`;
  return Result.Error(IoError.InvalidData.withContext({ ...context, detail }));
}
