import { type Bytes, Result } from '@inko-ts/core';
import { ByteArray } from '../byte-array.js';
import { borrowView, dataViewOf } from '../internal/memory.js';
import { alphabet, PADDING } from './alphabet.js';
import { DecodeError } from './error.js';

/** From this size on, moving four bytes at a time repays making two `DataView`s. */
const WORTH_WORDS = 256;

/**
 * Reads base64 (RFC 4648). Any byte outside the alphabet is an error, whitespace included.
 *
 * @example
 * ```ts
 * import { ByteArray } from '@inko-ts/bytes';
 * import { Decoder } from '@inko-ts/bytes/base64';
 *
 * const decoder = Decoder.urlSafe();
 * decoder.padding = false;
 * const output = ByteArray.new();
 * decoder.decode('8J-Ygw', output); // => Ok(nil)
 * output.toString(); // => '😃'
 * ```
 */
export class Decoder {
  /** Whether the input is padded with `=`, which is otherwise invalid. It starts as true. */
  padding = true;

  private constructor(private readonly isUrlSafe: boolean) {}

  /** A decoder for the standard alphabet, which has `+` and `/`. */
  static new(): Decoder {
    return new Decoder(false);
  }

  /** A decoder for the URL-safe alphabet, which has `-` and `_`. */
  static urlSafe(): Decoder {
    return new Decoder(true);
  }

  /** Appends the bytes that `input` encodes to `into`. If `input` is invalid, it appends nothing. */
  decode(input: Bytes, into: ByteArray): Result<void, DecodeError> {
    const text = borrowView(input);
    let size = text.length;
    if (this.padding && size > 0) {
      if (size % 4 !== 0) return Result.Error(DecodeError.InvalidSize);
      if (text[size - 1] === PADDING) size -= text[size - 2] === PADDING ? 2 : 1;
    }
    const { values } = alphabet(this.isUrlSafe);
    // One character is six bits, which is no byte.
    if (size % 4 !== 1) {
      const wanted = Math.floor((size * 3) / 4);
      const fill = (room: Uint8Array) => (decodeInto(text, size, room, values) ? wanted : 0);
      if (into.appendWith(wanted, fill) === wanted) return Result.Ok();
    }
    const invalid = text.findIndex((byte) => values[byte] < 0);
    return Result.Error(
      invalid < 0 ? DecodeError.InvalidSize : DecodeError.InvalidCharacter(invalid),
    );
  }
}

/**
 * The bytes that `input` encodes in padded base64 of the standard alphabet.
 *
 * @example
 * ```ts
 * import { decode } from '@inko-ts/bytes/base64';
 *
 * decode('aGVsbG8=').map(String); // => Ok("hello")
 * decode('aGV$bG8='); // => Error(InvalidCharacter(3))
 * ```
 */
export function decode(input: Bytes): Result<ByteArray, DecodeError> {
  const bytes = ByteArray.new();
  const decoded = Decoder.new().decode(input, bytes);
  return decoded.isOk() ? Result.Ok(bytes) : decoded;
}

/**
 * Decodes `size` characters and returns whether all were valid. An invalid one is -1, which makes
 * its group negative however it is shifted, so the loops need no branch for it.
 */
function decodeInto(
  text: Uint8Array,
  size: number,
  output: Uint8Array,
  values: Int8Array,
): boolean {
  let from = 0;
  let to = 0;
  let groups = 0;
  if (size >= WORTH_WORDS) {
    const input = dataViewOf(text);
    const words = dataViewOf(output);
    // Each store has a fourth byte, which the next group overwrites.
    for (; from + 8 <= size; from += 4, to += 3) {
      const word = input.getInt32(from, true);
      const group =
        (values[word & 0xff] << 18) |
        (values[(word >>> 8) & 0xff] << 12) |
        (values[(word >>> 16) & 0xff] << 6) |
        values[word >>> 24];
      groups |= group;
      words.setInt32(to, group << 8);
    }
  }
  for (; from < size; from += 4, to += 3) {
    const group =
      (values[text[from]] << 18) |
      (values[text[from + 1]] << 12) |
      (from + 2 < size ? values[text[from + 2]] << 6 : 0) |
      (from + 3 < size ? values[text[from + 3]] : 0);
    groups |= group;
    output[to] = group >> 16;
    if (from + 2 < size) output[to + 1] = group >> 8;
    if (from + 3 < size) output[to + 2] = group;
  }
  return groups >= 0;
}
