import { Slice } from '@inko-ts/bytes';
import { type Bytes, Option } from '@inko-ts/core';
import { find, isPlain } from './find.js';
import { SHORT, sizeUntil } from './utf8.js';

/**
 * The byte index at which `value` first occurs in `text`, from the byte index `startingAt` on.
 *
 * An empty value occurs nowhere. The call scans the text as `get` does; to find many occurrences in
 * linear time, use `split`, or call `toSlice` once and search that.
 *
 * A negative `startingAt` counts as 0. Panics if it isn't an integer.
 *
 * @example
 * ```ts
 * import * as str from '@inko-ts/string';
 *
 * str.indexOf('😀, 😃, 😄', ','); // => Some(4)
 * str.indexOf('😀, 😃, 😄', ',', 5); // => Some(10)
 * str.indexOf('abc', ''); // => None
 * ```
 */
export function indexOf(text: string, value: Bytes, startingAt = 0): Option<number> {
  if (typeof value !== 'string' || startingAt !== 0 || text.length >= SHORT) {
    return Slice.from(text).indexOf(value, startingAt);
  }
  const unit = find(text, value);
  return unit < 0 ? Option.None : Option.Some(sizeUntil(text, unit));
}

/** An older name for {@link indexOf}. It scans as that does; `toSlice` is the linear way. */
export function byteIndex(text: string, value: string, startingAt = 0): Option<number> {
  return indexOf(text, value, startingAt);
}

/**
 * Whether `value` occurs in `text`. As in Inko, and unlike with `includes`, `''` occurs nowhere.
 *
 * @example
 * ```ts
 * import * as str from '@inko-ts/string';
 *
 * str.contains('abc', 'bc'); // => true
 * str.contains('abc', ''); // => false
 * ```
 */
export function contains(text: string, value: string): boolean {
  return find(text, value) >= 0;
}

/** Whether `bytes` occur in the UTF-8 of `text`, even within a character. Empty bytes don't. */
export function containsBytes(text: string, bytes: Bytes): boolean {
  return typeof bytes === 'string' ? contains(text, bytes) : indexOf(text, bytes).isSome();
}

// Each UTF-16 unit takes at least one byte, so a prefix of n bytes lies within the first n units.
// One unit more keeps a pair whole, and the rest of the text is never read.

/** Whether `text` starts with `prefix`. As in Inko, no text starts with an empty prefix. */
export function startsWith(text: string, prefix: Bytes): boolean {
  if (typeof prefix === 'string' && isPlain(prefix)) return text.startsWith(prefix);
  const bytes = Slice.from(prefix);
  return bytes.size > 0 && Slice.from(text.slice(0, bytes.size + 1)).startsWith(bytes);
}

/** Whether `text` ends with `suffix`. As in Inko, no text ends with an empty suffix. */
export function endsWith(text: string, suffix: Bytes): boolean {
  if (typeof suffix === 'string' && isPlain(suffix)) return text.endsWith(suffix);
  const bytes = Slice.from(suffix);
  return bytes.size > 0 && Slice.from(text.slice(-bytes.size - 1)).endsWith(bytes);
}

/**
 * What follows `prefix`, or `None` if `text` doesn't start with it or it is empty.
 *
 * @example
 * ```ts
 * import * as str from '@inko-ts/string';
 *
 * str.stripPrefix('v1.2', 'v'); // => Some("1.2")
 * str.stripPrefix('1.2', 'v'); // => None
 * ```
 */
export function stripPrefix(text: string, prefix: string): Option<string> {
  return startsWith(text, prefix) ? Option.Some(text.slice(prefix.length)) : Option.None;
}

/** What precedes `suffix`, or `None` if `text` doesn't end with it or it is empty. */
export function stripSuffix(text: string, suffix: string): Option<string> {
  return endsWith(text, suffix) ? Option.Some(text.slice(0, -suffix.length)) : Option.None;
}
