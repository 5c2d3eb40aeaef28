// We write to descriptors 1 and 2 directly, and so does Node's stream behind `console.log`. When a
// pipe is full that stream queues the rest, and only the event loop can send it. This module keeps
// the two in step.
import { Buffer } from 'node:buffer';
import { Writable } from 'node:stream';
import { type Bytes, Result } from '@inko-ts/core';
import { viewOf } from '@inko-ts/core/internal';
import { writeDescriptor } from '@inko-ts/fs/internal';
import { IoError } from '@inko-ts/io';

/** The descriptor of standard output or standard error. */
export type OutputFd = 1 | 2;

type Sink = (bytes: Uint8Array) => void;
type Callback = (error?: Error | null) => void;

/** It is kept on the stream, where every copy of the library finds it. */
const DIVERSION = /* @__PURE__ */ Symbol.for('inko-ts.diversion');

type NodeOutput = NodeJS.WriteStream & {
  [DIVERSION]?: Sink;
  writableBuffer?: { chunk: string | Uint8Array; encoding: BufferEncoding }[];
  /** A pipe or a terminal has one. A file, and any stream of a worker thread, has none. */
  _handle?: { writeQueueSize?: number; setBlocking?(blocking: boolean): number };
};

const CONTEXTS = { 1: { detail: 'standard output' }, 2: { detail: 'standard error' } };
const LARGEST_BACKLOG = 256 * 1024 * 1024;
/** About what Node spends on a queued write, apart from its bytes. */
const COST_OF_A_WRITE = 128;
const backlog = { 1: 0, 2: 0 };

function streamOf(fd: OutputFd): NodeOutput {
  return fd === 1 ? process.stdout : process.stderr;
}

function bytesOf(chunk: string | Uint8Array, encoding?: BufferEncoding): Uint8Array {
  return typeof chunk === 'string' ? Buffer.from(chunk, encoding) : chunk;
}

/** Makes Node's stream wait for a full pipe, as it does for a terminal, so that it queues nothing. */
export function stopQueueing(fd: OutputFd): void {
  streamOf(fd)._handle?.setBlocking?.(true);
}

/** Writes all of `data`, after whatever Node's stream was given before. */
export function writeOutput(fd: OutputFd, data: Bytes): Result<void, IoError> {
  const stream = streamOf(fd);
  const sink = stream[DIVERSION];
  if (sink) {
    sink(viewOf(data));
    return Result.Ok();
  }
  if (stream._handle && stream.writableLength > 0) return joinQueue(fd, viewOf(data));
  return writeDescriptor(fd, data, CONTEXTS[fd]);
}

function joinQueue(fd: OutputFd, bytes: Uint8Array): Result<void, IoError> {
  if (backlog[fd] > LARGEST_BACKLOG) {
    const detail = `${CONTEXTS[fd].detail} is waiting for the event loop, and its queue is full`;
    return Result.Error(IoError.WouldBlock.withContext({ detail }));
  }
  const cost = bytes.length + COST_OF_A_WRITE;
  backlog[fd] += cost;
  enqueue(streamOf(fd), Buffer.from(bytes), () => {
    backlog[fd] -= cost;
  });
  return Result.Ok();
}

function enqueue(stream: NodeOutput, bytes: Uint8Array, done: () => void): void {
  // Loggers and test runners replace the stream's own `write` with one that may never call back.
  Writable.prototype.write.call(stream, bytes, 'buffer' as BufferEncoding, (error) => {
    // An `error` event follows, which would end the program if nothing listened.
    if (error && !stream.listeners('error').includes(ignore)) stream.once('error', ignore);
    done();
  });
}

function ignore(): void {}

/** Whether Node is partway through a write. The rest of it is out of JavaScript's reach. */
export function isMidWrite(fd: OutputFd): boolean {
  return (streamOf(fd)._handle?.writeQueueSize ?? 0) > 0;
}

/** Writes what Node's stream holds and hasn't started on. Nothing may use the stream afterwards. */
export function writeQueued(fd: OutputFd): void {
  for (const { chunk, encoding } of streamOf(fd).writableBuffer ?? []) {
    if (writeDescriptor(fd, bytesOf(chunk, encoding)).isError()) return;
  }
}

/** Waits until Node's stream has sent, or failed to send, all that it holds now. */
export function drained(fd: OutputFd): Promise<void> {
  const stream = streamOf(fd);
  while (stream.writableCorked > 0) stream.uncork();
  return new Promise((resolve) => enqueue(stream, new Uint8Array(0), resolve));
}

/**
 * Hands `sink` what Node's stream and our own writers are given, until the returned function is
 * called. The sink must not keep the bytes.
 */
export function divertOutput(fd: OutputFd, sink: Sink): () => void {
  const stream = streamOf(fd);
  const before = { write: stream.write, [DIVERSION]: stream[DIVERSION] };
  const write = (
    chunk: string | Uint8Array,
    option?: BufferEncoding | Callback,
    done?: Callback,
  ) => {
    sink(bytesOf(chunk, typeof option === 'string' ? option : undefined));
    const callback = typeof option === 'function' ? option : done;
    if (callback) process.nextTick(callback);
    return true;
  };
  Object.assign(stream, { write, [DIVERSION]: sink });
  return () => void Object.assign(stream, before);
}
