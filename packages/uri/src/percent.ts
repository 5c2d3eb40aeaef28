import type { ByteArray } from '@inko-ts/bytes';
import { firstInvalidUtf8 } from '@inko-ts/bytes/internal';
import { type Bytes, Option } from '@inko-ts/core';
import { textOf, viewOf } from '@inko-ts/core/internal';
import { hexDigit, isIn, UNRESERVED } from './chars.js';

const PERCENT = 0x25;
const HEX = '0123456789ABCDEF';

/**
 * Percent-encodes every byte but those of ASCII letters, digits and `-._~`.
 *
 * The result is safe in any component of a URI, and in the body of a form.
 *
 * @example
 * ```ts
 * import { encode } from '@inko-ts/uri';
 *
 * encode('50% / ñ'); // => '50%25%20%2F%20%C3%B1'
 * ```
 */
export function encode(input: Bytes): string;
/** Appends the encoding of `input` to `output`. */
export function encode(input: Bytes, output: ByteArray): void;
export function encode(input: Bytes, output?: ByteArray): string | undefined {
  const encoded = encodeBytes(viewOf(input), UNRESERVED);
  if (output === undefined) return textOf(encoded);
  output.append(encoded);
  return undefined;
}

/**
 * Decodes percent-encoded text. A `+` stays a `+`.
 *
 * It is `None` if a `%` lacks its two hexadecimal digits, or if the result isn't UTF-8.
 *
 * @example
 * ```ts
 * import { decode } from '@inko-ts/uri';
 *
 * decode('50%25+%C3%B1'); // => Some("50%+ñ")
 * decode('%FE'); // => None
 * ```
 */
export function decode(input: Bytes): Option<string>;
/**
 * Appends the decoded bytes, which need not be UTF-8, to `output`.
 *
 * If a `%` lacks its two hexadecimal digits it returns false and appends nothing.
 */
export function decode(input: Bytes, output: ByteArray): boolean;
export function decode(input: Bytes, output?: ByteArray): Option<string> | boolean {
  if (output === undefined) return Option.from(decodeStrictly(input));
  const decoded = decodeBytes(input);
  if (decoded !== undefined) output.append(decoded);
  return decoded !== undefined;
}

/** Escapes each byte that is not in `set`. */
export function encodeBytes(bytes: Uint8Array, set: number): Uint8Array {
  const encoded = new Uint8Array(bytes.length * 3);
  let size = 0;
  for (let i = 0; i < bytes.length; i++) {
    const byte = bytes[i];
    if (isIn(byte, set)) {
      encoded[size++] = byte;
    } else {
      encoded[size++] = PERCENT;
      encoded[size++] = HEX.charCodeAt(byte >> 4);
      encoded[size++] = HEX.charCodeAt(byte & 0xf);
    }
  }
  return encoded.subarray(0, size);
}

/** The bytes that `input` stands for, unless one of its escapes is malformed. */
function decodeBytes(input: Bytes): Uint8Array | undefined {
  const bytes = viewOf(input);
  const decoded = new Uint8Array(bytes.length);
  let size = 0;
  for (let i = 0; i < bytes.length; i++) {
    let byte = bytes[i];
    if (byte === PERCENT) {
      byte = (hexDigit(bytes[++i]) << 4) | hexDigit(bytes[++i]);
      if (byte < 0) return undefined;
    }
    decoded[size++] = byte;
  }
  return decoded.subarray(0, size);
}

/** The text that `input` stands for, unless it is malformed or isn't Unicode. */
export function decodeStrictly(input: Bytes): string | undefined {
  if (typeof input === 'string') {
    if (/\p{Surrogate}/u.test(input)) return undefined;
    if (!input.includes('%')) return input;
  }
  const bytes = decodeBytes(input);
  return bytes !== undefined && firstInvalidUtf8(bytes) < 0 ? textOf(bytes) : undefined;
}
