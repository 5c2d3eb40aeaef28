/// <reference lib="esnext.disposable" preserve="true" />
import type { Option, Result } from '@inko-ts/core';
import type { AsyncSource, IoError } from '@inko-ts/io';
import { AsyncDriver, itemsOf } from './driver.js';
import type { CsvError } from './error.js';
import type { ParserOptions } from './options.js';
import { characterOf, type Separator, separatorOf } from './separator.js';
import * as steps from './steps.js';

/**
 * A `Parser` of a stream, whose methods return promises. Calls that overlap are served in order.
 *
 * @example
 * ```ts
 * import { Readable } from 'node:stream';
 * import { AsyncParser } from '@inko-ts/csv';
 *
 * await using parser = AsyncParser.new(Readable.from(['id,na', 'me\n1,Ada\n']));
 * await parser.skipLine();
 * await parser.column(); // => Ok("1")
 * await parser.next(); // => Some(Ok(["Ada"]))
 * ```
 */
export class AsyncParser<E = IoError>
  implements AsyncIterable<Result<string[], CsvError<E>>>, AsyncDisposable
{
  private readonly driver: AsyncDriver<E>;
  private readonly nextRow: () => Option<Result<string[], CsvError<E>>> | undefined;

  private constructor(driver: AsyncDriver<E>) {
    this.driver = driver;
    this.nextRow = itemsOf(driver.scanner, () => driver.scanner.row());
  }

  /** A parser of `input`. It reads nothing until it is asked for something. */
  static new<E = never>(
    input: AsyncSource<E>,
    options: ParserOptions = {},
  ): AsyncParser<E | IoError> {
    return new AsyncParser(new AsyncDriver<E | IoError>(input, options));
  }

  /** What stands between the columns that follow. Setting it to anything but one character panics. */
  get separator(): Separator | string {
    return separatorOf(this.driver.scanner.dialect.separator);
  }

  set separator(separator: Separator | string) {
    this.driver.scanner.setSeparator(characterOf(separator));
  }

  /** The number of bytes that have been parsed. */
  get offset(): number {
    return this.driver.scanner.offset();
  }

  /** The line, from 1, on which the latest row started. It is 0 before the first. */
  get line(): number {
    return this.driver.scanner.window.rowLine;
  }

  /** Whether the current line has another column. */
  hasColumn(): Promise<Result<boolean, CsvError<E>>> {
    return this.driver.run(steps.hasColumn(this.driver.scanner));
  }

  /** Reads the next column, as {@link Parser.column} does. */
  column(): Promise<Result<string, CsvError<E>>> {
    return this.driver.run(() => this.driver.scanner.column());
  }

  /** Passes the next column. */
  skipColumn(): Promise<Result<void, CsvError<E>>> {
    return this.skipColumns(1);
  }

  /** Passes `amount` columns, as {@link Parser.skipColumns} does. */
  skipColumns(amount: number): Promise<Result<void, CsvError<E>>> {
    return this.driver.run(steps.skipColumns(this.driver.scanner, amount));
  }

  /** Moves to the next line, as {@link Parser.nextLine} does. */
  nextLine(): Promise<Result<boolean, CsvError<E>>> {
    return this.driver.run(steps.nextLine(this.driver.scanner));
  }

  /** Moves past the next line break, as {@link Parser.skipLine} does. */
  skipLine(): Promise<Result<void, CsvError<E>>> {
    return this.driver.run(steps.skipLine(this.driver.scanner));
  }

  /** Reads the current line as names, as {@link Parser.headers} does. */
  headers(): Promise<Result<Map<string, number>, CsvError<E>>> {
    return this.driver.run(steps.headers(this.driver.scanner));
  }

  /** Reads the rest of the row, or the next row that isn't an empty line. An error is the last item. */
  next(): Promise<Option<Result<string[], CsvError<E>>>> {
    return this.driver.run(this.nextRow);
  }

  /** Ends the input here and releases the source. */
  close(): Promise<void> {
    return this.driver.close();
  }

  /** Calls `close` at the end of an `await using` block. */
  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  /** Lets `for await` read the rows. A loop that is left early, or ended by an error, closes this. */
  [Symbol.asyncIterator](): AsyncIterableIterator<Result<string[], CsvError<E>>> {
    return this.driver.iterate(this.nextRow);
  }
}
