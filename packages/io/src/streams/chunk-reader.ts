import type { ByteArray } from '@inko-ts/bytes';
import { fmt, Result } from '@inko-ts/core';
import { isBytes, viewOf } from '@inko-ts/core/internal';
import { OrderedReader } from '../async/read.js';
import { type IoContext, IoError } from '../error.js';
import { attemptIoAsync, closedError } from '../internal/failure.js';

/** A stream or an iterator, reduced to what a `ChunkReader` needs. */
export interface Chunks {
  /** The next chunk. It throws or rejects if the source fails. */
  next(): Step | PromiseLike<Step>;
  /** Releases the source. */
  release(): unknown;
}

/** A chunk, or the end. */
export type Step = { done?: boolean; value?: unknown };

const NO_BYTES = /* @__PURE__ */ new Uint8Array(0);

/** Reads from a source of chunks, asking for one only when the last is used up. */
export class ChunkReader extends OrderedReader<IoError> {
  private chunk: Uint8Array = NO_BYTES;
  private offset = 0;
  /** The first half of a surrogate pair that ended a chunk of text. */
  private half = '';
  /** What every read gives once the chunks have run out: the end, or the source's failure. */
  private outcome: Result<number, IoError> | undefined;
  private interrupt: (() => void) | undefined;
  private closing: Promise<void> | undefined;

  constructor(
    private readonly chunks: Chunks,
    private readonly context?: IoContext,
  ) {
    super();
  }

  /** @internal */
  async readInTurn(into: ByteArray, size: number): Promise<Result<number, IoError>> {
    while (!this.closing) {
      const count = Math.min(size, this.chunk.length - this.offset);
      if (count > 0 || size === 0) {
        into.append(this.chunk.subarray(this.offset, this.offset + count));
        this.offset += count;
        return Result.Ok(count);
      }
      if (this.outcome) return this.outcome;
      const step = await this.pull();
      if (step) this.accept(step);
    }
    return closedError(this.context);
  }

  close(): Promise<void> {
    this.closing ??= this.release();
    return this.closing;
  }

  private async release(): Promise<void> {
    const interrupt = this.interrupt;
    this.chunk = NO_BYTES;
    interrupt?.();
    // Nothing more is wanted of the source, so a failure to release it loses nothing.
    const released = Result.attemptAsync(() => this.chunks.release());
    // A generator stuck in `next` returns only after that ends, which may be never.
    if (!interrupt) await released;
  }

  /** The source's next step, or nothing if the reader is closed first. */
  private async pull(): Promise<Result<Step, IoError> | undefined> {
    try {
      return await new Promise((resolve, reject) => {
        this.interrupt = () => resolve(undefined);
        attemptIoAsync(() => this.chunks.next(), this.context).then(resolve, reject);
      });
    } finally {
      this.interrupt = undefined;
    }
  }

  private accept(step: Result<Step, IoError>): void {
    let bytes: Uint8Array | undefined;
    if (step.isError()) this.outcome = step;
    else if (step.value.done) this.outcome = Result.Ok(0);
    else if (typeof step.value.value === 'string') {
      this.acceptText(this.half + step.value.value);
      return;
    } else {
      bytes = bytesOf(step.value.value);
      if (!bytes) this.outcome = notBytes(step.value.value, this.context);
    }
    this.offset = 0;
    this.chunk = bytes ?? NO_BYTES;
    if (this.half) this.chunk = concat(viewOf(this.half), this.chunk);
    this.half = '';
  }

  private acceptText(text: string): void {
    const endsInHalf = (text.charCodeAt(text.length - 1) & 0xfc00) === 0xd800;
    this.half = endsInHalf ? text.slice(-1) : '';
    this.offset = 0;
    this.chunk = viewOf(endsInHalf ? text.slice(0, -1) : text);
  }
}

function bytesOf(chunk: unknown): Uint8Array | undefined {
  if (ArrayBuffer.isView(chunk)) {
    return new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.byteLength);
  }
  if (isBytes(chunk)) return viewOf(chunk);
  const isBuffer = Object.prototype.toString.call(chunk) === '[object ArrayBuffer]';
  return isBuffer ? new Uint8Array(chunk as ArrayBuffer) : undefined;
}

function notBytes(chunk: unknown, context?: IoContext): Result<never, IoError> {
  const found = typeof chunk === 'object' && chunk !== null ? 'an object' : fmt(chunk);
  const detail = `a chunk must be bytes or a string, but one is ${found}`;
  return Result.Error(IoError.InvalidData.withContext({ ...context, detail }));
}

function concat(first: Uint8Array, second: Uint8Array): Uint8Array {
  const both = new Uint8Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}
