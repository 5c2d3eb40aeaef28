import type { Result } from '@inko-ts/core';
import type { AsyncSource, IoError } from '@inko-ts/io';
import { AsyncDriver } from './driver.js';
import type { CsvError } from './error.js';
import type { ParserOptions } from './options.js';
import { AsyncRows } from './rows.js';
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
export class AsyncParser<E = IoError> extends AsyncRows<string[], E> {
  private constructor(driver: AsyncDriver<E>) {
    super(driver, () => driver.scanner.row());
  }

  /** A parser of `input`. It reads nothing until it is asked for something. */
  static new<E = never>(
    input: AsyncSource<E>,
    options: ParserOptions = {},
  ): AsyncParser<E | IoError> {
    return new AsyncParser(new AsyncDriver<E | IoError>(input, options));
  }

  /** What stands between the columns that follow. Setting it to anything but one character panics. */
  override get separator(): Separator | string {
    return separatorOf(this.driver.scanner.dialect.separator);
  }

  override set separator(separator: Separator | string) {
    this.driver.scanner.setSeparator(characterOf(separator));
  }

  /** The number of bytes that have been parsed. */
  get offset(): number {
    return this.driver.scanner.offset();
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

  /** Moves past the next LF, as {@link Parser.skipLine} does. */
  skipLine(): Promise<Result<void, CsvError<E>>> {
    return this.driver.run(steps.skipLine(this.driver.scanner));
  }

  /** Reads the current line as names, as {@link Parser.headers} does. */
  headers(): Promise<Result<Map<string, number>, CsvError<E>>> {
    return this.driver.run(steps.headers(this.driver.scanner));
  }
}
