/** What `sequenceSize` returns when the bytes stop inside a sequence that is valid so far. */
export const CUT = -1;

/**
 * The size of the multi-byte UTF-8 sequence at `at`: 0 if it is invalid, `CUT` if it passes `end`.
 * The ranges are those of table 3-7 in the Unicode standard.
 */
export function sequenceSize(bytes: Uint8Array, at: number, end: number): number {
  const lead = bytes[at];
  if (lead < 0xc2 || lead > 0xf4) return 0;
  const size = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  let low = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  let high = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
  for (let i = at + 1; i < at + size; i++) {
    if (i >= end) return CUT;
    if (bytes[i] < low || bytes[i] > high) return 0;
    low = 0x80;
    high = 0xbf;
  }
  return size;
}

/**
 * Writes a code point at `at` and returns where it ends. A surrogate is encoded like its
 * neighbours, which isn't valid UTF-8: the scanner can then report it at its place.
 */
export function encodeCodePoint(code: number, bytes: Uint8Array, at: number): number {
  let i = at;
  if (code < 0x80) {
    bytes[i] = code;
    return i + 1;
  }
  if (code < 0x800) bytes[i++] = 0xc0 | (code >> 6);
  else {
    if (code < 0x10000) bytes[i++] = 0xe0 | (code >> 12);
    else {
      bytes[i++] = 0xf0 | (code >> 18);
      bytes[i++] = 0x80 | ((code >> 12) & 0x3f);
    }
    bytes[i++] = 0x80 | ((code >> 6) & 0x3f);
  }
  bytes[i] = 0x80 | (code & 0x3f);
  return i + 1;
}

/** The code point of a surrogate pair. */
export function joinSurrogates(high: number, low: number): number {
  return 0x10000 + ((high - 0xd800) << 10) + (low - 0xdc00);
}

/** Whether a UTF-16 unit is the first half of a pair. */
export function isHighSurrogate(unit: number): boolean {
  return (unit & 0xfc00) === 0xd800;
}

/** Whether a UTF-16 unit is the second half of a pair. */
export function isLowSurrogate(unit: number): boolean {
  return (unit & 0xfc00) === 0xdc00;
}
