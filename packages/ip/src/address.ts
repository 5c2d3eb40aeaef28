import { type Formatter, fmt, type Hasher, type Ordering, panic } from '@inko-ts/core';
import { INSPECT, Ordered } from '@inko-ts/core/internal';

/** Panics unless `value` is an integer from 0 to `maximum`. `what` names it in the message. */
export function checkUpTo(value: number, maximum: number, what: string): number {
  if (!Number.isInteger(value) || value < 0 || value > maximum) {
    panic(`${what} (${fmt(value)}) must be an integer from 0 to ${maximum}`);
  }
  return value + 0; // -0 + 0 is 0
}

/** What IPv4 and IPv6 addresses share: each is an immutable row of numbers. */
export abstract class Address<T> extends Ordered<T> {
  /**
   * The four octets or the eight segments.
   *
   * @internal
   */
  readonly parts: readonly number[];

  /** @internal */
  constructor(parts: readonly number[]) {
    super();
    this.parts = parts;
  }

  /** The address in its standard notation. */
  abstract override toString(): string;

  /** Whether this is the address of all zeros, `0.0.0.0` or `::`. */
  isUnspecified(): boolean {
    return this.parts.every((part) => part === 0);
  }

  /** Where this address sorts relative to `other`, in numerical order. */
  cmp(other: T): Ordering {
    const ours = this.parts;
    const theirs = (other as Address<T>).parts;
    if (ours.length !== theirs.length) return ours.length < theirs.length ? -1 : 1;
    for (let i = 0; i < ours.length; i++) {
      if (ours[i] !== theirs[i]) return ours[i] < theirs[i] ? -1 : 1;
    }
    return 0;
  }

  /** Whether `other` is the same address. */
  equals(other: T): boolean {
    return Array.isArray((other as Address<T> | undefined)?.parts) && this.cmp(other) === 0;
  }

  /** Writes the octets or segments to `hasher`. */
  hash(hasher: Hasher): void {
    for (const part of this.parts) hasher.writeInt(part);
  }

  /** The address itself, since it can't be changed. */
  clone(): this {
    return this;
  }

  /** The same as `toString`. */
  intoString(): string {
    return this.toString();
  }

  /** The address as a string, for `JSON.stringify`. */
  toJSON(): string {
    return this.toString();
  }

  /** Writes the address as `toString` does. */
  fmt(formatter: Formatter): void {
    formatter.write(this.toString());
  }

  /** @internal */
  [INSPECT](): string {
    return this.toString();
  }
}
