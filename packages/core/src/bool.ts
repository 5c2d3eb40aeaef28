import type { Ordering } from './cmp.js';
import { Option } from './option.js';

/**
 * A `Some` of what `block` returns if `condition` holds, and otherwise `None` without calling it.
 *
 * This is Inko's `Bool.then`. A module that exported `then` couldn't be loaded with `import()`.
 *
 * @example
 * ```ts
 * import * as bool from '@inko-ts/core/bool';
 *
 * bool.thenSome(2 > 1, () => 'yes'); // => Some("yes")
 * bool.thenSome(1 > 2, () => 'yes'); // => None
 * ```
 */
export function thenSome<T>(condition: boolean, block: () => T): Option<T> {
  return condition ? Option.Some(block()) : Option.None;
}

/** 1 for `true` and 0 for `false`. */
export function toInt(value: boolean): number {
  return value ? 1 : 0;
}

/** `'true'` or `'false'`. */
export function toString(value: boolean): string {
  return value ? 'true' : 'false';
}

/** Where `a` sorts relative to `b`: `false` comes before `true`. */
export function cmp(a: boolean, b: boolean): Ordering {
  return (toInt(a) - toInt(b)) as Ordering;
}
