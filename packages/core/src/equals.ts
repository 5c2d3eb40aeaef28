import { hasMethod, isObject, kindOf } from './internal/kind.js';

/** A type whose values can be compared for equality. */
export interface Equal<T = never> {
  /** Whether this value and `other` are the same value. */
  equals(other: T): boolean;
}

type Entry = [key: unknown, value: unknown];
type Collection = Map<unknown, unknown>;
type Fields = Record<string, unknown>;

/**
 * Whether two values are equal, by content.
 *
 * Two objects with an `equals` method are compared with it. Arrays, `Uint8Array`s, `Date`s, plain
 * objects, `Map`s and `Set`s are compared by what they hold, the last three in any order. Any other
 * object equals only itself. NaN equals NaN, 0 equals -0, and `1` equals `1n`.
 *
 * A value must not contain itself. Native collections with objects for keys take quadratic time
 * when their orders differ; `HashMap` and `HashSet` don't.
 *
 * @example
 * ```ts
 * import { equals, Option } from '@inko-ts/core';
 *
 * equals([1, Option.Some('a')], [1n, Option.Some('a')]); // => true
 * equals({ x: 1, y: 2 }, { y: 2, x: 1 }); // => true
 * ```
 */
export function equals(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (!isObject(a) || !isObject(b)) {
    // biome-ignore lint/suspicious/noDoubleEquals: == compares a number with a bigint exactly
    return isNumeric(a) && isNumeric(b) && (a == b || Object.is(a, b));
  }
  // Node's Buffer has an `equals` of its own, but it must compare as any other Uint8Array does.
  if (!ArrayBuffer.isView(a) && hasMethod(a, 'equals')) {
    return !ArrayBuffer.isView(b) && hasMethod(b, 'equals') && a.equals(b) === true;
  }
  const kind = kindOf(a);
  if (kind !== kindOf(b)) return false;
  switch (kind) {
    case 'Array':
    case 'Uint8Array':
      return sameItems(a as unknown[], b as unknown[]);
    case 'Map':
    case 'Set':
      return sameEntries(a as Collection, b as Collection);
    case 'Date':
      return equals(+a, +b);
    case 'Plain':
      return sameFields(a as Fields, b as Fields);
    default:
      return false;
  }
}

/** Whether `value` is a number or a bigint. */
export function isNumeric(value: unknown): value is number | bigint {
  return typeof value === 'number' || typeof value === 'bigint';
}

function sameItems(a: unknown[], b: unknown[]): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (!equals(a[i], b[i])) return false;
  return true;
}

function sameFields(a: Fields, b: Fields): boolean {
  return (
    Object.keys(a).length === Object.keys(b).length &&
    Object.keys(a).every((key) => Object.hasOwn(b, key) && equals(a[key], b[key]))
  );
}

/** Compares two Maps or two Sets; a Set has entries too, and lacks only `get`. */
function sameEntries(a: Collection, b: Collection): boolean {
  if (a.size !== b.size) return false;
  const unmatched = new Map(b.entries());
  const rest: Entry[] = [];
  for (const [key, value] of a.entries()) {
    if (unmatched.has(key) && equals(value, unmatched.get(key))) unmatched.delete(key);
    else if (isObject(key) || isNumeric(key)) rest.push([key, value]);
    else return false;
  }
  // The rest may be equal without being identical. Matching from the back keeps equal orders linear.
  const candidates = [...unmatched];
  return rest.reverse().every((entry) => {
    const index = candidates.findLastIndex((candidate) => equals(entry, candidate));
    return index >= 0 && candidates.splice(index, 1);
  });
}
