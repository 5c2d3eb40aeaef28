import type { Formatter } from '@inko-ts/core';
import { addContext, describeError, EnumCase, ErrorValue } from '@inko-ts/core/internal';
import { wordsOf } from '@inko-ts/io/internal';

/** One case of {@link ErrorKind}. */
export class ErrorKindCase<Tag extends string, Value = undefined> extends EnumCase<Tag, Value> {
  /** The name of the enum. */
  get name(): 'CsvErrorKind' {
    return 'CsvErrorKind';
  }
}

/** What went wrong in reading CSV. `E` is the error of the reader. It may gain cases. */
export type ErrorKind<E = unknown> =
  | ErrorKindCase<'Read', E>
  | ErrorKindCase<'EndOfInput'>
  | ErrorKindCase<'MissingColumn'>
  | ErrorKindCase<'UnexpectedCharacter'>
  | ErrorKindCase<'InvalidEncoding', string>
  | ErrorKindCase<'RowTooLarge', number>
  | ErrorKindCase<'TooManyColumns', number>
  | ErrorKindCase<'UnevenRow', { readonly expected: number; readonly found: number }>
  | ErrorKindCase<'DuplicateHeader', string>;

/** The cases of `ErrorKind`. Match them by `tag` or `equals`. */
export const ErrorKind = {
  /** The reader failed with this error. */
  Read: <E>(error: E): ErrorKindCase<'Read', E> => new ErrorKindCase('Read', error),
  /** The input ends inside a quoted column or, for a `Parser`, between a CR and its LF. */
  EndOfInput: /* @__PURE__ */ new ErrorKindCase('EndOfInput'),
  /** The line has no more columns, or the header lacks a required one. */
  MissingColumn: /* @__PURE__ */ new ErrorKindCase('MissingColumn'),
  /** A character, such as a quote inside an unquoted column, is out of place. */
  UnexpectedCharacter: /* @__PURE__ */ new ErrorKindCase('UnexpectedCharacter'),
  /** The bytes aren't text in this encoding. */
  InvalidEncoding: (encoding: string): ErrorKindCase<'InvalidEncoding', string> =>
    new ErrorKindCase('InvalidEncoding', encoding),
  /** A row has more bytes than this limit. */
  RowTooLarge: (limit: number): ErrorKindCase<'RowTooLarge', number> =>
    new ErrorKindCase('RowTooLarge', limit),
  /** A row has more columns than this limit, which is 1,048,576. */
  TooManyColumns: (limit: number): ErrorKindCase<'TooManyColumns', number> =>
    new ErrorKindCase('TooManyColumns', limit),
  /** A row has another number of columns than the first. Iteration goes on after this error. */
  UnevenRow: (
    expected: number,
    found: number,
  ): ErrorKindCase<'UnevenRow', { readonly expected: number; readonly found: number }> =>
    new ErrorKindCase('UnevenRow', { expected, found }),
  /** The header has this name more than once. */
  DuplicateHeader: (name: string): ErrorKindCase<'DuplicateHeader', string> =>
    new ErrorKindCase('DuplicateHeader', name),
} as const;

/**
 * A failure to read CSV. Show people its `message`, which names the line and the way out.
 *
 * @example
 * ```ts
 * import { rows } from '@inko-ts/csv';
 *
 * const error = rows('a,b\n3" nail,c\n').last().get().err().get();
 * error.toString(); // => 'the character at byte offset 5 is unexpected'
 * [error.kind.tag, error.line, error.column]; // => ["UnexpectedCharacter", 2, 2]
 * ```
 */
export class CsvError<E = unknown> extends ErrorValue {
  /** What went wrong. */
  readonly kind: ErrorKind<E>;
  /** The byte offset of the fault, counting a byte-order mark. For a lone CR, it is past the CR. */
  readonly offset: number;
  /** The line of the fault, from 1. For an unclosed quote, it is the line on which that opens. */
  declare readonly line: number;
  /** The place of the fault in its line, in code points from 1. */
  declare readonly column: number;
  /** @internal */
  declare readonly advice: string | undefined;

  /** Makes an error to compare with. It has no place: its `line` and `column` are 0. */
  constructor(kind: ErrorKind<E>, offset: number) {
    super();
    this.kind = kind;
    this.offset = offset;
    addContext(this, { line: 0, column: 0 });
  }

  /** The name of the error's type. */
  get name(): 'CsvError' {
    return 'CsvError';
  }

  /** The line and column, the cause, and the option that deals with it. */
  override get message(): string {
    const place = this.line > 0 ? `line ${this.line}, column ${this.column}: ` : '';
    return `${place}${this}${this.advice ? `: ${this.advice}` : ''}`;
  }

  /** The error in Inko's words, without the context that `message` adds. */
  toString(): string {
    const { kind } = this;
    const at = `at byte offset ${this.offset}`;
    switch (kind.tag) {
      case 'Read':
        return `failed to read more bytes ${at}: ${wordsOf(kind.value)}`;
      case 'EndOfInput':
        return 'the end of the input stream is reached, but more input is required';
      case 'MissingColumn':
        return `a column is expected ${at}`;
      case 'UnexpectedCharacter':
        return `the character ${at} is unexpected`;
      case 'InvalidEncoding':
        return `the input ${at} is not valid ${kind.value.replace('utf', 'UTF')}`;
      case 'RowTooLarge':
        return `the row ${at} is larger than ${kind.value} bytes`;
      case 'TooManyColumns':
        return `the row ${at} has more than ${kind.value} columns`;
      case 'UnevenRow': {
        const { expected, found } = kind.value;
        return `the row ${at} has ${found} column${found === 1 ? '' : 's'} instead of ${expected}`;
      }
      case 'DuplicateHeader':
        return `the header ${at} repeats the name ${quoteName(kind.value)}`;
    }
  }

  /** Writes the kind and the offset. */
  override fmt(formatter: Formatter): void {
    formatter.object('Error').field('kind', this.kind).field('offset', this.offset).finish();
  }
}

/** Where in the input something is. */
export interface Place {
  readonly offset: number;
  readonly line: number;
  readonly column: number;
}

/** What went wrong, and what the reader of the message can do about it. */
export interface Fault<E> {
  readonly kind: ErrorKind<E>;
  readonly advice?: string;
}

/** The error for a fault at a place. */
export function errorAt<E>({ offset, line, column }: Place, fault: Fault<E>): CsvError<E> {
  return addContext(new CsvError(fault.kind, offset), { line, column, advice: fault.advice });
}

/** The fault of a failed read. Its advice is the reader's own context, such as a path. */
export function readFault<E>(error: E): Fault<E> {
  const context = describeError(error).replace(wordsOf(error), '');
  return { kind: ErrorKind.Read(error), advice: context.replace(/^:? /, '') };
}

const MAX_QUOTED_NAME = 60;

/** A column's name as messages show it: quoted, escaped and not too long. */
export function quoteName(name: string): string {
  const cut = name.length > MAX_QUOTED_NAME;
  return JSON.stringify(cut ? `${name.slice(0, MAX_QUOTED_NAME)}…` : name);
}
