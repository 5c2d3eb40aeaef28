import { type Bytes, Result } from '@inko-ts/core';
import { ErrorCase, viewOf } from '@inko-ts/core/internal';
import { ByteArray } from './byte-array.js';
import { borrowView, buildText } from './internal/memory.js';

/** One case of {@link DecodeError}. */
class DecodeErrorCase<Tag extends string, Value = undefined> extends ErrorCase<Tag, Value> {
  /** Always `'HexDecodeError'`. */
  get name(): 'HexDecodeError' {
    return 'HexDecodeError';
  }

  /** The cause of the error and its place. */
  toString(): string {
    return this.tag === 'InvalidSize'
      ? 'the input size is not a multiple of 2 bytes'
      : `the character at byte offset ${this.value} is invalid`;
  }
}

export type { DecodeErrorCase };

/** Why input isn't hexadecimal. It may gain cases. */
export type DecodeError =
  DecodeErrorCase<'InvalidSize'> | DecodeErrorCase<'InvalidCharacter', number>;

/** The cases of {@link DecodeError}. */
export const DecodeError = {
  /** The number of digits is odd. */
  InvalidSize: /* @__PURE__ */ new DecodeErrorCase('InvalidSize'),
  /** The byte at `offset` isn't a hexadecimal digit. */
  InvalidCharacter: (offset: number): DecodeErrorCase<'InvalidCharacter', number> =>
    new DecodeErrorCase('InvalidCharacter', offset),
};

const DIGITS = /* @__PURE__ */ viewOf('0123456789abcdef');
const VALUES = /* @__PURE__ */ digitValues();

/**
 * The bytes as lowercase hexadecimal, two digits each.
 *
 * Panics if that is longer than the engine's longest string.
 *
 * @example
 * ```ts
 * import { encode } from '@inko-ts/bytes/hex';
 *
 * encode(Uint8Array.of(0, 171, 255)); // => '00abff'
 * ```
 */
export function encode(input: Bytes): string {
  const bytes = viewOf(input);
  return buildText(bytes.length * 2, (room) => {
    for (let i = 0; i < bytes.length; i++) {
      const byte = bytes[i];
      room[2 * i] = DIGITS[byte >> 4];
      room[2 * i + 1] = DIGITS[byte & 0xf];
    }
  });
}

/**
 * The bytes that pairs of hexadecimal digits, in either case, stand for. Anything else is an error,
 * whitespace and `0x` included.
 *
 * @example
 * ```ts
 * import { decode } from '@inko-ts/bytes/hex';
 *
 * decode('00AbfF'); // => Ok([0, 171, 255])
 * decode('0xff'); // => Error(InvalidCharacter(1))
 * ```
 */
export function decode(input: Bytes): Result<ByteArray, DecodeError> {
  const text = borrowView(input);
  const size = text.length / 2;
  if (Number.isInteger(size)) {
    const bytes = ByteArray.withCapacity(size);
    if (bytes.appendWith(size, (room) => decodeInto(text, room)) === size) return Result.Ok(bytes);
  }
  const invalid = text.findIndex((byte) => VALUES[byte] < 0);
  return Result.Error(
    invalid < 0 ? DecodeError.InvalidSize : DecodeError.InvalidCharacter(invalid),
  );
}

/** Decodes until the first invalid digit, and returns how many bytes that gave. */
function decodeInto(text: Uint8Array, output: Uint8Array): number {
  for (let i = 0; i < output.length; i++) {
    const byte = (VALUES[text[2 * i]] << 4) | VALUES[text[2 * i + 1]];
    if (byte < 0) return i;
    output[i] = byte;
  }
  return output.length;
}

/** The value of each byte as a digit, or -1. */
function digitValues(): Int8Array {
  const values = new Int8Array(256).fill(-1);
  for (let value = 0; value < 16; value++) {
    const digit = value.toString(16);
    values[digit.charCodeAt(0)] = value;
    values[digit.toUpperCase().charCodeAt(0)] = value;
  }
  return values;
}
