import { type Bytes, panic } from '@inko-ts/core';
import { checkInteger, checkSize, viewOf } from '@inko-ts/core/internal';
import { dataViewOf } from './memory.js';

/** Reads an unsigned integer of two or four bytes. */
export function readUnsigned(from: Bytes, at: number, size: number, little: boolean): number {
  const bytes = viewWith(from, at, size);
  let value = 0;
  for (let i = 0; i < size; i++) value = value * 256 + bytes[at + (little ? size - 1 - i : i)];
  return value;
}

/** Reads a signed integer of eight bytes. */
export function readSigned64(from: Bytes, at: number, little: boolean): bigint {
  return dataViewOf(viewWith(from, at, 8)).getBigInt64(at, little);
}

/** Writes the lowest two, four or eight bytes of a signed or unsigned 64-bit integer. */
export function writeInteger(
  value: number | bigint,
  into: Bytes,
  at: number,
  size: number,
  little: boolean,
): void {
  const bytes = viewWith(into, at, size);
  if (typeof value !== 'bigint') checkInteger(value, 'the value');
  else if (value < -(2 ** 63) || value >= 2 ** 64) {
    panic(`the value (${value}) must fit in 64 bits`);
  }
  if (size === 8) {
    dataViewOf(bytes).setBigInt64(at, BigInt(value), little);
    return;
  }
  const bits = typeof value === 'bigint' ? Number(BigInt.asIntN(32, value)) : value;
  for (let i = 0; i < size; i++) bytes[at + (little ? i : size - 1 - i)] = bits >> (8 * i);
}

function viewWith(source: Bytes, at: number, size: number): Uint8Array {
  checkSize(at, 'the index');
  const bytes = viewOf(source);
  if (at + size > bytes.length) {
    panic(
      `the ByteArray must contain at least ${size} bytes from index ${at} (size: ${bytes.length})`,
    );
  }
  return bytes;
}
