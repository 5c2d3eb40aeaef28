import type { Bytes, Hasher } from '@inko-ts/core';
import { viewOf } from '@inko-ts/core/internal';
import { defaultKey, keyOf, setWord } from './key.js';
import { State } from './state.js';

/** Whole words, and the largest typed array that V8 allocates as cheaply as an object. */
const BUFFER_SIZE = 64;
const TEXT_CHUNK_SIZE = 8192;

const encoder = /* @__PURE__ */ new TextEncoder();
const word = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));
let textChunk: Uint8Array | undefined;

/**
 * SipHash-1-3, a keyed 64-bit hash for input that arrives in pieces.
 *
 * The hash depends on the bytes alone, not on how they are split over writes. Someone who doesn't
 * know the key can't choose inputs that collide, so the key is hidden from `console.log`.
 *
 * @example
 * ```ts
 * import { SipHasher13, sipHash13 } from '@inko-ts/hash';
 *
 * const hasher = SipHasher13.new(1, 2);
 * hasher.writeBytes('hello ');
 * hasher.writeBytes('world');
 * hasher.finish() === sipHash13('hello world', 1, 2); // => true
 * ```
 */
export class SipHasher13 implements Hasher {
  readonly #state: State;
  private readonly buffer = new Uint8Array(BUFFER_SIZE);
  private buffered = 0;
  private absorbed = 0;

  private constructor(key: DataView) {
    this.#state = State.keyed(key);
  }

  /**
   * A hasher with the given halves of a 128-bit key, which should be random.
   *
   * Panics unless each is a safe integer, or a bigint that fits in 64 bits, signed or unsigned.
   */
  static new(key0: number | bigint, key1: number | bigint): SipHasher13 {
    return new SipHasher13(keyOf(key0, key1));
  }

  /**
   * A hasher with a key that is drawn at random once in each process.
   *
   * A worker, or a second copy of this package, has a key of its own. Don't store these hashes.
   */
  static default(): SipHasher13 {
    return new SipHasher13(defaultKey());
  }

  /**
   * Adds one byte to the input: the lowest 8 bits of `value`.
   *
   * Panics unless `value` is a safe integer or a bigint that fits in 64 bits.
   */
  write(value: number | bigint): void {
    setWord(word, 0, value, 'the value');
    this.push(word.getUint8(0));
  }

  /**
   * Adds eight bytes to the input: `value` in little-endian order.
   *
   * Panics unless `value` is a safe integer or a bigint that fits in 64 bits.
   */
  writeInt(value: number | bigint): void {
    setWord(word, 0, value, 'the value');
    for (let i = 0; i < 8; i++) this.push(word.getUint8(i));
  }

  /** Adds bytes to the input. A string is its UTF-8 encoding, with U+FFFD for a lone surrogate. */
  writeBytes(bytes: Bytes): void {
    if (typeof bytes === 'string') this.writeText(bytes);
    else {
      const view = viewOf(bytes);
      this.writeView(view, view.length);
    }
  }

  /** The hash of the input so far, as a signed 64-bit integer. More input may follow. */
  finish(): bigint {
    return this.#state.copy().finish(this.buffer, this.buffered, this.absorbed + this.buffered);
  }

  private push(byte: number): void {
    this.buffer[this.buffered++] = byte;
    if (this.buffered === BUFFER_SIZE) {
      this.absorbed += this.#state.absorb(this.buffer, 0, BUFFER_SIZE);
      this.buffered = 0;
    }
  }

  private writeView(bytes: Uint8Array, end: number): void {
    let at = 0;
    while (at < end && this.buffered > 0) this.push(bytes[at++]);
    const rest = this.#state.absorb(bytes, at, end);
    this.absorbed += rest - at;
    for (at = rest; at < end; at++) this.push(bytes[at]);
  }

  private writeText(text: string): void {
    let at = 0;
    // Copying short ASCII text costs less than one call of the encoder.
    if (text.length <= BUFFER_SIZE) {
      while (at < text.length && text.charCodeAt(at) < 0x80) this.push(text.charCodeAt(at++));
    }
    while (at < text.length) {
      textChunk ??= new Uint8Array(TEXT_CHUNK_SIZE);
      let end = Math.min(at + Math.floor(TEXT_CHUNK_SIZE / 3), text.length);
      // A UTF-16 unit takes at most three bytes, and a surrogate pair must stay in one chunk.
      if ((text.codePointAt(end - 1) as number) > 0xffff) end--;
      this.writeView(textChunk, encoder.encodeInto(text.slice(at, end), textChunk).written);
      at = end;
    }
  }
}

/**
 * The SipHash-1-3 of `bytes` under the key of {@link SipHasher13.default}, as a signed integer.
 *
 * @example
 * ```ts
 * import { sipHash13 } from '@inko-ts/hash';
 *
 * sipHash13('hi') === sipHash13(new Uint8Array([104, 105])); // => true
 * ```
 */
export function sipHash13(bytes: Bytes): bigint;
/**
 * The SipHash-1-3 of `bytes` under the given key, as a signed 64-bit integer.
 *
 * Panics for the keys that {@link SipHasher13.new} refuses.
 *
 * @example
 * ```ts
 * import { sipHash13 } from '@inko-ts/hash';
 *
 * const hash = sipHash13('', 0x0706050403020100n, 0x0f0e0d0c0b0a0908n);
 * BigInt.asUintN(64, hash).toString(16); // => 'abac0158050fc4dc'
 * ```
 */
export function sipHash13(bytes: Bytes, key0: number | bigint, key1: number | bigint): bigint;
export function sipHash13(bytes: Bytes, key0?: number | bigint, key1?: number | bigint): bigint {
  const keyed = key0 !== undefined;
  if (typeof bytes === 'string') {
    const hasher = keyed ? SipHasher13.new(key0, key1 as bigint) : SipHasher13.default();
    hasher.writeBytes(bytes);
    return hasher.finish();
  }
  const view = viewOf(bytes);
  const state = State.keyed(keyed ? keyOf(key0, key1 as bigint) : defaultKey());
  return state.finish(view, view.length, view.length);
}
