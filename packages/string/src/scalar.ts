import type { ByteArray } from '@inko-ts/bytes';
import { type Formatter, type Hasher, Option } from '@inko-ts/core';
import { Iter } from '@inko-ts/iter';
import { byteOf, scalarAt, sizeOf, unitsOf } from './utf8.js';

const BRAND = /* @__PURE__ */ Symbol.for('inko-ts.Scalar');

/**
 * A Unicode scalar value: any code point that isn't a surrogate.
 *
 * @example
 * ```ts
 * import { Scalar } from '@inko-ts/string';
 *
 * Scalar.new(0x20ac).get().size; // => 3
 * Scalar.new(0xdc00); // => None
 * ```
 */
export class Scalar {
  private constructor(private readonly value: number) {}

  /** The scalar with this code point, or `None` if there is no such scalar. */
  static new(value: number): Option<Scalar> {
    const inRange = Number.isInteger(value) && value >= 0 && value <= 0x10ffff;
    const surrogate = value >= 0xd800 && value <= 0xdfff;
    return inRange && !surrogate ? Option.Some(new Scalar(value | 0)) : Option.None;
  }

  /** @internal */
  get [BRAND](): number {
    return this.value;
  }

  /** The number of bytes in its UTF-8 encoding. */
  get size(): number {
    return sizeOf(this.value);
  }

  /** Appends its UTF-8 encoding to `buffer`. */
  encodeInto(buffer: ByteArray): void {
    for (let offset = 0; offset < this.size; offset++) buffer.push(byteOf(this.value, offset));
  }

  /** The code point. */
  toInt(): number {
    return this.value;
  }

  /** The string that holds only this scalar. */
  toString(): string {
    return String.fromCodePoint(this.value);
  }

  /** Whether `other` is the same scalar. */
  equals(other: unknown): boolean {
    return (other as Scalar | undefined)?.[BRAND] === this.value;
  }

  /** Writes the code point to `hasher`. */
  hash(hasher: Hasher): void {
    hasher.writeInt(this.value);
  }

  /** Writes `Scalar(…)` with the code point in decimal. */
  fmt(formatter: Formatter): void {
    formatter.tuple('Scalar').field(this.value).finish();
  }
}

class Scalars extends Iter<Scalar> {
  private unit = 0;

  constructor(private readonly text: string) {
    super();
  }

  next(): Option<Scalar> {
    if (this.unit === this.text.length) return Option.None;
    const value = scalarAt(this.text, this.unit);
    this.unit += unitsOf(value);
    return Scalar.new(value);
  }

  override close(): void {
    this.unit = this.text.length;
  }
}

/**
 * The Unicode scalar values of `text`, with U+FFFD for a lone surrogate.
 *
 * @example
 * ```ts
 * import * as str from '@inko-ts/string';
 *
 * str.scalars('a😀').toArray(); // => [Scalar(97), Scalar(128512)]
 * ```
 */
export function scalars(text: string): Iter<Scalar> {
  return new Scalars(text);
}
