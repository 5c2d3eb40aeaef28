/// <reference lib="esnext.disposable" preserve="true" />

// The public face of the package: each method checks its arguments and hands over to a cursor.
// Iter's subclasses are here too, because its methods create them.
import { type ErrorOf, Option, Result, type SomeOf } from '@inko-ts/core';
import { checkInteger, checkPositive, checkSize } from '@inko-ts/core/internal';
import {
  ChunksCursor,
  CycleCursor,
  FlattenCursor,
  IntersperseCursor,
  PeekCursor,
  reverse,
  WindowsCursor,
} from './adapters.js';
import { ChainCursor } from './chain.js';
import { ArrayCursor, type Cursor, collect, EMPTY, END, toOption } from './cursor.js';
import {
  asIter,
  bufferOf,
  CURSOR,
  cursorOf,
  ITER,
  isIterable,
  NativeIterator,
  open,
} from './interop.js';
import * as pipeline from './pipeline.js';
import { EndlessCursor, IndexedCursor } from './sources.js';
import * as totals from './totals.js';

const NO_ITEM: typeof END = END;

/**
 * A lazy sequence that is read once.
 *
 * Adapters such as `map` and `take` read nothing until their own items are asked for, and then no
 * more than they must. Methods that stop early, such as `find`, leave the rest to be read later.
 * `close()`, `using` and leaving a `for…of` loop early close the source.
 *
 * To make a type an Iter, extend this class and write `next`. Override `close` if there is
 * something to release, and `nextBack` if the last item can be had without buffering.
 *
 * @example
 * ```ts
 * import { Option } from '@inko-ts/core';
 * import { Iter } from '@inko-ts/iter';
 *
 * class Powers extends Iter<number> {
 *   power = 1;
 *   next(): Option<number> {
 *     this.power *= 2;
 *     return Option.Some(this.power);
 *   }
 * }
 * new Powers().select((n) => n > 10).take(3).toArray(); // => [16, 32, 64]
 * ```
 */
export abstract class Iter<T> implements Iterable<T>, Disposable {
  /**
   * An Iter over any iterable. An Iter is returned as it is.
   *
   * Arrays and typed arrays aren't copied, and are read from the back without buffering. Closing
   * the Iter calls a generator's `return`. Panics if `items` isn't iterable.
   *
   * @example
   * ```ts
   * import { Iter } from '@inko-ts/iter';
   *
   * Iter.from(new Set(['a', 'b'])).next(); // => Some("a")
   * ```
   */
  static from<T>(items: Iterable<T>): Iter<T> {
    return asIter(items) ?? wrap(open(items));
  }

  /**
   * An Iter over `get(0)` to `get(size - 1)`, which is read from the back without buffering.
   *
   * For a collection that may change meanwhile, pass a function that returns its present size.
   * Panics if `size` is negative or fractional.
   *
   * @example
   * ```ts
   * import { Iter } from '@inko-ts/iter';
   *
   * Iter.indexed(3, (index) => 'abc'.charCodeAt(index)).nextBack(); // => Some(99)
   * ```
   */
  static indexed<T>(size: number | (() => number), get: (index: number) => T): Iter<T> {
    if (typeof size === 'function') return wrap(new IndexedCursor(size, get));
    checkSize(size, 'the size');
    return wrap(new IndexedCursor(() => size, get));
  }

  /** An Iter without items. */
  static empty<T = never>(): Iter<T> {
    return wrap<T>(EMPTY);
  }

  /** An Iter whose only item is `item`. */
  static once<T>(item: T): Iter<T> {
    return wrap(new ArrayCursor([item]));
  }

  /** The same `item`, `count` times or else for ever. Panics if `count` is negative or fractional. */
  static repeat<T>(item: T, count?: number): Iter<T> {
    if (count === undefined) return Iter.generate(() => item);
    checkSize(count, 'the count');
    return Iter.indexed(count, () => item);
  }

  /**
   * What `block` returns each time it is called, for ever.
   *
   * @example
   * ```ts
   * import { Iter } from '@inko-ts/iter';
   *
   * let id = 0;
   * Iter.generate(() => ++id).take(3).toArray(); // => [1, 2, 3]
   * ```
   */
  static generate<T>(block: () => T): Iter<T>;
  /** What `block` returns in `count` calls. Panics if `count` is negative or fractional. */
  static generate<T>(count: number, block: () => T): Iter<T>;
  static generate<T>(first: number | (() => T), block?: () => T): Iter<T> {
    if (!block) return wrap(new EndlessCursor(first as () => T));
    checkSize(first as number, 'the count');
    return Iter.generate(block).take(first as number);
  }

