import { describeError, ErrorCase } from '@inko-ts/core/internal';
import type { IoError } from './error.js';
import { wordsOf } from './internal/failure.js';

/** One case of {@link ReadExactError}. */
export class ReadExactErrorCase<Tag extends string, Value = undefined> extends ErrorCase<
  Tag,
  Value
> {
  /** Always `'ReadExactError'`. */
  get name(): 'ReadExactError' {
    return 'ReadExactError';
  }

  /** The error in Inko's words, with the context of the reader's error. */
  override get message(): string {
    return this.tag === 'Read' ? describeError(this.value) : this.toString();
  }

  /** The error in Inko's words. */
  toString(): string {
    return this.tag === 'Read'
      ? wordsOf(this.value)
      : 'the end of the input stream is reached, but more input is required';
  }
}

/** Why `readExact` failed: the input ended early, or the reader failed. It may gain cases. */
export type ReadExactError<E = IoError> =
  ReadExactErrorCase<'EndOfInput'> | ReadExactErrorCase<'Read', E>;

/** The cases of {@link ReadExactError}. */
export const ReadExactError = {
  /** The input ended before there were enough bytes. */
  EndOfInput: /* @__PURE__ */ new ReadExactErrorCase('EndOfInput'),
  /** The reader failed with `error`. */
  Read: <E>(error: E): ReadExactErrorCase<'Read', E> => new ReadExactErrorCase('Read', error),
};
