// Cursors do the work behind an Iter. They hand over bare items rather than Options, and they don't
// extend Iter, so no module imports in a cycle and no internal name can clash with a subclass's.

import { Option } from '@inko-ts/core';
import { BATCH_SIZE, joinBatches } from '@inko-ts/core/internal';

/** What a cursor returns in place of an item when it has none. Users never see it. */
export const END: unique symbol = /* @__PURE__ */ Symbol('end');

/** An item, or the lack of one. */
export type Pulled<T> = T | typeof END;

// An imported or exported binding is a property load in the CommonJS build.
const NO_ITEM: typeof END = END;

/** A position in a sequence that can be read from both ends. */
export abstract class Cursor<T> {
  /** Takes the first item that remains. */
  abstract pull(): Pulled<T>;

  /** Takes the last item that remains. */
  abstract pullBack(): Pulled<T>;

  /** Releases the source. Afterwards there are no items, and closing again does nothing. */
  abstract close(): void;

  /** Combines all the items that remain. */
  fold<A>(total: A, block: (total: A, item: T) => A): A {
    for (let item = this.pull(); item !== NO_ITEM; item = this.pull()) total = block(total, item);
    return total;
  }
}

/** A cursor over an array. It follows changes of length until it is first read from the back. */
export class ArrayCursor<T> extends Cursor<T> {
  private front = 0;
  /** The index after the last item, or -1 while that is the array's length. */
  private back = -1;

  constructor(private items: ArrayLike<T>) {
    super();
  }

  /** Whether no item remains. */
  isEmpty(): boolean {
    return this.front >= this.items.length || this.front === this.back;
  }

  /** Takes the first item, which must be there. */
  shift(): T {
    return this.items[this.front++];
  }

  pull(): Pulled<T> {
    return this.isEmpty() ? NO_ITEM : this.shift();
  }

  pullBack(): Pulled<T> {
    const { length } = this.items;
    const back = this.back < 0 ? length : Math.min(this.back, length);
    if (back <= this.front) return NO_ITEM;
    this.back = back - 1;
    return this.items[back - 1];
  }

  close(): void {
    this.items = [];
  }
}

/** A cursor without items. */
export const EMPTY: Cursor<never> = /* @__PURE__ */ new ArrayCursor<never>([]);

/** A cursor that can only advance. To be read from the back, it buffers all that remains. */
export abstract class ForwardCursor<T> extends Cursor<T> {
  private buffer: Cursor<T> | undefined = undefined;
  private closed = false;

  /** Produces the next item. */
  protected abstract advance(): Pulled<T>;

  /** Releases the source. It is called at most once. */
  protected abstract release(): void;

  pull(): Pulled<T> {
    return this.buffer === undefined ? this.advance() : this.buffer.pull();
  }

  pullBack(): Pulled<T> {
    this.buffer ??= new ArrayCursor(collect(this));
    return this.buffer.pullBack();
  }

  close(): void {
    if (this.closed) return;
    this.closed = true;
    this.buffer = EMPTY;
    this.release();
  }
}

/** All the items that remain in `cursor`. */
export function collect<T>(cursor: Cursor<T>): T[] {
  const full: T[][] = [];
  const limit = BATCH_SIZE;
  const last = cursor.fold<T[]>([], (batch, item) => {
    if (batch.push(item) < limit) return batch;
    full.push(batch);
    return [];
  });
  return joinBatches(full, last);
}

/** Closes every cursor, even if one throws, and then throws the first exception. */
export function closeAll(cursors: Iterable<Cursor<unknown>>): void {
  const thrown: unknown[] = [];
  for (const cursor of cursors) {
    try {
      cursor.close();
    } catch (error) {
      thrown.push(error);
    }
  }
  if (thrown.length > 0) throw thrown[0];
}

const { Some, None } = Option;

/** What a cursor returned, as an Option. */
export function toOption<T>(item: Pulled<T>): Option<T> {
  return item === NO_ITEM ? None : Some(item);
}

/** An Option, as a cursor would return it. */
export function fromOption<T>(option: Option<T>): Pulled<T> {
  return option.tag === 'Some' ? option.value : NO_ITEM;
}
