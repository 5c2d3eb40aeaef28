import {
  type Bytes,
  checkBounds,
  fmt,
  Option,
  type OutOfBounds,
  panic,
  Result,
} from '@inko-ts/core';
import { checkInteger, checkSize, INSPECT, viewOf } from '@inko-ts/core/internal';
import type { Iter } from '@inko-ts/iter';
import { checkByte } from './internal/checks.js';
import { allocate } from './internal/memory.js';
import { ByteSequence, showBytes } from './sequence.js';
import { Slice } from './slice.js';

/** A type that can be copied into a `ByteArray`. */
export interface ToByteArray {
  /** The value as new bytes. */
  toByteArray(): ByteArray;
}

const MINIMUM_CAPACITY = 16;
/** Up to this length a loop copies ASCII faster than a call to the encoder. */
const SHORT_TEXT = 32;
/** The most bytes of UTF-8 that one UTF-16 unit becomes. */
const BYTES_PER_UNIT = 3;
const LINE_FEED = 0x0a;

const encoder = /* @__PURE__ */ new TextEncoder();
const NO_BYTES = /* @__PURE__ */ new Uint8Array(0);
const CONTENTS: PropertyDescriptor = {
  enumerable: true,
  get(this: ByteArray) {
    return this.asUint8Array();
  },
};

/**
 * A growable array of bytes. Every way of appending takes amortised constant time per byte.
 *
 * Its methods panic for a byte that isn't an integer from 0 to 255, for a size that is fractional
 * or (except in reserving) negative, and for more bytes than the engine can allocate.
 *
 * @example
 * ```ts
 * import { ByteArray } from '@inko-ts/bytes';
 *
 * const bytes = ByteArray.from('caf');
 * bytes.append('é');
 * bytes.push(33);
 * bytes.size; // => 6
 * bytes.toString(); // => 'café!'
 * ```
 */
export class ByteArray extends ByteSequence {
  declare private buffer: Uint8Array;
  private used: number;

  private constructor(buffer: Uint8Array, size: number) {
    super();
    this.used = size;
    // Deep comparisons, such as Jest's toEqual, must see the contents but not the spare room.
    Object.defineProperty(this, 'buffer', { value: buffer, writable: true });
    Object.defineProperty(this, 'contents', CONTENTS);
  }

  /** An empty array. */
  static new(): ByteArray {
    return new ByteArray(NO_BYTES, 0);
  }

  /** An empty array with room for `size` bytes. */
  static withCapacity(size: number): ByteArray {
    checkSize(size, 'the capacity');
    return new ByteArray(allocate(size), 0);
  }

  /** An array of `times` bytes that are all `value`. */
  static filled(value: number, times: number): ByteArray {
    const bytes = ByteArray.withCapacity(times);
    bytes.resize(times, value);
    return bytes;
  }

  /** A copy of any bytes, or the UTF-8 of a string. */
  static from(bytes: Bytes): ByteArray {
    const copy = typeof bytes === 'string' ? viewOf(bytes) : new Uint8Array(viewOf(bytes));
    return new ByteArray(copy, copy.length);
  }

  /** An array of the given bytes. */
  static fromArray(array: readonly number[]): ByteArray {
    const bytes = ByteArray.withCapacity(array.length);
    for (const value of array) bytes.push(value);
    return bytes;
  }

  /** A copy of a `Uint8Array`, or of a Node `Buffer`. `Slice.new` views one without copying it. */
  static fromUint8Array(array: Uint8Array): ByteArray {
    return ByteArray.from(array);
  }

  /** The number of bytes. */
  get size(): number {
    return this.used;
  }

  /** How many bytes fit before the array has to allocate. */
  get capacity(): number {
    return this.buffer.length;
  }

  /** The bytes themselves, not a copy. The view is valid until the size or capacity next changes. */
  asUint8Array(): Uint8Array {
    return this.part(0, this.used);
  }

  /** @internal */
  byteAt(index: number): number {
    return this.buffer[index];
  }

  /** The last byte, if there is one. */
  last(): Option<number> {
    return this.used === 0 ? Option.None : Option.Some(this.buffer[this.used - 1]);
  }

  /** Replaces the byte at `index`. Panics if there is none. */
  set(index: number, value: number): void {
    this.checkIndex(index);
    checkByte(value);
    this.buffer[index] = value;
  }

  /** Appends one byte. */
  push(value: number): void {
    if ((value & 0xff) !== value) checkByte(value);
    if (this.used === this.buffer.length) this.grow(1);
    this.buffer[this.used++] = value;
  }

  /** Appends bytes, which may be this array or a slice of it, or the UTF-8 of a string. */
  append(bytes: Bytes): void {
    if (typeof bytes === 'string') {
      this.appendText(bytes);
      return;
    }
    const view = viewOf(bytes);
    this.grow(view.length);
    this.buffer.set(view, this.used);
    this.used += view.length;
  }

  /**
   * Lets `fill` write up to `size` bytes straight into the end of this array, and returns how many
   * it wrote.
   *
   * `fill` gets exactly `size` bytes of room, which may hold earlier contents, and returns how many
   * of them to keep. If it throws, nothing is appended. Panics if it returns a count that doesn't
   * fit the room, or resizes this array.
   *
   * @example
   * ```ts
   * import { ByteArray } from '@inko-ts/bytes';
   *
   * const bytes = ByteArray.from('>');
   * bytes.appendWith(64, (room) => new TextEncoder().encodeInto('hi', room).written); // => 2
   * bytes.toString(); // => '>hi'
   * ```
   */
  appendWith(size: number, fill: (room: Uint8Array) => number): number {
    checkSize(size, 'the size');
    this.grow(size);
    const { buffer, used } = this;
    const count = fill(this.part(used, used + size));
    if (!Number.isInteger(count) || count < 0 || count > size) {
      panic(`the number of bytes filled (${fmt(count)}) must be an integer from 0 to ${size}`);
    }
    if (this.buffer !== buffer || this.used !== used) {
      panic('the ByteArray was resized while its spare room was being filled');
    }
    this.used += count;
    return count;
  }

