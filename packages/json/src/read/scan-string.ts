import { ErrorKind } from '../error-kind.js';
import { CUT, isHighSurrogate, isLowSurrogate, sequenceSize } from '../utf8.js';
import {
  invalidText,
  LONE_SURROGATE,
  loneSurrogate,
  tooLong,
  unexpected,
  WIDE_ENCODING,
} from './faults.js';
import type { Input } from './input.js';

const SPACE = 0x20;
const QUOTE = 0x22;
const BACKSLASH = 0x5c;
const LOWER_U = 0x75;

/** A flag of `scanString`: the string has bytes that aren't ASCII. */
const WIDE = 1;
/** A flag of `scanString`: the string has escapes. */
export const ESCAPED = 2;

/** The letters that may follow a backslash, apart from `u`, and what each stands for. */
export const ESCAPE_LETTERS = '"\\/bfnrt';
export const ESCAPE_VALUES = '"\\/\b\f\n\r\t';

/**
 * Validates and consumes the string whose quote is at `pos`, without allocating. Its contents are
 * then the bytes from `start` until `pos - 1`. Returns 0 if they are plain ASCII, or else flags.
 */
export function scanString(input: Input): number {
  const start = input.pos + 1;
  if (input.ended || input.cutAt !== input.base + input.pos) {
    const stop = endOfPlain(input, start);
    if (stop < input.end && input.bytes[stop] === QUOTE && stop - start <= input.maxStringSize) {
      input.start = start;
      input.pos = stop + 1;
      return 0;
    }
  }
  return scanAnyString(input);
}

/** The index of the first quote, backslash, control character or non-ASCII byte from `from` on. */
function endOfPlain(input: Input, from: number): number {
  const { view, end } = input;
  let i = from;
  // Four bytes at a time: each subtraction sets the high bit of a byte that is too small for it.
  // A borrow can only spoil the bytes after that one, so the lowest set bit is exact.
  for (; i + 4 <= end; i += 4) {
    const word = view.getInt32(i, true);
    const quotes = (word ^ 0x22222222) - 0x01010101;
    const backslashes = (word ^ 0x5c5c5c5c) - 0x01010101;
    const found = (quotes | backslashes | (word - 0x20202020) | word) & 0x80808080;
    if (found !== 0) return i + ((31 - Math.clz32(found & -found)) >> 3);
  }
  for (; i < end; i++) {
    const byte = input.bytes[i];
    if (byte === QUOTE || byte === BACKSLASH || byte < SPACE || byte >= 0x80) break;
  }
  return i;
}

/** The general case. It notes how far it got before each refill, so no byte is scanned again. */
function scanAnyString(input: Input): number {
  for (;;) {
    const { bytes, end, pos } = input;
    const resumes = input.cutAt === input.base + pos;
    let flags = resumes ? input.cutFlags : 0;
    let i = pos + (resumes ? input.cutSize : 1);

    for (;;) {
      if (i < end && bytes[i] < 0x80) i = endOfPlain(input, i);
      if (i - pos - 1 > input.maxStringSize) throw tooLong(input, 'string', input.maxStringSize);
      if (i === end) break;
      const byte = bytes[i];
      if (byte === QUOTE) {
        input.start = pos + 1;
        if (flags & WIDE) input.consumeText(i + 1);
        else input.pos = i + 1;
        return flags;
      }
      if (byte < SPACE) throw invalidControl(input, i);
      const size = byte === BACKSLASH ? escapeSize(input, i) : sequenceSize(bytes, i, end);
      if (size === CUT) break;
      if (size === 0) throw invalidText(input, i);
      flags |= byte === BACKSLASH ? ESCAPED : WIDE;
      i += size;
    }

    input.cutAt = input.base + pos;
    input.cutSize = i - pos;
    input.cutFlags = flags;
    if (input.more()) continue;
    if (i < end && bytes[i] >= 0x80) throw invalidText(input, i);
    throw input.fail(ErrorKind.EndOfInput, end, 'a string is not closed');
  }
}

function invalidControl(input: Input, at: number): unknown {
  const byte = input.bytes[at];
  const endsLine = byte === 0x0a || byte === 0x0d;
  const hint = endsLine ? 'the line ends inside a string' : byte === 0 ? WIDE_ENCODING : undefined;
  return input.fail(ErrorKind.InvalidControl, at, hint);
}

/** The size of the escape at `at`, or `CUT`. The two escapes of a surrogate pair count as one. */
function escapeSize(input: Input, at: number): number {
  const { bytes, end } = input;
  if (at + 1 >= end) return CUT;
  if (bytes[at + 1] !== LOWER_U) {
    if (ESCAPE_LETTERS.includes(String.fromCharCode(bytes[at + 1]))) return 2;
    throw unexpected(input, at + 1, 'this is not an escape; a backslash is written as \\\\');
  }
  const unit = escapedUnit(input, at);
  if (unit === CUT) return CUT;
  if (!isHighSurrogate(unit) && !isLowSurrogate(unit)) return 6;

  // As in Inko, what stands in place of the second escape is unexpected.
  if (at + 6 < end && bytes[at + 6] !== BACKSLASH) throw unexpected(input, at + 6, LONE_SURROGATE);
  if (at + 7 < end && bytes[at + 7] !== LOWER_U) throw unexpected(input, at + 7, LONE_SURROGATE);
  const low = escapedUnit(input, at + 6);
  if (low === CUT) return CUT;
  if (!isHighSurrogate(unit) || !isLowSurrogate(low)) throw loneSurrogate(input, at);
  return 12;
}

/** The UTF-16 unit that the `\u` escape at `at` stands for, or `CUT`. */
export function escapedUnit(input: Input, at: number): number {
  let unit = 0;
  for (let i = at + 2; i < at + 6; i++) {
    if (i >= input.end) return CUT;
    const byte = input.bytes[i];
    const letter = (byte | 0x20) - 0x61;
    if (byte >= 0x30 && byte <= 0x39) unit = unit * 16 + byte - 0x30;
    else if (letter >= 0 && letter < 6) unit = unit * 16 + letter + 10;
    else throw unexpected(input, i, 'four hexadecimal digits must follow \\u');
  }
  return unit;
}
