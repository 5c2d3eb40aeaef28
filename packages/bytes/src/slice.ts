import { type Bytes, Option } from '@inko-ts/core';
import { checkRange, INSPECT, viewOf } from '@inko-ts/core/internal';
import { Iter } from '@inko-ts/iter';
import { ByteArray } from './byte-array.js';
import { encodeShared } from './internal/encode.js';
import { findBytes } from './internal/search.js';
import { ByteSequence, showBytes } from './sequence.js';

/** A type that can be viewed as a `Slice`. */
export interface ToSlice<T extends Bytes = Bytes> {
  /** A view of all the value's bytes. */
  toSlice(): Slice<T>;
}

/** Bytes that need no encoding. */
type Encoded = Exclude<Bytes, string>;

/**
 * A view of part of a string, a `ByteArray` or a `Uint8Array`. Its offsets count bytes.
 *
 * It sees later changes to its source, and shrinks if the source does. `toByteArray` makes a copy.
 *
 * @example
 * ```ts
 * import { Slice } from '@inko-ts/bytes';
 *
 * const [name, value] = Slice.from('Host: example.com').splitOnce(':').get();
 * name.equalsWhileIgnoringCase('host'); // => true
 * value.trim().toString(); // => 'example.com'
 * ```
 */
export class Slice<T extends Bytes = Bytes> extends ByteSequence {
  private constructor(
    /** The value whose bytes this slice views. */
    readonly source: T,
    /** The offset in the source of the first byte. */
    readonly start: number,
    /** The offset in the source just past the last byte. */
    readonly end: number,
    private readonly encoded: Encoded,
  ) {
    super();
  }

  /**
   * A view of `source` from `start` until `end`. A range that reaches past the source covers only
   * the bytes that are there.
   *
   * Panics if `start` is negative or greater than `end`, or if either isn't an integer.
   */
  static new<T extends Bytes>(source: T, start: number, end: number): Slice<T> {
    const encoded = encode(source);
    const valid = start >= 0 && start <= end;
    checkRange(start, end, valid ? end : sizeOf(encoded));
    return new Slice(source, start, end, encoded);
  }

  /** A view of `source` from `start` until `end`. Panics if that range isn't within the source. */
  static checked<T extends Bytes>(source: T, start: number, end: number): Slice<T> {
    const encoded = encode(source);
    checkRange(start, end, sizeOf(encoded));
    return new Slice(source, start, end, encoded);
  }

  /** A view of all the bytes that `source` holds at present. */
  static from<T extends Bytes>(source: T): Slice<T> {
    const encoded = encode(source);
    return new Slice(source, 0, sizeOf(encoded), encoded);
  }

  /** The number of bytes. */
  get size(): number {
    return Math.max(Math.min(this.end, sizeOf(this.encoded)) - this.start, 0);
  }

  /**
   * The bytes themselves, not a copy. The view is valid until the source next changes size. Don't
   * change the bytes of a string: other slices share them.
   */
  asUint8Array(): Uint8Array {
    return viewOf(this.encoded).subarray(this.start, this.end);
  }

  /** @internal */
  byteAt(index: number): number {
    const encoded = this.encoded as Uint8Array | Partial<ByteSequence>;
    if (ArrayBuffer.isView(encoded)) return encoded[this.start + index];
    return encoded.byteAt?.(this.start + index) ?? this.asUint8Array()[index];
  }

  /** A view of this slice from `start` until `end`. Panics if that range isn't within the slice. */
  slice(start: number, end: number): Slice<T> {
    checkRange(start, end, this.end - this.start);
    return new Slice(this.source, this.start + start, this.start + end, this.encoded);
  }

  /** An iterator over the bytes, which can also be read from the back. */
  intoIter(): Iter<number> {
    return this.bytes();
  }

  /**
   * The parts between occurrences of `separator`, found lazily. An empty separator splits nothing.
   *
   * @example
   * ```ts
   * import { Slice } from '@inko-ts/bytes';
   *
   * Slice.from('a,,b,').split(',').map(String).toArray(); // => ['a', '', 'b', '']
   * ```
   */
  split(separator: Bytes): Iter<Slice<T>> {
    return new Split(this, new Uint8Array(viewOf(separator)));
  }

  /** The parts before and after the first `separator`, if it occurs. */
  splitOnce(separator: Bytes): Option<[Slice<T>, Slice<T>]> {
    const view = viewOf(separator);
    return this.indexOf(view).map((index): [Slice<T>, Slice<T>] => [
      this.slice(0, index),
      this.slice(index + view.length, this.size),
    ]);
  }

  /** The slice without its leading spaces, tabs, carriage returns and line feeds. */
  trimStart(): Slice<T> {
    const size = this.size;
    let start = 0;
    while (start < size && isWhitespace(this.byteAt(start))) start++;
    return this.slice(start, size);
  }

  /** The slice without its trailing spaces, tabs, carriage returns and line feeds. */
  trimEnd(): Slice<T> {
    let end = this.size;
    while (end > 0 && isWhitespace(this.byteAt(end - 1))) end--;
    return this.slice(0, end);
  }

  /** The slice without the spaces, tabs, carriage returns and line feeds at either end. */
  trim(): Slice<T> {
    return this.trimEnd().trimStart();
  }

  /** What follows `prefix`, if the slice starts with it. */
  stripPrefix(prefix: Bytes): Option<Slice<T>> {
    const view = viewOf(prefix);
    return this.startsWith(view) ? Option.Some(this.slice(view.length, this.size)) : Option.None;
  }

  /** What precedes `suffix`, if the slice ends with it. */
  stripSuffix(suffix: Bytes): Option<Slice<T>> {
    const view = viewOf(suffix);
    return this.endsWith(view) ? Option.Some(this.slice(0, this.size - view.length)) : Option.None;
  }

  /** Another view of the same bytes. */
  clone(): Slice<T> {
    return new Slice(this.source, this.start, this.end, this.encoded);
  }

  /** Another view of the same bytes. */
  toSlice(): Slice<T> {
    return this.clone();
  }

  /** A copy of the bytes. */
  toByteArray(): ByteArray {
    return ByteArray.from(this);
  }

  /** @internal */
  [INSPECT](): string {
    return showBytes('Slice', this.asUint8Array());
  }
}

class Split<T extends Bytes> extends Iter<Slice<T>> {
  private offset = 0;

  constructor(
    private readonly whole: Slice<T>,
    private readonly separator: Uint8Array,
  ) {
    super();
  }

  next(): Option<Slice<T>> {
    const { whole, separator, offset } = this;
    const bytes = whole.asUint8Array();
    if (offset > bytes.length) return Option.None;
    const index = findBytes(bytes, separator, offset);
    this.offset = index < 0 ? Infinity : index + separator.length;
    return Option.Some(whole.slice(offset, index < 0 ? bytes.length : index));
  }

  override close(): void {
    this.offset = Infinity;
  }
}

function encode(source: Bytes): Encoded {
  if (typeof source === 'string') return encodeShared(source);
  if (!ArrayBuffer.isView(source)) return source;
  // Node's Buffer changes what `includes` and `slice` mean, and its views would inherit that.
  return new Uint8Array(source.buffer, source.byteOffset, source.length);
}

function sizeOf(bytes: Encoded): number {
  return ArrayBuffer.isView(bytes) ? bytes.length : bytes.size;
}

function isWhitespace(byte: number): boolean {
  return byte === 0x20 || byte === 0x09 || byte === 0x0a || byte === 0x0d;
}
