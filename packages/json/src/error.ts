import type { Formatter } from '@inko-ts/core';
import { ErrorValue } from '@inko-ts/core/internal';
import type { ErrorKind } from './error-kind.js';

/**
 * Why and where parsing failed. `E` is the error type of the reader that supplies the input.
 *
 * @example
 * ```ts
 * import { Json } from '@inko-ts/json';
 *
 * const error = Json.parse('[1,\n 2,]').err().get();
 * error.kind; // => Unexpected("]")
 * [error.offset, error.line, error.column]; // => [7, 2, 4]
 * error.toString(); // => "the character ']' is unexpected, at byte offset 7"
 * ```
 */
export class JsonError<E = never> extends ErrorValue {
  /** The cause. */
  readonly kind: ErrorKind<E>;
  /** The number of bytes of input before the fault. A string counts as its UTF-8 encoding. */
  readonly offset: number;
  /** The line of the fault, from 1. An error made with `JsonError.new` has none. */
  declare readonly line: number | undefined;
  /** The column of the fault in code points, from 1. An error made with `JsonError.new` has none. */
  declare readonly column: number | undefined;
  /** @internal */
  declare readonly hint: string | undefined;

  private constructor(kind: ErrorKind<E>, offset: number) {
    super();
    this.kind = kind;
    this.offset = offset;
  }

  /** An error of the given kind at a byte offset. */
  static new<E = never>(kind: ErrorKind<E>, offset: number): JsonError<E> {
    return new JsonError(kind, offset);
  }

  /** The name of the type. */
  get name(): 'JsonError' {
    return 'JsonError';
  }

  /** The cause and the byte offset. */
  toString(): string {
    return `${this.kind}, at byte offset ${this.offset}`;
  }

  /** The cause, the offset, the line and column, and what would mend the input. */
  override get message(): string {
    const place = this.line === undefined ? '' : ` (line ${this.line}, column ${this.column})`;
    const hint = this.hint === undefined ? '' : `: ${this.hint}`;
    return `${this.kind.message}, at byte offset ${this.offset}${place}${hint}`;
  }

  /** Writes the kind and the offset. */
  override fmt(formatter: Formatter): void {
    formatter.object('Error').field('kind', this.kind).field('offset', this.offset).finish();
  }
}
