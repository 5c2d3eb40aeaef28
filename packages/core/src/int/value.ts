import type { Ordering } from '../cmp.js';
import { checkInteger } from '../internal/checks.js';
import { panic } from '../panic.js';

/**
 * An integer: a `number` that is a safe integer, or a `bigint` from {@link MIN} to {@link MAX}.
 *
 * Every function of this module panics when given any other value, such as `1.5` or `2n ** 63n`.
 */
export type Int = number | bigint;

/** The type of a computed integer: `bigint` if either operand is one, and otherwise `number`. */
export type Widest<A extends Int, B extends Int = A> = A extends bigint
  ? bigint
  : B extends bigint
    ? bigint
    : number;

/** A type that can be converted to an integer. */
export interface ToInt {
  /** This value as an integer. */
  toInt(): Int;
}

/** The least 64-bit integer, -(2^63). */
export const MIN: bigint = -0x8000_0000_0000_0000n;

/** The greatest 64-bit integer, 2^63 - 1. */
export const MAX: bigint = 0x7fff_ffff_ffff_ffffn;

/** Whether `value` lies between `MIN` and `MAX`. */
export function fits(value: bigint): boolean {
  return BigInt.asIntN(64, value) === value;
}

/** Panics unless `value` is an `Int`. */
export function checkInt(value: Int): void {
  if (typeof value !== 'bigint') checkInteger(value, 'the number');
  else if (!fits(value)) panic(`the bigint (${value}) must fit in a signed 64-bit integer`);
}

/** `value` as a bigint. Panics unless it is an `Int`. */
export function big(value: Int): bigint {
  checkInt(value);
  return BigInt(value);
}

/** `value` itself, checked to be an {@link Int}. */
export function toInt<T extends Int>(value: T): Widest<T> {
  checkInt(value);
  return (value === 0 ? 0 : value) as Widest<T>; // An integer has no -0.
}

/**
 * The float nearest to `value`, which is exact up to 2^53.
 *
 * @example
 * ```ts
 * import * as int from '@inko-ts/core/int';
 *
 * int.toFloat(int.MAX) === 2 ** 63; // => true
 * ```
 */
export function toFloat(value: Int): number {
  return Number(toInt(value));
}

/** Where `a` sorts relative to `b`. A number and a bigint are compared exactly. */
export function cmp(a: Int, b: Int): Ordering {
  checkInt(a);
  checkInt(b);
  if (a < b) return -1;
  return a > b ? 1 : 0;
}

/** The number -1 for a negative value, 1 for a positive one, and 0 for zero. */
export function sign(value: Int): -1 | 0 | 1 {
  return cmp(value, 0);
}

/**
 * Calls `block` with each index from 0 until `count`, and never if `count` is negative.
 *
 * @example
 * ```ts
 * import * as int from '@inko-ts/core/int';
 *
 * const squares: number[] = [];
 * int.times(4, (index) => squares.push(index * index));
 * squares; // => [0, 1, 4, 9]
 * ```
 */
export function times(count: Int, block: (index: number) => void): void {
  const end = toFloat(count);
  for (let index = 0; index < end; index++) block(index);
}
