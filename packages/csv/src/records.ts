import type { Bytes, Result } from '@inko-ts/core';
import type { AsyncSource, IoError, Read } from '@inko-ts/io';
import { AsyncDriver, Driver } from './driver.js';
import type { CsvError } from './error.js';
import type { RecordOptions } from './options.js';
import { AsyncRows, Rows } from './rows.js';
import { Table } from './table.js';

/**
 * The rows of a CSV file as objects, keyed by its header. Every value is a string.
 *
 * It detects the separator. A row that isn't as wide as the header gives an `UnevenRow` error, and
 * iteration goes on; any other error is the last item.
 *
 * @example
 * ```ts
 * import { records } from '@inko-ts/csv';
 *
 * const people = records('name,age\nAda,36\n', { columns: ['name'] });
 * people.next().get().get().name; // => 'Ada'
 * people.line; // => 2
 * people.header(); // => Ok(["name", "age"])
 * ```
 */
export function records<Column extends string = string, E = never>(
  input: Bytes | Read<E>,
  options: RecordOptions<Column> = {},
): Records<Column, E> {
  const driver = new Driver(input, options);
  return new Records(driver, new Table(driver.scanner, options));
}

/**
 * As `records`, for a stream or an asynchronous reader.
 *
 * @example
 * ```ts
 * import { recordsAsync } from '@inko-ts/csv';
 *
 * const upload = new Blob(['name;age\r\nAda;36\r\n']);
 * const names = [];
 * for await (const person of recordsAsync(upload.stream())) names.push(person.get().name);
 * names; // => ["Ada"]
 * ```
 */
export function recordsAsync<Column extends string = string, E = never>(
  input: AsyncSource<E>,
  options: RecordOptions<Column> = {},
): AsyncRecords<Column, E | IoError> {
  const driver = new AsyncDriver<E | IoError>(input, options);
  return new AsyncRecords(driver, new Table(driver.scanner, options));
}

/** What `records` returns: an Iter that knows the header, and where in the file it is. */
export class Records<Column extends string = string, E = never> extends Rows<
  Record<Column, string>,
  E
> {
  private readonly table: Table<E>;

  /** @internal */
  constructor(driver: Driver<E>, table: Table<E>) {
    super(driver, () => table.record());
    this.table = table;
  }

  /**
   * The names of the columns in order, which are read if they haven't been. Empty input has none.
   *
   * If that fails, iteration gives the same error.
   */
  header(): Result<readonly string[], CsvError<E>> {
    return this.driver.run(() => this.table.names());
  }
}

/** What `recordsAsync` returns, to be read with `for await`. */
export class AsyncRecords<Column extends string = string, E = IoError> extends AsyncRows<
  Record<Column, string>,
  E
> {
  private readonly table: Table<E>;

  /** @internal */
  constructor(driver: AsyncDriver<E>, table: Table<E>) {
    super(driver, () => table.record());
    this.table = table;
  }

  /** The names of the columns in order, as {@link Records.header} gives them. */
  header(): Promise<Result<readonly string[], CsvError<E>>> {
    return this.driver.run(() => this.table.names());
  }
}
