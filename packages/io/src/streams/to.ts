import { ByteArray } from '@inko-ts/bytes';
import type { Result } from '@inko-ts/core';
import { describeError } from '@inko-ts/core/internal';
import { Queue } from '../internal/queue.js';
import { CHUNK_SIZE } from '../internal/sizes.js';
import { chunkToBytes } from './chunk.js';
import { toAsyncRead, toAsyncWrite } from './from.js';
import type { AsyncSink, AsyncSource } from './types.js';

/**
 * The chunks of `source`, for `for await` and for whatever else takes an async iterable.
 *
 * A failed read throws an `Error` whose `cause` is the error value. The source is closed when the
 * chunks end or fail, or the loop is left.
 *
 * @example
 * ```ts
 * import { MemoryBuffer, toAsyncIterable } from '@inko-ts/io';
 *
 * let size = 0;
 * for await (const chunk of toAsyncIterable(MemoryBuffer.new('hello'))) size += chunk.length;
 * size; // => 5
 * ```
 */
export function toAsyncIterable(source: AsyncSource<unknown>): AsyncIterableIterator<Uint8Array> {
  const chunks = chunksOf(source);
  const iterator: AsyncIterableIterator<Uint8Array> = {
    next: () => chunks.next().then((value) => (value ? { done: false, value } : END)),
    return: () => chunks.close().then(() => END),
    [Symbol.asyncIterator]: () => iterator,
  };
  return iterator;
}

/**
 * A Node stream of the bytes of `source`, which is read only as fast as the stream is.
 *
 * Pass Node's `Readable` class, which this package can't import because it also runs in browsers.
 * A failed read destroys the stream with an `Error` whose `cause` is the error value. The source is
 * closed when the stream ends or is destroyed.
 *
 * @example
 * ```ts
 * import { Readable } from 'node:stream';
 * import { text } from 'node:stream/consumers';
 * import { MemoryBuffer, toNodeReadable } from '@inko-ts/io';
 *
 * await text(toNodeReadable(MemoryBuffer.new('hello'), Readable)); // => 'hello'
 * ```
 */
export function toNodeReadable<S extends { push(chunk: Uint8Array | null): unknown }>(
  source: AsyncSource<unknown>,
  Readable: new (options: never) => S,
): S {
  const chunks = chunksOf(source);
  const options = {
    // A stream that reads ahead would throw those bytes away when a later read fails.
    highWaterMark: 0,
    read(this: S & { destroy(error: unknown): void }): void {
      chunks
        .next()
        .then((chunk) => this.push(chunk ?? null))
        .catch((error) => this.destroy(error));
    },
    destroy(error: unknown, done: Callback): void {
      chunks.close().then(() => done(error), done);
    },
  };
  return new Readable(options as never);
}

/**
 * A Node stream that writes to `sink`, and takes more only as fast as `sink` does.
 *
 * Pass Node's `Writable` class. A failed write destroys the stream with an `Error` whose `cause` is
 * the error value. `sink` is closed when the stream ends or is destroyed.
 *
 * @example
 * ```ts
 * import { Readable, Writable } from 'node:stream';
 * import { pipeline } from 'node:stream/promises';
 * import { ByteArray } from '@inko-ts/bytes';
 * import { toNodeWritable } from '@inko-ts/io';
 *
 * const output = ByteArray.new();
 * await pipeline(Readable.from(['hel', 'lo']), toNodeWritable(output, Writable));
 * output.toString(); // => 'hello'
 * ```
 */
export function toNodeWritable<S extends { end(): unknown }>(
  sink: AsyncSink<unknown>,
  Writable: new (options: never) => S,
): S {
  const writer = toAsyncWrite(sink);
  const settle = (work: Promise<Result<void, unknown>>, done: Callback): void => {
    work.then(orThrow).then(() => done(), done);
  };
  let writing = false;
  const options = {
    write(chunk: Uint8Array, _encoding: string, done: Callback): void {
      writing = true;
      settle(writer.write(chunk), (error) => {
        writing = false;
        done(error);
      });
    },
    final: (done: Callback) => settle(writer.close(), done),
    destroy(error: unknown, done: Callback): void {
      // Closing waits for the write in progress, which may be stuck: that is often why one destroys.
      if (writing) done(error);
      settle(writer.close(), writing ? () => {} : (failure) => done(error ?? failure));
    },
  };
  return new Writable(options as never);
}

