import { type ByteOrderMark, detectBom, mayStartBom } from '@inko-ts/bytes/internal';
import { viewOf } from '@inko-ts/core/internal';
import { encodeCodePoint, isHighSurrogate, isLowSurrogate, joinSurrogates } from '../utf8.js';

const NO_BYTES = /* @__PURE__ */ new Uint8Array(0);
const NO_MARK: ByteOrderMark = { encoding: 'utf-8', size: 0 };
/** A byte that UTF-8 never has. It stands for the odd last byte of UTF-16. */
const HALF_A_UNIT = 0xff;

/**
 * Brings every input to UTF-8 without a byte-order mark.
 *
 * Nothing is replaced or refused here. A fault is passed on as invalid UTF-8, for the scanner to
 * report in its turn and at its place.
 */
export class Decoder {
  /** Whether the source is UTF-16: a JavaScript string, or bytes with that mark. */
  fromUnits = false;
  /** Whether the source is UTF-32, of which nothing is passed on. */
  unsupported = false;
  private mark: ByteOrderMark | undefined = undefined;
  /** The bytes that mean nothing until more have arrived. */
  private held: Uint8Array = NO_BYTES;

  /** The UTF-8 of a whole input that is a string. */
  decodeText(text: string): Uint8Array {
    const bytes = encodeText(text);
    const intact = bytes.length === text.length || isWellFormed(text);
    this.fromUnits = true;
    return this.decode(intact ? bytes : encodeUnits(text.length, (i) => text.charCodeAt(i)), true);
  }

  /** The UTF-8 of the next chunk, which may be a view of the chunk itself. */
  decode(chunk: Uint8Array, isLast: boolean): Uint8Array {
    let bytes = this.held.length === 0 ? chunk : joined(this.held, chunk);
    this.held = NO_BYTES;
    if (this.mark === undefined) {
      if (!isLast && mayStartBom(bytes)) {
        this.held = bytes.slice();
        return NO_BYTES;
      }
      this.mark = detectBom(bytes) ?? NO_MARK;
      if (this.mark !== NO_MARK) bytes = bytes.subarray(this.mark.size);
    }
    if (this.mark.encoding === 'utf-8') return bytes;
    this.fromUnits = true;
    this.unsupported = this.mark.encoding.startsWith('utf-32');
    return this.unsupported ? NO_BYTES : this.decodeUtf16(bytes, isLast);
  }

  /** The offset in the source after text that is `size` bytes of UTF-8 and `units` of UTF-16. */
  sourceOffset(size: number, units: number): number {
    const mark = this.unsupported ? NO_MARK : (this.mark ?? NO_MARK);
    return mark.size + (mark.encoding === 'utf-8' ? size : units * 2);
  }

  private decodeUtf16(bytes: Uint8Array, isLast: boolean): Uint8Array {
    const high = this.mark?.encoding === 'utf-16be' ? 0 : 1;
    const unitAt = (i: number) => (bytes[i * 2 + high] << 8) | bytes[i * 2 + 1 - high];
    let count = Math.floor(bytes.length / 2);
    if (!isLast && count > 0 && isHighSurrogate(unitAt(count - 1))) count--;
    const text = encodeUnits(count, unitAt);
    if (!isLast) this.held = bytes.slice(count * 2);
    return isLast && bytes.length % 2 === 1 ? joined(text, Uint8Array.of(HALF_A_UNIT)) : text;
  }
}

const POOL_SIZE = 32 * 1024;
const LONGEST_POOLED = 1024;
const encoder = /* @__PURE__ */ new TextEncoder();
let pool = NO_BYTES;

/** Short texts share a buffer, because allocating one takes longer than parsing them. */
function encodeText(text: string): Uint8Array {
  if (text.length > LONGEST_POOLED) return viewOf(text);
  if (pool.length < text.length * 3) pool = new Uint8Array(POOL_SIZE);
  const { written } = encoder.encodeInto(text, pool);
  const bytes = pool.subarray(0, written);
  pool = pool.subarray(written);
  return bytes;
}

function isWellFormed(text: string): boolean {
  return (text as { isWellFormed?(): boolean }).isWellFormed?.() ?? !/\p{Surrogate}/u.test(text);
}

/** As `TextEncoder`, except that a lone surrogate doesn't become U+FFFD. */
function encodeUnits(count: number, unitAt: (index: number) => number): Uint8Array {
  const bytes = new Uint8Array(count * 3);
  let size = 0;
  for (let i = 0; i < count; i++) {
    const unit = unitAt(i);
    const isPair = isHighSurrogate(unit) && i + 1 < count && isLowSurrogate(unitAt(i + 1));
    size = encodeCodePoint(isPair ? joinSurrogates(unit, unitAt(++i)) : unit, bytes, size);
  }
  return bytes.subarray(0, size);
}

function joined(first: Uint8Array, second: Uint8Array): Uint8Array {
  const both = new Uint8Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}
