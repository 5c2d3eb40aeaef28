import { panic } from '@inko-ts/core';
import { textOf } from '@inko-ts/core/internal';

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
