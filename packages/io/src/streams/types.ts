import type { Bytes } from '@inko-ts/core';
import type { AsyncRead } from '../async/read.js';
import type { AsyncWrite } from '../async/write.js';
import type { IoError } from '../error.js';
import type { Read } from '../read.js';
import type { Write } from '../write.js';

/** The part of a Node `Readable` that this package uses. */
export interface NodeReadable {
  /** Takes what the stream has buffered, or returns null. */
  read(): unknown;
  /** Listens for an event. */
  on(event: string, listener: (value: unknown) => void): unknown;
  /** Releases the stream. */
  destroy?(): unknown;
}

/** The part of a Node `Writable` that this package uses. */
export interface NodeWritable {
  /** Writes a chunk, and calls back once it is handled. */
  write(chunk: Uint8Array, callback: (error?: unknown) => void): unknown;
  /** Ends the stream. */
  end(): unknown;
  /** Listens for an event. */
  on(event: string, listener: (value: unknown) => void): unknown;
}

/** The part of a web `ReadableStream` that this package uses. */
export interface WebReadable {
  /** Locks the stream to a reader. */
  getReader(): {
    /** The next chunk. */
    read(): Promise<{ done: boolean; value?: unknown }>;
    /** Tells the source that no more is wanted. */
    cancel(): Promise<void>;
    /** Unlocks the stream. */
    releaseLock(): void;
  };
}

/** The part of a web `WritableStream` that this package uses. */
export interface WebWritable {
  /** Locks the stream to a writer. */
  getWriter(): {
    /** Writes a chunk. */
    write(chunk: Uint8Array): Promise<void>;
    /** Ends the stream. */
    close(): Promise<void>;
    /** Unlocks the stream. */
    releaseLock(): void;
  };
}

/**
 * Anything that bytes can be read from asynchronously. `E` is the error type of a reader; streams
 * and iterables fail with an `IoError`.
 */
export type AsyncSource<E = IoError> =
  | AsyncRead<E>
  | Read<E>
  | Bytes
  | NodeReadable
  | WebReadable
  | AsyncIterable<Bytes>
  | Iterable<Bytes>;

/**
 * Anything that bytes can be written to asynchronously. `E` is the error type of a writer; streams
 * fail with an `IoError`.
 */
export type AsyncSink<E = IoError> = AsyncWrite<E> | Write<E> | NodeWritable | WebWritable;
