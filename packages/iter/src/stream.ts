import { Option } from '@inko-ts/core';
import { Iter } from './iter.js';

/**
 * An Iter that gets its items from a function.
 *
 * @example
 * ```ts
 * import { Option } from '@inko-ts/core';
 * import { Stream } from '@inko-ts/iter';
 *
 * const stack = ['a', 'b'];
 * Stream.new(() => Option.from(stack.pop())).toArray(); // => ['b', 'a']
 * ```
 */
export class Stream<T> extends Iter<T> {
  private produce: (() => Option<T>) | undefined;
  private readonly release: (() => void) | undefined;

  /** @internal */
  constructor(next: () => Option<T>, close?: () => void) {
    super();
    this.produce = next;
    this.release = close;
  }

  /** An Iter that calls `next` for each item, and `close` the first time that it is closed. */
  static new<T>(next: () => Option<T>, close?: () => void): Stream<T> {
    return new Stream(next, close);
  }

  /** What the function returns, or `None` once the Stream is closed. */
  next(): Option<T> {
    const { produce } = this;
    return produce === undefined ? Option.None : produce();
  }

  /** Ends the Stream and calls its `close` function. Closing twice is harmless. */
  override close(): void {
    const { produce, release } = this;
    this.produce = undefined;
    if (produce) release?.();
  }
}
