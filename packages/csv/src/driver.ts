import { type Bytes, drop, fmt, panic } from '@inko-ts/core';
import { isBytes } from '@inko-ts/core/internal';
import { type AsyncReader, type AsyncSource, type Read, toAsyncRead } from '@inko-ts/io';
import { isReader, Queue } from '@inko-ts/io/internal';
import type { CsvError } from './error.js';
import { Decoder, memoryInput, type Piece, READ_SIZE } from './input.js';
import { dialectOf, type ParserOptions } from './options.js';
import { type Attempt, Scanner } from './scanner.js';

// A driver feeds a scanner, and is all that differs between the synchronous and asynchronous forms.
// Columns from a reader are copied, because its input may be far larger than memory.

/** A task that gives the next item, or `null` when there are no more. */
export type Items<T, E> = () => Attempt<T, E> | null;

/** Makes the items end when the scanner is stopped, and after the error that stops it. */
export function untilStopped<T, E>(scanner: Scanner<E>, items: Items<T, E>): Items<T, E> {
  let reported: CsvError<E> | undefined;
  return () => {
    if (scanner.isStopped) return null;
    const item = items();
    if (item?.tag !== 'Error') return item;
    if (item.error === reported) return null;
    reported = item.error;
    return item;
  };
}

/** Runs tasks on a scanner, and reads for it. */
export class Driver<E> {
  readonly scanner: Scanner<E>;
  private readonly nextPiece: () => Piece<E>;
  private reader: Read<E> | undefined = undefined;

  constructor(source: Bytes | Read<E>, options: ParserOptions) {
    if (isBytes(source)) {
      const input = memoryInput(source, options.encoding);
      this.scanner = new Scanner(input, dialectOf(options), false);
      this.nextPiece = () => input.next();
      return;
    }
    if (!isReader(source)) notSynchronous(typeof source === 'object' ? 'an object' : fmt(source));
    const decoder = new Decoder<E>(options.encoding);
    this.scanner = new Scanner(decoder, dialectOf(options), true);
    this.reader = source;
    this.nextPiece = () => {
      const read = source.read(decoder.buffer, READ_SIZE);
      return 'then' in read ? notSynchronous('an AsyncRead') : decoder.decodeRead(read);
    };
  }

  /** Tries `task` until it has had enough input. */
  run<T>(task: () => T | undefined): T {
    for (;;) {
      const result = task();
      if (result !== undefined) return result;
      this.scanner.append(this.nextPiece());
    }
  }

  /** Ends the input, and closes the reader if it can be closed. */
  close(): void {
    const { reader } = this;
    this.reader = undefined;
    this.scanner.stop();
    if (reader) drop(reader);
  }
}

/** As `Driver`, for input that has to be waited for. Tasks that overlap run in order. */
export class AsyncDriver<E> {
  readonly scanner: Scanner<E>;
  private readonly nextPiece: () => Piece<E> | Promise<Piece<E>>;
  private readonly reader: AsyncReader<E> | undefined = undefined;
  private readonly turns = new Queue();

  /** `E` must include `IoError`, which is what a stream fails with. */
  constructor(source: AsyncSource<E>, options: ParserOptions) {
    if (isBytes(source)) {
      const input = memoryInput(source, options.encoding);
      this.scanner = new Scanner(input, dialectOf(options), false);
      this.nextPiece = () => input.next();
      return;
    }
    const decoder = new Decoder<E>(options.encoding);
    this.scanner = new Scanner(decoder, dialectOf(options), true);
    const reader = toAsyncRead(source) as AsyncReader<E>;
    this.reader = reader;
    this.nextPiece = async () => decoder.decodeRead(await reader.read(decoder.buffer, READ_SIZE));
  }

  /** Tries `task` until it has had enough input. Mostly it has, and then nothing is queued. */
  run<T>(task: () => T | undefined): Promise<T> {
    const result = this.turns.isIdle ? task() : undefined;
    return result === undefined ? this.turns.run(() => this.wait(task)) : Promise.resolve(result);
  }

  /** Ends the input and releases the source, without waiting for its turn. */
  async close(): Promise<void> {
    this.scanner.stop();
    await this.reader?.close();
  }

  private async wait<T>(task: () => T | undefined): Promise<T> {
    for (;;) {
      const result = task();
      if (result !== undefined) return result;
      this.scanner.append(await this.nextPiece());
    }
  }
}

function notSynchronous(found: string): never {
  return panic(
    `the input (${found}) must be Bytes or a Read; for a stream, use rowsAsync, recordsAsync or AsyncParser`,
  );
}
