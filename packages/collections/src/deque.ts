import { clone, Option, type OutOfBounds, Result } from '@inko-ts/core';
import { checkInteger } from '@inko-ts/core/internal';
import { Iter } from '@inko-ts/iter';
import { checkArraySize, isIndex, outOfBounds } from './bounds.js';
import { KIND, Sequence, setStore } from './collection.js';

/** A buffer whose `size` values start at `head` and may wrap around its end. */
class Ring<T> {
  head = 0;
  size = 0;

  constructor(public buffer: (T | undefined)[]) {}

  /** Where in the buffer the value at `index` lies. */
  locate(index: number): number {
    const at = this.head + index;
    return at < this.buffer.length ? at : at - this.buffer.length;
  }

  get(index: number): T {
    return this.buffer[this.locate(index)] as T;
  }

  /** Returns the value at `index`, and lets go of it so that it can be collected. */
  take(index: number): T {
    const at = this.locate(index);
    const value = this.buffer[at] as T;
    this.buffer[at] = undefined;
    return value;
  }

  grow(extra: number): void {
    const capacity = this.buffer.length + Math.max(this.buffer.length, extra);
    checkArraySize(capacity, 'the capacity');
    const buffer = new Array<T>(capacity);
    for (let index = 0; index < this.size; index++) buffer[index] = this.get(index);
    this.buffer = buffer;
    this.head = 0;
  }
}

/**
 * A double-ended queue: a ring buffer that adds and removes at either end in constant time.
 *
 * An iterator counts from the front, as an array's does, so it sees values pushed to the back, and
 * changes at the front shift what it has yet to see.
 *
 * @example
 * ```ts
 * import { Deque } from '@inko-ts/collections';
 *
 * const queue = Deque.from([2, 3]);
 * queue.pushFront(1);
 * queue.popBack(); // => Some(3)
 * queue.toArray(); // => [1, 2]
 * ```
 */
export class Deque<T> extends Sequence<T> {
  declare private readonly store: Ring<T>;

  private constructor(capacity: number) {
    super();
    setStore(this, new Ring(new Array(capacity)));
  }

  /** An empty deque. */
  static new<T>(): Deque<T> {
    return new Deque(0);
  }

  /**
   * An empty deque with room for `capacity` values.
   *
   * Panics if `capacity` is negative, fractional or more than an array can hold.
   */
  static withCapacity<T>(capacity: number): Deque<T> {
    checkArraySize(capacity, 'the capacity');
    return new Deque(capacity);
  }

  /** A deque of the values in an array or any other iterable, the first at the front. */
  static from<T>(values: Iterable<T>): Deque<T> {
    const deque = new Deque<T>(0);
    for (const value of values) deque.pushBack(value);
    return deque;
  }

  /** @internal */
  get [KIND](): string {
    return 'Deque';
  }

  /** The number of values. */
  get size(): number {
    return this.store.size;
  }

  /** How many values fit before the deque must grow. */
  get capacity(): number {
    return this.store.buffer.length;
  }

  /** Adds a value at the front. */
  pushFront(value: T): void {
    const ring = this.store;
    if (ring.size === ring.buffer.length) ring.grow(1);
    ring.head = (ring.head || ring.buffer.length) - 1;
    ring.buffer[ring.head] = value;
    ring.size++;
  }

  /** Adds a value at the back. */
  pushBack(value: T): void {
    const ring = this.store;
    if (ring.size === ring.buffer.length) ring.grow(1);
    ring.buffer[ring.locate(ring.size++)] = value;
  }

  /** Removes and returns the value at the front, if there is one. */
  popFront(): Option<T> {
    const ring = this.store;
    if (ring.size === 0) return Option.None;
    const value = ring.take(0);
    ring.head = ring.locate(1);
    ring.size--;
    return Option.Some(value);
  }

  /** Removes and returns the value at the back, if there is one. */
  popBack(): Option<T> {
    const ring = this.store;
    return ring.size === 0 ? Option.None : Option.Some(ring.take(--ring.size));
  }

  /** The value at the front, if there is one. */
  first(): Option<T> {
    return this.get(0).ok();
  }

  /** The value at the back, if there is one. */
  last(): Option<T> {
    return this.get(this.size - 1).ok();
  }

  /**
   * The value at `index`, counted from the front, or an `OutOfBounds` error.
   *
   * Panics if `index` isn't an integer.
   */
  get(index: number): Result<T, OutOfBounds> {
    const ring = this.store;
    return isIndex(index, ring.size) ? Result.Ok(ring.get(index)) : outOfBounds(index, ring.size);
  }

  /**
   * Makes room for at least `size` more values. A negative size does nothing.
   *
   * Panics if `size` isn't an integer, or if an array can't hold that many.
   */
  reserve(size: number): void {
    checkInteger(size, 'the size');
    if (size > this.capacity - this.size) this.store.grow(size);
  }

  /** Removes every value, and keeps the capacity. */
  clear(): void {
    const ring = this.store;
    while (ring.size > 0) ring.take(--ring.size);
  }

  /** The values, from front to back. */
  iter(): Iter<T> {
    const ring = this.store;
    return Iter.indexed(
      () => ring.size,
      (index) => ring.get(index),
    );
  }

  /** A deque with a deep copy of each value. */
  clone(): Deque<T> {
    return Deque.from(this.iter().map(clone));
  }
}