  /** Appends bytes, as a `Write` that never fails. */
  write(data: Bytes): Result<void, never> {
    this.append(data);
    return Result.Ok();
  }

  /** Appends bytes and a line feed. */
  print(data: Bytes): Result<void, never> {
    this.append(data);
    this.push(LINE_FEED);
    return Result.Ok();
  }

  /** Does nothing: what is written is already in the array. */
  flush(): Result<void, never> {
    return Result.Ok();
  }

  /** Removes and returns the last byte, if there is one. */
  pop(): Option<number> {
    return this.used === 0 ? Option.None : Option.Some(this.buffer[--this.used]);
  }

  /** Removes and returns the byte at `index`, moving those after it, or gives an error if there is none. */
  removeAt(index: number): Result<number, OutOfBounds> {
    const byte = this.get(index);
    if (byte.isOk()) this.buffer.copyWithin(index, index + 1, this.used--);
    return byte;
  }

  /** Removes all bytes and keeps the capacity. */
  clear(): void {
    this.used = 0;
  }

  /** Shortens the array to `size` bytes, or lengthens it with copies of `value`. */
  resize(size: number, value: number): void {
    checkSize(size, 'the size');
    checkByte(value);
    this.grow(size - this.used);
    this.buffer.fill(value, this.used, size);
    this.used = size;
  }

  /** Makes room for at least `size` more bytes. A negative `size` does nothing. */
  reserve(size: number): void {
    checkInteger(size, 'the size');
    this.grow(size);
  }

  /** As `reserve`, but it allocates no more than is needed. In a loop, use `reserve`. */
  reserveExact(size: number): void {
    checkInteger(size, 'the size');
    if (this.used + size > this.buffer.length) this.moveTo(allocate(this.used + size));
  }

  /** Reverses the bytes in place. */
  reverse(): void {
    this.asUint8Array().reverse();
  }

  /** Reverses the bytes from `index` on, in place. Panics if there is no byte at `index`. */
  reverseAt(index: number): void {
    this.checkIndex(index);
    this.buffer.subarray(index, this.used).reverse();
  }

  /** Sets every byte to zero, and wipes the spare room too. The size stays. */
  zero(): void {
    this.buffer.fill(0);
  }

  /** An iterator over the bytes, which can also be read from the back. */
  iter(): Iter<number> {
    return this.bytes();
  }

  /** A view of the bytes from `start` until `end`. Panics if that range isn't within the array. */
  slice(start: number, end: number): Slice<ByteArray> {
    return Slice.checked<ByteArray>(this, start, end);
  }

  /** A view of all the bytes that the array holds at present. */
  toSlice(): Slice<ByteArray> {
    return this.slice(0, this.used);
  }

  /** The bytes as an array of numbers. */
  toArray(): number[] {
    return Array.from(this.asUint8Array());
  }

  /** A copy of the array. */
  clone(): ByteArray {
    return ByteArray.from(this);
  }

  /** A copy of the array. */
  toByteArray(): ByteArray {
    return this.clone();
  }

  /** The array itself. */
  intoByteArray(): ByteArray {
    return this;
  }

  /** Empties the array and returns what `toString` would have. */
  drainToString(): string {
    const text = this.toString();
    this.clear();
    return text;
  }

  /** Empties the array and returns what `toString` would have. */
  intoString(): string {
    return this.drainToString();
  }

  /** @internal */
  [INSPECT](): string {
    return showBytes('ByteArray', this.asUint8Array());
  }

  /** V8 moves a small array off its heap to make a view of it, so the whole is given as it is. */
  private part(start: number, end: number): Uint8Array {
    const { buffer } = this;
    return end - start === buffer.length ? buffer : buffer.subarray(start, end);
  }

  private checkIndex(index: number): void {
    if (index >>> 0 !== index || index >= this.used) checkBounds(index, this.used).orPanic();
  }

  private appendText(text: string): void {
    let done = 0;
    if (text.length <= SHORT_TEXT) {
      this.grow(text.length);
      const { buffer, used } = this;
      for (; done < text.length; done++) {
        const unit = text.charCodeAt(done);
        if (unit >= 0x80) break;
        buffer[used + done] = unit;
      }
      this.used += done;
    }
    // Each round has room for the rest if that is ASCII, and always for one character of any size.
    while (done < text.length) {
      const rest = text.length - done;
      this.grow(rest + BYTES_PER_UNIT);
      const room = this.buffer.subarray(this.used, this.used + rest * BYTES_PER_UNIT);
      const { read, written } = encoder.encodeInto(text.slice(done), room);
      done += read;
      this.used += written;
    }
  }

  /** Makes room for `size` more bytes, at least doubling the capacity if it must change. */
  private grow(size: number): void {
    const needed = this.used + size;
    if (needed <= this.buffer.length) return;
    const wanted = Math.max(needed, this.buffer.length * 2, MINIMUM_CAPACITY);
    this.moveTo(allocate(needed, wanted - needed));
  }

  private moveTo(buffer: Uint8Array): void {
    if (this.used > 0) buffer.set(this.asUint8Array());
    this.buffer = buffer;
  }
}
