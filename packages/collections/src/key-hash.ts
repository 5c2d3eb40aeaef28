// Decides how each key is found. The engine's own Map is fastest for strings, as it hashes each
// once and with a random seed, but V8 lets anyone compute collisions for other keys: it hashes
// numbers and bigints with a fixed function, a string that spells an array index by that index,
// and a long string by its length. All of those get a keyed hash here.
import { hash } from '@inko-ts/core';
import { KeyHasher } from './key-hasher.js';

/** Stands for the hash of a key that is left to the engine's Map. Other hashes aren't negative. */
export const UNHASHED = -1;

/** Thirty bits are a small integer, which needs no allocation, in every engine. */
const HASH_BITS = 30;
const HASH_MASK = 0x3fff_ffff;
const LONGEST_ENGINE_STRING = 16_383;
const LONGEST_INDEX = 10;
const ZERO = 0x30;
const NINE = 0x39;
const MIN_SIGNED = -0x8000_0000_0000_0000n;
const MAX_UNSIGNED = 0xffff_ffff_ffff_ffffn;

const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));
let randomWords: Int32Array | undefined;

/** The hash of a key, or `UNHASHED`. Keys that core's `equals` calls equal get the same result. */
export function hashKey(key: unknown): number {
  if (typeof key === 'string') return hashString(key);
  if (typeof key === 'number') return hashNumber(key);
  if (typeof key === 'bigint') return hashBigInt(key);
  return typeof key === 'object' && key !== null ? hashValue(key) : UNHASHED;
}

function hashString(key: string): number {
  if (key.length > LONGEST_INDEX) {
    return key.length > LONGEST_ENGINE_STRING ? hashValue(key) : UNHASHED;
  }
  let index = 0;
  for (let i = 0; i < key.length; i++) {
    const unit = key.charCodeAt(i);
    if (unit < ZERO || unit > NINE) return UNHASHED;
    index = index * 10 + (unit - ZERO);
  }
  // At most ten strings, which differ in their leading zeros, share this hash.
  return hashNumber(index);
}

function hashNumber(key: number): number {
  if ((key | 0) === key) return tabulate(key, 0);
  // NaN has many bit patterns.
  if (Number.isNaN(key)) return 0;
  bits.setFloat64(0, key);
  return hashBits();
}

function hashBigInt(key: bigint): number {
  const nearest = Number(key);
  // biome-ignore lint/suspicious/noDoubleEquals: == compares a number with a bigint exactly
  if (Number.isSafeInteger(nearest) || (nearest as unknown) == key) return hashNumber(nearest);
  if (key < MIN_SIGNED || key > MAX_UNSIGNED) return hashValue(key);
  bits.setBigInt64(0, key);
  return hashBits();
}

function hashBits(): number {
  return tabulate(bits.getInt32(0), 1024) ^ tabulate(bits.getInt32(4), 2048);
}

/**
 * Simple tabulation: each byte picks one of 256 random words, starting from `base`.
 *
 * It costs four loads, and gives linear probing constant expected time for any set of keys that is
 * chosen without knowing the words.
 */
function tabulate(word: number, base: number): number {
  randomWords ??= crypto.getRandomValues(new Int32Array(3 * 1024));
  return (
    (randomWords[base + (word & 0xff)] ^
      randomWords[base + 256 + ((word >>> 8) & 0xff)] ^
      randomWords[base + 512 + ((word >>> 16) & 0xff)] ^
      randomWords[base + 768 + (word >>> 24)]) &
    HASH_MASK
  );
}

function hashValue(key: unknown): number {
  const hasher = new KeyHasher();
  hash(key, hasher);
  return Number(BigInt.asUintN(HASH_BITS, hasher.finish()));
}
