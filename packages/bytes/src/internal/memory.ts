import { type Bytes, panic } from '@inko-ts/core';
import { textOf, viewOf } from '@inko-ts/core/internal';

/**
 * Allocates `size` bytes and as much of `spare` more as the engine allows. Near its limit the spare
 * room is halved rather than dropped, so that growing stays amortised.
 */
export function allocate(size: number, spare = 0): Uint8Array<ArrayBuffer> {
  for (let extra = spare; ; extra = Math.floor(extra / 2)) {
    try {
      return new Uint8Array(size + extra);
    } catch (cause) {
      if (extra === 0) panic(`the size (${size}) is more bytes than can be allocated`, { cause });
    }
  }
}

/** The bytes as text. Panics if that is longer than the engine's longest string. */
export function decodeText(bytes: Uint8Array): string {
  try {
    return textOf(bytes);
  } catch (cause) {
    return panic(`the size (${bytes.length}) is more bytes than a string can hold`, { cause });
  }
}

/** A `DataView` of the same bytes. */
export function dataViewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

// For short text, allocating a buffer costs more than the work done in it, so one is reused.
const SCRATCH_SIZE = 16 * 1024;
const encoder = /* @__PURE__ */ new TextEncoder();
let scratch: Uint8Array | undefined;

/** The text whose `size` bytes `fill` writes. */
export function buildText(size: number, fill: (room: Uint8Array) => void): string {
  scratch ??= new Uint8Array(SCRATCH_SIZE);
  const room = size <= SCRATCH_SIZE ? scratch.subarray(0, size) : allocate(size);
  fill(room);
  return decodeText(room);
}

/** Like `viewOf`, but the view of a string is valid only until the next call of this or `buildText`. */
export function borrowView(bytes: Bytes): Uint8Array {
  if (typeof bytes !== 'string' || bytes.length * 3 > SCRATCH_SIZE) return viewOf(bytes);
  scratch ??= new Uint8Array(SCRATCH_SIZE);
  return scratch.subarray(0, encoder.encodeInto(bytes, scratch).written);
}