  /** @internal */
  get [ITER](): this {
    return this;
  }

  /** Takes the next item, or returns `None` at the end. */
  abstract next(): Option<T>;

  /**
   * Takes the last item, or returns `None` if none remains. It can be mixed with `next`.
   *
   * Ranges, arrays and bytes need no buffer for this, and `map`, `select`, `selectMap`, `flatMap`,
   * `flatten`, `chain`, `peekable` and `reversed` add none. Any other Iter first reads all that
   * remains into one. Panics for an endless `repeat`, `generate` or `cycle`.
   *
   * @example
   * ```ts
   * import { Iter } from '@inko-ts/iter';
   *
   * const letters = Iter.from(['a', 'b', 'c']);
   * letters.nextBack(); // => Some("c")
   * letters.toArray(); // => ['a', 'b']
   * ```
   */
  nextBack(): Option<T> {
    return toOption(bufferOf(this).pullBack());
  }

  /**
   * Ends the Iter and releases its sources. Closing twice is harmless.
   *
   * In a subclass it does nothing unless it is overridden.
   */
  close(): void {}

  /** Calls `close` at the end of a `using` block. */
  [Symbol.dispose](): void {
    this.close();
  }

  /** Lets `for…of` and spreads read the items. Leaving a loop early closes the Iter. */
  [Symbol.iterator](): IterableIterator<T> {
    return new NativeIterator(this);
  }

  /** This Iter itself. */
  intoIter(): this {
    return this;
  }

  /** What `block` returns for each item. */
  map<U>(block: (item: T) => U): Iter<U> {
    return wrap(pipeline.map(cursorOf(this), block));
  }

  /** The items that pass a type guard, with their type narrowed. */
  select<U extends T>(predicate: (item: T) => item is U): Iter<U>;
  /** The items that pass `predicate`. */
  select(predicate: (item: T) => boolean): Iter<T>;
  select(predicate: (item: T) => boolean): Iter<T> {
    return wrap(pipeline.select(cursorOf(this), predicate));
  }

  /**
   * The value of each `Some` that `block` returns.
   *
   * @example
   * ```ts
   * import { Option } from '@inko-ts/core';
   * import { Iter } from '@inko-ts/iter';
   *
   * const ages = new Map([['ada', 36]]);
   * Iter.from(['ada', 'bob']).selectMap((name) => Option.from(ages.get(name))).toArray(); // => [36]
   * ```
   */
  selectMap<O extends Option<unknown>>(block: (item: T) => O): Iter<SomeOf<O>> {
    return wrap(pipeline.selectMap(cursorOf(this), block) as Cursor<SomeOf<O>>);
  }

  /**
   * The items of each Iter or iterable that `block` returns. Each is closed when it runs out.
   *
   * @example
   * ```ts
   * import { Iter } from '@inko-ts/iter';
   *
   * Iter.from(['a b', 'c']).flatMap((line) => line.split(' ')).toArray(); // => ['a', 'b', 'c']
   * ```
   */
  flatMap<U>(block: (item: T) => Iterable<U>): Iter<U> {
    return wrap(new FlattenCursor(pipeline.map(cursorOf(this), (item) => open(block(item)))));
  }

  /** Replaces each item that is iterable, a string included, with its items, one level deep. */
  flatten<U>(this: Iter<U>): Iter<U extends Iterable<infer Inner> ? Inner : U> {
    return this.flatMap((item) => (isIterable(item) ? item : [item])) as Iter<never>;
  }

  /** Pairs of an index, counted from zero, and an item. */
  withIndex(): Iter<[index: number, item: T]> {
    return wrap(pipeline.withIndex(cursorOf(this)));
  }

  /** These items and then those of `other`. */
  chain<U = T>(other: Iterable<U>): Iter<T | U> {
    return wrap(new ChainCursor<T | U>(cursorOf(this), open(other)));
  }

  /**
   * Pairs of an item from here and one from `other`, until either ends.
   *
   * This Iter is read first, so if `other` is shorter, one item is taken that finds no partner.
   *
   * @example
   * ```ts
   * import { Iter } from '@inko-ts/iter';
   *
   * Iter.from([1, 2]).zip('abc').toArray(); // => [[1, 'a'], [2, 'b']]
   * ```
   */
  zip<U>(other: Iterable<U>): Iter<[T, U]> {
    return wrap(pipeline.zip(cursorOf(this), open(other)));
  }

