import type { Bytes } from '@inko-ts/core';
import { checkInteger, viewOf } from '@inko-ts/core/internal';
import type { ByteArray } from './byte-array.js';
import { firstInvalidUtf8 } from './internal/validate.js';

/** The greatest Unicode code point. */
export const MAX_CODEPOINT = 0x10ffff;

const FIRST_HIGH = 0xd800;
const FIRST_LOW = 0xdc00;
const LAST_LOW = 0xdfff;
/** The marker bits of the first byte of a sequence, by the sequence's size. */
const LEADS = [0, 0, 0xc0, 0xe0, 0xf0];

/**
 * Appends the UTF-8 of a scalar value and returns its size. For any other number it appends nothing
 * and returns 0.
 *
 * @example
 * ```ts
 * import { ByteArray } from '@inko-ts/bytes';
 * import { encodeScalar } from '@inko-ts/bytes/utf8';
 *
 * const bytes = ByteArray.new();
 * encodeScalar(0x20ac, bytes); // => 3
 * bytes.toString(); // => '€'
 * ```
 */
export function encodeScalar(scalar: number, bytes: ByteArray): number {
  if (!isValidScalar(scalar)) return 0;
  const size = codepointSize(scalar);
  let shift = 6 * (size - 1);
  bytes.push(LEADS[size] | (scalar >> shift));
  for (shift -= 6; shift >= 0; shift -= 6) bytes.push(0x80 | ((scalar >> shift) & 0x3f));
  return size;
}

/**
 * The code point of a UTF-16 surrogate pair.
 *
 * As in Inko, it doesn't check that they are a high and a low surrogate, and for any others the
 * result means nothing. Panics unless both are integers.
 */
export function codepointFromSurrogates(high: number, low: number): number {
  checkInteger(high, 'the high surrogate');
  checkInteger(low, 'the low surrogate');
  return 0x10000 + (high - FIRST_HIGH) * 0x400 + (low - FIRST_LOW);
}

/** Whether `value` is a UTF-16 surrogate, high or low. */
export function isSurrogate(value: number): boolean {
  return Number.isInteger(value) && value >= FIRST_HIGH && value <= LAST_LOW;
}

/** Whether `value` is a Unicode scalar value: a code point that isn't a surrogate. */
export function isValidScalar(value: number): boolean {
  return Number.isInteger(value) && value >= 0 && value <= MAX_CODEPOINT && !isSurrogate(value);
}

/** How many bytes of UTF-8 a code point takes. Panics if `code` isn't an integer. */
export function codepointSize(code: number): number {
  checkInteger(code, 'the code point');
  return code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
}

/**
 * Whether the bytes are valid UTF-8. A string is valid unless it holds a lone surrogate.
 *
 * @example
 * ```ts
 * import { isValid } from '@inko-ts/bytes/utf8';
 *
 * isValid(Uint8Array.of(0xc3, 0xa9)); // => true
 * isValid(Uint8Array.of(0xc3)); // => false
 * ```
 */
export function isValid(value: Bytes): boolean {
  if (typeof value === 'string') return !/\p{Surrogate}/u.test(value);
  return firstInvalidUtf8(viewOf(value)) < 0;
}
