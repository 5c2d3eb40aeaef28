// The adapters that turn one item into at most one. A run of them is executed by a single loop,
// which saves two calls for each stage and item and uses no stack however long the run is.
import type { Option } from '@inko-ts/core';
import { ArrayCursor, Cursor, closeAll, collect, END, type Pulled } from './cursor.js';

const NO_ITEM: typeof END = END;
/** What a `CUSTOM` stage returns to leave an item out. */
const DROP = /* @__PURE__ */ Symbol('drop');

// The kinds of stage. The first three treat each item alike, so they work from either end.
const MAP = 0;
const SELECT = 1;
const SELECT_MAP = 2;
const SKIP = 3;
const TAKE = 4;
/** Its block returns an item, `DROP`, or `END` to finish the sequence. */
const CUSTOM = 5;

type Block = (item: unknown) => unknown;
type Reducer = (total: unknown, item: unknown) => unknown;

/** A run of stages, laid out for the loop. */
interface Plan {
  readonly source: Cursor<unknown>;
  readonly stages: Stage<unknown>[];
  /** The stages that can finish the sequence. The source is left alone once one has. */
  readonly gates: Stage<unknown>[];
  /** The last stage that depends on the order of its items. */
  readonly ordered: Stage<unknown> | undefined;
}

/**
 * One adapter, and a cursor over the run that ends with it. A stage keeps its own state and is
 * shared by the runs that extend it, so an Iter and its adapters can be read in any order.
 */
class Stage<T> extends Cursor<T> {
  /** All that remained when this stage was read from the back. It replaces the run up to here. */
  private buffer: Cursor<unknown> | undefined = undefined;
  private plan: Plan | undefined = undefined;
  private readonly upstream: Cursor<unknown>;

  constructor(
    upstream: Cursor<unknown>,
    readonly kind: number,
    private readonly block: (item: never) => unknown,
    /** How many items are still to be skipped or taken. For `CUSTOM`, 0 once it has finished. */
    private count = 1,
    /** A second source, which is closed with the first. */
    private readonly other?: Cursor<unknown>,
  ) {
    super();
    // Without this, `rest = rest.skip(1)` in a loop would take quadratic time.
    while (isStage(upstream) && upstream.hasSkipped() && !upstream.buffer) {
      upstream = upstream.upstream;
    }
    this.upstream = upstream;
  }

  pull(): Pulled<T> {
    return this.run(false, undefined, NO_ITEM) as Pulled<T>;
  }

  pullBack(): Pulled<T> {
    if (this.plan === undefined || this.plan.ordered) {
      const { ordered } = this.makePlan();
      if (ordered) {
        ordered.buffer = new ArrayCursor(collect(ordered));
        this.makePlan();
      }
    }
    return this.run(true, undefined, NO_ITEM) as Pulled<T>;
  }

  /**
   * Most runs are `map`, `select`, `map`, `take` in that order, with some left out. Those get a loop
   * that does what `run` does with the stages in locals, so without an inner loop or a switch.
   */
  override fold<A>(total: A, block: (total: A, item: T) => A): A {
    const { source, stages } = this.plan ?? this.makePlan();
    let matched = 0;
    const match = (kind: number) =>
      matched < stages.length && stages[matched].kind === kind ? stages[matched++] : undefined;
    const mapBefore = match(MAP)?.block as Block | undefined;
    const predicate = match(SELECT)?.block as Block | undefined;
    const mapAfter = match(MAP)?.block as Block | undefined;
    const limit = match(TAKE);
    if (matched < stages.length) return this.run(false, block as Reducer, total) as A;

    const array = isArrayCursor(source) ? source : undefined;
    while (limit === undefined || limit.count > 0) {
      let item: unknown;
      if (array === undefined) {
        item = source.pull();
        if (item === NO_ITEM) break;
      } else if (array.isEmpty()) break;
      else item = array.shift();
      if (mapBefore !== undefined) item = mapBefore(item);
      if (predicate !== undefined && !predicate(item)) continue;
      if (mapAfter !== undefined) item = mapAfter(item);
      if (limit !== undefined) limit.count--;
      total = block(total, item as T);
    }
    return this.replan(stages) ? this.fold(total, block) : total;
  }

  close(): void {
    const cursors: Cursor<unknown>[] = [];
    let cursor: Cursor<unknown> = this;
    for (; isStage(cursor); cursor = cursor.upstream) {
      if (cursor.buffer) cursors.push(cursor.buffer);
      if (cursor.other) cursors.push(cursor.other);
    }
    cursors.push(cursor);
    closeAll(cursors.reverse());
  }

  private hasSkipped(): boolean {
    return this.kind === SKIP && this.count === 0;
  }

