import { clone, type Option, type OutOfBounds, Result } from '@inko-ts/core';
import { checkRange } from '@inko-ts/core/internal';
import { Iter } from '@inko-ts/iter';
import { isIndex, outOfBounds } from './bounds.js';
import { KIND, Sequence } from './collection.js';

/**
 * A view of part of an array, made in constant time by `array.slice` or `array.toSlice`.
 *
 * It sees changes to the array, and gets shorter if the array is cut short of its end.
 *
 * @example
 * ```ts
 * import * as array from '@inko-ts/collections/array';
 *
 * const numbers = [10, 20, 30, 40];
 * const middle = array.slice(numbers, 1, 3);
 * numbers[1] = 25;
 * middle.toArray(); // => [25, 30]
 * ```
 */
export class Slice<T> extends Sequence<T> {
  /** The array that is viewed. */
  readonly source: readonly T[];
  /** The index in the array of the first value. */
  readonly start: number;
  /** The index in the array after the last value. */
  readonly end: number;

  private constructor(source: readonly T[], start: number, end: number) {
    super();
    this.source = source;
    this.start = start;
    this.end = end;
  }

  /** @internal */
  static of<T>(source: readonly T[], start: number, end: number): Slice<T> {
    checkRange(start, end, source.length);
    return new Slice(source, start, end);
  }

  /** @internal */
  get [KIND](): string {
    return 'Slice';
  }

  /** The number of values. */
  get size(): number {
    return Math.max(0, Math.min(this.end, this.source.length) - this.start);
  }

  /**
   * The value at `index`, counted from the start of the slice, or an `OutOfBounds` error.
   *
   * Panics if `index` isn't an integer.
   */
  get(index: number): Result<T, OutOfBounds> {
    const { size } = this;
    if (!isIndex(index, size)) return outOfBounds(index, size);
    return Result.Ok(this.source[this.start + index]);
  }

  /** The first value, if there is one. */
  first(): Option<T> {
    return this.get(0).ok();
  }

  /** The last value, if there is one. */
  last(): Option<T> {
    return this.get(this.size - 1).ok();
  }

  /**
   * The part of this slice from `start` up to but not including `end`.
   *
   * Panics unless that range lies within this slice.
   */
  slice(start: number, end: number): Slice<T> {
    checkRange(start, end, this.size);
    return new Slice(this.source, this.start + start, this.start + end);
  }

  /** The first value and a slice of the rest, unless this slice is empty. */
  splitFirst(): Option<[first: T, rest: Slice<T>]> {
    return this.first().map((value): [T, Slice<T>] => [value, this.slice(1, this.size)]);
  }

  /** The last value and a slice of the rest, unless this slice is empty. */
  splitLast(): Option<[last: T, rest: Slice<T>]> {
    return this.last().map((value): [T, Slice<T>] => [value, this.slice(0, this.size - 1)]);
  }

  /** The values, in order. */
  iter(): Iter<T> {
    return Iter.indexed(
      () => this.size,
      (index) => this.source[this.start + index],
    );
  }

  /** A new array with a deep copy of each value, as in Inko. `[...slice]` shares the values. */
  override toArray(): T[] {
    return this.iter().map(clone).toArray();
  }

  /** A slice of a new array, with a deep copy of each value. */
  clone(): Slice<T> {
    return new Slice(this.toArray(), 0, this.size);
  }
}
