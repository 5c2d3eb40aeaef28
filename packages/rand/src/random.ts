import type { ByteArray } from '@inko-ts/bytes';
import { fmt, panic } from '@inko-ts/core';
import { checkInteger } from '@inko-ts/core/internal';
import { Keystream } from './keystream.js';
import { fillRandom } from './system.js';

/** The number of values in half of a 64-bit word. */
const HALF = 2 ** 32;

/**
 * A cryptographically secure generator of random numbers, built on ChaCha8.
 *
 * The same seed and the same calls give the same values on every platform and in every release.
 * The state is a secret, so `console.log` doesn't show it.
 *
 * @example
 * ```ts
 * import { Random } from '@inko-ts/rand';
 *
 * const random = Random.fromInt(42);
 * random.intBetween(1, 7); // => 3
 * ```
 */
export class Random {
  readonly #stream: Keystream;

  private constructor(writeSeed: (seed: Uint8Array) => void) {
    this.#stream = new Keystream(writeSeed);
  }

  /** A generator with a 256-bit seed from the platform's secure random source. */
  static new(): Random {
    return new Random(fillRandom);
  }

  /**
   * A generator whose values follow from `seed`, for tests and simulations but not for secrets.
   *
   * Panics unless `seed` is a safe integer or a signed 64-bit bigint.
   */
  static fromInt(seed: number | bigint): Random {
    const value = toInt64(seed, 'the seed');
    return new Random((key) =>
      new DataView(key.buffer, key.byteOffset).setBigInt64(0, value, true),
    );
  }

  /** A signed 64-bit integer, each as likely as any other. */
  int(): bigint {
    const low = this.#stream.uint32();
    return (BigInt(this.#stream.uint32() | 0) << 32n) | BigInt(low);
  }

  /** A number from 0 up to but not including 1, with 53 random bits. */
  float(): number {
    const low = this.#stream.uint32();
    return (this.#stream.uint32() * 2 ** 21 + (low >>> 11)) / 2 ** 53;
  }

  /**
   * An integer from `min` up to but not including `max`, each as likely as any other.
   *
   * Equal bounds give `min`. Panics if `min` is greater than `max`, or either isn't a safe integer.
   */
  intBetween(min: number, max: number): number;
  /**
   * A bigint from `min` up to but not including `max`, each as likely as any other.
   *
   * Equal bounds give `min`. Panics if `min` is greater than `max`, or either isn't a signed 64-bit
   * integer.
   */
  intBetween(min: bigint, max: number | bigint): bigint;
  /** A bigint from `min` up to but not including `max`, as for two bigints. */
  intBetween(min: number | bigint, max: bigint): bigint;
  intBetween(min: number | bigint, max: number | bigint): number | bigint {
    if (typeof min !== 'number' || typeof max !== 'number') return this.bigBetween(min, max);
    checkInteger(min, 'the minimum');
    checkInteger(max, 'the maximum');
    if (min > max) invalidRange(min, max);
    if (max - min > HALF) return Number(this.bigBetween(min, max));
    return min + this.upTo(Math.max(max - min - 1, 0));
  }

  /**
   * A number from `min` up to but not including `max`, evenly spread; or `min` if they are equal.
   *
   * Panics if `min` is greater than `max`, or if either is infinite or NaN.
   */
  floatBetween(min: number, max: number): number {
    if (!Number.isFinite(min) || !Number.isFinite(max) || min > max) invalidRange(min, max);
    // Two finite numbers can be infinitely far apart, but their halves can't.
    const scale = Number.isFinite(max - min) ? 1 : 2;
    for (;;) {
      const value = (min / scale + this.float() * (max / scale - min / scale)) * scale;
      // Rounding can reach `max`, which is outside the range.
      if (value < max || min === max) return value;
    }
  }

  /**
   * Appends `size` random bytes to `into`. As in Inko, a negative size appends none.
   *
   * Panics if `size` isn't an integer.
   */
  bytes(into: ByteArray, size: number): void {
    checkInteger(size, 'the size');
    if (size < 0) return;
    into.appendWith(size, (room) => {
      this.#stream.fill(room);
      return size;
    });
  }

  // Both of these draw just enough bits and draw again when the value is too large, which, unlike
  // a remainder, favours no value. They succeed more than half of the time.

  private upTo(last: number): number {
    const mask = maskFor(last);
    for (;;) {
      const value = (this.#stream.uint32() & mask) >>> 0;
      if (value <= last) return value;
    }
  }

  private bigBetween(min: number | bigint, max: number | bigint): bigint {
    const first = toInt64(min, 'the minimum');
    const last = toInt64(max, 'the maximum') - first - 1n;
    if (min > max) invalidRange(min, max);
    if (last < HALF) return first + BigInt(this.upTo(Math.max(Number(last), 0)));
    const mask = (BigInt(maskFor(Number(last >> 32n))) << 32n) | 0xffff_ffffn;
    for (;;) {
      const value = this.int() & mask;
      if (value <= last) return first + value;
    }
  }
}

/** The least run of one bits that covers a 32-bit `value`. */
function maskFor(value: number): number {
  return value === 0 ? 0 : -1 >>> Math.clz32(value);
}

function toInt64(value: number | bigint, what: string): bigint {
  if (typeof value !== 'bigint') checkInteger(value, what);
  else if (BigInt.asIntN(64, value) !== value) {
    panic(`${what} (${value}) must be a signed 64-bit integer`);
  }
  return BigInt(value);
}

function invalidRange(min: number | bigint, max: number | bigint): never {
  panic(`the range ${fmt(min)}..${fmt(max)} is invalid`);
}
