import { type Bytes, textOf } from './bytes.js';
import type { Ordering } from './cmp.js';
import { big, MAX, MIN } from './int/value.js';
import { checkInteger } from './internal/checks.js';
import { floatToString } from './internal/text.js';
import { Option } from './option.js';
import { panic } from './panic.js';

/** A value with a float form. */
export interface ToFloat {
  /** This value as a float. */
  toFloat(): number;
}

/** NaN. */
export function notANumber(): number {
  return Number.NaN;
}

/** Positive infinity. */
export function infinity(): number {
  return Number.POSITIVE_INFINITY;
}

/** Negative infinity. */
export function negativeInfinity(): number {
  return Number.NEGATIVE_INFINITY;
}

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const INFINITE = /^[+-]?inf(?:inity)?$/i;
const NAN = /^[+-]?nan$/i;

/**
 * Reads a decimal float, to the nearest value that a float can hold.
 *
 * It accepts an optional sign and then digits with an optional point and exponent (`1`, `.5`, `5.`,
 * `1.2e-3`), or `inf`, `infinity` or `nan` in any case. Unlike `Number`, it gives `None` for empty
 * text, surrounding spaces and other bases.
 *
 * @example
 * ```ts
 * import * as float from '@inko-ts/core/float';
 *
 * float.parse('-2.5e-1'); // => Some(-0.25)
 * float.parse('inf'); // => Some(Infinity)
 * float.parse(' 1'); // => None
 * ```
 */
export function parse(bytes: Bytes): Option<number> {
  const text = textOf(bytes);
  if (DECIMAL.test(text)) return Option.Some(Number(text));
  if (INFINITE.test(text)) return Option.Some(text[0] === '-' ? negativeInfinity() : infinity());
  return NAN.test(text) ? Option.Some(Number.NaN) : Option.None;
}

/**
 * The shortest text that reads back as `value`, with a point or an exponent if it is finite.
 *
 * @example
 * ```ts
 * import * as float from '@inko-ts/core/float';
 *
 * [10, -0, 1e16, 0.00001].map(float.toString); // => ['10.0', '-0.0', '1e16', '1e-5']
 * ```
 */
export function toString(value: number): string {
  return floatToString(value);
}

const scratch = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));
const QUIET_NAN = 0x7ff8_0000_0000_0000n;

/** The float with these IEEE 754 bits. Panics unless `bits` is a signed 64-bit integer. */
export function fromBits(bits: number | bigint): number {
  scratch.setBigInt64(0, big(bits));
  return scratch.getFloat64(0);
}

/**
 * The IEEE 754 bits of `value`, as a signed 64-bit integer.
 *
 * JavaScript doesn't promise to keep the sign or payload of a NaN, so every NaN has the same bits.
 *
 * @example
 * ```ts
 * import * as float from '@inko-ts/core/float';
 *
 * float.toBits(2).toString(16); // => '4000000000000000'
 * ```
 */
export function toBits(value: number): bigint {
  if (Number.isNaN(value)) return QUIET_NAN;
  scratch.setFloat64(0, value);
  return scratch.getBigInt64(0);
}

/** `value` without its sign. */
export function absolute(value: number): number {
  return Math.abs(value);
}

/** `value` with the other sign. The opposite of 0 is -0. */
export function opposite(value: number): number {
  return -value;
}

/** Whether `value` is NaN. */
export function isNotANumber(value: number): boolean {
  return Number.isNaN(value);
}

/** Whether `value` is positive or negative infinity. */
export function isInfinite(value: number): boolean {
  return Math.abs(value) === Number.POSITIVE_INFINITY;
}

/** Whether `value` is less than zero or is -0. */
export function isNegativeSign(value: number): boolean {
  return value < 0 || Object.is(value, -0);
}

/** Whether `value` is greater than zero, is 0 or is NaN. */
export function isPositiveSign(value: number): boolean {
  return !isNegativeSign(value);
}

/** The greatest whole number that is `value` or less. */
export function floor(value: number): number {
  return Math.floor(value);
}

/** The least whole number that is `value` or more. */
export function ceil(value: number): number {
  return Math.ceil(value);
}

function roundAwayFromZero(value: number): number {
  return value < 0 ? -Math.round(-value) : Math.round(value);
}

/**
 * Rounds to `decimals` places after the point, or before it if `decimals` is negative.
 *
 * A half rounds away from zero, where `Math.round` rounds it up. As in Inko, the value is scaled by
 * a power of ten in binary arithmetic, so 1.005, which is stored as slightly less, rounds to 1.
 *
 * Panics if `decimals` isn't an integer.
 *
 * @example
 * ```ts
 * import * as float from '@inko-ts/core/float';
 *
 * float.round(-2.5); // => -3
 * float.round(2.71828, 2); // => 2.72
 * float.round(1250, -2); // => 1300
 * ```
 */
export function round(value: number, decimals = 0): number {
  checkInteger(decimals, 'the number of decimals');
  if (!Number.isFinite(value)) return value;
  const scale = 10 ** Math.abs(decimals);
  if (decimals < 0) {
    const steps = roundAwayFromZero(value / scale);
    return steps === 0 ? steps : steps * scale; // The scale may be infinite.
  }
  const scaled = value * scale;
  return Number.isFinite(scaled) ? roundAwayFromZero(scaled) / scale : value;
}

/** The part of `value` after the point, without a sign: 0.25 for -3.25. */
export function fractional(value: number): number {
  return Math.abs(value) % 1;
}

/**
 * `value` without its fraction. NaN becomes 0.
 *
 * Panics if the result isn't a safe integer; {@link toBigInt} has no such limit.
 */
export function toInt(value: number): number {
  const whole = Math.trunc(value) || 0;
  if (Number.isSafeInteger(whole)) return whole;
  return panic(`the float (${floatToString(value)}) is beyond the safe integers; use toBigInt`);
}

/**
 * Inko's `Float.to_int` over all 64 bits: `value` without its fraction.
 *
 * NaN becomes 0, and a value that doesn't fit becomes the least or the greatest 64-bit integer.
 *
 * @example
 * ```ts
 * import * as float from '@inko-ts/core/float';
 *
 * float.toBigInt(-1e18); // => -1000000000000000000n
 * float.toBigInt(Infinity); // => 9223372036854775807n
 * ```
 */
export function toBigInt(value: number): bigint {
  if (value > MAX) return MAX;
  return value < MIN ? MIN : BigInt(Math.trunc(value) || 0);
}

/** `value` itself. */
export function toFloat(value: number): number {
  return value;
}

/**
 * Where `a` sorts relative to `b` in the total order of IEEE 754: -0 before 0, and NaN last.
 *
 * @example
 * ```ts
 * import * as float from '@inko-ts/core/float';
 *
 * [NaN, 0, Infinity, -0].sort(float.cmp).map(float.toString); // => ['-0.0', '0.0', 'Infinity', 'NaN']
 * ```
 */
export function cmp(a: number, b: number): Ordering {
  if (a < b) return -1;
  if (a > b) return 1;
  if (Object.is(a, b)) return 0;
  // What is left is one NaN, or the two zeros.
  if (Number.isNaN(a)) return 1;
  return Number.isNaN(b) || Object.is(a, -0) ? -1 : 1;
}
