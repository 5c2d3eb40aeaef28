import type { Bytes } from '@inko-ts/core';
import { viewOf } from '@inko-ts/core/internal';
import type { ByteArray } from '../byte-array.js';
import { buildText, dataViewOf } from '../internal/memory.js';
import { alphabet, PADDING } from './alphabet.js';

/** From this size on, moving four bytes at a time repays making two `DataView`s. */
const WORTH_WORDS = 128;

/**
 * Writes bytes as base64 (RFC 4648), without line breaks.
 *
 * @example
 * ```ts
 * import { ByteArray } from '@inko-ts/bytes';
 * import { Encoder } from '@inko-ts/bytes/base64';
 *
 * const encoder = Encoder.urlSafe();
 * encoder.padding = false;
 * const output = ByteArray.new();
 * encoder.encode('😃', output);
 * output.toString(); // => '8J-Ygw'
 * ```
 */
export class Encoder {
  /** Whether `=` pads the output to a multiple of four bytes. It starts as true. */
  padding = true;

  private constructor(private readonly isUrlSafe: boolean) {}

  /** An encoder for the standard alphabet, which has `+` and `/`. */
  static new(): Encoder {
    return new Encoder(false);
  }

  /** An encoder for the URL-safe alphabet, which has `-` and `_`. */
  static urlSafe(): Encoder {
    return new Encoder(true);
  }

  /** Appends the base64 of `input` to `into`. */
  encode(input: Bytes, into: ByteArray): void {
    const bytes = viewOf(input);
    const size = this.padding ? paddedSize(bytes) : Math.ceil((bytes.length * 4) / 3);
    into.appendWith(paddedSize(bytes), (room) => {
      encodeInto(bytes, room, alphabet(this.isUrlSafe).pairs);
      return size;
    });
  }
}

/**
 * The base64 of `input`, in the standard alphabet and padded.
 *
 * Panics if that is longer than the engine's longest string; an `Encoder` has no such limit.
 *
 * @example
 * ```ts
 * import { encode } from '@inko-ts/bytes/base64';
 *
 * encode('hello'); // => 'aGVsbG8='
 * ```
 */
export function encode(input: Bytes): string {
  const bytes = viewOf(input);
  return buildText(paddedSize(bytes), (room) => encodeInto(bytes, room, alphabet(false).pairs));
}

function paddedSize(bytes: Uint8Array): number {
  return Math.ceil(bytes.length / 3) * 4;
}

/** Writes padded base64. Each lookup gives two characters. */
function encodeInto(bytes: Uint8Array, output: Uint8Array, pairs: Uint16Array): void {
  const size = bytes.length;
  let from = size < WORTH_WORDS ? 0 : encodeWords(dataViewOf(bytes), dataViewOf(output), pairs);
  let to = (from / 3) * 4;
  for (; from < size; from += 3, to += 4) {
    const second = from + 1 < size ? bytes[from + 1] : 0;
    const third = from + 2 < size ? bytes[from + 2] : 0;
    const front = pairs[(bytes[from] << 4) | (second >> 4)];
    const back = pairs[((second & 0xf) << 8) | third];
    output[to] = front >> 8;
    output[to + 1] = front;
    output[to + 2] = back >> 8;
    output[to + 3] = back;
  }
  for (let missing = from - size; missing > 0; missing--) output[to - missing] = PADDING;
}

/** Encodes twelve bytes a round with three loads and four stores, and returns how many it did. */
function encodeWords(input: DataView, output: DataView, pairs: Uint16Array): number {
  const last = input.byteLength - 12;
  let from = 0;
  for (let to = 0; from <= last; from += 12, to += 16) {
    const a = input.getInt32(from);
    const b = input.getInt32(from + 4);
    const c = input.getInt32(from + 8);
    output.setInt32(to, (pairs[a >>> 20] << 16) | pairs[(a >>> 8) & 0xfff]);
    output.setInt32(
      to + 4,
      (pairs[((a << 4) | (b >>> 28)) & 0xfff] << 16) | pairs[(b >>> 16) & 0xfff],
    );
    output.setInt32(
      to + 8,
      (pairs[(b >>> 4) & 0xfff] << 16) | pairs[((b << 8) | (c >>> 24)) & 0xfff],
    );
    output.setInt32(to + 12, (pairs[(c >>> 12) & 0xfff] << 16) | pairs[c & 0xfff]);
  }
  return from;
}
