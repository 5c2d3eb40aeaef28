/**
 * The index of the first byte of the first invalid UTF-8 sequence from `start` until `end`, or -1.
 * A sequence that `end` cuts short is invalid.
 */
export function firstInvalidUtf8(bytes: Uint8Array, start = 0, end = bytes.length): number {
  let at = start;
  while (at < end) {
    const lead = bytes[at];
    if (lead < 0x80) {
      at++;
      continue;
    }
    const size = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    if (lead < 0xc2 || lead > 0xf4 || at + size > end) return at;
    // RFC 3629, section 4: these four leads narrow the second byte, which rules out overlong forms,
    // surrogates and values past U+10FFFF.
    const lowest = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
    const highest = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
    if (bytes[at + 1] < lowest || bytes[at + 1] > highest) return at;
    for (let i = 2; i < size; i++) if ((bytes[at + i] & 0xc0) !== 0x80) return at;
    at += size;
  }
  return -1;
}
