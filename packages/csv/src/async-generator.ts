/// <reference lib="esnext.disposable" preserve="true" />
import { Result } from '@inko-ts/core';
import { type AsyncSink, type AsyncWriter, type IoError, toAsyncWrite } from '@inko-ts/io';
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
 * A `CsvGenerator` for a stream or an asynchronous writer. Awaiting each call gives backpressure.
 *
 * @example
 * ```ts
 * import { createWriteStream, readFileSync } from 'node:fs';
 * import { AsyncCsvGenerator } from '@inko-ts/csv';
 *
 * const csv = AsyncCsvGenerator.new(createWriteStream('people.csv'));
 * await csv.writeRecords(['name'], [{ name: 'Ada' }]); // => Ok(nil)
 * await csv.close(); // => Ok(nil)
 * readFileSync('people.csv', 'utf8'); // => 'name\r\nAda\r\n'
 * ```
 */
export class AsyncCsvGenerator<E = IoError> implements AsyncDisposable {
  private readonly output: AsyncWriter<E>;
  private readonly encoder: RowEncoder;

  private constructor(output: AsyncWriter<E>, options: GeneratorOptions) {
    this.output = output;
    this.encoder = new RowEncoder(options);
  }

  /** A generator that writes to `output`. Set `spreadsheet` if people will open the file in one. */
  static new<E = never>(
    output: AsyncSink<E>,
    options: GeneratorOptions = {},
  ): AsyncCsvGenerator<E | IoError> {
    return new AsyncCsvGenerator(toAsyncWrite(output), options);
  }

  /** What stands between the columns that follow. Setting it to anything but one character panics. */
  get separator(): Separator | string {
    return separatorOf(this.encoder.separator);
  }

  set separator(separator: Separator | string) {
    this.encoder.setSeparator(separator);
  }

  /** Writes a row. One of no columns writes nothing. Panics if a column isn't a `Cell`. */
  write(columns: readonly Cell[]): Promise<Result<void, E>> {
    this.encoder.add(columns);
    return this.send();
  }

  /**
   * Writes many rows, and stops at the first write that fails. Those of an asynchronous iterable
   * are written as they come, and others in a few large writes.
   */
  writeAll(
    rows: Iterable<readonly Cell[]> | AsyncIterable<readonly Cell[]>,
  ): Promise<Result<void, E>> {
    return this.writeEach(rows, (row) => row);
  }

  /** Writes the named columns of a record as a row. One that the record lacks is empty. */
  writeRecord<Column extends string>(
    columns: readonly Column[],
    record: Cells<Column>,
  ): Promise<Result<void, E>> {
    return this.write(rowOf(columns, record));
  }

  /** Writes `columns` as the header and a row for each record: the inverse of `recordsAsync`. */
  writeRecords<Column extends string, Item extends Cells<Column>>(
    columns: readonly Column[],
    records: Iterable<Item> | AsyncIterable<Item>,
  ): Promise<Result<void, E>> {
    this.encoder.add(columns);
    return this.writeEach(records, (record) => rowOf(columns, record));
  }

  /** Waits until everything written has been passed on. */
  async flush(): Promise<Result<void, E>> {
    const [sent, flushed] = await Promise.all([this.send(), this.output.flush()]);
    return sent.andThen(() => flushed);
  }

  /** Finishes the writes made so far and ends the destination. Closing twice is harmless. */
  async close(): Promise<Result<void, E>> {
    const [sent, closed] = await Promise.all([this.send(), this.output.close()]);
    return sent.andThen(() => closed);
  }

  /** Closes at the end of an `await using` block. Panics if that fails; `close` gives a Result. */
  async [Symbol.asyncDispose](): Promise<void> {
    await Promise.all([this.send(), this.output[Symbol.asyncDispose]()]);
  }

  private async writeEach<T>(
    items: Iterable<T> | AsyncIterable<T>,
    toRow: (item: T) => readonly Cell[],
  ): Promise<Result<void, E>> {
    if (Symbol.asyncIterator in items) {
      for await (const item of items) {
        const sent = await this.write(toRow(item));
        if (sent.isError()) return sent;
      }
    } else {
      for (const item of items) {
        this.encoder.add(toRow(item));
        if (this.encoder.size < BATCH_SIZE) continue;
        const sent = await this.send();
        if (sent.isError()) return sent;
      }
    }
    return this.send();
  }

  private async send(): Promise<Result<void, E>> {
    return this.encoder.size === 0 ? Result.Ok() : this.output.write(this.encoder.take());
  }
}
