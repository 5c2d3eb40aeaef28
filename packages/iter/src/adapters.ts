// The adapters that hold items back or produce more than they read, so can't join a pipeline.
import { Cursor, closeAll, EMPTY, END, ForwardCursor, type Pulled } from './cursor.js';
import { panicEndless } from './sources.js';

const NO_ITEM: typeof END = END;

/** An adapter of one source that can only advance. */
abstract class ForwardAdapter<T, U> extends ForwardCursor<U> {
  constructor(protected readonly source: Cursor<T>) {
    super();
  }

  protected release(): void {
    this.source.close();
  }

  /** Adds items to `items` until it has `size`, or the source ends. */
  protected fill(items: T[], size: number): void {
    while (items.length < size) {
      const item = this.source.pull();
      if (item === NO_ITEM) return;
      items.push(item);
    }
  }
}

/** Groups of `size` items, of which the last may be short. */
export class ChunksCursor<T> extends ForwardAdapter<T, T[]> {
  private chunk: T[] = [];

  constructor(
    source: Cursor<T>,
    private readonly size: number,
  ) {
    super(source);
  }

  protected advance(): Pulled<T[]> {
    const { chunk } = this;
    this.fill(chunk, this.size);
    if (chunk.length === 0) return NO_ITEM;
    this.chunk = [];
    return chunk;
  }
}

/** Each run of `size` neighbours. */
export class WindowsCursor<T> extends ForwardAdapter<T, T[]> {
  private window: T[] = [];

  constructor(
    source: Cursor<T>,
    private readonly size: number,
  ) {
    super(source);
  }

  protected advance(): Pulled<T[]> {
    const { window } = this;
    this.fill(window, this.size);
    if (window.length < this.size) return NO_ITEM;
    this.window = window.slice(1);
    return window;
  }
}

/** The items with a separator between each two. */
export class IntersperseCursor<T, U> extends ForwardAdapter<T, T | U> {
  private started = false;
  /** The item that follows the separator last returned. */
  private held: Pulled<T> = NO_ITEM;

  constructor(
    source: Cursor<T>,
    private readonly separator: () => U,
  ) {
    super(source);
  }

  protected advance(): Pulled<T | U> {
    const { held, separator } = this;
    if (held !== NO_ITEM) {
      this.held = NO_ITEM;
      return held;
    }
    const item = this.source.pull();
    if (item === NO_ITEM) return NO_ITEM;
    if (!this.started) {
      this.started = true;
      return item;
    }
    this.held = item;
    return separator();
  }
}

/** The items, and then the same items again for ever. */
export class CycleCursor<T> extends Cursor<T> {
  private seen: T[] = [];
  /** The position in `seen`, or -1 while the source lasts. */
  private index = -1;

  constructor(private readonly source: Cursor<T>) {
    super();
  }

  pull(): Pulled<T> {
    const { seen } = this;
    if (this.index < 0) {
      const item = this.source.pull();
      if (item !== NO_ITEM) {
        seen.push(item);
        return item;
      }
    }
    if (seen.length === 0) return NO_ITEM;
    this.index = (this.index + 1) % seen.length;
    return seen[this.index];
  }

  pullBack(): Pulled<T> {
    return this.pull() === NO_ITEM ? NO_ITEM : panicEndless();
  }

  close(): void {
    this.seen = [];
    this.source.close();
  }
}

/** The items of each cursor that `source` produces. Each is closed when it runs out. */
export class FlattenCursor<T> extends Cursor<T> {
  private front: Cursor<T> = EMPTY;
  private back: Cursor<T> = EMPTY;

  constructor(private readonly source: Cursor<Cursor<T>>) {
    super();
  }

  pull(): Pulled<T> {
    for (;;) {
      const item = this.front.pull();
      if (item !== NO_ITEM) return item;
      this.front.close();
      const inner = this.source.pull();
      if (inner === NO_ITEM) return pullOrClose(this.back, this.back.pull());
      this.front = inner;
    }
  }

  pullBack(): Pulled<T> {
    for (;;) {
      const item = this.back.pullBack();
      if (item !== NO_ITEM) return item;
      this.back.close();
      const inner = this.source.pullBack();
      if (inner === NO_ITEM) return pullOrClose(this.front, this.front.pullBack());
      this.back = inner;
    }
  }

  close(): void {
    closeAll([this.front, this.back, this.source]);
  }
}

function pullOrClose<T>(cursor: Cursor<T>, item: Pulled<T>): Pulled<T> {
  if (item === NO_ITEM) cursor.close();
  return item;
}

/** The same items with the two ends swapped. */
class ReversedCursor<T> extends Cursor<T> {
  constructor(readonly unreversed: Cursor<T>) {
    super();
  }

  pull(): Pulled<T> {
    return this.unreversed.pullBack();
  }

  pullBack(): Pulled<T> {
    return this.unreversed.pull();
  }

  close(): void {
    this.unreversed.close();
  }
}

/** Swaps the two ends of `source`. */
export function reverse<T>(source: Cursor<T>): Cursor<T> {
  return (source as Partial<ReversedCursor<T>>).unreversed ?? new ReversedCursor(source);
}

/** Holds up to one item at each end, so that it can be seen before it is taken. */
export class PeekCursor<T> extends Cursor<T> {
  private front: Pulled<T> = NO_ITEM;
  private back: Pulled<T> = NO_ITEM;
  /** Whether `front` is the answer to the next `pull`, even if that is the end. */
  private peeked = false;

  constructor(private readonly source: Cursor<T>) {
    super();
  }

  peek(): Pulled<T> {
    this.front = this.pull();
    this.peeked = true;
    return this.front;
  }

  peekBack(): Pulled<T> {
    this.back = this.pullBack();
    return this.back;
  }

  pull(): Pulled<T> {
    if (this.peeked) return this.takeFront();
    const item = this.source.pull();
    return item === NO_ITEM ? this.takeBack() : item;
  }

  pullBack(): Pulled<T> {
    if (this.back !== NO_ITEM) return this.takeBack();
    const item = this.source.pullBack();
    return item === NO_ITEM ? this.takeFront() : item;
  }

  close(): void {
    this.takeFront();
    this.takeBack();
    this.source.close();
  }

  private takeFront(): Pulled<T> {
    const { front } = this;
    this.front = NO_ITEM;
    this.peeked = false;
    return front;
  }

  private takeBack(): Pulled<T> {
    const { back } = this;
    this.back = NO_ITEM;
    return back;
  }
}
