import type { ByteArray } from '@inko-ts/bytes';
import { fmt, panic, type Result } from '@inko-ts/core';
import { isBytes } from '@inko-ts/core/internal';
import { type AsyncRead, type AsyncReader, isOrderedReader, OrderedReader } from '../async/read.js';
import { type AsyncWrite, type AsyncWriter, OrderedWriter, type Sink } from '../async/write.js';
import type { IoContext, IoError } from '../error.js';
import { closedError } from '../internal/failure.js';
import { outcomeOf, release } from '../internal/release.js';
import type { Read } from '../read.js';
import type { Write } from '../write.js';
import { ChunkReader, type Chunks } from './chunk-reader.js';
import { nodeChunks, nodeSink } from './node.js';
import type {
  AsyncSink,
  AsyncSource,
  NodeReadable,
  NodeWritable,
  WebReadable,
  WebWritable,
} from './types.js';
import { webChunks, webSink } from './web.js';

const STDOUT = 1;
const STDERR = 2;

// A stream gets one adapter: a second would miss the bytes that the first holds, and add listeners.
const readers = /* @__PURE__ */ new WeakMap<object, AsyncReader>();
const writers = /* @__PURE__ */ new WeakMap<object, AsyncWriter>();

/**
 * A reader of a Node stream, a web stream, an iterable of chunks, another reader or plain bytes.
 *
 * It takes from the source only what is asked for, and closing it releases the source. What a
 * stream or iterable throws becomes an `IoError` with `context`, after the bytes that came before
 * it. The same stream or iterator always gives the same reader.
 *
 * Panics if `source` is none of those things.
 *
 * @example
 * ```ts
 * import { Readable } from 'node:stream';
 * import { ByteArray } from '@inko-ts/bytes';
 * import { toAsyncRead } from '@inko-ts/io';
 *
 * await using reader = toAsyncRead(Readable.from(['hel', 'lo']));
 * const bytes = ByteArray.new();
 * await reader.readAll(bytes); // => Ok(5)
 * bytes.toString(); // => 'hello'
 * ```
 */
export function toAsyncRead<E = never>(
  source: AsyncSource<E>,
  context?: IoContext,
): AsyncReader<E | IoError> {
  if (isBytes(source)) return new ChunkReader(iteratorChunks([source].values()), context);
  if (isReader(source)) {
    return isOrderedReader(source) ? (source as AsyncReader<E>) : new Forwarder(source, context);
  }
  if (has(source, 'read') || has(source, 'getReader')) {
    return cached(readers, source, () => {
      const isNode = has(source, 'read');
      const chunks = isNode ? nodeChunks(source as NodeReadable) : webChunks(source as WebReadable);
      return new ChunkReader(chunks, context);
    });
  }
  const key = [Symbol.asyncIterator, Symbol.iterator].find((name) => has(source, name));
  if (!key) panic(`the source (${fmt(source)}) must be bytes, a reader, a stream or an iterable`);
  const iterable = source as unknown as Record<symbol, () => AsyncIterator<unknown>>;
  const create = () => new ChunkReader(iteratorChunks(iterable[key]()), context);
  // An iterator, such as a generator, is read once, as a stream is. A collection starts anew.
  return has(source, 'next') ? cached(readers, source, create) : create();
}

/**
 * A writer to a Node stream, a web stream or another writer.
 *
 * A write ends once the destination has taken it, so awaiting each one gives backpressure. Closing
 * the writer ends the destination, unless that is standard output or standard error. A stream's
 * failure becomes an `IoError` with `context`. Writers to the same stream share one order of calls.
 *
 * Panics if `sink` is none of those things.
 *
 * @example
 * ```ts
 * import { createWriteStream, readFileSync } from 'node:fs';
 * import { toAsyncWrite } from '@inko-ts/io';
 *
 * const writer = toAsyncWrite(createWriteStream('log.txt'));
 * await writer.print('started'); // => Ok(nil)
 * await writer.close(); // => Ok(nil)
 * readFileSync('log.txt', 'utf8'); // => 'started\n'
 * ```
 */
export function toAsyncWrite<E = never>(
  sink: AsyncSink<E>,
  context?: IoContext,
): AsyncWriter<E | IoError> {
  if (has(sink, 'write') && has(sink, 'end') && has(sink, 'on')) {
    const create = () => new OrderedWriter(nodeSink(sink as NodeWritable, context), context);
    const writer = cached(writers, sink, create);
    const { fd } = sink as { fd?: unknown };
    return fd === STDOUT || fd === STDERR ? leftOpen(writer, context) : writer;
  }
  if (has(sink, 'getWriter')) {
    const create = () => new OrderedWriter(webSink(sink as WebWritable, context), context);
    return cached(writers, sink, create);
  }
  if (!has(sink, 'write') || !has(sink, 'flush')) {
    panic(`the destination (${fmt(sink)}) must be a writer or a stream`);
  }
  return new OrderedWriter(writerSink(sink as Write<E> | AsyncWrite<E>), context);
}

/** Whether `source` is a `Read` or an `AsyncRead`. A Node stream has a `read` of another kind. */
export function isReader<E>(source: AsyncSource<E>): source is Read<E> | AsyncRead<E> {
  return has(source, 'read') && !(has(source, 'on') && has(source, 'pipe'));
}

/** Gives a reader of any kind ordered calls and a `close`. */
class Forwarder<E> extends OrderedReader<E | IoError> {
  private closing: Promise<unknown> | undefined;

  constructor(
    private readonly inner: Read<E> | AsyncRead<E>,
    private readonly context?: IoContext,
  ) {
    super();
  }

  /** @internal */
  async readInTurn(into: ByteArray, size: number): Promise<Result<number, E | IoError>> {
    return this.closing ? closedError(this.context) : this.inner.read(into, size);
  }

  async close(): Promise<void> {
    this.closing ??= Promise.resolve(release(this.inner));
    await this.closing;
  }
}

function writerSink<E>(writer: Write<E> | AsyncWrite<E>): Sink<E> {
  let unflushed = false;
  const flush = async (): Promise<Result<void, E>> => {
    const flushed = await writer.flush();
    if (flushed.isOk()) unflushed = false;
    return flushed;
  };
  return {
    write(data) {
      unflushed = true;
      return writer.write(data);
    },
    flush,
    async close() {
      const flushed = unflushed ? await flush() : undefined;
      const released = outcomeOf<E>(await release(writer));
      return flushed?.isError() ? flushed : released;
    },
  };
}

/** A writer whose `close` leaves `writer` open, for a stream that the whole program shares. */
function leftOpen(writer: AsyncWriter, context?: IoContext): AsyncWriter {
  const shared: AsyncWrite = { write: (data) => writer.write(data), flush: () => writer.flush() };
  return new OrderedWriter(writerSink(shared), context);
}

function iteratorChunks(iterator: Iterator<unknown> | AsyncIterator<unknown>): Chunks {
  return { next: () => iterator.next(), release: () => iterator.return?.() };
}

function cached<T>(cache: WeakMap<object, T>, stream: object, create: () => T): T {
  if (!cache.has(stream)) cache.set(stream, create());
  return cache.get(stream) as T;
}

function has(value: unknown, method: string | symbol): boolean {
  return typeof (value as Record<string | symbol, unknown> | undefined)?.[method] === 'function';
}
