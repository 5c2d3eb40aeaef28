/// <reference lib="esnext.disposable" preserve="true" />
import type { ByteArray } from '@inko-ts/bytes';
import { Result } from '@inko-ts/core';
import { checkSize } from '@inko-ts/core/internal';
import type { IoError } from '../error.js';
import { Queue } from '../internal/queue.js';
import { FIRST_READ_SIZE, LARGEST_READ_SIZE, nextReadSize } from '../internal/sizes.js';
import { ReadExactError } from '../read-exact-error.js';

/** A source of bytes that may have to wait for them: a socket, a child process, a stream. */
export interface AsyncRead<E = IoError> {
  /**
   * Appends up to `size` bytes to `into` and gives how many. It may be fewer than are left; 0 is the
   * end of the input, unless `size` is 0.
   */
  read(into: ByteArray, size: number): Promise<Result<number, E>>;
}

/**
 * An asynchronous reader that can be closed, as `toAsyncRead` returns. Calls that overlap are
 * served one at a time, in the order they were made.
 */
export interface AsyncReader<E = IoError> extends AsyncRead<E>, AsyncDisposable {
  /** Appends exactly `size` bytes to `into`. On failure, those read until then stay in `into`. */
  readExact(into: ByteArray, size: number): Promise<Result<void, ReadExactError<E>>>;
  /** Appends the rest of the input to `into` and gives how many bytes that was. */
  readAll(into: ByteArray): Promise<Result<number, E>>;
  /** Releases the source. Later reads give `IoError.Closed`, and closing twice is harmless. */
  close(): Promise<void>;
}

/**
 * The base of an asynchronous reader: a subclass writes `read` and gets `readExact` and `readAll`.
 *
 * Those two wait for each other. `toAsyncRead` makes calls of `read` take their turn as well.
 */
export abstract class AsyncReadBase<E = IoError> implements AsyncRead<E> {
  /** @internal */
  readonly turns: Queue = new Queue();

  /** Appends up to `size` bytes to `into` and gives how many; 0 is the end of the input. */
  abstract read(into: ByteArray, size: number): Promise<Result<number, E>>;

  /** @internal One read, for a caller whose turn it already is. */
  readInTurn(into: ByteArray, size: number): Promise<Result<number, E>> {
    return this.read(into, size);
  }

  /**
   * Appends exactly `size` bytes to `into`.
   *
   * It fails if the input ends first or the reader fails; the bytes read until then stay in `into`.
   * Panics if `size` is negative or isn't an integer.
   */
  readExact(into: ByteArray, size: number): Promise<Result<void, ReadExactError<E>>> {
    return this.turns.run(async (): Promise<Result<void, ReadExactError<E>>> => {
      checkSize(size, 'the size');
      for (let left = size; left > 0; ) {
        const read = await this.readInTurn(into, Math.min(left, LARGEST_READ_SIZE));
        if (read.isError()) return Result.Error(ReadExactError.Read(read.error));
        if (read.value === 0) return Result.Error(ReadExactError.EndOfInput);
        left -= read.value;
      }
      return Result.Ok();
    });
  }

  /**
   * Appends the rest of the input to `into` and gives how many bytes that was.
   *
   * If the reader fails, the bytes read until then stay in `into`.
   */
  readAll(into: ByteArray): Promise<Result<number, E>> {
    return this.turns.run(async (): Promise<Result<number, E>> => {
      for (let total = 0, size = FIRST_READ_SIZE; ; ) {
        const read = await this.readInTurn(into, size);
        if (read.isError()) return read;
        if (read.value === 0) return Result.Ok(total);
        total += read.value;
        size = nextReadSize(size, read.value);
      }
    });
  }
}

const ORDERED = /* @__PURE__ */ Symbol.for('inko-ts.AsyncReader');

/** The base of this package's readers, all of whose calls take turns: a subclass writes `readInTurn`. */
export abstract class OrderedReader<E> extends AsyncReadBase<E> implements AsyncReader<E> {
  /** @internal */
  abstract override readInTurn(into: ByteArray, size: number): Promise<Result<number, E>>;

  /** Releases the source. Later reads give `IoError.Closed`, and closing twice is harmless. */
  abstract close(): Promise<void>;

  /**
   * Appends up to `size` bytes to `into` and gives how many; 0 is the end of the input.
   *
   * Panics if `size` is negative or isn't an integer.
   */
  read(into: ByteArray, size: number): Promise<Result<number, E>> {
    return this.turns.run(() => {
      checkSize(size, 'the size');
      return this.readInTurn(into, size);
    });
  }

  /** Closes the reader at the end of an `await using` block. */
  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  /** @internal */
  get [ORDERED](): true {
    return true;
  }
}

/** Whether `value` is one of this package's readers, from any copy of it. */
export function isOrderedReader(value: object): boolean {
  return ORDERED in value;
}
