import { type Bytes, type Formatter, type Hasher, Option, type Ordering } from '@inko-ts/core';
import { textOf } from '@inko-ts/core/internal';
import { fractionText, twoDigits } from './digits.js';
import { scanTime } from './iso8601.js';
import { orderOf, TimeValue } from './value.js';

/**
 * A time of day, without a date or a zone.
 *
 * @example
 * ```ts
 * import { Time } from '@inko-ts/time';
 *
 * Time.new(9, 30, 0, 5_000_000).get().toString(); // => '09:30:00.005'
 * Time.new(24, 0); // => None
 * ```
 */
export class Time extends TimeValue<Time> {
  private constructor(
    /** The hour, from 0 to 23. */
    readonly hour: number,
    /** The minute, from 0 to 59. */
    readonly minute: number,
    /** The second, from 0 to 59, or 60 for a leap second. */
    readonly second: number,
    /** The nanoseconds past the second, from 0 to 999,999,999. */
    readonly nanosecond: number,
  ) {
    super();
  }

  /** The time with these parts, or `None` if one isn't an integer in its range. */
  static new(hour: number, minute: number, second = 0, nanosecond = 0): Option<Time> {
    return Option.from(Time.checked(hour, minute, second, nanosecond));
  }

  /** @internal */
  static checked(hour: number, minute: number, second: number, nanos: number): Time | undefined {
    const valid = upTo(hour, 23) && upTo(minute, 59) && upTo(second, 60) && upTo(nanos, 1e9 - 1);
    return valid ? new Time(hour | 0, minute | 0, second | 0, nanos | 0) : undefined;
  }

  /**
   * The time from 0 to 86,399 seconds after midnight.
   * @internal
   */
  static fromSecs(secs: number, nanos: number): Time {
    return new Time((secs / 3600) | 0, ((secs / 60) | 0) % 60, secs % 60, nanos);
  }

  /**
   * Reads an ISO 8601 time, `HH:MM` or `HH:MM:SS` with any fraction, or gives `None`.
   *
   * @example
   * ```ts
   * import { Time } from '@inko-ts/time';
   *
   * Time.parse('01:02:03.25').get().nanosecond; // => 250000000
   * ```
   */
  static parse(input: Bytes): Option<Time> {
    const fields = scanTime(textOf(input));
    if (!fields) return Option.None;
    return Time.new(fields.hour, fields.minute, fields.second, fields.nanosecond);
  }

  /** Always `'Time'`. */
  get [Symbol.toStringTag](): 'Time' {
    return 'Time';
  }

  /** Whether this is earlier in the day than `other` (-1), the same time (0) or later (1). */
  cmp(other: Time): Ordering {
    return orderOf(clockDigits(this) - clockDigits(other) || this.nanosecond - other.nanosecond);
  }

  /** Writes this time to `hasher`. */
  hash(hasher: Hasher): void {
    hasher.writeInt(clockDigits(this) * 1e9 + this.nanosecond);
  }

  /** Writes the text of `toString`. */
  fmt(formatter: Formatter): void {
    formatter.write(this.toString());
  }

  /** The ISO 8601 time, `HH:MM:SS`, with a fraction of 3, 6 or 9 digits if it has one. */
  toString(): string {
    const clock = `${twoDigits(this.hour)}:${twoDigits(this.minute)}:${twoDigits(this.second)}`;
    return clock + fractionText(this.nanosecond);
  }
}

function upTo(value: number, max: number): boolean {
  return (value | 0) === value && value >= 0 && value <= max;
}

/** The number HHMMSS. Unlike a count of seconds, it keeps a leap second apart from the next one. */
function clockDigits(time: Time): number {
  return time.hour * 10_000 + time.minute * 100 + time.second;
}
