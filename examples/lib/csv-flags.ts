// The options of @inko-ts/csv as flags: `skipLines: 2` is `--skip-lines 2`.
import { Result } from '@inko-ts/core';
import { type CsvError, type RecordOptions, rows } from '@inko-ts/csv';
import type { IoError } from '@inko-ts/io';
import type { Matches, Options } from '@inko-ts/optparse';
import { type Failure, usageError } from './program.js';

/** The hint and the description of each flag. One without a hint takes no value. */
const FLAGS = {
  separator: ['CHAR', "What stands between columns, or 'tab' (default: detected)"],
  encoding: ['NAME', 'The encoding, such as windows-1252 (default: UTF-8)'],
  skipLines: ['N', 'Skip this many lines above the header'],
  comment: ['TEXT', 'Skip the lines that start with this'],
  maxRowSize: ['BYTES', 'The largest row to accept (default: 16 MiB)'],
  unevenRows: ['', 'Accept rows that are not as wide as the header'],
  trim: ['', 'Drop the spaces around names and values'],
  lenientQuotes: ['', 'Read a stray quote as text'],
  skipEmptyRows: ['', 'Skip rows whose columns are all empty'],
  keepEmptyLines: ['', 'Read an empty line as a row, in a file of one column'],
  renameDuplicates: ['', 'Add its position to a repeated column name'],
} as const;

type Name = keyof typeof FLAGS;

const NAMES = Object.keys(FLAGS) as Name[];

/** Text in quotes, which is the file's own, or an option and the value that is advised for it. */
const ADVICE = new RegExp(
  String.raw`"(?:[^"\\]|\\.)*"|\b(${NAMES.join('|')})\b(?:: true|: '?([\w-]+)'?)?`,
  'g',
);

function flagOf(name: string): string {
  return name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
}

/** Defines the flags for reading CSV, other than those in `except`. */
export function addCsvFlags(options: Options, except: Name[] = []): void {
  for (const name of NAMES.filter((name) => !except.includes(name))) {
    const [hint, description] = FLAGS[name];
    if (hint === '') options.flag('', flagOf(name), description);
    else options.single('', flagOf(name), hint, description);
  }
}

/** The options that the flags ask for. */
export function csvOptions(matches: Matches): Result<RecordOptions, Failure> {
  return Result.gen(function* () {
    const separator = matches.value('separator').toUndefined();
    const options: RecordOptions = {
      separator: separator === 'tab' || separator === '\\t' ? '\t' : separator,
      encoding: matches.value('encoding').toUndefined(),
      skipLines: yield* matches.int('skip-lines', 0).try(),
      comment: matches.value('comment').toUndefined(),
      maxRowSize: (yield* matches.int('max-row-size').try()).toUndefined(),
      unevenRows: matches.contains('uneven-rows'),
      trim: matches.contains('trim'),
      lenientQuotes: matches.contains('lenient-quotes'),
      skipEmptyRows: matches.contains('skip-empty-rows'),
      keepEmptyLines: matches.contains('keep-empty-lines'),
      renameDuplicates: matches.contains('rename-duplicates'),
    };
    // The library panics at an option that can't be right. Here that is the user's mistake.
    yield* Result.attempt(
      () => rows(new Uint8Array(0), options),
      (panic) =>
        usageError(withFlags((panic as Error).message.replace(/^the | prefix/g, ''), true)),
    ).try();
    return options;
  });
}

/** The message of an error, with flags where it names the library's options. */
export function explainCsv(error: CsvError<IoError>): string {
  return error.kind.tag === 'Read' ? error.kind.value.message : withFlags(error.message);
}

function withFlags(message: string, isAboutOptions = false): string {
  return message.replace(ADVICE, (match, name?: string, value?: string) => {
    // Without a value, "encoding" is an ordinary word in a message about the file.
    const isProse = name === 'encoding' && value === undefined && !isAboutOptions;
    if (name === undefined || isProse) return match;
    return `--${flagOf(name)}${value === undefined ? '' : ` ${value}`}`;
  });
}
