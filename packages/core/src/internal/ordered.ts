import type { Ordering } from '../cmp.js';

/** The base of a type with an order: it writes `cmp` and gets Inko's comparison operators. */
export abstract class Ordered<T> {
  /** Where this value sorts relative to `other`. */
  abstract cmp(other: T): Ordering;

  /** Inko's `<`: whether this value sorts before `other`. */
  lt(other: T): boolean {
    return this.cmp(other) < 0;
  }

  /** Inko's `<=`: whether this value sorts before `other` or with it. */
  le(other: T): boolean {
    return this.cmp(other) <= 0;
  }

  /** Inko's `>`: whether this value sorts after `other`. */
  gt(other: T): boolean {
    return this.cmp(other) > 0;
  }

  /** Inko's `>=`: whether this value sorts after `other` or with it. */
  ge(other: T): boolean {
    return this.cmp(other) >= 0;
  }
}
