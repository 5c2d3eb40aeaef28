// The cursors that a sequence starts from.
import { type Option, panic } from '@inko-ts/core';
import { Cursor, END, ForwardCursor, fromOption, type Pulled } from './cursor.js';

const NO_ITEM: typeof END = END;

/** The integers from `first` to `last`, both included, which are a multiple of `step` apart. */
export class RangeCursor extends Cursor<number> {
  constructor(
    private first: number,
    private last: number,
    private readonly step: number,
  ) {
    super();
  }

  pull(): Pulled<number> {
    const { first } = this;
    if (first > this.last) return NO_ITEM;
    this.first = first + this.step;
    return first;
  }

  pullBack(): Pulled<number> {
    const { last } = this;
    if (this.first > last) return NO_ITEM;
    this.last = last - this.step;
    return last;
  }

  close(): void {
    this.first = 1;
    this.last = 0;
  }
}

/** A cursor over a collection. It follows changes of size until it is first read from the back. */
export class IndexedCursor<T> extends Cursor<T> {
  private front = 0;
  private back = Number.POSITIVE_INFINITY;

  constructor(
    private readonly size: () => number,
    private readonly get: (index: number) => T,
  ) {
    super();
  }

  pull(): Pulled<T> {
    const { size, get, front } = this;
    if (front >= this.back || front >= size()) return NO_ITEM;
    this.front = front + 1;
    return get(front);
  }

  pullBack(): Pulled<T> {
    const { size, get, front } = this;
    if (front >= this.back) return NO_ITEM;
    const back = Math.min(this.back, size());
    if (front >= back) return NO_ITEM;
    this.back = back - 1;
    return get(back - 1);
  }

  close(): void {
    this.back = 0;
  }
}

/** Stops an attempt to buffer a sequence that is known never to end. */
export function panicEndless(): never {
  return panic("an endless Iter can't be read from the back");
}

/** Calls a function for each item, for ever. */
export class EndlessCursor<T> extends Cursor<T> {
  constructor(private block: (() => T) | undefined) {
    super();
  }

  pull(): Pulled<T> {
    const { block } = this;
    return block === undefined ? NO_ITEM : block();
  }

  pullBack(): Pulled<T> {
    return this.block === undefined ? NO_ITEM : panicEndless();
  }

  close(): void {
    this.block = undefined;
  }
}

/** Reads a JavaScript iterator. As in `for…of`, one that has finished is never called again. */
export class IteratorCursor<T> extends ForwardCursor<T> {
  constructor(private iterator: Iterator<T> | undefined) {
    super();
  }

  protected advance(): Pulled<T> {
    if (this.iterator === undefined) return NO_ITEM;
    const step = this.iterator.next();
    if (!step.done) return step.value;
    this.iterator = undefined;
    return NO_ITEM;
  }

  protected release(): void {
    this.iterator?.return?.();
  }
}

/** The methods through which a subclass of Iter, or an Iter of another copy of the library, is read. */
interface OptionSource<T> {
  next(): Option<T>;
  nextBack(): Option<T>;
  close(): void;
}

/** Reads an Iter that has no cursor of its own. */
export class OptionCursor<T> extends Cursor<T> {
  constructor(private source: OptionSource<T> | undefined) {
    super();
  }

  pull(): Pulled<T> {
    return this.source === undefined ? NO_ITEM : fromOption(this.source.next());
  }

  pullBack(): Pulled<T> {
    return this.source === undefined ? NO_ITEM : fromOption(this.source.nextBack());
  }

  close(): void {
    const { source } = this;
    this.source = undefined;
    source?.close();
  }
}