/**
 * A web stream of the bytes of `source`, which is read only when the stream is.
 *
 * Pass the `ReadableStream` class, which gives the result your platform's own type. A failed read
 * errors the stream with an `Error` whose `cause` is the error value. The source is closed when the
 * stream ends, fails or is cancelled.
 *
 * @example
 * ```ts
 * import { MemoryBuffer, toWebReadable } from '@inko-ts/io';
 *
 * const body = toWebReadable(MemoryBuffer.new('hello'), ReadableStream);
 * await new Response(body).text(); // => 'hello'
 * ```
 */
export function toWebReadable<S extends { getReader(): unknown }>(
  source: AsyncSource<unknown>,
  ReadableStream: { prototype: S; new (source: never, strategy: never): unknown },
): S {
  const chunks = chunksOf(source);
  let cancelled = false;
  const underlying = {
    async pull(controller: { enqueue(chunk: Uint8Array): void; close(): void }): Promise<void> {
      const chunk = await chunks.next();
      if (cancelled) return;
      if (chunk) controller.enqueue(chunk);
      else controller.close();
    },
    cancel(): Promise<void> {
      cancelled = true;
      return chunks.close();
    },
  };
  return new ReadableStream(underlying as never, { highWaterMark: 0 } as never) as S;
}

/**
 * A web stream that writes to `sink`, and takes more only as fast as `sink` does.
 *
 * Pass the `WritableStream` class. A failed write errors the stream with an `Error` whose `cause` is
 * the error value. `sink` is closed when the stream is closed, fails or is aborted.
 *
 * @example
 * ```ts
 * import { ByteArray } from '@inko-ts/bytes';
 * import { toWebWritable } from '@inko-ts/io';
 *
 * const output = ByteArray.new();
 * await new Blob(['hello']).stream().pipeTo(toWebWritable(output, WritableStream));
 * output.toString(); // => 'hello'
 * ```
 */
export function toWebWritable<S extends { getWriter(): unknown }>(
  sink: AsyncSink<unknown>,
  WritableStream: { prototype: S; new (sink: never): unknown },
): S {
  const writer = toAsyncWrite(sink);
  const close = () => writer.close().then(orThrow);
  const underlying = {
    async write(chunk: unknown): Promise<void> {
      const bytes = chunkToBytes(chunk);
      const written = bytes.isOk() ? await writer.write(bytes.value) : bytes;
      // A stream whose write has failed calls neither close nor abort.
      if (written.isError()) await writer.close();
      orThrow(written);
    },
    close,
    abort: close,
  };
  return new WritableStream(underlying as never) as S;
}

type Callback = (error?: unknown) => void;

const END = { done: true, value: undefined } as const;

/** Reads `source` in chunks that the consumer may keep, and closes it after the last. */
function chunksOf(source: AsyncSource<unknown>) {
  const reader = toAsyncRead(source);
  const buffer = ByteArray.new();
  const turns = new Queue();
  let closed = false;
  const close = (): Promise<void> => {
    closed = true;
    return reader.close();
  };
  const next = async (): Promise<Uint8Array | undefined> => {
    if (closed) return undefined;
    buffer.clear();
    const read = await reader.read(buffer, CHUNK_SIZE);
    if (closed) return undefined;
    if (read.isOk() && read.value > 0) return buffer.toUint8Array();
    await close();
    orThrow(read);
    return undefined;
  };
  return { next: () => turns.run(next), close };
}

/** Streams fail with exceptions, so an error value travels as the cause of one. */
function orThrow(result: Result<unknown, unknown>): void {
  if (result.isError()) throw new Error(describeError(result.error), { cause: result.error });
}