  /** All but the first `count` items, or all if it is negative. Panics unless it is an integer. */
  skip(count: number): Iter<T> {
    checkInteger(count, 'the count');
    return wrap(pipeline.skip(cursorOf(this), Math.max(count, 0)));
  }

  /**
   * At most `count` items, and none if it is negative. The rest stay in this Iter, which is left open.
   *
   * Panics unless `count` is an integer.
   */
  take(count: number): Iter<T> {
    checkInteger(count, 'the count');
    return wrap(pipeline.take(cursorOf(this), count));
  }

  /** The items from the first that fails `predicate` onwards. */
  skipWhile(predicate: (item: T) => boolean): Iter<T> {
    return wrap(pipeline.skipWhile(cursorOf(this), predicate));
  }

  /** The items before the first that fails a type guard, with their type narrowed. */
  takeWhile<U extends T>(predicate: (item: T) => item is U): Iter<U>;
  /** The items before the first that fails `predicate`. That one is taken and dropped. */
  takeWhile(predicate: (item: T) => boolean): Iter<T>;
  takeWhile(predicate: (item: T) => boolean): Iter<T> {
    return wrap(pipeline.takeWhile(cursorOf(this), predicate));
  }

  /** The first of every `size` items. Panics unless `size` is a positive integer. */
  step(size: number): Iter<T> {
    checkPositive(size, 'the step size');
    return wrap(pipeline.step(cursorOf(this), size));
  }

  /**
   * The items in arrays of `size`. The last array may be shorter.
   *
   * Panics unless `size` is a positive integer.
   *
   * @example
   * ```ts
   * import { Iter } from '@inko-ts/iter';
   *
   * Iter.from([1, 2, 3]).chunks(2).toArray(); // => [[1, 2], [3]]
   * ```
   */
  chunks(size: number): Iter<T[]> {
    checkPositive(size, 'the chunk size');
    return wrap(new ChunksCursor(cursorOf(this), size));
  }

  /**
   * Every run of `size` neighbours, each in a new array. Fewer items than that give none.
   *
   * Panics unless `size` is a positive integer.
   *
   * @example
   * ```ts
   * import { Iter } from '@inko-ts/iter';
   *
   * Iter.from([1, 2, 3]).windows(2).toArray(); // => [[1, 2], [2, 3]]
   * ```
   */
  windows(size: number): Iter<T[]> {
    checkPositive(size, 'the window size');
    return wrap(new WindowsCursor(cursorOf(this), size));
  }

  /** The items with `separator` between each two. */
  intersperse<U = T>(separator: U): Iter<T | U> {
    return this.intersperseWith(() => separator);
  }

  /** The items with what `separator` returns between each two. */
  intersperseWith<U = T>(separator: () => U): Iter<T | U> {
    return wrap(new IntersperseCursor(cursorOf(this), separator));
  }

  /** The items over and over, unless there are none. It keeps them all in memory. */
  cycle(): Iter<T> {
    return wrap(new CycleCursor(cursorOf(this)));
  }

  /** The items from last to first. `nextBack` says when that needs a buffer. */
  reversed(): Iter<T> {
    return wrap(reverse(cursorOf(this)));
  }

  /** An Iter that can show an item without taking it. */
  peekable(): Peekable<T> {
    return new Peekable(new PeekCursor(cursorOf(this)));
  }

  /** The first item that passes a type guard, with its type narrowed. */
  find<U extends T>(predicate: (item: T) => item is U): Option<U>;
  /**
   * The first item that passes `predicate`. The items after it can still be read.
   *
   * @example
   * ```ts
   * import { Iter } from '@inko-ts/iter';
   *
   * const numbers = Iter.from([1, 4, 5]);
   * numbers.find((n) => n % 2 === 0); // => Some(4)
   * numbers.next(); // => Some(5)
   * ```
   */
  find(predicate: (item: T) => boolean): Option<T>;
  find(predicate: (item: T) => boolean): Option<T> {
    const cursor = cursorOf(this);
    for (let item = cursor.pull(); item !== NO_ITEM; item = cursor.pull()) {
      if (predicate(item)) return Option.Some(item);
    }
    return Option.None;
  }

  /** The first `Some` that `block` returns. The items after that one can still be read. */
  findMap<O extends Option<unknown>>(block: (item: T) => O): Option<SomeOf<O>> {
    return this.selectMap(block).next();
  }

