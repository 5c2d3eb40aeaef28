import { ByteArray, Slice } from '@inko-ts/bytes';
import { firstInvalidUtf8 } from '@inko-ts/bytes/internal';
import { type Bytes, Option, OutOfBounds, Result } from '@inko-ts/core';
import { checkInteger, checkSize } from '@inko-ts/core/internal';
import type { Iter } from '@inko-ts/iter';
import { byteOf, SHORT, scalarAt, sizeOf, sizeUntil, unitsOf } from './utf8.js';

/**
 * The text that `bytes` encode, or `None` if they aren't valid UTF-8. A leading U+FEFF is kept.
 *
 * Panics if the text is longer than a string can be.
 *
 * @example
 * ```ts
 * import * as str from '@inko-ts/string';
 *
 * str.tryFromBytes(Uint8Array.of(0xc3, 0xa9)); // => Some("é")
 * str.tryFromBytes(Uint8Array.of(0xc3)); // => None
 * ```
 */
export function tryFromBytes(bytes: Bytes): Option<string> {
  const all = Slice.from(bytes);
  return firstInvalidUtf8(all.asUint8Array()) < 0 ? Option.Some(all.toString()) : Option.None;
}

/**
 * The size of `text` in UTF-8 bytes. A lone surrogate counts 3, as U+FFFD does.
 *
 * It scans the text, so keep the result where you need it often.
 *
 * @example
 * ```ts
 * import * as str from '@inko-ts/string';
 *
 * ['a', 'é', '€', '😀'].map(str.size); // => [1, 2, 3, 4]
 * ```
 */
export function size(text: string): number {
  return text.length < SHORT ? sizeUntil(text, text.length) : Slice.from(text).size;
}

/** Whether `text` is `''`. */
export function isEmpty(text: string): boolean {
  return text === '';
}

/**
 * The UTF-8 byte at `index`, or an error if there is none.
 *
 * It scans the text, unless that is the last long string to be scanned. To read many bytes in
 * linear time whatever else runs in between, use {@link bytes} or {@link toSlice}.
 *
 * Panics if `index` isn't an integer.
 *
 * @example
 * ```ts
 * import * as str from '@inko-ts/string';
 *
 * str.get('é', 1); // => Ok(169)
 * str.get('é', 2); // => Error(OutOfBounds(index: 2, size: 2))
 * ```
 */
export function get(text: string, index: number): Result<number, OutOfBounds> {
  if (!Number.isInteger(index)) checkInteger(index, 'the index');
  // The first bytes of any text are as quick to reach as those of a short one.
  if (text.length >= SHORT && (index < 0 || index >= SHORT)) return Slice.from(text).get(index);
  let start = 0;
  for (let unit = 0; unit < text.length; ) {
    const scalar = scalarAt(text, unit);
    const end = start + sizeOf(scalar);
    if (index >= start && index < end) return Result.Ok(byteOf(scalar, index - start));
    start = end;
    unit += unitsOf(scalar);
  }
  return Result.Error(OutOfBounds.new(index, start));
}

/**
 * The UTF-8 byte at `index`. It scans as {@link get} does; {@link bytes} is the linear way.
 *
 * Panics if there is no such byte.
 */
export function byte(text: string, index: number): number {
  return get(text, index).orPanic();
}

/**
 * The UTF-8 bytes of `text`, in linear time.
 *
 * @example
 * ```ts
 * import * as str from '@inko-ts/string';
 *
 * str.bytes('aé').toArray(); // => [97, 195, 169]
 * ```
 */
export function bytes(text: string): Iter<number> {
  return Slice.from(text).bytes();
}

/**
 * A view of the UTF-8 bytes from `start` until `end`, which may cut through a character.
 *
 * It scans as {@link get} does. To take many slices in linear time, call {@link toSlice} once and
 * slice that.
 *
 * Panics if the range isn't within the text.
 *
 * @example
 * ```ts
 * import * as str from '@inko-ts/string';
 *
 * str.slice('déjà', 1, 4).toString(); // => 'éj'
 * str.slice('déjà', 0, 2).toString() === 'd\ufffd'; // => true
 * ```
 */
export function slice(text: string, start: number, end: number): Slice<string> {
  return Slice.checked(text, start, end);
}

/**
 * Appends up to `size` UTF-8 bytes of `text` to `into`, beginning with the byte at `start`.
 *
 * It takes a count where {@link slice} takes an end, and stops at the end of the text. It scans as
 * {@link get} does; appending slices of one {@link toSlice} is the linear way.
 *
 * Panics if `start` or `size` is negative or isn't an integer.
 */
export function sliceInto(text: string, into: ByteArray, start: number, size: number): void {
  checkSize(start, 'the start');
  checkSize(size, 'the size');
  const all = Slice.from(text).asUint8Array();
  into.append(all.subarray(start, start + size));
}

/** A view of all the UTF-8 bytes of `text`, in which each index takes constant time. */
export function toSlice(text: string): Slice<string> {
  return Slice.from(text);
}

/** A new `ByteArray` of the UTF-8 bytes of `text`. */
export function toByteArray(text: string): ByteArray {
  return ByteArray.from(text);
}
