import { panic } from '@inko-ts/core';
import { checkInteger } from '@inko-ts/core/internal';

const KEY_SIZE = 16;
const MIN_SIGNED = -0x8000_0000_0000_0000n;
const MAX_UNSIGNED = 0xffff_ffff_ffff_ffffn;

const givenKey = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(KEY_SIZE));
let randomKey: DataView | undefined;

/** The bytes of the default key, which is drawn at its first use. */
export function defaultKey(): DataView {
  randomKey ??= new DataView(crypto.getRandomValues(new Uint8Array(KEY_SIZE)).buffer);
  return randomKey;
}

/** The bytes of the key with the given halves. They are valid until the next call. */
export function keyOf(key0: number | bigint, key1: number | bigint): DataView {
  setWord(givenKey, 0, key0, 'the first key');
  setWord(givenKey, 8, key1, 'the second key');
  return givenKey;
}

/** Stores a signed or unsigned 64-bit integer, little-endian. `what` names it in a panic. */
export function setWord(view: DataView, at: number, value: number | bigint, what: string): void {
  if (typeof value === 'bigint') {
    if (value < MIN_SIGNED || value > MAX_UNSIGNED) panic(`${what} (${value}) must fit in 64 bits`);
    view.setBigInt64(at, value, true);
  } else {
    checkInteger(value, what);
    view.setInt32(at, value, true);
    view.setInt32(at + 4, Math.floor(value / 2 ** 32), true);
  }
}
