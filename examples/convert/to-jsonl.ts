import { Result } from '@inko-ts/core';
import { type CsvError, records } from '@inko-ts/csv';
import type { IoError } from '@inko-ts/io';
import { Json } from '@inko-ts/json';
import { Options } from '@inko-ts/optparse';
import { addCsvFlags, csvOptions, explainCsv } from '../lib/csv-flags.js';
import { open, soleArgument } from '../lib/input.js';
import { type Failure, parseArgs, stdout, warn } from '../lib/program.js';
import { count, quote } from '../lib/text.js';

const options = Options.new('convert to-jsonl').flag('h', 'help', 'Print this text');
addCsvFlags(options);
options.usage = '[OPTIONS] [FILE]';
options.description = `Prints each row of a CSV file, or of standard input, as a JSON object keyed by
the header. Every value is a string, so 007 stays 007. It stops at a bad row.`;

export function toJsonLines(args: string[]): Result<void, Failure> {
  return Result.gen(function* () {
    const matches = yield* parseArgs(options, args).try();
    const csv = yield* csvOptions(matches).try();
    using input = yield* soleArgument(matches, '-').andThen(open).try();
    const explain = (error: CsvError<IoError>) => `${input.name}: ${explainCsv(error)}`;

    const table = records(input.reader, csv);
    const header = yield* table.header().mapError(explain).try();
    let emptyRows = 0;
    for (const row of table) {
      const record = yield* row.mapError(explain).try();
      if (Object.values(record).every((value) => value === '')) emptyRows++;
      yield* Json.writeLines(stdout, [objectOf(header, record)]).try();
    }

    // These may be data, so they are kept, but they are more often a spreadsheet's leftovers.
    const padded = header.find((name) => name !== name.trim());
    if (padded && !csv.trim) warn(`note: kept the spaces in ${quote(padded)}; --trim drops them`);
    if (header.includes('')) warn('note: kept a column without a name, under the key ""');
    if (emptyRows > 0 && !csv.keepEmptyLines) {
      warn(`note: kept ${count(emptyRows, 'empty row')}; --skip-empty-rows drops such rows`);
    }
  });
}

/** The header comes first, because a JavaScript object moves keys such as 2024 to the front. */
function objectOf(header: readonly string[], record: Record<string, string>): Json {
  const object = Json.object();
  for (const name of new Set([...header, ...Object.keys(record)]))
    object.string(name, record[name]);
  return object.intoJson();
}
