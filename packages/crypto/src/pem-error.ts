import { describeError, ErrorCase } from '@inko-ts/core/internal';
import type { IoError } from '@inko-ts/io';
import { wordsOf } from '@inko-ts/io/internal';

/** One case of {@link PemError}. No message quotes the input, which may be a key. */
export class PemErrorCase<Tag extends string, Value = undefined> extends ErrorCase<Tag, Value> {
  /** The line, from 1, at which reading stopped, if the error comes from a reader of PEM. */
  declare readonly line?: number;
  /** What the case alone doesn't tell. */
  declare readonly detail?: string;

  /** Always `'PemError'`. */
  get name(): 'PemError' {
    return 'PemError';
  }

  /** The error in Inko's words, then its detail. */
  override get message(): string {
    const words = this.tag === 'Read' ? describeError(this.value) : this.toString();
    return this.detail ? `${words} (${this.detail})` : words;
  }

  /** The error in Inko's words. */
  toString(): string {
    switch (this.tag) {
      case 'Read':
        return wordsOf(this.value);
      case 'EndOfInput':
        return 'the end of the input stream is reached, but more input is required';
      case 'InvalidSectionStart':
        return `the section start on line ${this.value} is invalid`;
      case 'InvalidSectionEnd':
        return `the section end on line ${this.value} is invalid`;
      case 'InvalidBase64':
        return `the base64 encoded data on line ${this.value} is invalid`;
      default:
        return `the section or text on line ${this.value} is too large`;
    }
  }
}

/** Why PEM couldn't be read. `E` is the reader's error, and a number is a line. It may gain cases. */
export type PemError<E = IoError> =
  | PemErrorCase<'Read', E>
  | PemErrorCase<'EndOfInput'>
  | PemErrorCase<'InvalidSectionStart', number>
  | PemErrorCase<'InvalidSectionEnd', number>
  | PemErrorCase<'InvalidBase64', number>
  | PemErrorCase<'TooLarge', number>;

/** The cases of {@link PemError}. */
export const PemError = {
  /** The reader failed with `error`. */
  Read: <E>(error: E): PemErrorCase<'Read', E> => new PemErrorCase('Read', error),
  /** The input ended inside a section. */
  EndOfInput: /* @__PURE__ */ new PemErrorCase('EndOfInput'),
  /** A `BEGIN` line is damaged or has a label that isn't supported, or the input isn't text. */
  InvalidSectionStart: (line: number): PemErrorCase<'InvalidSectionStart', number> =>
    new PemErrorCase('InvalidSectionStart', line),
  /** An `END` line is damaged or missing, or doesn't match a `BEGIN` line. */
  InvalidSectionEnd: (line: number): PemErrorCase<'InvalidSectionEnd', number> =>
    new PemErrorCase('InvalidSectionEnd', line),
  /** The data of a section isn't base64. */
  InvalidBase64: (line: number): PemErrorCase<'InvalidBase64', number> =>
    new PemErrorCase('InvalidBase64', line),
  /** A line, a certificate or a key has more than 1,048,576 characters. */
  TooLarge: (line: number): PemErrorCase<'TooLarge', number> => new PemErrorCase('TooLarge', line),
};
