/// <reference lib="esnext.disposable" preserve="true" />
import { type Bytes, Result } from '@inko-ts/core';
import { viewOf } from '@inko-ts/core/internal';
import type { IoContext, IoError } from '../error.js';
import { closedError, panicOnClose } from '../internal/failure.js';
import { Queue } from '../internal/queue.js';

/** A destination for bytes that may have to wait for room: a socket, a child process, a stream. */
export interface AsyncWrite<E = IoError> {
  /** Writes all of `data`. The caller may reuse its bytes afterwards, so copy any that you keep. */
  write(data: Bytes): Promise<Result<void, E>>;
  /** Passes on whatever is still held in a buffer. */
  flush(): Promise<Result<void, E>>;
}

/**
 * An asynchronous writer that can be closed, as `toAsyncWrite` returns. Calls that overlap are
 * served one at a time, in the order they were made.
 */
export interface AsyncWriter<E = IoError> extends AsyncWrite<E>, AsyncDisposable {
  /** Writes `data` and a line feed. */
  print(data: Bytes): Promise<Result<void, E>>;
  /**
   * Finishes the writes made so far and ends the destination. Later writes give `IoError.Closed`,
   * and closing twice is harmless.
   */
  close(): Promise<Result<void, E>>;
}

/** The base of an asynchronous writer: a subclass writes `write` and `flush`, and gets `print`. */
export abstract class AsyncWriteBase<E = IoError> implements AsyncWrite<E> {
  /** Writes all of `data`. */
  abstract write(data: Bytes): Promise<Result<void, E>>;

  /** Passes on whatever is still held in a buffer. */
  abstract flush(): Promise<Result<void, E>>;

  /** Writes `data` and a line feed as one write, so that nothing comes between them. */
  print(data: Bytes): Promise<Result<void, E>> {
    if (typeof data === 'string') return this.write(`${data}\n`);
    const view = viewOf(data);
    const line = new Uint8Array(view.length + 1);
    line.set(view);
    line[view.length] = 0x0a;
    return this.write(line);
  }
}

/** A Result, or the promise of one. */
export type Eventual<T, E> = Result<T, E> | Promise<Result<T, E>>;

/** What an `OrderedWriter` drives. It gets one call at a time, and may keep the bytes it is given. */
export interface Sink<E> {
  write(data: Uint8Array): Eventual<void, E>;
  flush(): Eventual<void, E>;
  close(): Eventual<void, E>;
}

/** This package's writer: it copies what it is given and passes it to a sink in order. */
export class OrderedWriter<E> extends AsyncWriteBase<E> implements AsyncWriter<E> {
  /** @internal */
  readonly turns: Queue = new Queue();
  /** @internal */
  closed = false;
  private failed = false;

  /** @internal */
  constructor(
    private readonly sink: Sink<E>,
    private readonly context?: IoContext,
  ) {
    super();
  }

  /** Writes all of `data`, which the caller may change as soon as this returns its promise. */
  write(data: Bytes): Promise<Result<void, E>> {
    const copy = typeof data === 'string' ? viewOf(data) : new Uint8Array(viewOf(data));
    return this.inTurn(() => this.sink.write(copy));
  }

  /** Waits until everything written has been passed on. */
  flush(): Promise<Result<void, E>> {
    return this.inTurn(() => this.sink.flush());
  }

  /**
   * Finishes the writes made so far and ends the destination. Later writes give `IoError.Closed`,
   * and closing twice is harmless.
   */
  close(): Promise<Result<void, E>> {
    const first = !this.closed;
    this.closed = true;
    return this.turns.run(() => (first ? this.sink.close() : Result.Ok()));
  }

  /**
   * Closes the writer at the end of an `await using` block. Panics if that fails, unless the call
   * before it already gave an error; call `close` to get the failure as a Result.
   */
  async [Symbol.asyncDispose](): Promise<void> {
    const closed = await this.close();
    if (closed.isError() && !this.failed) panicOnClose(closed.error);
  }

  private inTurn(task: () => Eventual<void, E>): Promise<Result<void, E>> {
    if (this.closed) return Promise.resolve(closedError(this.context) as Result<void, E>);
    return this.turns.run(async () => {
      const result = await task();
      this.failed = result.isError();
      return result;
    });
  }
}
