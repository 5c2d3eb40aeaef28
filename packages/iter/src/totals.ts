// Sums, products and extremes.
import { cmp, fmt, Option, panic } from '@inko-ts/core';
import { type Cursor, END } from './cursor.js';

type Numeric = number | bigint;

/** Adds up the items. A sum of safe integers is exact, even if it passes 2^53 on the way. */
export function sum(items: Cursor<unknown>, start: Numeric): Numeric {
  if (typeof start === 'bigint') return items.fold(start, (a, b) => a + asBigInt(b, 'sum'));
  let integers = Number.isSafeInteger(start);
  /** The true sum, from the point where `total` may have been rounded. */
  let exact: bigint | undefined;
  const total = items.fold(start, (total, item) => {
    const next = total + asNumber(item, 'sum');
    integers &&= Number.isSafeInteger(item);
    if (integers && (exact !== undefined || !Number.isSafeInteger(next))) {
      exact = (exact ?? BigInt(total)) + BigInt(item as number);
    }
    return next;
  });
  if (!integers || exact === undefined) return total;
  return Number.isSafeInteger(Number(exact)) ? Number(exact) : panicUnsafe('sum', `${exact}`);
}

/** Multiplies the items. A product of safe integers is exact. */
export function product(items: Cursor<unknown>, start: Numeric): Numeric {
  if (typeof start === 'bigint') return items.fold(start, (a, b) => a * asBigInt(b, 'product'));
  let integers = Number.isSafeInteger(start);
  const total = items.fold(start, (total, item) => {
    integers &&= Number.isSafeInteger(item);
    // Only a zero brings back a product of integers that has grown too large, even to infinity.
    return integers && item === 0 ? 0 : total * asNumber(item, 'product');
  });
  if (!integers) return total;
  // Integers have no -0, and -0 + 0 is 0.
  return Number.isSafeInteger(total) ? total + 0 : panicUnsafe('product', `about ${fmt(total)}`);
}

function asNumber(item: unknown, method: string): number {
  if (typeof item === 'number') return item;
  const hint = typeof item === 'bigint' ? '; for bigints, give it a bigint to start from' : '';
  return panic(`Iter.${method} expects numbers, but ${fmt(item)} is found${hint}`);
}

function asBigInt(item: unknown, method: string): bigint {
  if (typeof item === 'bigint') return item;
  return panic(`Iter.${method} expects bigints, but ${fmt(item)} is found`);
}

function panicUnsafe(method: string, value: string): never {
  return panic(`the ${method} (${value}) is not a safe integer; use bigints`);
}

/** The first item whose key no other key sorts before (`side` -1) or after (`side` 1). */
export function extreme<T>(items: Cursor<T>, keyOf: (item: T) => unknown, side: -1 | 1): Option<T> {
  const first = items.pull();
  if (first === END) return Option.None;
  let bestKey = keyOf(first);
  return Option.Some(
    items.fold<T>(first, (best, item) => {
      const key = keyOf(item);
      if (cmp(key, bestKey) * side <= 0) return best;
      bestKey = key;
      return item;
    }),
  );
}

/** The first item with the least key and the first with the greatest. */
export function extremes<T>(items: Cursor<T>, keyOf: (item: T) => unknown): Option<[T, T]> {
  const first = items.pull();
  if (first === END) return Option.None;
  let least = keyOf(first);
  let greatest = least;
  return Option.Some(
    items.fold<[T, T]>([first, first], (pair, item) => {
      const key = keyOf(item);
      if (cmp(key, least) < 0) {
        least = key;
        pair[0] = item;
      } else if (cmp(key, greatest) > 0) {
        greatest = key;
        pair[1] = item;
      }
      return pair;
    }),
  );
}
