// The errors that need the offending bytes looked at, with hints that name the likely cause.
import { textOf } from '@inko-ts/core/internal';
import { ErrorKind } from '../error-kind.js';
import { CUT, sequenceSize } from '../utf8.js';
import type { FAILED, Input } from './input.js';

/** The hint for a closing bracket that follows a comma. */
export const TRAILING_COMMA = 'JSON does not allow trailing commas';

/** The hint for a letter that starts no value. */
export const NOT_A_WORD =
  'JSON has no NaN, Infinity or unquoted text; its only words are true, false and null';

/** The hint for a NUL, which in a text file nearly always means another encoding. */
export const WIDE_ENCODING = 'the input may be UTF-32, or UTF-16 without a byte-order mark';

/** The hint for half of a surrogate pair. */
export const LONE_SURROGATE = 'a lone surrogate is not a character';

const CAUSES: Record<string, string | undefined> = {
  '/': 'JSON does not allow comments',
  '#': 'JSON does not allow comments',
  "'": 'JSON strings take double quotes, not single quotes',
  '‘': 'JSON strings take straight double quotes, not curly quotes',
  '“': 'JSON strings take straight double quotes, not curly quotes',
  '`': 'JSON has no backticks; the text may be a Markdown code block',
  '<': 'the input may be HTML or XML',
  '\0': WIDE_ENCODING,
  '\u00a0': 'a no-break space is not whitespace in JSON',
  '\ufeff': 'a byte-order mark is allowed only at the start of the input',
};

/** Fails for the character where a token should start. `hint` says what should be there. */
export function unexpectedToken(input: Input, hint: string): typeof FAILED {
  return unexpected(input, input.pos, hint, CAUSES);
}

/** Fails for the character at `at`, or for the end of the input if that is where `at` is. */
export function unexpected(
  input: Input,
  at: number,
  hint: string,
  causes?: typeof CAUSES,
): typeof FAILED {
  // The whole character is needed, so that the error is the same wherever the chunks split.
  const distance = at - input.pos;
  let size = sizeAt(input, at);
  while (size === CUT && input.more()) size = sizeAt(input, input.pos + distance);
  const start = input.pos + distance;
  if (start === input.end) return input.fail(ErrorKind.EndOfInput, start, hint);
  if (size <= 0) return invalidText(input, start);

  const character = textOf(input.bytes.subarray(start, start + size));
  if (input.byLine && (character === '\n' || character === '\r')) {
    const cause = 'the line ends before its value does; in JSON Lines a value has only one line';
    return input.fail(ErrorKind.EndOfInput, start, cause);
  }
  return input.fail(ErrorKind.Unexpected(character), start, causes?.[character] ?? hint);
}

function sizeAt({ bytes, end }: Input, at: number): number {
  if (at >= end) return CUT;
  return bytes[at] < 0x80 ? 1 : sequenceSize(bytes, at, end);
}

/** Fails for the bytes at `at`, which aren't UTF-8. */
export function invalidText(input: Input, at: number): typeof FAILED {
  const byte = input.bytes[at];
  if (!input.decoder.fromUnits) {
    const hex = byte.toString(16).toUpperCase();
    const hint = `invalid UTF-8 starts with the byte 0x${hex}; save the file as UTF-8`;
    return input.fail(ErrorKind.InvalidEncoding, at, hint);
  }
  // From UTF-16, the decoder passes on two faults: a lone surrogate and an odd last byte.
  return byte === 0xed
    ? loneSurrogate(input, at)
    : input.fail(ErrorKind.InvalidEncoding, at, 'the UTF-16 ends in the middle of a character');
}

/** Fails for half of a surrogate pair at `at`. */
export function loneSurrogate(input: Input, at: number): typeof FAILED {
  return input.fail(ErrorKind.InvalidSurrogate, at, LONE_SURROGATE);
}

/** Fails for the token at `pos`, which has more than `limit` bytes. */
export function tooLong(input: Input, token: string, limit: number): typeof FAILED {
  return input.fail(ErrorKind.TooLarge, input.pos, `a ${token} may have at most ${limit} bytes`);
}

/** Fails for the bracket at `pos`, which opens one level more than `limit`. */
export function tooDeep(input: Input, limit: number): typeof FAILED {
  const hint = limit === input.maxDepth ? 'maxDepth sets this limit' : undefined;
  return input.fail(ErrorKind.RecursionLimitExceeded(limit), input.pos, hint);
}
