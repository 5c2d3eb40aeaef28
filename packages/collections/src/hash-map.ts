import {
  clone,
  equals,
  type Formatter,
  type Hasher,
  MissingKey,
  Option,
  Result,
} from '@inko-ts/core';
import { checkPositive, hashUnordered, writeBraced } from '@inko-ts/core/internal';
import type { Iter } from '@inko-ts/iter';
import { Collection, frame, isAlike, KIND, setStore } from './collection.js';
import { Table } from './table.js';

const entryOf = <K, V>(key: K, value: V): [K, V] => [key, value];
const keyOf = <K>(key: K): K => key;
const valueOf = <V>(_key: unknown, value: V): V => value;

/**
 * A map that compares keys by value and keeps its entries in the order they were added.
 *
 * Keys that core's `equals` calls equal are one key: `[1, 2]` and `[1, 2]`, `1` and `1n`, `0` and
 * `-0`. A key must not change while it is in the map, and one that has an `equals` method needs a
 * `hash` method too, or using it panics. Hashing is keyed at random, so chosen keys can't slow the
 * map down: finding, adding and removing an entry take constant time on average.
 *
 * The map may change while it is iterated. As with the native `Map`, entries that are added are
 * visited, and entries that are removed before their turn are not.
 *
 * @example
 * ```ts
 * import { HashMap } from '@inko-ts/collections';
 *
 * const board = HashMap.new<[number, number], string>();
 * board.set([0, 4], 'king');
 * board.get([0, 4]); // => Ok("king")
 * board.get([1, 1]); // => Error(MissingKey(key: [1, 1]))
 * ```
 */
export class HashMap<K, V> extends Collection<[key: K, value: V]> {
  declare private readonly store: Table<K, V>;

  private constructor(capacity: number) {
    super();
    setStore(this, new Table(capacity));
  }

  /** An empty map. */
  static new<K, V>(): HashMap<K, V> {
    return new HashMap(0);
  }

  /**
   * An empty map that expects `capacity` entries. It still grows beyond them.
   *
   * Panics unless `capacity` is an integer greater than zero.
   */
  static withCapacity<K, V>(capacity: number): HashMap<K, V> {
    checkPositive(capacity, 'the capacity');
    return new HashMap(capacity);
  }

  /**
   * A map of the pairs in an array, a native `Map` or any other iterable. A later key wins.
   *
   * @example
   * ```ts
   * import { HashMap } from '@inko-ts/collections';
   *
   * HashMap.from(Object.entries({ a: 1, b: 2 })); // => {"a": 1, "b": 2}
   * ```
   */
  static from<K, V>(entries: Iterable<readonly [K, V]>): HashMap<K, V> {
    const map = HashMap.new<K, V>();
    map.merge(entries);
    return map;
  }

  /** @internal */
  get [KIND](): string {
    return 'HashMap';
  }

  /** The number of entries. */
  get size(): number {
    return this.store.size;
  }

  /** Whether the map has `key`. */
  contains(key: K): boolean {
    return this.store.find(key) >= 0;
  }

  /** The value of `key`, or a `MissingKey` error. */
  get(key: K): Result<V, MissingKey<K>> {
    const { store } = this;
    const position = store.find(key);
    if (position < 0) return Result.Error(MissingKey.new(key));
    return Result.Ok(store.values[position] as V);
  }

  /**
   * The value of `key`, which is first set to what `create` returns if the key is missing.
   *
   * @example
   * ```ts
   * import { HashMap } from '@inko-ts/collections';
   *
   * const byLength = HashMap.new<number, string[]>();
   * for (const word of ['to', 'be', 'fair']) byLength.getOrSet(word.length, () => []).push(word);
   * byLength; // => {2: ["to", "be"], 4: ["fair"]}
   * ```
   */
  getOrSet(key: K, create: () => V): V {
    const position = this.store.find(key);
    if (position >= 0) return this.store.values[position] as V;
    const value = create();
    this.set(key, value);
    return value;
  }

  /**
   * Sets the value of `key`, and returns the value it had.
   *
   * An entry with an equal key keeps its place in the order, and takes the new key and value.
   */
  set(key: K, value: V): Option<V> {
    const { store } = this;
    const position = store.add(key, value);
    if (position < 0) return Option.None;
    const old = store.values[position] as V;
    store.keys[position] = key;
    store.values[position] = value;
    return Option.Some(old);
  }

  /**
   * Sets the value of `key` only if the key is missing, and returns `value`.
   *
   * Otherwise the error holds `key`, the value that stays, and `value`.
   *
   * @example
   * ```ts
   * import { HashMap } from '@inko-ts/collections';
   *
   * const ports = HashMap.new<string, number>();
   * ports.trySet('web', 80); // => Ok(80)
   * ports.trySet('web', 8080); // => Error(["web", 80, 8080])
   * ```
   */
  trySet(key: K, value: V): Result<V, [key: K, present: V, refused: V]> {
    const position = this.store.add(key, value);
    if (position < 0) return Result.Ok(value);
    return Result.Error<[K, V, V]>([key, this.store.values[position] as V, value]);
  }

  /** Sets each of the entries of `other`, which may be any iterable of pairs and is left as it is. */
  merge(other: Iterable<readonly [K, V]>): void {
    for (const [key, value] of other) this.set(key, value);
  }

  /** Removes `key` and returns its value, or a `MissingKey` error. */
  remove(key: K): Result<V, MissingKey<K>> {
    const { store } = this;
    const position = store.find(key);
    if (position < 0) return Result.Error(MissingKey.new(key));
    const value = store.values[position] as V;
    store.removeAt(position);
    return Result.Ok(value);
  }

  /** Removes every entry. */
  clear(): void {
    this.store.clear();
  }

  /** The entries as pairs, oldest first. */
  iter(): Iter<[key: K, value: V]> {
    return this.store.iter(entryOf);
  }

  /** The keys, oldest first. */
  keys(): Iter<K> {
    return this.store.iter(keyOf);
  }

  /** The values, in the order of their keys. */
  values(): Iter<V> {
    return this.store.iter(valueOf);
  }

  /** The entries in a native `Map`, which compares object keys by identity. */
  toMap(): Map<K, V> {
    return new Map(this);
  }

  /** Whether `other` is a HashMap with equal keys and values, in any order. */
  equals(other: unknown): boolean {
    if (!isAlike<HashMap<K, V>>(this, other)) return false;
    return other.iter().all(([key, value]) => {
      const position = this.store.find(key);
      return position >= 0 && equals(this.store.values[position], value);
    });
  }

  /** Writes the entries to `hasher`, so that their order makes no difference. */
  hash(hasher: Hasher): void {
    frame(this, hasher);
    hashUnordered(this, hasher);
  }

  /** A map with a deep copy of each key and value. */
  clone(): HashMap<K, V> {
    return HashMap.from(this.iter().map(clone));
  }

  /** Writes the entries as `{key: value}`. */
  fmt(formatter: Formatter): void {
    writeBraced(formatter, this, true);
  }
}
