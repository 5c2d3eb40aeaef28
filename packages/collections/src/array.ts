/**
 * Inko's `Array` methods, as functions that take a native array first.
 *
 * A negative index is out of bounds rather than counted from the end, and an index that isn't an
 * integer panics.
 *
 * @example
 * ```ts
 * import * as array from '@inko-ts/collections/array';
 *
 * const numbers = [10, 9, 100];
 * array.sort(numbers);
 * array.first(numbers); // => Some(9)
 * ```
 *
 * @module
 */
export {
  append,
  clear,
  filled,
  insert,
  pop,
  push,
  removeAt,
  removeIf,
  set,
  swap,
  swapIndexes,
} from './array/change.js';
export { reverse, shuffle, shuffleUniform, sort, sortBy } from './array/order.js';
export {
  contains,
  first,
  get,
  indexOf,
  isEmpty,
  iter,
  last,
  reverseIter,
  size,
  slice,
  splitFirst,
  splitLast,
  toSlice,
} from './array/read.js';
export { Slice } from './slice.js';
