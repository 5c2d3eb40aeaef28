import { Slice } from '@inko-ts/bytes';
import type { Bytes, Ordering } from '@inko-ts/core';
import { scalarAt, unitsOf } from './utf8.js';

/**
 * Where `a` sorts relative to `b` by their UTF-8 bytes, which is the order of their code points.
 *
 * JavaScript's `<` differs: it puts the characters beyond U+FFFF before U+E000 to U+FFFF.
 *
 * A lone surrogate ties with U+FFFD, whose bytes it has. Core's `cmp` differs in that alone: it
 * puts one after U+FFFF, so that different strings never tie.
 *
 * @example
 * ```ts
 * import * as str from '@inko-ts/string';
 *
 * ['😀', 'ﬁ', 'a', 'B'].sort(str.cmp); // => ['B', 'a', 'ﬁ', '😀']
 * ```
 */
export function cmp(a: string, b: string): Ordering {
  const shared = Math.min(a.length, b.length);
  for (let unit = 0; unit < shared; ) {
    const ours = scalarAt(a, unit);
    const theirs = scalarAt(b, unit);
    if (ours !== theirs) return ours < theirs ? -1 : 1;
    unit += unitsOf(ours);
  }
  return Math.sign(a.length - b.length) as Ordering;
}

/**
 * Whether `text` and `other` have the same bytes, but for the case of ASCII letters.
 *
 * @example
 * ```ts
 * import * as str from '@inko-ts/string';
 *
 * str.equalsWhileIgnoringCase('Accept', 'ACCEPT'); // => true
 * str.equalsWhileIgnoringCase('é', 'É'); // => false
 * ```
 */
export function equalsWhileIgnoringCase(text: string, other: Bytes): boolean {
  if (typeof other !== 'string') return Slice.from(text).equalsWhileIgnoringCase(other);
  if (text.length !== other.length) return false;
  for (let unit = 0; unit < text.length; ) {
    const scalar = scalarAt(text, unit);
    if (foldAscii(scalar) !== foldAscii(scalarAt(other, unit))) return false;
    unit += unitsOf(scalar);
  }
  return true;
}

function foldAscii(scalar: number): number {
  return scalar >= 0x41 && scalar <= 0x5a ? scalar + 0x20 : scalar;
}
