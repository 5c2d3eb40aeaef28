import type { ByteArray } from '@inko-ts/bytes';
import { checkSize } from '@inko-ts/core/internal';

/** The most that one call of `getRandomValues` may be asked for. */
const QUOTA = 65_536;

/**
 * Appends `size` bytes from the platform's secure random source to `into`.
 *
 * Panics if `size` is negative or not an integer.
 *
 * @example
 * ```ts
 * import { ByteArray } from '@inko-ts/bytes';
 * import * as rand from '@inko-ts/rand';
 *
 * const token = ByteArray.new();
 * rand.bytes(token, 16);
 * token.size; // => 16
 * ```
 */
export function bytes(into: ByteArray, size: number): void {
  checkSize(size, 'the size');
  into.appendWith(size, (room) => {
    fillRandom(room);
    return size;
  });
}

/** Fills `room`, which must not be shared memory, from the platform's secure random source. */
export function fillRandom(room: Uint8Array): void {
  for (let at = 0; at < room.length; at += QUOTA) {
    crypto.getRandomValues(room.subarray(at, at + QUOTA) as Uint8Array<ArrayBuffer>);
  }
}
