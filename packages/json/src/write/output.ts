import { fmt, panic } from '@inko-ts/core';
import { floatToString } from '@inko-ts/core/internal';
import { type Digits, shortestDigits } from '../decimal.js';
import { encodeCodePoint } from '../utf8.js';

const QUOTE = 0x22;
const MINUS = 0x2d;
const DOT = 0x2e;
const ZERO = 0x30;
const BACKSLASH = 0x5c;
const SPACE = 0x20;
const LINE_FEED = 0x0a;

/** The most bytes that one UTF-16 unit takes in a string, as in `\u001F`. */
const WIDEST_UNIT = 6;
/** How many units of a string are written between two checks for room. */
const STRETCH = 1024;
/** Room that is always free after `reserve`: enough for a kept key, a number and punctuation. */
const SLACK = 128;
/** From this length on, the engine encodes a string faster than a loop does. */
const LONG_STRING = 64;
// biome-ignore lint/suspicious/noControlCharactersInRegex: these are what JSON must escape
const NEEDS_CARE = /["\\\x00-\x1f\ud800-\udfff]/;

/** How many bytes are gathered before they are handed on. */
export const CHUNK_SIZE = 32 * 1024;

// Every Output starts in this buffer. That is safe because a chunk is decoded or copied before any
// other code runs.
const sharedBuffer = /* @__PURE__ */ new ArrayBuffer(64 * 1024);
const shared = /* @__PURE__ */ new Uint8Array(sharedBuffer);
const sharedView = /* @__PURE__ */ new DataView(sharedBuffer);

// An entry of this table has the size of a key's JSON, and then its bytes as 32-bit words.
const KEY_SLOTS = 256;
const KEY_WORDS = 16;
const keyWords = /* @__PURE__ */ new Int32Array(KEY_SLOTS * KEY_WORDS);
const recentKeys = /* @__PURE__ */ Array.from<string | undefined>({ length: KEY_SLOTS });

const encoder = /* @__PURE__ */ new TextEncoder();
const found: Digits = { upper: 0, lower: 0, point: 0 };

/** A buffer that takes the tokens of JSON as UTF-8, without making a string of each. */
export class Output {
  size = 0;
  private bytes = shared;
  private view = sharedView;

  /** Empties the buffer and returns what it held, which is valid until any Output is next used. */
  take(): Uint8Array {
    const chunk = this.bytes.subarray(0, this.size);
    this.bytes = shared;
    this.view = sharedView;
    this.size = 0;
    return chunk;
  }

  /** Writes one byte of punctuation. */
  byte(byte: number): void {
    this.bytes[this.size++] = byte;
  }

  /** Writes a short piece of ASCII as it is. */
  ascii(text: string): void {
    const { bytes, size } = this;
    for (let i = 0; i < text.length; i++) bytes[size + i] = text.charCodeAt(i);
    this.size = size + text.length;
  }

  /** Starts a line that is indented by `spaces`. */
  line(spaces: number): void {
    this.reserve(spaces);
    const { bytes } = this;
    let { size } = this;
    bytes[size++] = LINE_FEED;
    for (const end = size + spaces; size < end; size++) bytes[size] = SPACE;
    this.size = size;
  }

  /** Writes an integer. */
  int(value: number | bigint): void {
    if (typeof value !== 'number' || value >= 1e9 || value <= -1e9) this.ascii(`${value}`);
    else {
      if (value < 0) this.byte(MINUS);
      const magnitude = Math.abs(value);
      let width = 1;
      for (let limit = 10; magnitude >= limit; limit *= 10) width++;
      this.digits(magnitude, width);
    }
  }

  /** Writes a float with the fewest digits that read back the same, and a point or an exponent. */
  float(value: number): void {
    if (typeof value !== 'number') panic(`a Json.Float (${fmt(value)}) must be a number`);
    const magnitude = Math.abs(value);
    if (!(magnitude >= 1e-4 && magnitude < 1e15 && shortestDigits(magnitude, found))) {
      this.ascii(Number.isFinite(value) ? floatToString(value) : 'null');
      return;
    }
    const { upper, lower, point } = found;
    const { bytes } = this;
    if (value < 0) this.byte(MINUS);
    // The digits go one place to the right, and those before the point then move back.
    const start = this.size++;
    for (let zeros = 1 - point; zeros > 0; zeros--) this.byte(ZERO);
    this.digits(upper, 9);
    if (lower !== 0 || point >= 9) this.digits(lower, 8);
    const dot = start + Math.max(point, 1);
    for (let i = start; i < dot; i++) bytes[i] = bytes[i + 1];
    bytes[dot] = DOT;
    while (this.size > dot + 2 && bytes[this.size - 1] === ZERO) this.size--;
  }

  /** Writes a key in quotes. Records repeat their keys, so the last one at each `place` is kept. */
  key(text: string, place: number): void {
    const slot = place & (KEY_SLOTS - 1);
    const first = slot * KEY_WORDS;
    const start = this.size;
    if (recentKeys[slot] === text) {
      const { view } = this;
      const end = start + keyWords[first];
      for (let i = start, word = first + 1; i < end; i += 4) {
        view.setInt32(i, keyWords[word++], true);
      }
      this.size = end;
      return;
    }
    this.string(text);
    const { view, size: end } = this;
    if (end - start > (KEY_WORDS - 1) * 4) return;
    recentKeys[slot] = text;
    keyWords[first] = end - start;
    for (let i = start, word = first + 1; i < end; i += 4) {
      keyWords[word++] = view.getInt32(i, true);
    }
  }

  /** Writes a string in quotes. */
  string(text: string): void {
    if (typeof text !== 'string') panic(`a key or a Json.String (${fmt(text)}) must be a string`);
    this.byte(QUOTE);
    if (text.length >= LONG_STRING && !NEEDS_CARE.test(text)) {
      this.reserve(text.length * 3);
      this.size += encoder.encodeInto(text, this.bytes.subarray(this.size)).written;
    } else this.characters(text);
    this.byte(QUOTE);
  }

  private characters(text: string): void {
    for (let i = 0; i < text.length; ) {
      const stop = Math.min(i + STRETCH, text.length);
      this.reserve((stop - i) * WIDEST_UNIT);
      const { bytes } = this;
      let { size } = this;
      while (i < stop) {
        const unit = text.charCodeAt(i);
        if (unit >= SPACE && unit < 0x80 && unit !== QUOTE && unit !== BACKSLASH) {
          bytes[size++] = unit;
          i++;
        } else {
          this.size = size;
          i += this.special(text.codePointAt(i) as number);
          size = this.size;
        }
      }
      this.size = size;
    }
  }

  /** Writes a character that needs an escape or several bytes, and returns its length in units. */
  private special(code: number): number {
    if (code < 0x80 || (code >= 0xd800 && code <= 0xdfff)) this.ascii(escapeOf(code));
    else this.size = encodeCodePoint(code, this.bytes, this.size);
    return code > 0xffff ? 2 : 1;
  }

  /** Writes a whole number below 10^9 as exactly `width` digits. */
  private digits(value: number, width: number): void {
    const { bytes, size } = this;
    let rest = value | 0;
    for (let i = size + width - 1; i >= size; i--) {
      const next = (rest / 10) | 0;
      bytes[i] = ZERO + rest - next * 10;
      rest = next;
    }
    this.size = size + width;
  }

  private reserve(count: number): void {
    const needed = this.size + count + SLACK;
    if (needed <= this.bytes.length) return;
    const larger = new Uint8Array(Math.max(needed, this.bytes.length * 2));
    larger.set(this.bytes.subarray(0, this.size));
    this.bytes = larger;
    this.view = new DataView(larger.buffer);
  }
}

function escapeOf(unit: number): string {
  const short = '"\\\b\f\n\r\t'.indexOf(String.fromCharCode(unit));
  if (short >= 0) return `\\${'"\\bfnrt'[short]}`;
  return `\\u${unit.toString(16).toUpperCase().padStart(4, '0')}`;
}
