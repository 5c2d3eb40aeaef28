import type { Bytes } from '@inko-ts/core';
import type { ByteArray } from '../byte-array.js';
import { readSigned64, readUnsigned, writeInteger } from '../internal/integers.js';

const LITTLE_ENDIAN = false;

/**
 * Overwrites the two bytes at `at` with the lowest 16 bits of an integer, most significant first.
 *
 * As in Inko, a wider value wraps around. Panics if the bytes aren't there or `value` isn't a safe
 * integer or a 64-bit bigint.
 *
 * @example
 * ```ts
 * import { ByteArray } from '@inko-ts/bytes';
 * import { readI16, writeI16 } from '@inko-ts/bytes/endian/big';
 *
 * const bytes = ByteArray.filled(0, 2);
 * writeI16(258, bytes, 0);
 * bytes.toArray(); // => [1, 2]
 * readI16(bytes, 0); // => 258
 * ```
 */
export function writeI16(value: number | bigint, into: ByteArray | Uint8Array, at: number): void {
  writeInteger(value, into, at, 2, LITTLE_ENDIAN);
}

/**
 * Overwrites the four bytes at `at` with the lowest 32 bits of an integer, most significant first.
 *
 * As in Inko, a wider value wraps around. Panics if the bytes aren't there or `value` isn't a safe
 * integer or a 64-bit bigint.
 */
export function writeI32(value: number | bigint, into: ByteArray | Uint8Array, at: number): void {
  writeInteger(value, into, at, 4, LITTLE_ENDIAN);
}

/**
 * Overwrites the eight bytes at `at` with a signed or unsigned integer, most significant first.
 *
 * Panics if the bytes aren't there or `value` doesn't fit in 64 bits.
 */
export function writeI64(value: number | bigint, into: ByteArray | Uint8Array, at: number): void {
  writeInteger(value, into, at, 8, LITTLE_ENDIAN);
}

/**
 * The two bytes at `at` as an unsigned integer, most significant first.
 *
 * It is unsigned as in Inko; `(value << 16) >> 16` is the signed one. Panics if the bytes aren't there.
 */
export function readI16(from: Bytes, at: number): number {
  return readUnsigned(from, at, 2, LITTLE_ENDIAN);
}

/**
 * The four bytes at `at` as an unsigned integer, most significant first.
 *
 * It is unsigned as in Inko; `value | 0` is the signed one. Panics if the bytes aren't there.
 */
export function readI32(from: Bytes, at: number): number {
  return readUnsigned(from, at, 4, LITTLE_ENDIAN);
}

/**
 * The eight bytes at `at` as a signed integer, most significant first.
 *
 * Panics if the bytes aren't there.
 */
export function readI64(from: Bytes, at: number): bigint {
  return readSigned64(from, at, LITTLE_ENDIAN);
}
