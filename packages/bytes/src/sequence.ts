import {
  type ByteSource,
  type Bytes,
  type Formatter,
  type Hasher,
  Option,
  OutOfBounds,
  Result,
} from '@inko-ts/core';
import { checkInteger, isBytes, viewOf } from '@inko-ts/core/internal';
import { Iter } from '@inko-ts/iter';
import { decodeText } from './internal/memory.js';
import { findBytes, matchesAt } from './internal/search.js';

/** The most bytes that `console.log` shows. */
const SHOWN = 100;

/** What a `ByteArray` and a `Slice` share: every way to look at bytes without changing them. */
export abstract class ByteSequence implements ByteSource {
  /** The number of bytes. */
  abstract readonly size: number;

  /** The bytes themselves, not a copy. The view is valid until their owner next changes size. */
  abstract asUint8Array(): Uint8Array;

  /** @internal The byte at an index that is known to be in bounds. */
  abstract byteAt(index: number): number;

  /** A copy of the bytes. */
  toUint8Array(): Uint8Array {
    return new Uint8Array(this.asUint8Array());
  }

  /** The byte at `index`, or an error if there is none. Panics if `index` isn't an integer. */
  get(index: number): Result<number, OutOfBounds> {
    if (!Number.isInteger(index)) checkInteger(index, 'the index');
    const size = this.size;
    return index >= 0 && index < size
      ? Result.Ok(this.byteAt(index))
      : Result.Error(OutOfBounds.new(index, size));
  }

  /** Whether there are no bytes. */
  isEmpty(): boolean {
    return this.size === 0;
  }

  /** An iterator over the bytes, which can also be read from the back. */
  bytes(): Iter<number> {
    return Iter.indexed(
      () => this.size,
      (index) => this.byteAt(index),
    );
  }

  /** Iterates over the bytes in `for…of` and spreads. */
  [Symbol.iterator](): Iterator<number> {
    return this.bytes()[Symbol.iterator]();
  }

  /** Whether one of the bytes is `value`. */
  contains(value: number): boolean {
    return this.asUint8Array().includes(value);
  }

  /** Whether `bytes` occurs here. As in Inko, empty bytes occur nowhere. */
  containsBytes(bytes: Bytes): boolean {
    return this.indexOf(bytes).isSome();
  }

  /**
   * The index at which `value` first occurs, from `startingAt` on. It takes linear time, and as in
   * Inko an empty value occurs nowhere.
   *
   * A negative `startingAt` is the same as 0. Panics if it isn't an integer.
   *
   * @example
   * ```ts
   * import { ByteArray } from '@inko-ts/bytes';
   *
   * ByteArray.from('a, b, c').indexOf(', ', 2); // => Some(4)
   * ```
   */
  indexOf(value: Bytes, startingAt = 0): Option<number> {
    checkInteger(startingAt, 'the start');
    const index = findBytes(this.asUint8Array(), viewOf(value), Math.max(startingAt, 0));
    return index < 0 ? Option.None : Option.Some(index);
  }

  /** Whether the first bytes are `prefix`. As in Inko, nothing starts with empty bytes. */
  startsWith(prefix: Bytes): boolean {
    const view = viewOf(prefix);
    return view.length > 0 && matchesAt(this.asUint8Array(), view, 0);
  }

  /** Whether the last bytes are `suffix`. As in Inko, nothing ends with empty bytes. */
  endsWith(suffix: Bytes): boolean {
    const view = viewOf(suffix);
    return view.length > 0 && matchesAt(this.asUint8Array(), view, this.size - view.length);
  }

  /** Whether `other` holds the same bytes. It stops at the first difference, so don't compare secrets. */
  equals(other: Bytes): boolean {
    if (!isBytes(other)) return false;
    const view = viewOf(other);
    return view.length === this.size && matchesAt(this.asUint8Array(), view, 0);
  }

  /** Whether `other` holds the same bytes, but for the case of ASCII letters. */
  equalsWhileIgnoringCase(other: Bytes): boolean {
    const ours = this.asUint8Array();
    const theirs = viewOf(other);
    if (ours.length !== theirs.length) return false;
    for (let i = 0; i < ours.length; i++) if (toLower(ours[i]) !== toLower(theirs[i])) return false;
    return true;
  }

  /**
   * The bytes read as UTF-8, with U+FFFD for each invalid sequence; `utf8.isValid` tells whether
   * there are any. Panics if the text is longer than the engine's longest string.
   */
  toString(): string {
    return decodeText(this.asUint8Array());
  }

  /** Writes the bytes to `hasher`. */
  hash(hasher: Hasher): void {
    hasher.writeBytes(this);
  }

  /** Writes the bytes as an array of numbers. */
  fmt(formatter: Formatter): void {
    const array = formatter.array();
    for (const byte of this.asUint8Array()) array.value(byte);
    array.finish();
  }
}

/** How `console.log` shows bytes. */
export function showBytes(name: string, bytes: Uint8Array): string {
  const rest = bytes.length > SHOWN ? `, ... ${bytes.length - SHOWN} more` : '';
  return `${name}(${bytes.length}) [${bytes.subarray(0, SHOWN).join(', ')}${rest}]`;
}

function toLower(byte: number): number {
  return byte >= 0x41 && byte <= 0x5a ? byte | 0x20 : byte;
}
