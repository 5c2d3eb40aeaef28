/// <reference lib="esnext.disposable" preserve="true" />
import { type Bytes, Option, type Result } from '@inko-ts/core';
import type { AsyncSource, IoError, Read } from '@inko-ts/io';
import { Iter } from '@inko-ts/iter';
import { AsyncDriver, Driver, type Items, untilStopped } from './driver.js';
import type { CsvError } from './error.js';
import type { RowOptions } from './options.js';
import { type Separator, separatorOf } from './separator.js';
import { Table } from './table.js';

/**
 * The rows of a CSV file as arrays, the header among them.
 *
 * It detects the separator. A row that isn't as wide as the first gives an `UnevenRow` error, and
 * iteration goes on; any other error is the last item.
 *
 * @example
 * ```ts
 * import { Result } from '@inko-ts/core';
 * import { rows } from '@inko-ts/csv';
 *
 * Result.collect(rows('a;b\r\n1,5;2\r\n')); // => Ok([["a", "b"], ["1,5", "2"]])
 * ```
 */
export function rows<E = never>(
  input: Bytes | Read<E>,
  options: RowOptions = {},
): Rows<string[], E> {
  const driver = new Driver(input, options);
  const table = new Table(driver.scanner, options);
  return new Rows(driver, () => table.row());
}

/**
 * As `rows`, for a stream or an asynchronous reader.
 *
 * @example
 * ```ts
 * import { Readable } from 'node:stream';
 * import { rowsAsync } from '@inko-ts/csv';
 *
 * const widths = [];
 * for await (const row of rowsAsync(Readable.from(['a,b\n1,', '2\n']))) widths.push(row.get().length);
 * widths; // => [2, 2]
 * ```
 */
export function rowsAsync<E = never>(
  input: AsyncSource<E>,
  options: RowOptions = {},
): AsyncRows<string[], E | IoError> {
  const driver = new AsyncDriver<E | IoError>(input, options);
  const table = new Table(driver.scanner, options);
  return new AsyncRows(driver, () => table.row());
}

/** What `rows` returns: an Iter that knows where in the file it is. `E` is the reader's error. */
export class Rows<T = string[], E = never> extends Iter<Result<T, CsvError<E>>> {
  /** @internal */
  readonly driver: Driver<E>;
  private readonly nextItem: Items<T, E>;

  /** @internal */
  constructor(driver: Driver<E>, items: Items<T, E>) {
    super();
    this.driver = driver;
    this.nextItem = untilStopped(driver.scanner, items);
  }

  /** The line, from 1, on which the latest row started. It is 0 before the first. */
  get line(): number {
    return this.driver.scanner.window.rowLine;
  }

  /** The separator. One that is to be detected is known once the first row has been read. */
  get separator(): Separator | string {
    return separatorOf(this.driver.scanner.dialect.separator);
  }

  /** Reads the next row. */
  next(): Option<Result<T, CsvError<E>>> {
    return Option.from(this.driver.run(this.nextItem));
  }

  /** Ends the Iter, and closes the reader if it can be closed. */
  override close(): void {
    this.driver.close();
  }

  /** Lets `for…of` read the rows. Leaving a loop early closes the Iter. */
  override [Symbol.iterator](): IterableIterator<Result<T, CsvError<E>>> {
    // `nextBack` moves the rows that remain to a buffer, and gives this object its own `next`.
    if (Object.hasOwn(this, 'next')) return super[Symbol.iterator]();
    // Not making an Option for each row spares the garbage collector.
    const iterator = super[Symbol.iterator]();
    iterator.next = () => {
      const value = this.driver.run(this.nextItem);
      return { done: value === null, value: value ?? undefined } as IteratorResult<
        Result<T, CsvError<E>>
      >;
    };
    return iterator;
  }
}

/** What `rowsAsync` returns, to be read with `for await`. Calls that overlap are served in order. */
export class AsyncRows<T = string[], E = IoError>
  implements AsyncIterable<Result<T, CsvError<E>>>, AsyncDisposable
{
  /** @internal */
  readonly driver: AsyncDriver<E>;
  private readonly nextItem: Items<T, E>;

  /** @internal */
  constructor(driver: AsyncDriver<E>, items: Items<T, E>) {
    this.driver = driver;
    this.nextItem = untilStopped(driver.scanner, items);
  }

  /** The line, from 1, on which the latest row started. It is 0 before the first. */
  get line(): number {
    return this.driver.scanner.window.rowLine;
  }

  /** The separator. One that is to be detected is known once the first row has been read. */
  get separator(): Separator | string {
    return separatorOf(this.driver.scanner.dialect.separator);
  }

  /** Reads the next row. */
  next(): Promise<Option<Result<T, CsvError<E>>>> {
    return this.driver.run(this.nextItem).then(Option.from);
  }

  /** Ends the rows here and releases the source. */
  close(): Promise<void> {
    return this.driver.close();
  }

  /** Calls `close` at the end of an `await using` block. */
  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  /** Lets `for await` read the rows. A loop that is left early, or ended by an error, closes this. */
  [Symbol.asyncIterator](): AsyncIterableIterator<Result<T, CsvError<E>>> {
    type Step = IteratorResult<Result<T, CsvError<E>>>;
    const stop = async (): Promise<Step> => {
      await this.close();
      return { done: true, value: undefined };
    };
    const step = (): Step | Promise<Step> | undefined => {
      const value = this.nextItem();
      if (value !== null) return value && { done: false, value };
      return this.driver.scanner.error ? stop() : { done: true, value: undefined };
    };
    return {
      next: () => this.driver.run(step) as Promise<Step>,
      return: stop,
      [Symbol.asyncIterator]() {
        return this;
      },
    };
  }
}
