import { type Formatter, fmt, panic } from '@inko-ts/core';
import { checkInteger, INSPECT } from '@inko-ts/core/internal';

const INT_SIZE = 8;
/** Four bytes, because that is the least that `Atomics.wait` can watch. */
const BOOL_SIZE = 4;

/**
 * A signed 64-bit integer that threads can share.
 *
 * Post its `buffer` to a worker and call `fromBuffer` there. Methods take a safe integer or a bigint.
 * Those that return a number panic rather than round one, and each has a bigint form for all 64 bits.
 *
 * @example
 * ```ts
 * import { AtomicInt } from '@inko-ts/sync';
 *
 * const counter = AtomicInt.new(1);
 * AtomicInt.fromBuffer(counter.buffer).add(2); // => 1
 * counter.load(); // => 3
 * counter.add(2n ** 62n); // => 3n
 * counter.loadBigInt(); // => 4611686018427387907n
 * ```
 */
export class AtomicInt {
  private constructor(private readonly cell: BigInt64Array<SharedArrayBuffer>) {}

  /** An integer in new shared memory. Panics where the platform has no `SharedArrayBuffer`. */
  static new(value: number | bigint): AtomicInt {
    const atomic = AtomicInt.fromBuffer(allocate(INT_SIZE));
    atomic.store(value);
    return atomic;
  }

  /** The integer in the `buffer` of another. Panics unless that is 8 bytes of shared memory. */
  static fromBuffer(buffer: SharedArrayBuffer): AtomicInt {
    return new AtomicInt(new BigInt64Array(checkBuffer(buffer, INT_SIZE)));
  }

  /** The shared memory that holds the value. */
  get buffer(): SharedArrayBuffer {
    return this.cell.buffer;
  }

  /** The value. Panics if it isn't a safe integer. */
  load(): number {
    return toNumber(this.loadBigInt());
  }

  /** The value, whatever its size. */
  loadBigInt(): bigint {
    return Atomics.load(this.cell, 0);
  }

  /** Replaces the value. */
  store(value: number | bigint): void {
    Atomics.store(this.cell, 0, toInt64(value));
  }

  /** Replaces the value with `next` if it is `current`, and tells whether it did. */
  compareAndSwap(current: number | bigint, next: number | bigint): boolean {
    const expected = toInt64(current);
    return Atomics.compareExchange(this.cell, 0, expected, toInt64(next)) === expected;
  }

  /** Adds `value` and returns the previous value. Panics, adding nothing, if that is unsafe. */
  add(value: number): number;
  /** Adds `value`, wrapping around at 64 bits, and returns the previous value. */
  add(value: bigint): bigint;
  add(value: number | bigint): number | bigint {
    const amount = toInt64(value);
    return typeof value === 'bigint' ? Atomics.add(this.cell, 0, amount) : this.addIfSafe(amount);
  }

  /** Subtracts `value` and returns the previous value. Panics, taking nothing, if that is unsafe. */
  sub(value: number): number;
  /** Subtracts `value`, wrapping around at 64 bits, and returns the previous value. */
  sub(value: bigint): bigint;
  sub(value: number | bigint): number | bigint {
    const amount = toInt64(value);
    return typeof value === 'bigint' ? Atomics.sub(this.cell, 0, amount) : this.addIfSafe(-amount);
  }

  /** `Atomics.add` would change the value before it could be checked. */
  private addIfSafe(amount: bigint): number {
    for (let expected = this.loadBigInt(); ; ) {
      const previous = toNumber(expected);
      const found = Atomics.compareExchange(this.cell, 0, expected, expected + amount);
      if (found === expected) return previous;
      expected = found;
    }
  }

  /** This integer: as in Inko, a clone shares the value of the original. */
  clone(): AtomicInt {
    return this;
  }

  /** Writes `AtomicInt` and the value. */
  fmt(formatter: Formatter): void {
    formatter.tuple('AtomicInt').field(this.loadBigInt()).finish();
  }

  /** @internal */
  [INSPECT](): string {
    return fmt(this);
  }
}

/**
 * A boolean that threads can share.
 *
 * Post its `buffer` to a worker and call `fromBuffer` there.
 *
 * @example
 * ```ts
 * import { AtomicBool } from '@inko-ts/sync';
 *
 * const claimed = AtomicBool.new(false);
 * claimed.compareAndSwap(false, true); // => true
 * claimed.compareAndSwap(false, true); // => false
 * ```
 */
export class AtomicBool {
  private constructor(private readonly cell: Int32Array<SharedArrayBuffer>) {}

  /** A boolean in new shared memory. Panics where the platform has no `SharedArrayBuffer`. */
  static new(value: boolean): AtomicBool {
    const atomic = AtomicBool.fromBuffer(allocate(BOOL_SIZE));
    atomic.store(value);
    return atomic;
  }

  /** The boolean in the `buffer` of another. Panics unless that is 4 bytes of shared memory. */
  static fromBuffer(buffer: SharedArrayBuffer): AtomicBool {
    return new AtomicBool(new Int32Array(checkBuffer(buffer, BOOL_SIZE)));
  }

  /** The shared memory that holds the value. */
  get buffer(): SharedArrayBuffer {
    return this.cell.buffer;
  }

  /** The value. */
  load(): boolean {
    return Atomics.load(this.cell, 0) !== 0;
  }

  /** Replaces the value. */
  store(value: boolean): void {
    Atomics.store(this.cell, 0, value ? 1 : 0);
  }

  /** Replaces the value with `next` if it is `current`, and tells whether it did. */
  compareAndSwap(current: boolean, next: boolean): boolean {
    const expected = current ? 1 : 0;
    return Atomics.compareExchange(this.cell, 0, expected, next ? 1 : 0) === expected;
  }

  /** This boolean: as in Inko, a clone shares the value of the original. */
  clone(): AtomicBool {
    return this;
  }

  /** Writes `AtomicBool` and the value. */
  fmt(formatter: Formatter): void {
    formatter.tuple('AtomicBool').field(this.load()).finish();
  }

  /** @internal */
  [INSPECT](): string {
    return fmt(this);
  }
}

function allocate(size: number): SharedArrayBuffer {
  // An ordinary buffer is no fallback: posting it would copy the value, and nobody would know.
  if (typeof SharedArrayBuffer === 'undefined') {
    panic(
      'atomics need SharedArrayBuffer, which a browser gives only to cross-origin isolated pages',
    );
  }
  return new SharedArrayBuffer(size);
}

function checkBuffer(buffer: SharedArrayBuffer, size: number): SharedArrayBuffer {
  const type = Object.prototype.toString.call(buffer).slice(8, -1);
  if (type !== 'SharedArrayBuffer') panic(`the buffer (${type}) must be a SharedArrayBuffer`);
  if (buffer.byteLength !== size) {
    panic(`the buffer's size (${buffer.byteLength}) must be ${size} bytes`);
  }
  return buffer;
}

function toInt64(value: number | bigint): bigint {
  if (typeof value !== 'bigint') checkInteger(value, 'the value');
  else if (BigInt.asIntN(64, value) !== value) {
    panic(`the value (${value}) must fit in a signed 64-bit integer`);
  }
  return BigInt(value);
}

function toNumber(value: bigint): number {
  const number = Number(value);
  if (Number.isSafeInteger(number)) return number;
  return panic(`the value (${value}) isn't a safe integer: use the bigint form of the method`);
}
