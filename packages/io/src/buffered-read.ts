import type { ByteArray } from '@inko-ts/bytes';
import { checkByte } from '@inko-ts/bytes/internal';
import { drop, Option, Result } from '@inko-ts/core';
import { Iter } from '@inko-ts/iter';
import type { IoError } from './error.js';
import { type Cursor, LINE_FEED } from './internal/cursor.js';
import { type Read, ReadBase } from './read.js';

/** A reader with a buffer, which makes looking ahead and small reads cheap. */
export interface BufferedRead<E = IoError> extends Read<E> {
  /** Takes the next byte, or gives `None` at the end of the input. */
  readByte(): Result<Option<number>, E>;
  /** The next byte without taking it, or `None` at the end of the input. */
  peek(): Result<Option<number>, E>;
  /** Appends the bytes up to `byte` to `into`, and returns how many were taken, counting `byte`. */
  readUntil(byte: number, into: ByteArray, inclusive: boolean): Result<number, E>;
  /** Appends the bytes up to a line feed to `into`, and returns how many were taken, counting it. */
  readLine(into: ByteArray, inclusive: boolean): Result<number, E>;
  /** An iterator over the remaining bytes. */
  bytes(): Iter<Result<number, E>>;
}

/** The methods of `BufferedRead`, for a reader that has a cursor and can add to its bytes. */
export abstract class BufferedReadBase<E> extends ReadBase<E> implements BufferedRead<E> {
  /** @internal */
  abstract readonly cursor: Cursor;

  /** @internal Adds bytes behind those that the cursor has left, and returns how many. */
  abstract more(): Result<number, E>;

  /** Takes the next byte, or gives `None` at the end of the input. */
  readByte(): Result<Option<number>, E> {
    const byte = this.peek();
    if (byte.isOk() && byte.value.isSome()) this.cursor.offset++;
    return byte;
  }

  /** The next byte without taking it, or `None` at the end of the input. */
  peek(): Result<Option<number>, E> {
    if (this.cursor.available === 0) {
      const added = this.more();
      if (added.isError()) return added;
    }
    return Result.Ok(this.cursor.peek());
  }

  /**
   * Appends the bytes up to `byte`, or up to the end of the input, to `into`.
   *
   * `byte` itself is always taken and counted, and is appended if `inclusive`; so a count of 0 is
   * the end of the input. If the reader fails, the bytes taken until then stay in `into`. Panics if
   * `byte` isn't an integer from 0 to 255.
   */
  readUntil(byte: number, into: ByteArray, inclusive: boolean): Result<number, E> {
    checkByte(byte);
    const start = this.cursor.position;
    while (!this.cursor.takeUntil(byte, into, inclusive)) {
      const added = this.more();
      if (added.isError()) return added;
      if (added.value === 0) break;
    }
    return Result.Ok(this.cursor.position - start);
  }

  /** Does `readUntil` with a line feed. A carriage return before it stays in `into`. */
  readLine(into: ByteArray, inclusive: boolean): Result<number, E> {
    return this.readUntil(LINE_FEED, into, inclusive);
  }

  /**
   * An iterator over the remaining bytes. It ends after a failed read, and closing it closes the
   * reader.
   */
  bytes(): Iter<Result<number, E>> {
    return new Reads(this, () => {
      const byte = this.readByte();
      return byte.isError() ? byte : Result.Ok(byte.value.map(Result.Ok<number>));
    });
  }

  /**
   * An iterator over the remaining lines as text, without their `\n` or `\r\n`.
   *
   * A line that isn't UTF-8 gives `IoError.InvalidData` in its place. The iterator ends after a
   * failed read, leaving the unfinished line in the reader. Closing it closes the reader.
   *
   * @example
   * ```ts
   * import { Result } from '@inko-ts/core';
   * import { MemoryBuffer } from '@inko-ts/io';
   *
   * Result.collect(MemoryBuffer.new('one\r\n\nthree').lines()); // => Ok(["one", "", "three"])
   * ```
   */
  lines(): Iter<Result<string, E | IoError>> {
    return new Reads<string, E | IoError>(this, () => {
      const { cursor } = this;
      for (let searched = 0; ; ) {
        const line = cursor.nextLine(searched);
        if (line) return Result.Ok(Option.Some(line));
        searched = cursor.available;
        const added = this.more();
        if (added.isError()) return added;
        if (added.value > 0) continue;
        return Result.Ok(searched === 0 ? Option.None : Option.Some(cursor.takeLine(searched)));
      }
    });
  }
}

/** Repeats a read until it fails: a failure that lasts would otherwise be given for ever. */
class Reads<T, E> extends Iter<Result<T, E>> {
  private done = false;

  constructor(
    private readonly reader: object,
    private readonly readNext: () => Result<Option<Result<T, E>>, E>,
  ) {
    super();
  }

  next(): Option<Result<T, E>> {
    if (this.done) return Option.None;
    const item = this.readNext();
    if (item.isOk()) return item.value;
    this.done = true;
    return Option.Some(item);
  }

  override close(): void {
    this.done = true;
    drop(this.reader);
  }
}
