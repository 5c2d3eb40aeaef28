import { hasMethod, isObject, kindOf } from './internal/kind.js';

/** A type whose values can be copied. */
export interface Clone<T = unknown> {
  /** A copy that shares nothing changeable with this value. */
  clone(): T;
}

/**
 * A deep copy of a value.
 *
 * An object with a `clone` method is copied with it. Arrays, `Uint8Array`s, `Date`s, plain objects,
 * `Map`s and `Set`s are copied with their contents. Any other value is returned as it is. A value
 * must not contain itself.
 *
 * @example
 * ```ts
 * import { clone } from '@inko-ts/core';
 *
 * const original = { tags: ['a'] };
 * clone(original).tags.push('b');
 * original.tags; // => ['a']
 * ```
 */
export function clone<T>(value: T): T;
export function clone(value: unknown): unknown {
  if (!isObject(value)) return value;
  if (hasMethod(value, 'clone')) return value.clone();
  switch (kindOf(value)) {
    case 'Array':
      return (value as unknown[]).map(clone);
    case 'Uint8Array':
      // The `slice` of Node's Buffer shares its memory; this one copies and keeps the class.
      return Uint8Array.prototype.slice.call(value);
    case 'Map':
      return new Map(clone([...(value as Map<unknown, unknown>)]));
    case 'Set':
      return new Set(clone([...(value as Set<unknown>)]));
    case 'Date':
      return new Date(+value);
    case 'Plain':
      return Object.setPrototypeOf(
        Object.fromEntries(clone(Object.entries(value))),
        Object.getPrototypeOf(value),
      );
    default:
      return value;
  }
}
