import type { Bytes, Result } from '@inko-ts/core';
import type { Read } from '@inko-ts/io';
import { Driver } from './driver.js';
import type { CsvError } from './error.js';
import type { ParserOptions } from './options.js';
import { Rows } from './rows.js';
import { characterOf, type Separator, separatorOf } from './separator.js';
import * as steps from './steps.js';

/**
 * Reads CSV column by column, or as an Iter of rows.
 *
 * It takes a comma unless told otherwise, lets rows differ in width, and fails on a line that ends
 * in a CR alone. `rows` and `records` accept that line end, detect the separator and check the
 * width. Amid a row, `next` gives the rest of that row.
 *
 * @example
 * ```ts
 * import { Parser } from '@inko-ts/csv';
 *
 * const parser = Parser.new('id,name\n1,Ada\n2,Alan\n');
 * parser.skipLine();
 * parser.skipColumn();
 * parser.column(); // => Ok("Ada")
 * parser.nextLine(); // => Ok(true)
 * parser.toArray(); // => [Ok(["2", "Alan"])]
 * ```
 */
export class Parser<E = never> extends Rows<string[], E> {
  private constructor(driver: Driver<E>) {
    super(driver, () => driver.scanner.row());
  }

  /** A parser of `input`. It reads nothing until it is asked for something. */
  static new<E = never>(input: Bytes | Read<E>, options: ParserOptions = {}): Parser<E> {
    return new Parser(new Driver(input, options));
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

  /** Whether the current line has another column. After a separator it has, if only an empty one. */
  hasColumn(): Result<boolean, CsvError<E>> {
    return this.driver.run(steps.hasColumn(this.driver.scanner));
  }

  /** Reads the next column. It fails with `MissingColumn` if the line has no more. */
  column(): Result<string, CsvError<E>> {
    return this.driver.run(() => this.driver.scanner.column());
  }

  /** Passes the next column. It fails as `column` does. */
  skipColumn(): Result<void, CsvError<E>> {
    return this.skipColumns(1);
  }

  /** Passes `amount` columns. It fails as `column` does, and panics unless `amount` is a size. */
  skipColumns(amount: number): Result<void, CsvError<E>> {
    return this.driver.run(steps.skipColumns(this.driver.scanner, amount));
  }

  /**
   * Moves to the next line, and says whether any input is left.
   *
   * It fails with `UnexpectedCharacter` unless the cursor is at an LF, a CRLF or the end, and with
   * `EndOfInput` if a CR is all that is left.
   */
  nextLine(): Result<boolean, CsvError<E>> {
    return this.driver.run(steps.nextLine(this.driver.scanner));
  }

  /**
   * Moves past the next LF, even one inside quotes. To skip a whole row, call `next`.
   *
   * After an `UnexpectedCharacter`, this lets parsing go on.
   */
  skipLine(): Result<void, CsvError<E>> {
    return this.driver.run(steps.skipLine(this.driver.scanner));
  }

  /**
   * Reads the current line as names, and gives the index of each.
   *
   * It fails with `DuplicateHeader` if a name comes twice.
   */
  headers(): Result<Map<string, number>, CsvError<E>> {
    return this.driver.run(steps.headers(this.driver.scanner));
  }
}
