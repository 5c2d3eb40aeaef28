import { clone, type Formatter, type Hasher } from '@inko-ts/core';
import { hashUnordered, writeBraced } from '@inko-ts/core/internal';
import type { Iter } from '@inko-ts/iter';
import { Collection, frame, isAlike, KIND, setStore } from './collection.js';
import { Table } from './table.js';

const keyOf = <K>(key: K): K => key;

/**
 * A set that compares by value and keeps its values in the order they were added.
 *
 * Its values follow the rules for the keys of a {@link HashMap}, and it too may change while it is
 * iterated.
 *
 * @example
 * ```ts
 * import { HashSet } from '@inko-ts/collections';
 *
 * const seen = HashSet.new<{ x: number; y: number }>();
 * seen.insert({ x: 1, y: 2 }); // => true
 * seen.insert({ y: 2, x: 1 }); // => false
 * ```
 */
export class HashSet<T> extends Collection<T> {
  declare private readonly store: Table<T, undefined>;

  private constructor() {
    super();
    setStore(this, new Table());
  }

  /** An empty set. */
  static new<T>(): HashSet<T> {
    return new HashSet();
  }

  /** A set of the values in a native `Set` or any other iterable. */
  static from<T>(values: Iterable<T>): HashSet<T> {
    const set = new HashSet<T>();
    for (const value of values) set.insert(value);
    return set;
  }

  /** A set of the values in an array. */
  static fromArray<T>(values: readonly T[]): HashSet<T> {
    return HashSet.from(values);
  }

  /** @internal */
  get [KIND](): string {
    return 'HashSet';
  }

  /** The number of values. */
  get size(): number {
    return this.store.size;
  }

  /** Whether the set has `value`. */
  contains(value: T): boolean {
    return this.store.find(value) >= 0;
  }

  /** Adds `value` and returns whether it is new. If not, it takes the place of the equal value. */
  insert(value: T): boolean {
    const position = this.store.add(value, undefined);
    if (position >= 0) this.store.keys[position] = value;
    return position < 0;
  }

  /** Removes `value`, and returns whether it was there. */
  remove(value: T): boolean {
    const position = this.store.find(value);
    if (position >= 0) this.store.removeAt(position);
    return position >= 0;
  }

  /** Removes every value. */
  clear(): void {
    this.store.clear();
  }

  /** The values, oldest first. */
  iter(): Iter<T> {
    return this.store.iter(keyOf);
  }

  /** A new set with the values of this set, then those that only `other` has. */
  union(other: HashSet<T>): HashSet<T> {
    return HashSet.from(this.iter().chain(other.iter().select((value) => !this.contains(value))));
  }

  /** A new set with the values of this set that `other` has too. */
  intersection(other: HashSet<T>): HashSet<T> {
    return HashSet.from(this.iter().select((value) => other.contains(value)));
  }

  /** A new set with the values of this set that `other` doesn't have. */
  difference(other: HashSet<T>): HashSet<T> {
    return HashSet.from(this.iter().select((value) => !other.contains(value)));
  }

  /** The values in a native `Set`, which compares objects by identity. */
  toSet(): Set<T> {
    return new Set(this);
  }

  /** Whether `other` is a HashSet with equal values, in any order. */
  equals(other: unknown): boolean {
    return isAlike<HashSet<T>>(this, other) && other.iter().all((value) => this.contains(value));
  }

  /** Writes the values to `hasher`, so that their order makes no difference. */
  hash(hasher: Hasher): void {
    frame(this, hasher);
    hashUnordered(this, hasher);
  }

  /** A set with a deep copy of each value. */
  clone(): HashSet<T> {
    return HashSet.from(this.iter().map(clone));
  }

  /** Writes the values as `{a, b}`. */
  fmt(formatter: Formatter): void {
    writeBraced(formatter, this, false);
  }
}
