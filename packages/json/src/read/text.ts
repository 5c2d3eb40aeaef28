// Turns the bytes of a scanned string into a JavaScript string. None is a slice of a larger one,
// which would keep a whole chunk of the input alive for as long as the string is.
import { textOf } from '@inko-ts/core/internal';
import { encodeCodePoint, isHighSurrogate, joinSurrogates } from '../utf8.js';
import type { Input } from './input.js';
import { ESCAPE_LETTERS, ESCAPE_VALUES, ESCAPED, escapedUnit, scanString } from './scan-string.js';

const BACKSLASH = 0x5c;
const LOWER_U = 0x75;

// Keys and short values repeat, so recent ones are kept in a table that is indexed by a hash. An
// entry has the string's size and its bytes as 32-bit words, to be compared four at a time.
const SLOT_BITS = 10;
const SLOT_WORDS = 16;
const MAX_CACHED_SIZE = (SLOT_WORDS - 1) * 4;
const cachedWords = /* @__PURE__ */ new Int32Array(SLOT_WORDS << SLOT_BITS);
const cachedTexts = /* @__PURE__ */ Array.from({ length: 1 << SLOT_BITS }, () => '');

/** An argument list of each short length, for `String.fromCharCode`. */
const argumentLists: number[][] = [];
const unescapeBuffer = /* @__PURE__ */ new Uint8Array(4096);

/** Reads the string whose quote is at `pos`. */
export function readString(input: Input): string {
  return scannedText(input, scanString(input));
}

/** The string that `scanString` has just consumed and returned `flags` for. */
export function scannedText(input: Input, flags: number): string {
  const { start } = input;
  const stop = input.pos - 1;
  if (flags === 0 && stop - start <= MAX_CACHED_SIZE) return shortAscii(input, start, stop);
  return flags & ESCAPED ? unescaped(input, start, stop) : decoded(input.bytes, start, stop);
}

function shortAscii(input: Input, start: number, stop: number): string {
  const size = stop - start;
  if (size === 0) return '';
  const { bytes, view } = input;
  // The last word overlaps the one before it unless the size is a multiple of four.
  const last =
    size >= 4
      ? view.getInt32(stop - 4, true)
      : bytes[start] | (bytes[start + (size >> 1)] << 8) | (bytes[stop - 1] << 16);
  const first = size > 4 ? view.getInt32(start, true) : 0;
  const slot =
    Math.imul(Math.imul(first + size, 0x85ebca6b) ^ last, 0x9e3779b1) >>> (32 - SLOT_BITS);

  let word = slot * SLOT_WORDS;
  if (cachedWords[word] === size && cachedWords[word + 1] === last) {
    let i = start;
    for (word += 2; i < stop - 4 && cachedWords[word] === view.getInt32(i, true); i += 4) word++;
    if (i >= stop - 4) return cachedTexts[slot];
  }

  const text = fromCodes(bytes, start, size);
  word = slot * SLOT_WORDS;
  cachedWords[word++] = size;
  cachedWords[word++] = last;
  for (let i = start; i < stop - 4; i += 4) cachedWords[word++] = view.getInt32(i, true);
  cachedTexts[slot] = text;
  return text;
}

/** For a short string, this takes a fraction of the time of a call to `TextDecoder`. */
function fromCodes(bytes: Uint8Array, start: number, size: number): string {
  while (argumentLists.length <= size) argumentLists.push(new Array(argumentLists.length).fill(0));
  const codes = argumentLists[size];
  for (let i = 0; i < size; i++) codes[i] = bytes[start + i];
  return String.fromCharCode.apply(null, codes);
}

/** The text of ASCII bytes. */
export function asciiText(bytes: Uint8Array, start: number, stop: number): string {
  const size = stop - start;
  return size <= MAX_CACHED_SIZE ? fromCodes(bytes, start, size) : decoded(bytes, start, stop);
}

function decoded(bytes: Uint8Array, start: number, stop: number): string {
  return textOf(bytes.subarray(start, stop));
}

function unescaped(input: Input, start: number, stop: number): string {
  const { bytes } = input;
  // No escape is shorter than the UTF-8 that it stands for.
  const fits = stop - start <= unescapeBuffer.length;
  const buffer = fits ? unescapeBuffer : new Uint8Array(stop - start);
  let size = 0;
  for (let i = start; i < stop; ) {
    if (bytes[i] !== BACKSLASH) buffer[size++] = bytes[i++];
    else if (bytes[i + 1] !== LOWER_U) {
      const letter = String.fromCharCode(bytes[i + 1]);
      buffer[size++] = ESCAPE_VALUES.charCodeAt(ESCAPE_LETTERS.indexOf(letter));
      i += 2;
    } else {
      const unit = escapedUnit(input, i);
      const code = isHighSurrogate(unit) ? joinSurrogates(unit, escapedUnit(input, i + 6)) : unit;
      size = encodeCodePoint(code, buffer, size);
      i += code > 0xffff ? 12 : 6;
    }
  }
  return decoded(buffer, 0, size);
}
