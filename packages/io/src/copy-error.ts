import { describeError, ErrorCase } from '@inko-ts/core/internal';
import type { IoError } from './error.js';
import { wordsOf } from './internal/failure.js';

/** One case of {@link CopyError}. Its `value` is the reader's or the writer's error. */
export class CopyErrorCase<Tag extends string, Value> extends ErrorCase<Tag, Value> {
  /** Always `'CopyError'`. */
  get name(): 'CopyError' {
    return 'CopyError';
  }

  /** The error in Inko's words, with the context of the error it holds. */
  override get message(): string {
    return this.describe(describeError(this.value));
  }

  /** The error in Inko's words. */
  toString(): string {
    return this.describe(wordsOf(this.value));
  }

  private describe(cause: string): string {
    return `an error occurred while ${this.tag === 'Read' ? 'reading' : 'writing'}: ${cause}`;
  }
}

/** Which side of a copy failed, and why. It may gain cases. */
export type CopyError<R = IoError, W = IoError> =
  CopyErrorCase<'Read', R> | CopyErrorCase<'Write', W>;

/** The cases of {@link CopyError}. */
export const CopyError = {
  /** The reader failed with `error`. */
  Read: <R>(error: R): CopyErrorCase<'Read', R> => new CopyErrorCase('Read', error),
  /** The writer failed with `error`. */
  Write: <W>(error: W): CopyErrorCase<'Write', W> => new CopyErrorCase('Write', error),
};
