import { checkInteger } from './internal/checks.js';
import { ErrorValue } from './internal/error.js';
import { Result } from './result.js';

/** The error for an index that lies outside a collection. */
export class OutOfBounds extends ErrorValue {
  private constructor(
    /** The index that was asked for. */
    readonly index: number,
    /** The size of the collection. */
    readonly size: number,
  ) {
    super();
  }

  /** The error for `index` in a collection of `size` items. */
  static new(index: number, size: number): OutOfBounds {
    return new OutOfBounds(index, size);
  }

  get name(): 'OutOfBounds' {
    return 'OutOfBounds';
  }

  toString(): string {
    return `the index ${this.index} is out of bounds (size: ${this.size})`;
  }
}

/**
 * Checks that `index` lies in a collection of `size` items.
 *
 * Panics if `index` isn't an integer.
 *
 * @example
 * ```ts
 * import { checkBounds } from '@inko-ts/core';
 *
 * checkBounds(1, 2); // => Ok(nil)
 * checkBounds(2, 2); // => Error(OutOfBounds(index: 2, size: 2))
 * ```
 */
export function checkBounds(index: number, size: number): Result<void, OutOfBounds> {
  if (!Number.isInteger(index)) checkInteger(index, 'the index');
  return index >= 0 && index < size ? Result.Ok() : Result.Error(OutOfBounds.new(index, size));
}