  /** How many items come before the first that passes. Those after it can still be read. */
  position(predicate: (item: T) => boolean): Option<number> {
    let index = -1;
    return this.find((item) => {
      index++;
      return predicate(item);
    }).map(() => index);
  }

  /** Whether some item passes `predicate`. The items after that one can still be read. */
  any(predicate: (item: T) => boolean): boolean {
    return this.find(predicate).isSome();
  }

  /** Whether no item fails `predicate`. The items after one that does can still be read. */
  all(predicate: (item: T) => boolean): boolean {
    return !this.any((item) => !predicate(item));
  }

  /**
   * Combines the items into one value, beginning with `start`.
   *
   * @example
   * ```ts
   * import { Iter } from '@inko-ts/iter';
   *
   * Iter.from(['a', 'bc']).reduce(0, (total, text) => total + text.length); // => 3
   * ```
   */
  reduce<A>(start: A, block: (total: A, item: T) => A): A {
    return cursorOf(this).fold(start, block);
  }

  /**
   * Like `reduce`, but stops at the first `Error`. The items after that one can still be read.
   *
   * @example
   * ```ts
   * import { Result } from '@inko-ts/core';
   * import { Iter } from '@inko-ts/iter';
   *
   * const spend = (left: number, cost: number) =>
   *   cost <= left ? Result.Ok(left - cost) : Result.Error(cost);
   * Iter.from([4, 7, 1]).tryReduce(10, spend); // => Error(7)
   * ```
   */
  tryReduce<A, R extends Result<unknown, unknown>>(
    start: A,
    block: (total: A, item: T) => R & Result<A, unknown>,
  ): Result<A, ErrorOf<R>> {
    const cursor = cursorOf(this);
    let total = start;
    for (let item = cursor.pull(); item !== NO_ITEM; item = cursor.pull()) {
      const result: Result<A, unknown> = block(total, item);
      if (result.tag !== 'Ok') return result as Result<A, ErrorOf<R>>;
      total = result.value;
    }
    return Result.Ok(total);
  }

  /** Calls `block` with each item. */
  each(block: (item: T) => void): void {
    this.reduce<unknown>(undefined, (_, item) => block(item));
  }

  /** Calls `block` with each index, counted from zero, and item. */
  eachWithIndex(block: (index: number, item: T) => void): void {
    this.reduce(0, (index, item) => {
      block(index, item);
      return index + 1;
    });
  }

  /** Like `each`, but stops at the first `Error`. The items after that one can still be read. */
  tryEach<R extends Result<unknown, unknown>>(block: (item: T) => R): Result<void, ErrorOf<R>> {
    const result = this.tryReduce<unknown, R>(undefined, (_, item) => block(item));
    return result.isOk() ? Result.Ok(undefined) : result;
  }

  /** Reads every item for the side effects of doing so, and passes each to `block` if given. */
  consume(block?: (item: T) => void): void {
    this.each(block ?? itself);
  }

  /** Reads every item and returns how many there were. */
  count(): number {
    return this.reduce(0, (count) => count + 1);
  }

  /** Reads every item and returns the last. */
  last(): Option<T> {
    return toOption(this.reduce<T | typeof END>(NO_ITEM, (_, item) => item));
  }

  /** The items in a new array. */
  toArray(): T[] {
    return collect(cursorOf(this));
  }

  /** The items in a native `Set`. */
  toSet(): Set<T> {
    return this.reduce(new Set<T>(), (set, item) => set.add(item));
  }

  /** Pairs of a key and a value in a native `Map`. A key that comes again gets the later value. */
  toMap<K, V>(this: Iter<readonly [K, V]>): Map<K, V> {
    return new Map(this);
  }

  /** The items as text, each converted by `String`, with `separator` between each two. */
  join(separator = ''): string {
    return collect(pipeline.map(cursorOf(this), String)).join(separator);
  }

  /** The items that pass a type guard and those that fail it, with their types narrowed. */
  partition<U extends T>(predicate: (item: T) => item is U): [passed: U[], failed: Exclude<T, U>[]];
  /** The items that pass `predicate` and those that fail it. */
  partition(predicate: (item: T) => boolean): [passed: T[], failed: T[]];
  partition(predicate: (item: T) => boolean): [T[], T[]] {
    return this.reduce<[T[], T[]]>([[], []], (groups, item) => {
      groups[predicate(item) ? 0 : 1].push(item);
      return groups;
    });
  }

