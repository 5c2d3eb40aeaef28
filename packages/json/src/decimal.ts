// Conversions between floats and decimal digits, for the sizes that data usually has. Each is exact
// or gives up, and the caller then asks the engine, whose general algorithms are far slower.

/** The powers of ten that a float holds exactly. */
const POWERS_OF_TEN = [
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17,
  1e18, 1e19, 1e20, 1e21, 1e22,
];
const MAX_POWER = 22;
const MAX_TAIL_DIGITS = 7;
/** 2^27 + 1, which splits a float into two halves of 26 bits. */
const SPLITTER = 134_217_729;
/** Far more than the relative error of the correction below, which is about 2^-52. */
const MARGIN = 1e-12;

/**
 * The float nearest to a decimal, or NaN where only a general algorithm can tell.
 *
 * The decimal is the digits of `head` (at most 15) followed by the `tailDigits` digits of `tail`,
 * times 10^`exponent`.
 */
export function nearestFloat(
  head: number,
  tail: number,
  tailDigits: number,
  exponent: number,
): number {
  if (exponent < -MAX_POWER || exponent > MAX_POWER) return Number.NaN;
  // Both operands are exact, so the one rounding of the operation is the right one (Clinger).
  if (tailDigits === 0) {
    return exponent < 0 ? head / POWERS_OF_TEN[-exponent] : head * POWERS_OF_TEN[exponent];
  }
  if (tailDigits > MAX_TAIL_DIGITS || exponent > 0) return Number.NaN;

  // Programs print floats with up to 17 digits, more than one float holds. So hold the digits
  // exactly as `high + low`, divide `high`, and correct the quotient by what is left over.
  const shift = POWERS_OF_TEN[tailDigits];
  const high = head * shift;
  const low = productError(head, shift, high) + tail;
  const divisor = POWERS_OF_TEN[0 - exponent];
  const quotient = high / divisor;
  const product = quotient * divisor;
  const remainder = high - product - productError(quotient, divisor, product);
  const correction = (remainder + low) / divisor;

  // The true value lies between these two sums. If they round alike, so does it.
  const rounded = quotient + correction * (1 - MARGIN);
  return rounded === quotient + correction * (1 + MARGIN) ? rounded : Number.NaN;
}

/** A decimal of 17 digits: the 9 of `upper` and the 8 of `lower`, `point` of them before the point. */
export interface Digits {
  upper: number;
  lower: number;
  point: number;
}

const floatBits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));
/** Far more than the error in a distance below, which is about 1e-8. */
const TOO_CLOSE = 1e-6;

/**
 * Finds the shortest decimal that reads back as `value`, which is from 1e-4 until 1e15, and pads it
 * with zeros. Of several it takes the nearest, as the engine does. Returns whether it could tell.
 */
export function shortestDigits(value: number, digits: Digits): boolean {
  floatBits.setFloat64(0, value);
  const twos = (floatBits.getInt32(0) >> 20) - 1023;
  let tens = 16 - Math.floor(twos * Math.LOG10E * Math.LN2);
  if (value * POWERS_OF_TEN[tens] >= 1e17) tens--;

  // Scale the value to 17 digits before the point, and the gap to the next float with it.
  const scale = POWERS_OF_TEN[tens];
  const scaled = value * scale;
  const upper = Math.floor(scaled / 1e8);
  const lower = scaled - upper * 1e8 + productError(value, scale, scaled);
  floatBits.setInt32(0, (twos - 53 + 1023) << 20);
  floatBits.setInt32(4, 0);
  const halfGap = floatBits.getFloat64(0) * scale;

  // Try 15, 16 and 17 digits. No two decimals of 15 are the same float, so that covers fewer too.
  for (let step = 100; step >= 1; step /= 10) {
    const rounded = Math.floor(lower / step + 0.5) * step;
    const distance = Math.abs(rounded - lower);
    if (distance > halfGap + TOO_CLOSE) continue;
    if (distance > Math.min(halfGap, step / 2) - TOO_CLOSE) return false;
    const carry = Math.floor(rounded / 1e8);
    digits.upper = (upper + carry) | 0;
    digits.lower = (rounded - carry * 1e8) | 0;
    digits.point = 17 - tens;
    return digits.upper >= 1e8 && digits.upper < 1e9;
  }
  return false;
}

/** What rounding took from `product = a * b`, exactly (Dekker). */
function productError(a: number, b: number, product: number): number {
  const aHigh = a * SPLITTER - (a * SPLITTER - a);
  const bHigh = b * SPLITTER - (b * SPLITTER - b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
}
