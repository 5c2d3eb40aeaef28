import { type Formatter, fmt, type Hasher, hash, panic } from '@inko-ts/core';
import { checkInteger } from '@inko-ts/core/internal';
import { type Iter, wrap } from './iter.js';
import { RangeCursor } from './sources.js';

/** What the two kinds of range share. */
export abstract class Range implements Iterable<number> {
  /** The first integer, unless the range is empty. */
  readonly start: number;
  /** The upper bound. */
  readonly end: number;

  /** @internal */
  constructor(start: number, end: number) {
    checkInteger(start, 'the start');
    checkInteger(end, 'the end');
    this.start = start + 0; // -0 + 0 is 0
    this.end = end + 0;
  }

  /** Whether `end` itself belongs to the range. */
  abstract isInclusive(): boolean;

  private get last(): number {
    return this.isInclusive() ? this.end : this.end - 1;
  }

  /** How many integers the range holds. Panics if that is more than a `number` holds exactly. */
  get size(): number {
    const size = Math.max(this.last - this.start + 1, 0);
    return Number.isSafeInteger(size) ? size : panic(`the size of ${this} is not a safe integer`);
  }

  /** Whether `value` is one of the range's integers. */
  contains(value: number): boolean {
    return Number.isInteger(value) && this.start <= value && value <= this.last;
  }

  /** The integers in rising order. They can be read from the back without buffering. */
  iter(): Iter<number> {
    return wrap(new RangeCursor(this.start, this.last, 1));
  }

  /** The same as `iter`. */
  intoIter(): Iter<number> {
    return this.iter();
  }

  /**
   * The start, and every integer of the range that is a multiple of `size` beyond it.
   *
   * Panics unless `size` is a positive integer.
   *
   * @example
   * ```ts
   * import { range } from '@inko-ts/iter';
   *
   * range(0, 10).stepBy(4).reversed().toArray(); // => [8, 4, 0]
   * ```
   */
  stepBy(size: number): Iter<number> {
    if (!Number.isSafeInteger(size) || size <= 0) panic(`the step size ${fmt(size)} is invalid`);
    const { start, last } = this;
    // The distance between two safe integers need not be one.
    const excess = last < start ? 0 : Number((BigInt(last) - BigInt(start)) % BigInt(size));
    return wrap(new RangeCursor(start, last - excess, size));
  }

  /** Whether `other` is the same kind of range with the same bounds. */
  equals(other: Range): boolean {
    return (
      other?.isInclusive?.() === this.isInclusive() &&
      other.start === this.start &&
      other.end === this.end
    );
  }

  /** Writes the bounds to `hasher`. */
  hash(hasher: Hasher): void {
    hash(this.start, hasher);
    hash(this.end, hasher);
  }

  /** Writes the range as `toString` shows it. */
  fmt(formatter: Formatter): void {
    formatter.write(this.toString());
  }

  /** The range as `[1 until 5]`, or as `[1 to 5]` if it is inclusive. */
  toString(): string {
    return `[${this.start} ${this.isInclusive() ? 'to' : 'until'} ${this.end}]`;
  }

  /** Lets `for…of` and spreads read the range, as often as they like. */
  [Symbol.iterator](): IterableIterator<number> {
    return this.iter()[Symbol.iterator]();
  }
}

/** The integers from `start` up to `end`, which is left out. {@link range} makes one. */
export class ExclusiveRange extends Range {
  /** The range from `start` until `end`. Panics unless both are safe integers. */
  static new(start: number, end: number): ExclusiveRange {
    return new ExclusiveRange(start, end);
  }

  /** Always `false`. */
  isInclusive(): false {
    return false;
  }

  /** An equal range. */
  clone(): ExclusiveRange {
    return new ExclusiveRange(this.start, this.end);
  }
}

/** The integers from `start` up to and including `end`. {@link rangeInclusive} makes one. */
export class InclusiveRange extends Range {
  /** The range from `start` to `end`. Panics unless both are safe integers. */
  static new(start: number, end: number): InclusiveRange {
    return new InclusiveRange(start, end);
  }

  /** Always `true`. */
  isInclusive(): true {
    return true;
  }

  /** An equal range. */
  clone(): InclusiveRange {
    return new InclusiveRange(this.start, this.end);
  }
}

/**
 * The integers from `start` up to `end`, which is left out: Inko's `start.until(end)`.
 *
 * It is empty unless `end` is greater than `start`. Panics unless both are safe integers.
 *
 * @example
 * ```ts
 * import { range } from '@inko-ts/iter';
 *
 * Array.from(range(1, 4)); // => [1, 2, 3]
 * ```
 */
export function range(start: number, end: number): ExclusiveRange {
  return new ExclusiveRange(start, end);
}

/**
 * The integers from `start` up to and including `end`: Inko's `start.to(end)`.
 *
 * It is empty if `end` is less than `start`. Panics unless both are safe integers.
 *
 * @example
 * ```ts
 * import { rangeInclusive } from '@inko-ts/iter';
 *
 * rangeInclusive(1, 100).iter().sum(); // => 5050
 * ```
 */
export function rangeInclusive(start: number, end: number): InclusiveRange {
  return new InclusiveRange(start, end);
}
