import { isNumeric } from './equals.js';
import { fmt } from './fmt.js';
import { hasMethod, isObject, kindOf } from './internal/kind.js';
import { panic } from './panic.js';

/** The outcome of a comparison. It is a number, so that `cmp` suits `Array.prototype.sort`. */
export type Ordering = -1 | 0 | 1;

/** Names for the three outcomes of a comparison. */
export const Ordering = {
  /** The first value sorts before the second. */
  Less: -1,
  /** Neither value sorts before the other. */
  Equal: 0,
  /** The first value sorts after the second. */
  Greater: 1,
} as const;

/** A type whose values have an order. */
export interface Compare<T = never> {
  /** Where this value sorts relative to `other`. */
  cmp(other: T): Ordering;
}

/**
 * Where `a` sorts relative to `b`.
 *
 * An object with a `cmp` method is compared with it. Numbers and bigints sort by size, with NaN
 * last; strings by their UTF-8 bytes; `false` before `true`; `Date`s by time; arrays and
 * `Uint8Array`s item by item; and plain objects, `Map`s and `Set`s by their sorted entries.
 *
 * A lone surrogate, which has no UTF-8, sorts after U+FFFF, so different strings never tie. The
 * `cmp` of `@inko-ts/string` takes it as U+FFFD instead.
 *
 * Panics if the values have no common order, as a number and a string don't.
 *
 * @example
 * ```ts
 * import { cmp } from '@inko-ts/core';
 *
 * [10, 9, 100].sort(cmp); // => [9, 10, 100]
 * cmp([1, 'b'], [1, 'a']); // => 1
 * ```
 */
export function cmp(a: unknown, b: unknown): Ordering {
  if (isNumeric(a) && isNumeric(b)) return cmpNumbers(a, b);
  if (typeof a === 'string' && typeof b === 'string') return cmpStrings(a, b);
  if (a === b) return 0;
  if (typeof a === 'boolean' && typeof b === 'boolean') return a ? 1 : -1;
  const order = isObject(a) && isObject(b) ? cmpObjects(a, b) : undefined;
  return order ?? panic(`${fmt(a)} and ${fmt(b)} can't be ordered`);
}

/**
 * The lesser of two values by {@link cmp}, or `a` if neither is.
 *
 * @example
 * ```ts
 * import { min } from '@inko-ts/core';
 *
 * min('pear', 'apple'); // => 'apple'
 * ```
 */
export function min<T>(a: T, b: T): T {
  return cmp(a, b) <= 0 ? a : b;
}

/**
 * The greater of two values by {@link cmp}, or `a` if neither is.
 *
 * @example
 * ```ts
 * import { max } from '@inko-ts/core';
 *
 * max([1, 2], [1, 3]); // => [1, 3]
 * ```
 */
export function max<T>(a: T, b: T): T {
  return cmp(a, b) >= 0 ? a : b;
}

function cmpNumbers(a: number | bigint, b: number | bigint): Ordering {
  if (a < b) return -1;
  if (a > b) return 1;
  return (Number(Number.isNaN(a)) - Number(Number.isNaN(b))) as Ordering;
}

/** Orders strings by their UTF-8 bytes, which is the order of their code points. */
export function cmpStrings(a: string, b: string): Ordering {
  if (a === b) return 0;
  const shared = Math.min(a.length, b.length);
  for (let i = 0; i < shared; i++) {
    const x = a.charCodeAt(i);
    const y = b.charCodeAt(i);
    if (x !== y) return unitRank(x) < unitRank(y) ? -1 : 1;
  }
  return a.length < b.length ? -1 : 1;
}

/** Surrogates spell code points beyond U+FFFF, so they rank above every other UTF-16 unit. */
function unitRank(unit: number): number {
  return unit >= 0xd800 && unit <= 0xdfff ? unit + 0x10000 : unit;
}

function cmpObjects(a: object, b: object): Ordering | undefined {
  if (hasMethod(a, 'cmp')) return hasMethod(b, 'cmp') ? (a.cmp(b) as Ordering) : undefined;
  const kind = kindOf(a);
  if (kind !== kindOf(b)) return undefined;
  switch (kind) {
    case 'Array':
    case 'Uint8Array':
      return cmpItems(a as unknown[], b as unknown[]);
    case 'Map':
    case 'Set':
      return cmpItems([...(a as Set<unknown>)].sort(cmp), [...(b as Set<unknown>)].sort(cmp));
    case 'Date':
      return cmpNumbers(+a, +b);
    case 'Plain':
      return cmpItems(Object.entries(a).sort(cmp), Object.entries(b).sort(cmp));
    default:
      return undefined;
  }
}

function cmpItems(a: unknown[], b: unknown[]): Ordering {
  const shared = Math.min(a.length, b.length);
  for (let i = 0; i < shared; i++) {
    const order = cmp(a[i], b[i]);
    if (order !== 0) return order;
  }
  return cmpNumbers(a.length, b.length);
}
