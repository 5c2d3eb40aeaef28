import { clone, Option, type OutOfBounds, Result } from '@inko-ts/core';
import { checkArraySize, checkIndex, isIndex, outOfBounds } from '../bounds.js';

/**
 * An array that has `value` the given number of times: deep copies, and last `value` itself.
 *
 * Panics if `times` is negative, fractional or more than an array can hold.
 *
 * @example
 * ```ts
 * import * as array from '@inko-ts/collections/array';
 *
 * const grid = array.filled([0, 0], 2);
 * grid[0][0] = 1;
 * grid; // => [[1, 0], [0, 0]]
 * ```
 */
export function filled<T>(value: T, times: number): T[] {
  checkArraySize(times, 'the size');
  const array = new Array<T>(times).fill(value);
  if (typeof value === 'object') for (let i = 0; i < times - 1; i++) array[i] = clone(value);
  return array;
}

/** Removes every value. */
export function clear(array: unknown[]): void {
  array.length = 0;
}

/** Adds a value at the end. */
export function push<T>(array: T[], value: T): void {
  array.push(value);
}

/** Removes and returns the last value, if there is one. */
export function pop<T>(array: T[]): Option<T> {
  return array.length === 0 ? Option.None : Option.Some(array.pop() as T);
}

/** Adds the values of `other` at the end, however many there are. `other` keeps them too. */
export function append<T>(array: T[], other: Iterable<T>): void {
  // The count is fixed first, because `other` may be the array itself or an iterator over it.
  const values: T[] = Array.isArray(other) ? other : Array.from(other);
  const count = values.length;
  for (let i = 0; i < count; i++) array.push(values[i]);
}

/**
 * Puts a value at `index`, and moves those from there on one place back.
 *
 * Panics unless `index` is in bounds or is the size of the array.
 */
export function insert<T>(array: T[], index: number, value: T): void {
  if (index !== array.length) checkIndex(index, array.length);
  array.splice(index, 0, value);
}

/**
 * Removes and returns the value at `index`, or returns an `OutOfBounds` error.
 *
 * Panics if `index` isn't an integer.
 */
export function removeAt<T>(array: T[], index: number): Result<T, OutOfBounds> {
  if (!isIndex(index, array.length)) return outOfBounds(index, array.length);
  return Result.Ok(array.splice(index, 1)[0]);
}

/**
 * Removes the values for which `condition` holds, in linear time.
 *
 * The array doesn't change until every value has been tested.
 *
 * @example
 * ```ts
 * import * as array from '@inko-ts/collections/array';
 *
 * const numbers = [1, 2, 3, 4];
 * array.removeIf(numbers, (n) => n % 2 === 0);
 * numbers; // => [1, 3]
 * ```
 */
export function removeIf<T>(array: T[], condition: (value: T) => boolean): void {
  const kept: T[] = [];
  for (const value of array) if (!condition(value)) kept.push(value);
  for (let i = 0; i < kept.length; i++) array[i] = kept[i];
  array.length = kept.length;
}

/** Replaces the value at `index`. Panics if `index` is out of bounds. */
export function set<T>(array: T[], index: number, value: T): void {
  checkIndex(index, array.length);
  array[index] = value;
}

/** Replaces the value at `index`, and returns the old one. Panics if `index` is out of bounds. */
export function swap<T>(array: T[], index: number, value: T): T {
  const old = array[index];
  set(array, index, value);
  return old;
}

/** Exchanges the values at two indexes. Panics if either is out of bounds. */
export function swapIndexes(array: unknown[], index: number, other: number): void {
  checkIndex(index, array.length);
  array[index] = swap(array, other, array[index]);
}
