import { equals, type Formatter, type Hasher, hash } from '@inko-ts/core';
import { type FramedHasher, INSPECT, type Inspect } from '@inko-ts/core/internal';
import type { Iter } from '@inko-ts/iter';

/** The key under which a collection names its type, the same in every copy of the library. */
export const KIND: unique symbol = /* @__PURE__ */ Symbol.for('inko-ts.collection');

/** The collections being shown. Node can't detect a cycle that passes through a custom view. */
const inspecting = /* @__PURE__ */ new Set<object>();

interface InspectOptions {
  maxArrayLength?: number | null;
}

/** What the collections of this package have in common. */
export abstract class Collection<T> implements Iterable<T> {
  /** @internal */
  abstract get [KIND](): string;

  /** The number of items. */
  abstract get size(): number;

  /** The items, in order. */
  abstract iter(): Iter<T>;

  /** Whether there are no items. */
  isEmpty(): boolean {
    return this.size === 0;
  }

  /** The same as `iter`; the collection keeps its items. */
  intoIter(): Iter<T> {
    return this.iter();
  }

  /** The items, for `for…of` and spreading. */
  [Symbol.iterator](): IterableIterator<T> {
    return this.iter()[Symbol.iterator]();
  }

  /** The items in a new array. */
  toArray(): T[] {
    return this.iter().toArray();
  }

  /** The items in an array, which is what `JSON.stringify` writes. */
  toJSON(): T[] {
    return this.iter().toArray();
  }

  /** @internal */
  [INSPECT](depth: number | null, options: InspectOptions, inspect: Inspect): string {
    if (inspecting.has(this)) return '[Circular]';
    if (depth !== null && depth < 0) return `[${this[KIND]}]`;
    const limit = Math.max(0, Math.min(this.size, options.maxArrayLength ?? this.size));
    const shown = this.iter().take(limit).toArray();
    // Node only counts the items past its limit, so holes will do for them.
    shown.length = this.size;
    inspecting.add(this);
    try {
      return `${this[KIND]}(${this.size}) ${inspect(shown, { ...options, depth })}`;
    } finally {
      inspecting.delete(this);
    }
  }
}

/** A collection whose order is part of its value, as an array's is. */
export abstract class Sequence<T> extends Collection<T> {
  /** Whether `other` is the same type of collection, with equal items in the same order. */
  equals(other: unknown): boolean {
    return (
      isAlike(this, other) &&
      this.iter()
        .zip(other)
        .all(([ours, theirs]) => equals(ours, theirs))
    );
  }

  /** Writes the items to `hasher`, in order. */
  hash(hasher: Hasher): void {
    frame(this, hasher);
    for (const item of this) hash(item, hasher);
  }

  /** Writes the items as `[a, b]`. */
  fmt(formatter: Formatter): void {
    const array = formatter.array();
    for (const item of this) array.value(item);
    array.finish();
  }
}

/** Whether `other` is a collection of the same type and size. */
export function isAlike<C extends Collection<unknown>>(collection: C, other: unknown): other is C {
  const candidate = other as C | undefined;
  return candidate?.[KIND] === collection[KIND] && candidate.size === collection.size;
}

/** Announces a collection's type and size to a hasher that takes them. */
export function frame(collection: Collection<unknown>, hasher: Hasher): void {
  (hasher as Partial<FramedHasher>).frame?.(collection[KIND], collection.size);
}

const ITEMS: PropertyDescriptor = {
  enumerable: true,
  get(this: Collection<unknown>) {
    return this.toArray();
  },
};

/**
 * Gives a collection its `store`, and shows its items instead to whatever compares own properties.
 *
 * So Jest's `toEqual` and Node's `deepStrictEqual` see the contents, but no spare capacity or hashes.
 */
export function setStore(collection: Collection<unknown>, store: object): void {
  Object.defineProperty(collection, 'store', { value: store });
  Object.defineProperty(collection, 'items', ITEMS);
}
