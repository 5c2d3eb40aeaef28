import { describeError, ErrorCase } from '@inko-ts/core/internal';
import { wordsOf } from '@inko-ts/io/internal';

/** A case of {@link ErrorKind}. */
export class ErrorKindCase<Tag extends string, Value = undefined> extends ErrorCase<Tag, Value> {
  /** The name of the enum. */
  get name(): 'ErrorKind' {
    return 'ErrorKind';
  }

  /** What went wrong, in words. */
  toString(): string {
    const kind = this as unknown as ErrorKind<unknown>;
    switch (kind.tag) {
      case 'RecursionLimitExceeded':
        return `the maximum recursion depth of ${kind.value} is exceeded`;
      case 'InvalidSurrogate':
        return 'the UTF-16 surrogate pair is invalid';
      case 'InvalidControl':
        return 'control characters in the range 0x0..0x001F must be escaped';
      case 'EndOfInput':
        return 'the end of the input stream is reached, but more input is required';
      case 'Unexpected':
        return `the character '${kind.value}' is unexpected`;
      case 'Read':
        return wordsOf(kind.value);
      case 'Generic':
        return kind.value;
      case 'InvalidEncoding':
        return 'the input is not valid UTF-8 or UTF-16';
      case 'OutOfRange':
        return 'the number is out of range';
      case 'TooLarge':
        return 'the value is too large';
    }
  }

  /** What went wrong, with a failed read's context, and an invisible character spelled out. */
  override get message(): string {
    if (this.tag === 'Unexpected') return visible(this.toString());
    return this.tag === 'Read' ? describeError(this.value) : this.toString();
  }
}

/**
 * The cause of a {@link JsonError}. `E` is the error type of the reader that supplies the input.
 *
 * Later releases may add cases.
 */
export type ErrorKind<E = never> =
  | ErrorKindCase<'RecursionLimitExceeded', number>
  | ErrorKindCase<'InvalidSurrogate'>
  | ErrorKindCase<'InvalidControl'>
  | ErrorKindCase<'EndOfInput'>
  | ErrorKindCase<'Unexpected', string>
  | ErrorKindCase<'Read', E>
  | ErrorKindCase<'Generic', string>
  | ErrorKindCase<'InvalidEncoding'>
  | ErrorKindCase<'OutOfRange'>
  | ErrorKindCase<'TooLarge'>;

/**
 * The cases of {@link ErrorKind}.
 *
 * @example
 * ```ts
 * import { ErrorKind, Json } from '@inko-ts/json';
 *
 * Json.parse('[1').err().get().kind.equals(ErrorKind.EndOfInput); // => true
 * ```
 */
export const ErrorKind = {
  /** Arrays and objects are nested deeper than `limit`. */
  RecursionLimitExceeded: (limit: number) => new ErrorKindCase('RecursionLimitExceeded', limit),
  /** A string holds half of a surrogate pair, or two `\u` escapes that should be a pair aren't. */
  InvalidSurrogate: /* @__PURE__ */ new ErrorKindCase('InvalidSurrogate'),
  /** A string holds a control character that isn't escaped. */
  InvalidControl: /* @__PURE__ */ new ErrorKindCase('InvalidControl'),
  /** The input stops before the value is complete. */
  EndOfInput: /* @__PURE__ */ new ErrorKindCase('EndOfInput'),
  /** The grammar doesn't allow `character` at this place. */
  Unexpected: (character: string) => new ErrorKindCase('Unexpected', character),
  /** The reader failed with `error`. */
  Read: <E>(error: E) => new ErrorKindCase('Read', error),
  /** A required key is missing, or the program itself refuses a value. */
  Generic: (message: string) => new ErrorKindCase('Generic', message),
  /** The bytes are neither UTF-8 nor UTF-16 with a byte-order mark. */
  InvalidEncoding: /* @__PURE__ */ new ErrorKindCase('InvalidEncoding'),
  /** The number doesn't fit a float, or the type it is read as. */
  OutOfRange: /* @__PURE__ */ new ErrorKindCase('OutOfRange'),
  /** A string, an array or an object is larger than its limit. */
  TooLarge: /* @__PURE__ */ new ErrorKindCase('TooLarge'),
};

/** Spells out characters that show as nothing or would break the message's line. */
function visible(text: string): string {
  return text.replace(/(?! )[\p{Cc}\p{Cf}\p{Z}]/gu, (character) => {
    const hex = (character.codePointAt(0) as number).toString(16).toUpperCase();
    return `\\u{${hex}}`;
  });
}
