import { floatToString } from '@inko-ts/core/internal';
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
/** Room that is always free after `reserve`: enough for any number and some punctuation. */
const SLACK = 64;

/** How many bytes are gathered before they are handed on. */
export const CHUNK_SIZE = 32 * 1024;

// Every Output starts in this buffer. That is safe because a chunk is decoded or copied before any
// other code runs.
const shared = /* @__PURE__ */ new Uint8Array(2 * CHUNK_SIZE);

/** A buffer that takes the tokens of JSON as UTF-8, without making a string of each. */
export class Output {
  size = 0;
  private bytes = shared;

  /** Empties the buffer and returns what it held, which is valid until any Output is next used. */
  take(): Uint8Array {
    const chunk = this.bytes.subarray(0, this.size);
    this.bytes = shared;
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
      this.digits(Math.abs(value), 1);
    }
  }

  /** Writes a float with the fewest digits that read back the same, and a point or an exponent. */
  float(value: number): void {
    // Two decimals of at most 15 digits are never the same float. So if the value is a whole number
    // of millionths, those are its shortest digits, and the engine's general search is spared.
    const magnitude = Math.abs(value);
    const millionths = Math.round(magnitude * 1e6);
    if (magnitude >= 1e-4 && magnitude < 1e9 && millionths / 1e6 === magnitude) {
      const whole = Math.floor(magnitude);
      if (value < 0) this.byte(MINUS);
      this.digits(whole, 1);
      this.byte(DOT);
      this.digits(millionths - whole * 1e6, 6);
      const { bytes } = this;
      while (bytes[this.size - 1] === ZERO && bytes[this.size - 2] !== DOT) this.size--;
    } else this.ascii(Number.isFinite(value) ? floatToString(value) : 'null');
  }

  /** Writes a string in quotes. */
  string(text: string): void {
    this.byte(QUOTE);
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
    this.byte(QUOTE);
  }

  /** Writes a character that needs an escape or several bytes, and returns its length in units. */
  private special(code: number): number {
    if (code < 0x80 || (code >= 0xd800 && code <= 0xdfff)) this.ascii(escapeOf(code));
    else this.size = encodeCodePoint(code, this.bytes, this.size);
    return code > 0xffff ? 2 : 1;
  }

  /** Writes a whole number below 10^9, padded with zeros to `width` digits. */
  private digits(value: number, width: number): void {
    let rest = value | 0;
    let count = 1;
    for (let limit = 10; rest >= limit; limit *= 10) count++;
    const { bytes, size } = this;
    this.size = size + Math.max(count, width);
    for (let i = this.size - 1; i >= size; i--) {
      const next = (rest / 10) | 0;
      bytes[i] = ZERO + rest - next * 10;
      rest = next;
    }
  }

  private reserve(count: number): void {
    const needed = this.size + count + SLACK;
    if (needed <= this.bytes.length) return;
    const larger = new Uint8Array(Math.max(needed, this.bytes.length * 2));
    larger.set(this.bytes.subarray(0, this.size));
    this.bytes = larger;
  }
}

function escapeOf(unit: number): string {
  const short = '"\\\b\f\n\r\t'.indexOf(String.fromCharCode(unit));
  if (short >= 0) return `\\${'"\\bfnrt'[short]}`;
  return `\\u${unit.toString(16).toUpperCase().padStart(4, '0')}`;
}
