import { type Formatter, type Hasher, hash, Ordering, panic } from '@inko-ts/core';
import { checkInteger, checkSize } from '@inko-ts/core/internal';
import { DateTime, Duration } from '@inko-ts/time';

const SECOND = 1_000_000_000;

/**
 * When something happened to a file, to the nanosecond.
 *
 * @example
 * ```ts
 * import { Time } from '@inko-ts/fs';
 *
 * const time = Time.new(1_700_000_000, 123_456_789);
 * time.toNanos(); // => 1700000000123456789n
 * time.toDateTime().nanosecond; // => 123456789
 * ```
 */
export class Time {
  private constructor(
    /** The whole seconds since the Unix epoch, which are negative before it. */
    readonly secs: number,
    /** The nanoseconds after those seconds, from 0 to 999,999,999. */
    readonly nanos: number,
  ) {}

  /** The time with these parts. Panics unless they are integers and `nanos` is within a second. */
  static new(secs: number, nanos: number): Time {
    checkInteger(secs, 'the seconds');
    checkSize(nanos, 'the nanoseconds');
    if (nanos >= SECOND) panic(`the nanoseconds (${nanos}) must be less than ${SECOND}`);
    return new Time(secs, nanos);
  }

  /** @internal */
  static fromNanos(total: bigint): Time {
    const second = BigInt(SECOND);
    const nanos = ((total % second) + second) % second;
    return new Time(Number((total - nanos) / second), Number(nanos));
  }

  /** The seconds since the Unix epoch with their fraction, as closely as a number holds them. */
  toSecs(): number {
    return this.secs + this.nanos / SECOND;
  }

  /** The nanoseconds since the Unix epoch. */
  toNanos(): bigint {
    return BigInt(this.secs) * BigInt(SECOND) + BigInt(this.nanos);
  }

  /** The same moment in UTC, exactly. */
  toDateTime(): DateTime {
    return DateTime.fromTimestamp(this.secs).get().add(Duration.fromNanos(this.nanos));
  }

  /** Whether `other` is the same moment. */
  equals(other: Time): boolean {
    return this.secs === other?.secs && this.nanos === other.nanos;
  }

  /** Whether this is before, at or after `other`. */
  cmp(other: Time): Ordering {
    const difference = this.secs - other.secs || this.nanos - other.nanos;
    if (difference === 0) return Ordering.Equal;
    return difference < 0 ? Ordering.Less : Ordering.Greater;
  }

  /** Writes the seconds and nanoseconds to `hasher`. */
  hash(hasher: Hasher): void {
    hash([this.secs, this.nanos], hasher);
  }

  /** Writes the seconds and nanoseconds. */
  fmt(formatter: Formatter): void {
    formatter.object('Time').field('secs', this.secs).field('nanos', this.nanos).finish();
  }
}
