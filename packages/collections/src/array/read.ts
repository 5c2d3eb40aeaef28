import { equals, Option, type OutOfBounds, Result } from '@inko-ts/core';
import { Iter } from '@inko-ts/iter';
import { isIndex, outOfBounds } from '../bounds.js';
import { Slice } from '../slice.js';

/** The number of values. */
export function size(array: readonly unknown[]): number {
  return array.length;
}

/** Whether the array has no values. */
export function isEmpty(array: readonly unknown[]): boolean {
  return array.length === 0;
}

/**
 * The value at `index`, or an `OutOfBounds` error.
 *
 * Panics if `index` isn't an integer.
 *
 * @example
 * ```ts
 * import * as array from '@inko-ts/collections/array';
 *
 * array.get(['a', 'b'], 1); // => Ok("b")
 * array.get(['a', 'b'], -1); // => Error(OutOfBounds(index: -1, size: 2))
 * ```
 */
export function get<T>(array: readonly T[], index: number): Result<T, OutOfBounds> {
  return isIndex(index, array.length) ? Result.Ok(array[index]) : outOfBounds(index, array.length);
}

/** The first value, if there is one. */
export function first<T>(array: readonly T[]): Option<T> {
  return array.length === 0 ? Option.None : Option.Some(array[0]);
}

/** The last value, if there is one. */
export function last<T>(array: readonly T[]): Option<T> {
  return array.length === 0 ? Option.None : Option.Some(array[array.length - 1]);
}

/** Whether the array has a value that core's `equals` calls equal to `value`. */
export function contains<T>(array: readonly T[], value: T): boolean {
  return indexOf(array, value).isSome();
}

/**
 * The index of the first value that core's `equals` calls equal to `value`.
 *
 * @example
 * ```ts
 * import * as array from '@inko-ts/collections/array';
 *
 * array.indexOf([[1], [2]], [2]); // => Some(1)
 * ```
 */
export function indexOf<T>(array: readonly T[], value: T): Option<number> {
  const index =
    typeof value === 'string'
      ? array.indexOf(value)
      : array.findIndex((item) => equals(item, value));
  return index < 0 ? Option.None : Option.Some(index);
}

/** The values, from first to last. */
export function iter<T>(array: readonly T[]): Iter<T> {
  return Iter.from(array);
}

/** The values, from last to first. It ends early if the array is cut short of its place. */
export function reverseIter<T>(array: readonly T[]): Iter<T> {
  const end = array.length - 1;
  return Iter.indexed(array.length, (step) => end - step)
    .takeWhile((index) => index < array.length)
    .map((index) => array[index]);
}

/** A view of the whole array as it is now; values pushed later are outside it. */
export function toSlice<T>(array: readonly T[]): Slice<T> {
  return Slice.of(array, 0, array.length);
}

/**
 * A view of the values from `start` up to but not including `end`. Nothing is copied.
 *
 * Panics unless that range lies within the array.
 */
export function slice<T>(array: readonly T[], start: number, end: number): Slice<T> {
  return Slice.of(array, start, end);
}

/**
 * The first value and a view of the rest, unless the array is empty.
 *
 * @example
 * ```ts
 * import * as array from '@inko-ts/collections/array';
 *
 * array.splitFirst(['git', 'log', '-1']); // => Some(["git", ["log", "-1"]])
 * ```
 */
export function splitFirst<T>(array: readonly T[]): Option<[first: T, rest: Slice<T>]> {
  return toSlice(array).splitFirst();
}

/** The last value and a view of the rest, unless the array is empty. */
export function splitLast<T>(array: readonly T[]): Option<[last: T, rest: Slice<T>]> {
  return toSlice(array).splitLast();
}
