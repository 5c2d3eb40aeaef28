import { type Ordering, panic } from '@inko-ts/core';
import { INSPECT, Ordered } from '@inko-ts/core/internal';

/** The base of this package's types, which are immutable, ordered and have an exact text form. */
export abstract class TimeValue<T> extends Ordered<T> {
  /** The name of the type. */
  abstract get [Symbol.toStringTag](): string;

  /** The value as text, with nothing left out. */
  abstract override toString(): string;

  /** Whether `other` has the same type and sorts neither before nor after this value. */
  equals(other: unknown): boolean {
    const type = (other as TimeValue<T> | undefined)?.[Symbol.toStringTag];
    return type === this[Symbol.toStringTag] && this.cmp(other as T) === 0;
  }

  /** This value, which never changes and so needs no copy. */
  clone(): this {
    return this;
  }

  /** The text of `toString`, for `JSON.stringify`. */
  toJSON(): string {
    return this.toString();
  }

  /**
   * TypeScript accepts `a < b` for objects, and it would compare their texts.
   * @internal
   */
  [Symbol.toPrimitive](hint: string): string {
    if (hint === 'number') panic(`${this[INSPECT]()} is not a number: compare it with lt or cmp`);
    return this.toString();
  }

  /** @internal */
  [INSPECT](): string {
    return `${this[Symbol.toStringTag]}(${this.toString()})`;
  }
}

/** The order of two values, given the first minus the second. */
export function orderOf(difference: number): Ordering {
  if (difference === 0) return 0;
  return difference < 0 ? -1 : 1;
}
