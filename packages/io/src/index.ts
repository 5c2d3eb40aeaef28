export { AsyncBufferedReader } from './async/buffered-reader.js';
export { AsyncBufferedWriter } from './async/buffered-writer.js';
export { copyAsync } from './async/copy.js';
export { AsyncLimitReader } from './async/limit-reader.js';
export { type AsyncRead, AsyncReadBase, type AsyncReader } from './async/read.js';
export { type AsyncWrite, AsyncWriteBase, type AsyncWriter } from './async/write.js';
export type { BufferedRead } from './buffered-read.js';
export { BufferedReader } from './buffered-reader.js';
export { BufferedWriter } from './buffered-writer.js';
export { copy, copyUsing } from './copy.js';
export { CopyError, type CopyErrorCase } from './copy-error.js';
export {
  type IoContext,
  IoError,
  IoError as Error,
  type IoErrorCase,
  type IoErrorConstructor,
} from './error.js';
export type { IoErrorConstants, IoErrorTag } from './error-cases.js';
export { LimitReader } from './limit-reader.js';
export { MemoryBuffer, MemoryBuffer as Buffer } from './memory-buffer.js';
export { type Read, ReadBase } from './read.js';
export { ReadExactError, type ReadExactErrorCase } from './read-exact-error.js';
export { type Seek, SeekFrom, type SeekFromCase } from './seek.js';
export { toAsyncRead, toAsyncWrite } from './streams/from.js';
export {
  toAsyncIterable,
  toNodeReadable,
  toNodeWritable,
  toWebReadable,
  toWebWritable,
} from './streams/to.js';
export type {
  AsyncSink,
  AsyncSource,
  NodeReadable,
  NodeWritable,
  WebReadable,
  WebWritable,
} from './streams/types.js';
export { type Write, WriteBase, Writer } from './write.js';
