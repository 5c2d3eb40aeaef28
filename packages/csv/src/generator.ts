import { panic, Result } from '@inko-ts/core';
import type { IoError, Write } from '@inko-ts/io';
import {
  BATCH_SIZE,
  type Cell,
  type Cells,
  type GeneratorOptions,
  RowEncoder,
  rowOf,
} from './row-encoder.js';
import { type Separator, separatorOf } from './separator.js';

/**
 * Writes CSV as RFC 4180 has it, in UTF-8, to any `Write`.
 *
 * Each call passes its rows on before it returns, and gives the writer's error if that fails. For
 * many calls of `write` on a file, put a `BufferedWriter` in between.
 *
 * @example
 * ```ts
 * import { ByteArray } from '@inko-ts/bytes';
 * import { CsvGenerator } from '@inko-ts/csv';
 *
 * const output = ByteArray.new();
 * CsvGenerator.new(output).write(['a', 'b,c']); // => Ok(nil)
 * output.toString(); // => 'a,"b,c"\r\n'
 * ```
 */
export class CsvGenerator<E = IoError> {
  private readonly output: Write<E>;
  private readonly encoder: RowEncoder;

  private constructor(output: Write<E>, options: GeneratorOptions) {
    this.output = output;
    this.encoder = new RowEncoder(options);
  }

  /** A generator that writes to `output`. Set `spreadsheet` if people will open the file in one. */
  static new<E = never>(output: Write<E>, options: GeneratorOptions = {}): CsvGenerator<E> {
    if (typeof output?.write !== 'function' || typeof output.flush !== 'function') {
      panic('the output must be a Write; for a stream, use AsyncCsvGenerator');
    }
    return new CsvGenerator(output, options);
  }

  /** What stands between the columns that follow. Setting it to anything but one character panics. */
  get separator(): Separator | string {
    return separatorOf(this.encoder.separator);
  }

  set separator(separator: Separator | string) {
    this.encoder.setSeparator(separator);
  }

  /** Writes a row. One of no columns writes nothing. Panics if a column isn't a `Cell`. */
  write(columns: readonly Cell[]): Result<void, E> {
    this.encoder.add(columns);
    return this.send();
  }

  /** Writes many rows, in a few large writes. It stops at the first that fails. */
  writeAll(rows: Iterable<readonly Cell[]>): Result<void, E> {
    return this.writeEach(rows, (row) => row);
  }

  /** Writes the named columns of a record as a row. One that the record lacks is empty. */
  writeRecord<Column extends string>(
    columns: readonly Column[],
    record: Cells<Column>,
  ): Result<void, E> {
    return this.write(rowOf(columns, record));
  }

  /**
   * Writes `columns` as the header and a row for each record: the inverse of `records`.
   *
   * @example
   * ```ts
   * import { ByteArray } from '@inko-ts/bytes';
   * import { CsvGenerator } from '@inko-ts/csv';
   *
   * const output = ByteArray.new();
   * CsvGenerator.new(output).writeRecords(['name', 'age'], [{ age: 36, name: 'Ada' }]);
   * output.toString(); // => 'name,age\r\nAda,36\r\n'
   * ```
   */
  writeRecords<Column extends string, Item extends Cells<Column>>(
    columns: readonly Column[],
    records: Iterable<Item>,
  ): Result<void, E> {
    this.encoder.add(columns);
    return this.writeEach(records, (record) => rowOf(columns, record));
  }

  /** Flushes the writer. */
  flush(): Result<void, E> {
    return this.send().andThen(() => this.output.flush());
  }

  private writeEach<T>(items: Iterable<T>, toRow: (item: T) => readonly Cell[]): Result<void, E> {
    for (const item of items) {
      this.encoder.add(toRow(item));
      if (this.encoder.size < BATCH_SIZE) continue;
      const sent = this.send();
      if (sent.isError()) return sent;
    }
    return this.send();
  }

  private send(): Result<void, E> {
    return this.encoder.size === 0 ? Result.Ok() : this.output.write(this.encoder.take());
  }
}