  /**
   * Adds the numbers to `start`, which is 0 unless given.
   *
   * Panics if all are safe integers and their sum isn't one, rather than round it.
   */
  sum(this: Iter<number>, start?: number): number;
  /** Adds the bigints to `start`, as in `sum(0n)`. */
  sum(this: Iter<bigint>, start: bigint): bigint;
  sum(this: Iter<unknown>, start: number | bigint = 0): number | bigint {
    return totals.sum(cursorOf(this), start);
  }

  /**
   * Multiplies `start`, which is 1 unless given, by the numbers.
   *
   * Panics if all are safe integers and their product isn't one, rather than round it.
   */
  product(this: Iter<number>, start?: number): number;
  /**
   * Multiplies `start` by the bigints.
   *
   * @example
   * ```ts
   * import { rangeInclusive } from '@inko-ts/iter';
   *
   * rangeInclusive(1, 20).iter().map(BigInt).product(1n); // => 2432902008176640000n
   * ```
   */
  product(this: Iter<bigint>, start: bigint): bigint;
  product(this: Iter<unknown>, start: number | bigint = 1): number | bigint {
    return totals.product(cursorOf(this), start);
  }

  /** The least item by core's `cmp`; of equals, the first. Panics if two can't be ordered. */
  min(): Option<T> {
    return this.minByKey(itself);
  }

  /** The greatest item by core's `cmp`; of equals, the first. Panics if two can't be ordered. */
  max(): Option<T> {
    return this.maxByKey(itself);
  }

  /** What `min` and `max` would return, in one pass. */
  minMax(): Option<[min: T, max: T]> {
    return this.minMaxByKey(itself);
  }

  /** Like `min`, but compares what `key` returns. It is called once for each item. */
  minByKey(key: (item: T) => unknown): Option<T> {
    return totals.extreme(cursorOf(this), key, -1);
  }

  /**
   * Like `max`, but compares what `key` returns. It is called once for each item.
   *
   * @example
   * ```ts
   * import { Iter } from '@inko-ts/iter';
   *
   * Iter.from(['fig', 'pear', 'plum']).maxByKey((name) => name.length); // => Some("pear")
   * ```
   */
  maxByKey(key: (item: T) => unknown): Option<T> {
    return totals.extreme(cursorOf(this), key, 1);
  }

  /** What `minByKey` and `maxByKey` would return, in one pass. */
  minMaxByKey(key: (item: T) => unknown): Option<[min: T, max: T]> {
    return totals.extremes(cursorOf(this), key);
  }
}

/**
 * An Iter that can show the item at either end without taking it. {@link Iter.peekable} makes one.
 *
 * @example
 * ```ts
 * import { Iter } from '@inko-ts/iter';
 *
 * const digits = Iter.from([1, 2, 3]).peekable();
 * digits.peek(); // => Some(1)
 * digits.peekBack(); // => Some(3)
 * digits.toArray(); // => [1, 2, 3]
 * ```
 */
export class Peekable<T> extends Iter<T> {
  /** @internal */
  readonly [CURSOR]: PeekCursor<T>;

  /** @internal */
  constructor(cursor: PeekCursor<T>) {
    super();
    this[CURSOR] = cursor;
  }

  /** What `next` will return. */
  peek(): Option<T> {
    return toOption(this[CURSOR].peek());
  }

  /** What `nextBack` will return. */
  peekBack(): Option<T> {
    return toOption(this[CURSOR].peekBack());
  }

  /** Takes the next item, or returns `None` at the end. */
  next(): Option<T> {
    return toOption(this[CURSOR].pull());
  }

  /** Takes the last item, or returns `None` if none remains. */
  override nextBack(): Option<T> {
    return toOption(this[CURSOR].pullBack());
  }

  /** Drops what was peeked at and closes the source. */
  override close(): void {
    this[CURSOR].close();
  }
}

/** The Iter that this package's sources and adapters return. */
class CursorIter<T> extends Iter<T> {
  readonly [CURSOR]: Cursor<T>;

  constructor(cursor: Cursor<T>) {
    super();
    this[CURSOR] = cursor;
  }

  next(): Option<T> {
    return toOption(this[CURSOR].pull());
  }

  override nextBack(): Option<T> {
    return toOption(this[CURSOR].pullBack());
  }

  override close(): void {
    this[CURSOR].close();
  }
}

/** @internal */
export function wrap<T>(cursor: Cursor<T>): Iter<T> {
  return new CursorIter(cursor);
}

function itself<T>(item: T): T {
  return item;
}
