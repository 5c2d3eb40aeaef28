import { Option } from '../option.js';
import { panic } from '../panic.js';
import { big, checkInt, fits, type Int, MIN, toInt, type Widest } from './value.js';

/** The exact result of an operation, or `undefined` if the type of its operands can't hold it. */
type Outcome = Int | undefined;

function areNumbers(a: Int, b: Int): boolean {
  checkInt(a);
  checkInt(b);
  return typeof a === 'number' && typeof b === 'number';
}

// Rounding never brings a result that is beyond the safe integers back among them, so checking
// afterwards is enough. Adding 0 turns -0 into 0.
function safe(value: number): Outcome {
  return Number.isSafeInteger(value) ? value + 0 : undefined;
}

function fitting(value: bigint): Outcome {
  return fits(value) ? value : undefined;
}

function tryAdd(a: Int, b: Int): Outcome {
  return areNumbers(a, b) ? safe(Number(a) + Number(b)) : fitting(BigInt(a) + BigInt(b));
}

function trySub(a: Int, b: Int): Outcome {
  return areNumbers(a, b) ? safe(Number(a) - Number(b)) : fitting(BigInt(a) - BigInt(b));
}

function tryMul(a: Int, b: Int): Outcome {
  return areNumbers(a, b) ? safe(Number(a) * Number(b)) : fitting(BigInt(a) * BigInt(b));
}

function tryDiv(a: Int, b: Int): Outcome {
  // The quotient of two safe integers is never close enough to an integer to be rounded onto it.
  if (areNumbers(a, b)) return safe(Math.floor(Number(a) / Number(b)));
  const remainder = tryMod(a, b);
  return remainder === undefined ? undefined : (BigInt(a) - BigInt(remainder)) / BigInt(b);
}

function tryMod(a: Int, b: Int): Outcome {
  if (areNumbers(a, b)) {
    const rest = Number(a) % Number(b);
    return safe(rest * Number(b) < 0 ? rest + Number(b) : rest);
  }
  const divisor = BigInt(b);
  if (divisor === 0n || (a === MIN && divisor === -1n)) return undefined;
  const rest = BigInt(a) % divisor;
  return rest * divisor < 0n ? rest + divisor : rest;
}

// Always through bigints, because `**` on numbers is allowed to be inexact.
function tryPow(a: Int, b: Int): Outcome {
  const numbers = areNumbers(a, b);
  const base = BigInt(a);
  let exponent = BigInt(b);
  if (base === 1n || base === -1n) exponent &= 1n;
  else if (base === 0n && exponent > 0n) exponent = 1n;
  if (exponent < 0n || exponent > 63n) return undefined;
  const power = base ** exponent;
  return numbers ? safe(Number(power)) : fitting(power);
}

function overflow(a: Int, operator: string, b: Int): never {
  let cause = "doesn't fit in 64 bits";
  if (Number(b) === 0) cause = 'divides by zero';
  else if (operator === '**' && b < 0) cause = "isn't an integer";
  else if (areNumbers(a, b)) cause = "isn't a safe integer; pass a bigint for 64 bits";
  return panic(`Int operation overflowed: ${a} ${operator} ${b} ${cause}`);
}

/**
 * Inko's `a + b`.
 *
 * Panics on overflow: beyond the safe integers for numbers, and beyond 64 bits with a bigint.
 *
 * @example
 * ```ts
 * import * as int from '@inko-ts/core/int';
 *
 * int.add(40, 2); // => 42
 * int.add(9007199254740991n, 2); // => 9007199254740993n
 * int.add(int.MAX, 1); // => panics: Int operation overflowed: 9223372036854775807 + 1 doesn't fit in 64 bits
 * ```
 */
export function add<A extends Int, B extends Int>(a: A, b: B): Widest<A, B> {
  return (tryAdd(a, b) ?? overflow(a, '+', b)) as Widest<A, B>;
}

/** Inko's `a - b`. Panics on overflow, as {@link add} does. */
export function sub<A extends Int, B extends Int>(a: A, b: B): Widest<A, B> {
  return (trySub(a, b) ?? overflow(a, '-', b)) as Widest<A, B>;
}

/** Inko's `a * b`. Panics on overflow, as {@link add} does. */
export function mul<A extends Int, B extends Int>(a: A, b: B): Widest<A, B> {
  return (tryMul(a, b) ?? overflow(a, '*', b)) as Widest<A, B>;
}

/**
 * Inko's `a / b`, which rounds down and not towards zero.
 *
 * Panics if `b` is zero, and for `MIN` and -1.
 *
 * @example
 * ```ts
 * import * as int from '@inko-ts/core/int';
 *
 * int.div(7, 2); // => 3
 * int.div(-7, 2); // => -4
 * ```
 */
