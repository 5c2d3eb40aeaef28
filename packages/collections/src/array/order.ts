import { cmp } from '@inko-ts/core';
import type { Random } from '@inko-ts/rand';

/** Reverses the order of the values, in place. */
export function reverse(array: unknown[]): void {
  array.reverse();
}

/**
 * Sorts in place by core's `cmp`, so numbers sort as numbers. Equal values keep their order.
 *
 * Panics if two values have no common order.
 *
 * @example
 * ```ts
 * import * as array from '@inko-ts/collections/array';
 *
 * const numbers = [10, 9, 100];
 * array.sort(numbers);
 * numbers; // => [9, 10, 100]
 * ```
 */
export function sort(array: unknown[]): void {
  sortBy(array, cmp);
}

/**
 * Sorts in place by `compare`, which returns an `Ordering` or any number with the same sign.
 *
 * Equal values keep their order.
 *
 * @example
 * ```ts
 * import * as array from '@inko-ts/collections/array';
 * import { cmp } from '@inko-ts/core';
 *
 * const words = ['pear', 'fig', 'plum'];
 * array.sortBy(words, (a, b) => cmp(a.length, b.length));
 * words; // => ['fig', 'pear', 'plum']
 * ```
 */
export function sortBy<T>(array: T[], compare: (a: T, b: T) => number): void {
  if (!array.includes(undefined as T)) {
    array.sort(compare);
    return;
  }
  // The native sort puts `undefined` last without asking, so it must not see the values themselves.
  const boxes = Array.from(array, (value) => ({ value }));
  boxes.sort((a, b) => compare(a.value, b.value));
  for (let i = 0; i < boxes.length; i++) array[i] = boxes[i].value;
}

/**
 * Shuffles in place so that no value stays where it was, as Inko does (Sattolo's algorithm).
 *
 * Only orders that form a single cycle come up, so two values always swap. For a fair shuffle, use
 * {@link shuffleUniform}.
 *
 * @example
 * ```ts
 * import * as array from '@inko-ts/collections/array';
 * import { Random } from '@inko-ts/rand';
 *
 * const pair = ['a', 'b'];
 * array.shuffle(pair, Random.new());
 * pair; // => ['b', 'a']
 * ```
 */
export function shuffle(array: unknown[], random: Random): void {
  swapEach(array, (index) => random.intBetween(0, index));
}

/** Shuffles in place so that every order is equally likely (the Fisher–Yates algorithm). */
export function shuffleUniform(array: unknown[], random: Random): void {
  swapEach(array, (index) => random.intBetween(0, index + 1));
}

/** Swaps each value but the first, from the back, with the one that `pick` chooses. */
function swapEach(array: unknown[], pick: (index: number) => number): void {
  for (let index = array.length - 1; index > 0; index--) {
    const other = pick(index);
    const value = array[index];
    array[index] = array[other];
    array[other] = value;
  }
}