  private makePlan(): Plan {
    const stages: Stage<unknown>[] = [];
    let source: Cursor<unknown> = this;
    while (isStage(source)) {
      if (!source.buffer) stages.push(source);
      source = source.buffer ?? source.upstream;
    }
    const ordered = stages.find((stage) => stage.kind >= SKIP && !stage.hasSkipped());
    const gates = stages.filter((stage) => stage.kind >= TAKE);
    this.plan = { source, stages: stages.reverse(), gates, ordered };
    return this.plan;
  }

  /**
   * Folds every item into `total`. Without a reducer it returns the first item instead, or `total`
   * if there is none.
   */
  private run(fromBack: boolean, reducer: Reducer | undefined, total: unknown): unknown {
    const { source, stages, gates } = this.plan ?? this.makePlan();
    // A call site that sees only one class is inlined.
    const array = !fromBack && isArrayCursor(source) ? source : undefined;
    items: for (;;) {
      for (let i = 0; i < gates.length; i++) if (gates[i].count <= 0) break items;
      let item = array !== undefined ? array.pull() : fromBack ? source.pullBack() : source.pull();
      if (item === NO_ITEM) break;
      for (let i = 0; i < stages.length; i++) {
        const stage = stages[i];
        const block = stage.block as Block;
        switch (stage.kind) {
          case MAP:
            item = block(item);
            break;
          case SELECT:
            if (!block(item)) continue items;
            break;
          case TAKE:
            stage.count--;
            break;
          case SKIP:
            if (stage.count === 0) break;
            stage.count--;
            continue items;
          case SELECT_MAP: {
            const option = block(item) as Option<unknown>;
            if (option.tag !== 'Some') continue items;
            item = option.value;
            break;
          }
          default:
            item = block(item);
            if (item === NO_ITEM) stage.count = 0;
            if (item === NO_ITEM || item === DROP) continue items;
        }
      }
      if (reducer === undefined) return item;
      total = reducer(total, item);
    }
    return this.replan(stages) ? this.run(fromBack, reducer, total) : total;
  }

  /** Makes a new plan if `stages` only seem to have ended, their items having moved to a buffer. */
  private replan(stages: Stage<unknown>[]): boolean {
    const moved = stages.some((stage) => stage.buffer);
    if (moved) this.makePlan();
    return moved;
  }
}

function isStage(cursor: Cursor<unknown>): cursor is Stage<unknown> {
  return (cursor as Partial<Stage<unknown>>).kind !== undefined;
}

/** Cursors never cross between copies of the library, so their classes can be compared. */
function isArrayCursor(cursor: Cursor<unknown>): cursor is ArrayCursor<unknown> {
  return cursor.constructor === ArrayCursor;
}

function unused(): void {}

/** Transforms each item. */
export function map<T, U>(source: Cursor<T>, block: (item: T) => U): Cursor<U> {
  return new Stage(source, MAP, block);
}

/** Keeps the items that pass. */
export function select<T>(source: Cursor<T>, predicate: (item: T) => boolean): Cursor<T> {
  return new Stage(source, SELECT, predicate);
}

/** Keeps the values of the `Some`s that `block` returns. */
export function selectMap<T, U>(source: Cursor<T>, block: (item: T) => Option<U>): Cursor<U> {
  return new Stage(source, SELECT_MAP, block);
}

/** Leaves out the first `count` items. */
export function skip<T>(source: Cursor<T>, count: number): Cursor<T> {
  return new Stage(source, SKIP, unused, count);
}

/** Ends after `count` items. */
export function take<T>(source: Cursor<T>, count: number): Cursor<T> {
  return new Stage(source, TAKE, unused, count);
}

/** Leaves out items until one fails. */
export function skipWhile<T>(source: Cursor<T>, predicate: (item: T) => boolean): Cursor<T> {
  let skipping = true;
  return new Stage(source, CUSTOM, (item: T) => {
    skipping &&= predicate(item);
    return skipping ? DROP : item;
  });
}

/** Ends at the first item that fails. */
export function takeWhile<T>(source: Cursor<T>, predicate: (item: T) => boolean): Cursor<T> {
  return new Stage(source, CUSTOM, (item: T) => (predicate(item) ? item : NO_ITEM));
}

/** Keeps the first of every `size` items. */
export function step<T>(source: Cursor<T>, size: number): Cursor<T> {
  let index = 0;
  return new Stage(source, CUSTOM, (item: T) => (index++ % size === 0 ? item : DROP));
}

/** Pairs each item with its position. */
export function withIndex<T>(source: Cursor<T>): Cursor<[number, T]> {
  let index = 0;
  return new Stage(source, CUSTOM, (item: T) => [index++, item]);
}

/** Pairs each item with one from `other`. */
export function zip<T, U>(source: Cursor<T>, other: Cursor<U>): Cursor<[T, U]> {
  const pair = (item: T) => {
    const partner = other.pull();
    return partner === NO_ITEM ? NO_ITEM : [item, partner];
  };
  return new Stage(source, CUSTOM, pair, 1, other);
}
