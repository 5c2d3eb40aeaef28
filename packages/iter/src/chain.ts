import { Cursor, closeAll, EMPTY, END, type Pulled } from './cursor.js';

const NO_ITEM: typeof END = END;

/**
 * One sequence after another. Chains of chains form a tree, which is walked without recursion, so
 * that `all = all.chain(more)` in a loop costs constant time for each part and no stack.
 */
export class ChainCursor<T> extends Cursor<T> {
  /** The part being read from the front, and all that follows it. */
  private current: Cursor<T>;
  private rest: Cursor<T>;
  /** The parts not yet finished from the back. Both ends share the parts, so no item comes twice. */
  private unfinished: Cursor<T>[] | undefined = undefined;
  /** A finished part is kept, since only `close` may close it: it can be a `take` of a later one. */
  readonly parts: readonly [Cursor<T>, Cursor<T>];

  constructor(first: Cursor<T>, second: Cursor<T>) {
    super();
    this.current = first;
    this.rest = second;
    this.parts = [first, second];
  }

  pull(): Pulled<T> {
    for (;;) {
      const { current, rest } = this;
      if (isChain(current)) {
        // (a, b), c becomes a, (b, c).
        this.current = current.current;
        this.rest = concat(current.rest, rest);
        continue;
      }
      const item = current.pull();
      if (item !== NO_ITEM || rest === EMPTY) return item;
      this.current = rest;
      this.rest = EMPTY;
    }
  }

  pullBack(): Pulled<T> {
    this.unfinished ??= [this.current, this.rest];
    const stack = this.unfinished;
    for (let part = stack.at(-1); part; part = stack.at(-1)) {
      if (isChain(part)) stack.splice(-1, 1, part.current, part.rest);
      else {
        const item = part.pullBack();
        if (item !== NO_ITEM) return item;
        stack.pop();
      }
    }
    return NO_ITEM;
  }

  close(): void {
    const leaves: Cursor<T>[] = [];
    const stack: Cursor<T>[] = [this];
    for (let part = stack.pop(); part; part = stack.pop()) {
      if (isChain(part)) stack.push(part.parts[1], part.parts[0]);
      else leaves.push(part);
    }
    closeAll(leaves);
  }
}

function isChain<T>(cursor: Cursor<T>): cursor is ChainCursor<T> {
  return (cursor as Partial<ChainCursor<T>>).parts !== undefined;
}

function concat<T>(first: Cursor<T>, second: Cursor<T>): Cursor<T> {
  if (first === EMPTY) return second;
  return second === EMPTY ? first : new ChainCursor(first, second);
}
