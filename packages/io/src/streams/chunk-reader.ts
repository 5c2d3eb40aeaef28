import type { ByteArray } from '@inko-ts/bytes';
import { type Bytes, Result } from '@inko-ts/core';
import { viewOf } from '@inko-ts/core/internal';
import { OrderedReader } from '../async/read.js';
import type { IoContext, IoError } from '../error.js';
import { attemptIoAsync, closedError } from '../internal/failure.js';
import { chunkToBytes } from './chunk.js';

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
    const chunk = step.andThen(({ done, value }) =>
      done ? Result.Ok(undefined) : chunkToBytes(value, this.context),
    );
    if (chunk.isError()) this.outcome = chunk;
    else if (chunk.value === undefined) this.outcome = Result.Ok(0);
    this.offset = 0;
    this.chunk = this.encode(chunk.or(undefined) ?? NO_BYTES);
  }

  /** A chunk's bytes. A surrogate pair may be split between two chunks of text. */
  private encode(chunk: Bytes): Uint8Array {
    const { half } = this;
    this.half = '';
    if (typeof chunk !== 'string')
      return half ? concat(viewOf(half), viewOf(chunk)) : viewOf(chunk);
    const text = half + chunk;
    if ((text.charCodeAt(text.length - 1) & 0xfc00) === 0xd800) this.half = text.slice(-1);
    return viewOf(text.slice(0, text.length - this.half.length));
  }
}

function concat(first: Uint8Array, second: Uint8Array): Uint8Array {
  const both = new Uint8Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}
