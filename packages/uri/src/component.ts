import type { ByteArray } from '@inko-ts/bytes';
import { type Formatter, type Hasher, hash } from '@inko-ts/core';
import { viewOf } from '@inko-ts/core/internal';
import { bytesOf, readable, unescapeText } from './text.js';

/**
 * What a path, a query and a fragment share. Each is immutable and holds valid escaped text,
 * because it must be split before it is decoded.
 */
export abstract class Component {
  /** The text as it was written, with its escapes. */
  readonly value: string;

  /** @internal */
  constructor(value: string) {
    this.value = value;
  }

  /** The name of the component's type. */
  abstract get [Symbol.toStringTag](): string;

  /** The size of `value` in UTF-8 bytes. */
  get size(): number {
    return viewOf(this.value).length;
  }

  /** Whether there is no text. */
  isEmpty(): boolean {
    return this.value === '';
  }

  /** The exact bytes that the text decodes to, which need not be UTF-8. */
  toByteArray(): ByteArray {
    return bytesOf(unescapeText(this.value));
  }

  /**
   * The decoded text, for people to read.
   *
   * It has U+FFFD for bytes that aren't UTF-8, which `toByteArray` keeps. To put the component in a
   * URI, use `value`.
   */
  toString(): string {
    return readable(unescapeText(this.value));
  }

  /** The text with its escapes, for `JSON.stringify`. */
  toJSON(): string {
    return this.value;
  }

  /** Whether `other` is written the same. Nothing is decoded, so `%41` and `A` differ. */
  equals(other: this): boolean {
    return this[Symbol.toStringTag] === other?.[Symbol.toStringTag] && this.value === other.value;
  }

  /** Writes `value` to `hasher`. */
  hash(hasher: Hasher): void {
    hash(this.value, hasher);
  }

  /** The component itself, since it can't be changed. */
  clone(): this {
    return this;
  }

  /** Writes the type and `value`. */
  fmt(formatter: Formatter): void {
    formatter.object(this[Symbol.toStringTag]).field('value', this.value).finish();
  }
}
