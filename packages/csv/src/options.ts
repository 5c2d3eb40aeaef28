import { fmt, panic } from '@inko-ts/core';
import { checkPositive, checkSize } from '@inko-ts/core/internal';
import { characterOf, type Separator } from './separator.js';

/** How to read CSV. An option that can't be right, such as a separator of two characters, panics. */
export interface ParserOptions {
  /** What stands between columns. By default `Parser` takes a comma and the others detect it. */
  readonly separator?: Separator | string | undefined;
  /**
   * The encoding of bytes that have no byte-order mark, as `TextDecoder` names it: `'windows-1252'`,
   * `'utf-16le'`, `'shift_jis'`. The default is UTF-8. A string is text already, and ignores it.
   */
  readonly encoding?: string | undefined;
  /** How many lines to skip at the top of the file, empty ones included. Quotes there are text. */
  readonly skipLines?: number | undefined;
  /** Lines that start with this text, outside a quoted column, are skipped. */
  readonly comment?: string | undefined;
  /** Reads a column with a stray or unclosed quote as plain text, quotes and all. */
  readonly lenientQuotes?: boolean | undefined;
  /** Drops the spaces and tabs around each column. Those inside quotes stay. */
  readonly trim?: boolean | undefined;
  /** Reads an empty line as a row of one empty column, instead of skipping it. */
  readonly keepEmptyLines?: boolean | undefined;
  /** The most bytes that a row may have, without its line end. The default is 16 MiB. */
  readonly maxRowSize?: number | undefined;
}

/** How `rows` and `rowsAsync` read. */
export interface RowOptions extends ParserOptions {
  /**
   * Accepts rows that are narrower or wider than the first. A record gets `''` for a column that
   * its row lacks, and keeps an extra one under its position: `_4` for the fourth.
   */
  readonly unevenRows?: boolean | undefined;
  /** Skips rows whose columns are all empty, such as the `,,` that a spreadsheet leaves behind. */
  readonly skipEmptyRows?: boolean | undefined;
}

/** How `records` and `recordsAsync` read. */
export interface RecordOptions<Column extends string = string> extends RowOptions {
  /** The names that the header must have, in any order and among any others. They type the record. */
  readonly columns?: readonly Column[] | undefined;
  /** The names of the columns of a file that has no header. Its first row is then data. */
  readonly header?: readonly string[] | undefined;
  /** Changes each name of the file's header before it is used: to lower case, for example. */
  readonly mapHeader?: ((name: string) => string) | undefined;
  /** Accepts a repeated name in the header, and adds its position: `a,a` gives `a` and `a_2`. */
  readonly renameDuplicates?: boolean | undefined;
}

/** The options that shape the grammar, checked and with their defaults. */
export interface Dialect {
  separator: string;
  skipLines: number;
  /** Empty if there are no comments. */
  comment: string;
  lenientQuotes: boolean;
  trim: boolean;
  keepEmptyLines: boolean;
  /** Whether a line of spaces counts as empty, as it does in a table of several columns. */
  skipBlankLines: boolean;
  /** Whether a CR without an LF ends a line. RFC 4180 has no such line end. */
  acceptsLoneCr: boolean;
  maxRowSize: number;
}

const DEFAULT_MAX_ROW_SIZE = 16 * 1024 * 1024;
/** A row must fit in a string, and V8's hold just under twice this. */
const LARGEST_MAX_ROW_SIZE = 256 * 1024 * 1024;

/** Checks the options, and fills in the defaults. */
export function dialectOf(options: ParserOptions): Dialect {
  const { separator = ',', skipLines = 0, comment, maxRowSize = DEFAULT_MAX_ROW_SIZE } = options;
  checkSize(skipLines, 'skipLines');
  checkPositive(maxRowSize, 'maxRowSize');
  if (maxRowSize > LARGEST_MAX_ROW_SIZE) {
    panic(`maxRowSize (${maxRowSize}) must be at most ${LARGEST_MAX_ROW_SIZE}`);
  }
  if (comment !== undefined && (typeof comment !== 'string' || !/^[^\r\n]+$/.test(comment))) {
    panic(`the comment prefix (${fmt(comment)}) must be some text without a line break`);
  }
  return {
    separator: characterOf(separator),
    skipLines,
    comment: comment ?? '',
    lenientQuotes: options.lenientQuotes ?? false,
    trim: options.trim ?? false,
    keepEmptyLines: options.keepEmptyLines ?? false,
    skipBlankLines: false,
    acceptsLoneCr: false,
    maxRowSize,
  };
}
