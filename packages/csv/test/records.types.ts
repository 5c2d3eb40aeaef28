import { ByteArray } from '@inko-ts/bytes';
import type { Result } from '@inko-ts/core';
import { type CsvError, CsvGenerator, records, recordsAsync, rows } from '@inko-ts/csv';
import type { IoError, Read } from '@inko-ts/io';
import { expectType } from '../../../test/support/expect-type.js';

declare const reader: Read<'offline'>;
declare const stream: AsyncIterable<Uint8Array>;

expectType(records('').toArray()).is<Result<Record<string, string>, CsvError<never>>[]>();
expectType(rows(reader).toArray()).is<Result<string[], CsvError<'offline'>>[]>();

// Required columns type the record.
for (const record of records('', { columns: ['name', 'age'] })) {
  expectType(record.get()).is<Record<'name' | 'age', string>>();
}

export async function streamed(): Promise<void> {
  for await (const record of recordsAsync(stream, { columns: ['ip'] })) {
    if (record.isOk()) expectType(record.value).is<Record<'ip', string>>();
    else if (record.error.kind.tag === 'Read') expectType(record.error.kind.value).is<IoError>();
  }
}

interface Person {
  name: string;
  age: number;
  born: Date;
}
declare const people: Person[];
declare const names: readonly string[];
const generator = CsvGenerator.new(ByteArray.new());

expectType(generator.writeRecords(['name', 'age'], people)).is<Result<void, never>>();
generator.writeRecords(['name'], [{ name: 'Ada', unused: [] }]);
generator.writeRecords(
  names,
  records('').map((record) => record.get()),
);
// @ts-expect-error A Date is not a Cell.
generator.writeRecords(['name', 'born'], people);
