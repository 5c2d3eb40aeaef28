import { type Bytes, textOf } from '../bytes.js';
import { fmt } from '../fmt.js';
import { Option } from '../option.js';
import { panic } from '../panic.js';
import { big, checkInt, fits, type Int } from './value.js';

const PLUS = 0x2b;
const MINUS = 0x2d;
const ZERO = 0x30;
const NINE = 0x39;
const LOWER_A = 0x61;
const LOWER_Z = 0x7a;
const CASE_BIT = 0x20;
const MAX_BASE = 36;

function checkBase(base: number): void {
  if (!Number.isInteger(base) || base < 2 || base > MAX_BASE) {
    panic(`the base/radix must be between 2 and 36, but is ${fmt(base)}`);
  }
}

/** Where the digits start: after the sign and, in base 16, after `0x`. */
function digitsStart(text: string, base: number): number {
  const first = text.charCodeAt(0);
  const start = first === PLUS || first === MINUS ? 1 : 0;
  return base === 16 && text.startsWith('0x', start) ? start + 2 : start;
}

/** The value of the digit at `index`. Any other character gets a value too great for every base. */
function digitAt(text: string, index: number): number {
  const code = text.charCodeAt(index);
  if (code >= ZERO && code <= NINE) return code - ZERO;
  const lower = code | CASE_BIT;
  return lower >= LOWER_A && lower <= LOWER_Z ? lower - LOWER_A + 10 : MAX_BASE;
}

/**
 * Reads an integer in the given base as a number.
 *
 * The digits may follow `+` or `-` and, in base 16, `0x`. Anything else gives `None`, and so does a
 * value that isn't a safe integer; {@link parseBig} reads those.
 *
 * Panics unless `base` is between 2 and 36.
 *
 * @example
 * ```ts
 * import * as int from '@inko-ts/core/int';
 *
 * int.parse('-042'); // => Some(-42)
 * int.parse('0xff', 16); // => Some(255)
 * int.parse('12px'); // => None
 * ```
 */
export function parse(bytes: Bytes, base = 10): Option<number> {
  checkBase(base);
  const text = textOf(bytes);
  const start = digitsStart(text, base);
  if (start === text.length) return Option.None;
  let value = 0;
  for (let index = start; index < text.length; index++) {
    const digit = digitAt(text, index);
    value = value * base + digit;
    if (digit >= base || value > Number.MAX_SAFE_INTEGER) return Option.None;
  }
  return Option.Some(text.charCodeAt(0) === MINUS ? 0 - value : value);
}

/**
 * Reads what {@link parse} does as a bigint, with `None` for a value that doesn't fit in 64 bits.
 *
 * Panics unless `base` is between 2 and 36.
 *
 * @example
 * ```ts
 * import * as int from '@inko-ts/core/int';
 *
 * int.parseBig('9223372036854775807').get() === int.MAX; // => true
 * int.parseBig('9223372036854775808'); // => None
 * ```
 */
export function parseBig(bytes: Bytes, base = 10): Option<bigint> {
  checkBase(base);
  const text = textOf(bytes);
  const start = digitsStart(text, base);
  if (start === text.length) return Option.None;
  const sign = text.charCodeAt(0) === MINUS ? -1 : 1;
  const radix = BigInt(base);
  let value = 0n;
  for (let index = start; index < text.length; index++) {
    const digit = digitAt(text, index);
    value = value * radix + BigInt(sign * digit);
    if (digit >= base || !fits(value)) return Option.None;
  }
  return Option.Some(value);
}

/**
 * Writes `value` in the given base, with lowercase letters and no prefix.
 *
 * Panics unless `base` is between 2 and 36.
 *
 * @example
 * ```ts
 * import * as int from '@inko-ts/core/int';
 *
 * int.format(-255, 16); // => '-ff'
 * ```
 */
export function format(value: Int, base = 10): string {
  checkBase(base);
  // Engines may approximate a number in any base but 10. A bigint is exact.
  return big(value).toString(base);
}

/** Writes `value` in base 10. */
export function toString(value: Int): string {
  checkInt(value);
  return `${value}`;
}

/** How many decimal digits `value` has, not counting its sign. Zero has one. */
export function digits(value: Int): number {
  return toString(value).length - (value < 0 ? 1 : 0);
}