export function div<A extends Int, B extends Int>(a: A, b: B): Widest<A, B> {
  return (tryDiv(a, b) ?? overflow(a, '/', b)) as Widest<A, B>;
}

/**
 * Inko's `a % b`, which has the sign of `b` where JavaScript's has the sign of `a`.
 *
 * Panics if `b` is zero, and for `MIN` and -1.
 *
 * @example
 * ```ts
 * import * as int from '@inko-ts/core/int';
 *
 * int.mod(-1, 7); // => 6
 * int.mod(1, -7); // => -6
 * ```
 */
export function mod<A extends Int, B extends Int>(a: A, b: B): Widest<A, B> {
  return (tryMod(a, b) ?? overflow(a, '%', b)) as Widest<A, B>;
}

/**
 * Inko's `a ** b`.
 *
 * Panics on overflow, and if a negative `b` leaves no integer result.
 */
export function pow<A extends Int, B extends Int>(a: A, b: B): Widest<A, B> {
  return (tryPow(a, b) ?? overflow(a, '**', b)) as Widest<A, B>;
}

/**
 * `a + b`, or `None` where {@link add} overflows.
 *
 * @example
 * ```ts
 * import * as int from '@inko-ts/core/int';
 *
 * int.checkedAdd(1, 2); // => Some(3)
 * int.checkedAdd(Number.MAX_SAFE_INTEGER, 1); // => None
 * ```
 */
export function checkedAdd<A extends Int, B extends Int>(a: A, b: B): Option<Widest<A, B>> {
  return Option.from(tryAdd(a, b)) as Option<Widest<A, B>>;
}

/** `a - b`, or `None` where {@link sub} overflows. */
export function checkedSub<A extends Int, B extends Int>(a: A, b: B): Option<Widest<A, B>> {
  return Option.from(trySub(a, b)) as Option<Widest<A, B>>;
}

/** `a * b`, or `None` where {@link mul} overflows. */
export function checkedMul<A extends Int, B extends Int>(a: A, b: B): Option<Widest<A, B>> {
  return Option.from(tryMul(a, b)) as Option<Widest<A, B>>;
}

/** `a / b` rounded down, or `None` if `b` is zero or {@link div} overflows. */
export function checkedDiv<A extends Int, B extends Int>(a: A, b: B): Option<Widest<A, B>> {
  return Option.from(tryDiv(a, b)) as Option<Widest<A, B>>;
}

/** `a ** b`, or `None` if that overflows or isn't an integer. */
export function checkedPow<A extends Int, B extends Int>(a: A, b: B): Option<Widest<A, B>> {
  return Option.from(tryPow(a, b)) as Option<Widest<A, B>>;
}

/**
 * Adds `values` to `start`, which is 0 unless given.
 *
 * Panics if a running total overflows. Start from `0n` to get a bigint whatever the values are,
 * and even if there are none.
 *
 * @example
 * ```ts
 * import * as int from '@inko-ts/core/int';
 *
 * int.sum([1, 2, 3]); // => 6
 * int.sum([Number.MAX_SAFE_INTEGER, 2], 0n); // => 9007199254740993n
 * ```
 */
export function sum(values: Iterable<number>, start?: number): number;
/** Adds `values` to a bigint. Panics if a running total doesn't fit in 64 bits. */
export function sum(values: Iterable<Int>, start: bigint): bigint;
/** Adds `values`, giving a bigint if there is one among them. Panics on overflow. */
export function sum(values: Iterable<Int>, start?: Int): Int;
export function sum(values: Iterable<Int>, start: Int = 0): Int {
  let total = toInt(start);
  for (const value of values) total = add(total, value);
  return total;
}

/** `value` with the other sign. Panics for `MIN`, whose opposite doesn't fit in 64 bits. */
export function opposite<T extends Int>(value: T): Widest<T> {
  return sub<Int, Int>(0, value) as Widest<T>;
}

/** `value` without its sign. As in Inko, the absolute value of `MIN` is `MIN`. */
export function absolute<T extends Int>(value: T): Widest<T> {
  return value < 0 && value !== MIN ? opposite(value) : toInt(value);
}

/**
 * The least power of two that is `value` or more, and 0 if `value` isn't positive.
 *
 * Panics on overflow.
 *
 * @example
 * ```ts
 * import * as int from '@inko-ts/core/int';
 *
 * int.nearestPowerOfTwo(17); // => 32
 * ```
 */
export function nearestPowerOfTwo<T extends Int>(value: T): Widest<T> {
  const below = big(value) - 1n;
  const isBig = typeof value === 'bigint';
  if (below < 0n) return (isBig ? 0n : 0) as Widest<T>;
  const bits = below === 0n ? 0 : below.toString(2).length;
  return pow<Int, Int>(isBig ? 2n : 2, bits) as Widest<T>;
}
