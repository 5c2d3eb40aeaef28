// The bridges between Iters, cursors and JavaScript's own iterators.
import { fmt, panic } from '@inko-ts/core';
import { ArrayCursor, type Cursor, collect, END, toOption } from './cursor.js';
import type { Iter } from './iter.js';
import { IteratorCursor, OptionCursor } from './sources.js';

const NO_ITEM: typeof END = END;

/** Where an Iter, or an iterator made from one, keeps that Iter. Every copy of the library agrees. */
export const ITER: unique symbol = /* @__PURE__ */ Symbol.for('inko-ts.iter');

/** Where an Iter keeps its cursor. It isn't registered, since each copy has its own `END`. */
export const CURSOR: unique symbol = /* @__PURE__ */ Symbol('cursor');

interface Marked<T> {
  readonly [ITER]?: Iter<T>;
  readonly [CURSOR]?: Cursor<T>;
}

/** The cursor that reads `iter`. */
export function cursorOf<T>(iter: Iter<T>): Cursor<T> {
  return (iter as Marked<T>)[CURSOR] ?? new OptionCursor(iter);
}

/** Whether `for…of` accepts `value`. */
export function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof (value as Iterable<unknown> | undefined)?.[Symbol.iterator] === 'function';
}

/** The Iter that `items` is, if it is one. */
export function asIter<T>(items: Iterable<T>): Iter<T> | undefined {
  return (items as Marked<T> | undefined)?.[ITER];
}

/** A cursor over any iterable, which reads from the back without buffering where that is possible. */
export function open<T>(items: Iterable<T>): Cursor<T> {
  if (Array.isArray(items)) return new ArrayCursor(items);
  if (!isIterable(items)) panic(`an Iter or an iterable is expected, but ${fmt(items)} is found`);
  if (ArrayBuffer.isView(items)) return new ArrayCursor(items as unknown as ArrayLike<T>);
  const iterator = asIter(items) ?? items[Symbol.iterator]();
  const iter = (iterator as Marked<T>)[ITER];
  return iter ? cursorOf(iter) : new IteratorCursor(iterator as Iterator<T>);
}

/** What `for…of` reads an Iter through. */
export class NativeIterator<T> implements IterableIterator<T> {
  readonly [ITER]: Iter<T>;
  private readonly cursor: Cursor<T>;

  constructor(iter: Iter<T>) {
    this[ITER] = iter;
    this.cursor = cursorOf(iter);
  }

  next(): IteratorResult<T, undefined> {
    const item = this.cursor.pull();
    const done = item === NO_ITEM;
    // One object literal, rather than one for each case, lets the engine optimise it away.
    return { done, value: done ? undefined : item } as IteratorResult<T, undefined>;
  }

  return(): IteratorResult<T, undefined> {
    this.cursor.close();
    return { done: true, value: undefined };
  }

  [Symbol.iterator](): this {
    return this;
  }
}

const buffers = /* @__PURE__ */ new WeakMap<object, Cursor<unknown>>();

/**
 * The buffer that holds what remains of an Iter that only has `next`.
 *
 * Filling it exhausts that `next`, so the instance gets a `next` that reads the buffer instead and
 * a `close` that also empties it.
 */
export function bufferOf<T>(iter: Iter<T>): Cursor<T> {
  const known = buffers.get(iter);
  if (known) return known as Cursor<T>;
  const buffer = new ArrayCursor(collect(cursorOf(iter)));
  const closeSource = iter.close;
  const close = () => {
    buffer.close();
    closeSource.call(iter);
  };
  Object.defineProperties(iter, {
    next: { value: () => toOption(buffer.pull()), configurable: true, writable: true },
    close: { value: close, configurable: true, writable: true },
  });
  buffers.set(iter, buffer);
  return buffer;
}
