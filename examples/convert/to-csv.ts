import { Result } from '@inko-ts/core';
import { CsvGenerator } from '@inko-ts/csv';
import { Path } from '@inko-ts/fs';
import { Iter } from '@inko-ts/iter';
import { Options } from '@inko-ts/optparse';
import { csvOptions } from '../lib/csv-flags.js';
import { open, soleArgument } from '../lib/input.js';
import { type Failure, parseArgs, stdout, warn } from '../lib/program.js';
import { count, quote } from '../lib/text.js';
import { objects, type Row } from './objects.js';

const options = Options.new('convert to-csv')
  .flag('h', 'help', 'Print this text')
  .multiple('c', 'column', 'NAME', 'A column to add; these come first')
  .single('', 'separator', 'CHAR', "What stands between columns, or 'tab' (default: a comma)")
  .flag('', 'plain', 'Write for a program: no byte-order mark and no apostrophes');
options.usage = '[OPTIONS] [FILE]';
options.description = `Prints each object in a JSON Lines file, or in standard input, as a row of CSV.
Numbers, arrays and objects keep their JSON text. A file is read twice, first to
find its keys; a pipe has the keys of its first object and those of --column.

The CSV is safe to open in a spreadsheet: it starts with a byte-order mark, and
an apostrophe goes before text that would run as a formula.`;

export function toCsv(args: string[]): Result<void, Failure> {
  return Result.gen(function* () {
    const matches = yield* parseArgs(options, args).try();
    const { separator } = yield* csvOptions(matches).try();
    const path = yield* soleArgument(matches, '-').try();
    const columns = new Set([...matches.values('column'), ...(yield* keysAhead(path).try())]);
    const csv = CsvGenerator.new(stdout, { separator, spreadsheet: !matches.contains('plain') });

    using input = yield* open(path).try();
    const rows = objects(input).peekable();
    const first = rows.peek().toUndefined();
    if (first) for (const key of (yield* first.try()).cells.keys()) columns.add(key);
    yield* csv.write([...columns]).try();

    let blanks = 0;
    for (const row of rows) {
      const cells = yield* row.andThen((row) => fit(row, columns)).try();
      blanks += cells.filter((cell) => cell === null).length;
      yield* csv.write(cells).try();
    }
    if (blanks > 0) warn(`note: wrote ${count(blanks, 'null or missing value')} as empty text`);
  });
}

/** Every key in a file, in order. What can be read only once, such as a pipe, gives none. */
function keysAhead(path: string): Result<Set<string>, Failure> {
  return Result.gen(function* () {
    const keys = new Set<string>();
    if (path === '-' || !Path.new(path).isFile()) return keys;
    using input = yield* open(path).try();
    for (const row of objects(input)) {
      for (const key of (yield* row.try()).cells.keys()) keys.add(key);
    }
    return keys;
  });
}

/** The row's cells in the order of `columns`, unless something would be lost. */
function fit({ place, cells }: Row, columns: Set<string>): Result<(string | null)[], string> {
  const extra = Iter.from(cells.keys()).find((key) => !columns.has(key));
  if (extra.isSome()) {
    const advice = 'add it with --column, or give a file, whose keys are all found';
    return Result.Error(`${place}: the key ${quote(extra.value)} is not a column; ${advice}`);
  }
  if (columns.size === 0) return Result.Error(`${place}: the object has no keys; set --column`);
  return Result.Ok(Array.from(columns, (name) => cells.get(name) ?? null));
}
