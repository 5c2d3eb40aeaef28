import { fmt, panic } from '@inko-ts/core';

/** Integer division that rounds down, as Inko's does. */
export function floorDiv(dividend: bigint, divisor: bigint): bigint {
  const quotient = dividend / divisor;
  return (dividend % divisor) * divisor < 0n ? quotient - 1n : quotient;
}

/** Panics unless `value` is a bigint or a number without a fraction. */
export function checkWhole(value: number | bigint, what: string): void {
  if (typeof value !== 'bigint' && !Number.isInteger(value)) {
    panic(`${what} (${fmt(value)}) must be an integer`);
  }
}

/**
 * The nanoseconds by which `value` exceeds `Math.floor(value)`, given the nanoseconds in one unit.
 *
 * The fraction is read as the shortest decimal that is the same number, so 1661546853.123 has 123
 * milliseconds although the double lies 93 nanoseconds lower. One that needs finer digits is
 * rounded to the nearest nanosecond, which may be a whole unit.
 */
export function fractionInNanos(value: number, unit: number): number {
  const whole = Math.floor(value);
  const fraction = value - whole;
  for (let scale = 1; scale < unit; scale *= 10) {
    const digits = Math.round(fraction * scale);
    if (whole + digits / scale === value) return digits * (unit / scale);
  }
  return Math.round(fraction * unit);
}
