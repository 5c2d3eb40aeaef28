import { panic } from '../panic.js';
import { big, type Int } from './value.js';

function signed(value: bigint): bigint {
  return BigInt.asIntN(64, value);
}

function unsigned(value: Int): bigint {
  return BigInt.asUintN(64, big(value));
}

function shiftAmount(amount: Int): bigint {
  const bits = big(amount);
  if (bits < 0n || bits > 63n) {
    panic(`Int operation overflowed: the shift (${amount}) must be between 0 and 63`);
  }
  return bits;
}

/**
 * `a + b`, wrapped around to 64 bits.
 *
 * @example
 * ```ts
 * import * as int from '@inko-ts/core/int';
 *
 * int.wrappingAdd(1, 2); // => 3n
 * int.wrappingAdd(int.MAX, 1) === int.MIN; // => true
 * ```
 */
export function wrappingAdd(a: Int, b: Int): bigint {
  return signed(big(a) + big(b));
}

/** `a - b`, wrapped around to 64 bits. */
export function wrappingSub(a: Int, b: Int): bigint {
  return signed(big(a) - big(b));
}

/** `a * b`, wrapped around to 64 bits. */
export function wrappingMul(a: Int, b: Int): bigint {
  return signed(big(a) * big(b));
}

/** Inko's `a & b`, over all 64 bits. */
export function and(a: Int, b: Int): bigint {
  return big(a) & big(b);
}

/** Inko's `a | b`, over all 64 bits. */
export function or(a: Int, b: Int): bigint {
  return big(a) | big(b);
}

/** Inko's `a ^ b`, over all 64 bits. */
export function xor(a: Int, b: Int): bigint {
  return big(a) ^ big(b);
}

/** `value` with all 64 bits flipped. */
export function not(value: Int): bigint {
  return ~big(value);
}

/**
 * Inko's `value << amount`, which drops the bits that pass the 64th.
 *
 * Panics unless `amount` is between 0 and 63.
 *
 * @example
 * ```ts
 * import * as int from '@inko-ts/core/int';
 *
 * int.shl(1, 40); // => 1099511627776n
 * int.shl(3, 63) === int.MIN; // => true
 * ```
 */
export function shl(value: Int, amount: Int): bigint {
  return signed(big(value) << shiftAmount(amount));
}

/** Inko's `value >> amount`, which keeps the sign. Panics unless `amount` is between 0 and 63. */
export function shr(value: Int, amount: Int): bigint {
  return big(value) >> shiftAmount(amount);
}

/**
 * Inko's `value >>> amount`, which shifts in zeros.
 *
 * Panics unless `amount` is between 0 and 63.
 *
 * @example
 * ```ts
 * import * as int from '@inko-ts/core/int';
 *
 * int.ushr(-1, 60); // => 15n
 * ```
 */
export function ushr(value: Int, amount: Int): bigint {
  return signed(unsigned(value) >> shiftAmount(amount));
}

/** Rotates the 64 bits of `value` to the left, by `amount` modulo 64. */
export function rotateLeft(value: Int, amount: Int): bigint {
  const bits = unsigned(value);
  const by = big(amount) & 63n;
  return signed((bits << by) | (bits >> (64n - by)));
}

/** Rotates the 64 bits of `value` to the right, by `amount` modulo 64. */
export function rotateRight(value: Int, amount: Int): bigint {
  return rotateLeft(value, -big(amount) & 63n);
}

const scratch = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** `value` with its eight bytes in the opposite order. */
export function swapBytes(value: Int): bigint {
  scratch.setBigInt64(0, big(value), true);
  return scratch.getBigInt64(0, false);
}

/**
 * How many of the 64 bits are zero before the first one, counted from the most significant.
 *
 * @example
 * ```ts
 * import * as int from '@inko-ts/core/int';
 *
 * int.leadingZeros(255); // => 56
 * ```
 */
export function leadingZeros(value: Int): number {
  scratch.setBigInt64(0, big(value));
  const high = scratch.getInt32(0);
  return high === 0 ? 32 + Math.clz32(scratch.getInt32(4)) : Math.clz32(high);
}

/** How many bits are zero before the first one, counted from the least significant: 64 for 0. */
export function trailingZeros(value: Int): number {
  const bits = big(value);
  return 64 - leadingZeros(signed(~bits & (bits - 1n)));
}

/** How many of the 64 bits are one before the first zero, counted from the most significant. */
export function leadingOnes(value: Int): number {
  return leadingZeros(not(value));
}

/** How many of the 64 bits are one before the first zero, counted from the least significant. */
export function trailingOnes(value: Int): number {
  return trailingZeros(not(value));
}
