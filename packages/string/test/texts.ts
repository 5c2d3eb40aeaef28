import fc from 'fast-check';

const encoder = new TextEncoder();

/** The UTF-8 of `text` by the platform's encoder, as a Buffer. */
export const utf8 = (text) => Buffer.from(encoder.encode(text));

/** Each end of each UTF-8 size, both halves of a pair, and what they become when alone. */
const PIECES = ['a', 'A', ';', '$', '\x7f', '\x80', '\u07ff', '\u0800', '\uffff', '\u{10000}'];
PIECES.push('\u{10ffff}', '😀', '\ud83d', '\ude00', '\ufffd');

const piece = fc.constantFrom(...PIECES);

export const patterns = fc.string({ unit: piece, maxLength: 2 });
export const shortTexts = fc.string({ unit: piece, maxLength: 12 });
export const texts = fc.oneof(shortTexts, fc.string({ unit: piece, minLength: 300 }));

/** Any run of the bytes of a pattern, so it may start or end within a character. */
export const bytePatterns = fc
  .tuple(patterns, fc.nat(3), fc.nat(8))
  .map(([text, start, size]) => utf8(text).subarray(start, start + size));
