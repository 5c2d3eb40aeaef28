// The UTF-8 of a native string, worked out from its UTF-16 units without encoding it.

const REPLACEMENT = 0xfffd;

/** The scalar that starts at the UTF-16 index `unit`: U+FFFD for a lone surrogate. */
export function scalarAt(text: string, unit: number): number {
  const code = text.charCodeAt(unit);
  if (code < 0xd800 || code > 0xdfff) return code;
  const point = text.codePointAt(unit) as number;
  return point > 0xffff ? point : REPLACEMENT;
}

/** How many UTF-16 units a scalar takes. */
export function unitsOf(scalar: number): number {
  return scalar > 0xffff ? 2 : 1;
}

/** How many UTF-8 bytes a scalar takes. */
export function sizeOf(scalar: number): number {
  if (scalar < 0x80) return 1;
  if (scalar < 0x800) return 2;
  return scalar < 0x10000 ? 3 : 4;
}

/** The byte at `offset` in the UTF-8 of a scalar (RFC 3629, section 3). */
export function byteOf(scalar: number, offset: number): number {
  if (scalar < 0x80) return scalar;
  const size = sizeOf(scalar);
  const bits = scalar >> (6 * (size - 1 - offset));
  // The first byte starts with a one for each byte of the sequence.
  return offset === 0 ? ((0xff00 >> size) & 0xff) | bits : 0x80 | (bits & 0x3f);
}

/**
 * Text shorter than this is cheaper to scan than to encode. Longer text goes through `Slice`, which
 * remembers the encoding of the last long string, so that a loop over its indexes is linear.
 */
export const SHORT = 256;

/** The number of UTF-8 bytes before the UTF-16 index `end`, which must not split a pair. */
export function sizeUntil(text: string, end: number): number {
  let size = 0;
  for (let unit = 0; unit < end; ) {
    const scalar = scalarAt(text, unit);
    size += sizeOf(scalar);
    unit += unitsOf(scalar);
  }
  return size;
}
