import {
  type Bytes,
  type Formatter,
  fmt,
  type Hasher,
  Option,
  type Ordering,
  panic,
} from '@inko-ts/core';
import { textOf, viewOf } from '@inko-ts/core/internal';
import { offsetText } from './digits.js';
import { Duration } from './duration.js';
import { dateTimeText, scanDateTime } from './iso8601.js';
import { Locale as English } from './locale/en.js';
import type { Locale } from './locale.js';
import { clockSecs, secsBetween, timestamp, utcSecs } from './moment.js';
import { floorDiv, fractionInNanos } from './numbers.js';
import { checkOffset, inWholeMinutes, isOffset } from './offset.js';
import { formatPattern, scanPattern } from './pattern.js';
import { PlainDate } from './plain-date.js';
import { rfc2822Text, scanRfc2822 } from './rfc2822.js';
import { rfc3339Text, scanRfc3339 } from './rfc3339.js';
import type { Fields } from './scanner.js';
import { Time } from './time.js';
import { orderOf, TimeValue } from './value.js';
import { findZone, localOffset, offsetForClock } from './zone.js';

const DAY = 86_400;
const SECOND = 1_000_000_000;
const ENGLISH = /* @__PURE__ */ English.new();

/**
 * A date and a time of day at a fixed offset from UTC.
 *
 * `equals` and `hash` go by the date, the time and the offset, while `cmp` compares moments: 12:00 at
 * +01:00 sorts with 11:00 UTC but doesn't equal it. Moments are Unix time, in which every day has
 * 86,400 seconds: a leap second is kept and printed, but is the same moment as the second after it.
 * Arithmetic is exact, and panics if the year leaves 32 bits.
 *
 * @example
 * ```ts
 * import { DateTime, Duration } from '@inko-ts/time';
 *
 * const start = DateTime.fromRfc3339('2024-12-31T23:59:59.999999999+01:00').get();
 * const end = start.add(Duration.fromNanos(1));
 * end.toRfc3339(); // => '2025-01-01T00:00:00+01:00'
 * end.toUtc().format('%A %d %B, %H:%M'); // => 'Tuesday 31 December, 23:00'
 * ```
 */
export class DateTime extends TimeValue<DateTime> {
  private constructor(
    /** The date, at this offset. */
    readonly date: PlainDate,
    /** The time of day, at this offset. */
    readonly time: Time,
    /** The seconds by which the clock is ahead of UTC, which is negative in the west. */
    readonly utcOffset: number,
  ) {
    super();
  }

  /**
   * This date and time on a clock that is `utcOffset` seconds ahead of UTC.
   *
   * Panics unless the offset is an integer of less than a day in either direction.
   */
  static new(date: PlainDate, time: Time, utcOffset = 0): DateTime {
    return new DateTime(date, time, checkOffset(utcOffset));
  }

  /** The present time in the system's zone, to the millisecond. */
  static local(): DateTime {
    return DateTime.utc().toLocal();
  }

  /** The present time in UTC, to the millisecond. */
  static utc(): DateTime {
    return DateTime.fromJsDate(new Date()).get();
  }

  /**
   * This date and time on the clocks of a named zone, such as `Europe/Amsterdam`.
   *
   * It gives `None` if `Intl` doesn't know the zone, or if the clocks skip that time. Of a time that
   * they show twice, it gives the first.
   *
   * @example
   * ```ts
   * import { DateTime, PlainDate, Time } from '@inko-ts/time';
   *
   * const date = PlainDate.new(2024, 3, 10).get();
   * DateTime.inZone(date, Time.new(9, 0).get(), 'America/New_York').get().utcOffset; // => -14400
   * DateTime.inZone(date, Time.new(2, 30).get(), 'America/New_York'); // => None
   * ```
   */
  static inZone(date: PlainDate, time: Time, zone: string): Option<DateTime> {
    const offsetAt = findZone(zone);
    const offset = offsetAt && offsetForClock(offsetAt, date.daysSinceUnixEpoch, clockSecs(time));
    return offset === undefined ? Option.None : Option.Some(new DateTime(date, time, offset));
  }

  /**
   * The moment `time` seconds after the Unix epoch, at an offset.
   *
   * A fraction is read as it is written, and rounded to the nearest nanosecond if it is finer. It
   * gives `None` if `time` isn't finite, or if the year or the offset is out of range.
   *
   * @example
   * ```ts
   * import { DateTime } from '@inko-ts/time';
   *
   * DateTime.fromTimestamp(1661546853.123, 7200); // => Some(2022-08-26 22:47:33.123 +0200)
   * ```
   */
  static fromTimestamp(time: number | bigint, utcOffset = 0): Option<DateTime> {
    if (!isOffset(utcOffset) || (typeof time !== 'bigint' && !Number.isFinite(time))) {
      return Option.None;
    }
    if (typeof time === 'number' && Math.abs(time) < 2 ** 52) {
      const secs = Math.floor(time);
      return Option.from(DateTime.at(0, secs, fractionInNanos(time, SECOND), utcOffset));
    }
    const days = floorDiv(BigInt(time), 86_400n);
    const secs = BigInt(time) - days * 86_400n;
    return Option.from(DateTime.at(Number(days), Number(secs), 0, utcOffset));
  }

  /** The moment of a JavaScript `Date` at an offset, or `None` if either is invalid. */
  static fromJsDate(date: Date, utcOffset = 0): Option<DateTime> {
    const millis = date.getTime();
    if (Number.isNaN(millis) || !isOffset(utcOffset)) return Option.None;
    const secs = Math.floor(millis / 1000);
    return Option.from(DateTime.at(0, secs, (millis - secs * 1000) * 1_000_000, utcOffset));
  }

  /**
   * Reads `input` by a pattern of the sequences that {@link DateTime.format} lists.
   *
   * It gives `None` unless the whole input matches and is a valid date and time, or if the pattern
   * is empty or has an unknown sequence. Parts that the pattern lacks are those of midnight UTC on
   * 1 January of the year 0. Case matters, and the name of a day isn't checked against the date.
   *
   * @example
   * ```ts
   * import { DateTime } from '@inko-ts/time';
   *
   * DateTime.parse('04 Nov 2024 -0330', '%d %b %Y %z'); // => Some(2024-11-04 00:00:00 -0330)
   * DateTime.parse('31/06/2025', '%d/%m/%Y'); // => None
   * ```
   */
  static parse(input: Bytes, format: string, locale: Locale = ENGLISH): Option<DateTime> {
    return DateTime.fromFields(scanPattern(textOf(input), format, locale));
  }

  /**
   * Reads the date of an email or an HTTP header, as RFC 2822 defines it, or gives `None`.
   *
   * It takes the obsolete forms too: comments, two-digit years and the North American zones. A day
   * of the week must be that of the date.
   *
   * @example
   * ```ts
   * import { DateTime } from '@inko-ts/time';
   *
   * DateTime.fromRfc2822('Tue, 1 Jul 2003 10:52 +0200 (CEST)'); // => Some(2003-07-01 10:52:00 +0200)
   * ```
   */
  static fromRfc2822(input: Bytes): Option<DateTime> {
    const [fields, dayOfWeek] = scanRfc2822(textOf(input));
    const found = DateTime.fromFields(fields);
    const wrongDay = dayOfWeek > 0 && found.isSome() && found.value.dayOfWeek !== dayOfWeek;
    return wrongDay ? Option.None : found;
  }

  /**
   * Reads an RFC 3339 timestamp, such as `2024-12-21T21:47:30.123+01:00`, or gives `None`.
   *
   * A fraction finer than a nanosecond is refused, not rounded. A leap second must fall at
   * 23:59:60 UTC.
   */
  static fromRfc3339(input: Bytes): Option<DateTime> {
    return DateTime.fromFields(scanRfc3339(typeof input === 'string' ? input : viewOf(input)));
  }

  /**
   * Reads whatever `toString`, `toJSON` and `toIso8601` write, or gives `None`.
   *
   * Beyond RFC 3339 it takes a year with a sign, a time without seconds, a leap second in any
   * minute, and the offsets `+HHMM` and `+HH:MM:SS`. The offset can't be left out.
   */
  static fromIso8601(input: Bytes): Option<DateTime> {
    return DateTime.fromFields(scanDateTime(textOf(input)));
  }

  private static fromFields(fields: Fields | undefined): Option<DateTime> {
    if (!fields) return Option.None;
    const date = PlainDate.checked(fields.year, fields.month, fields.day);
    const time = Time.checked(fields.hour, fields.minute, fields.second, fields.nanosecond);
    return date && time ? Option.Some(new DateTime(date, time, fields.utcOffset)) : Option.None;
  }

  /**
   * The moment that any whole days, seconds and nanoseconds after the Unix epoch add up to. Days are
   * kept apart because the seconds of the largest years aren't a safe integer.
   */
  private static at(days: number, secs: number, nanos: number, offset: number) {
    const extraSecs = Math.floor(nanos / SECOND);
    const local = secs + extraSecs + offset;
    const extraDays = Math.floor(local / DAY);
    const date = PlainDate.fromDays(days + extraDays);
    const time = Time.fromSecs((local - extraDays * DAY) | 0, (nanos - extraSecs * SECOND) | 0);
    return date && new DateTime(date, time, offset | 0);
  }

  /** Always `'DateTime'`. */
  get [Symbol.toStringTag](): 'DateTime' {
    return 'DateTime';
  }

  /** The year. */
  get year(): number {
    return this.date.year;
  }

  /** The month, from 1 to 12. */
  get month(): number {
    return this.date.month;
  }

  /** The day of the month, from 1 to 31. */
  get day(): number {
    return this.date.day;
  }

  /** The hour, from 0 to 23. */
  get hour(): number {
    return this.time.hour;
  }

  /** The minute, from 0 to 59. */
  get minute(): number {
    return this.time.minute;
  }

  /** The second, from 0 to 59, or 60 for a leap second. */
  get second(): number {
    return this.time.second;
  }

  /** The nanoseconds past the second. */
  get nanosecond(): number {
    return this.time.nanosecond;
  }

  /** The days from 1 January 1970 to the date. */
  get daysSinceUnixEpoch(): number {
    return this.date.daysSinceUnixEpoch;
  }

  /** The day of the week, from 1 for Monday to 7 for Sunday. */
  get dayOfWeek(): number {
    return this.date.dayOfWeek;
  }

  /** The day of the year, from 1 to 366. */
  get dayOfYear(): number {
    return this.date.dayOfYear;
  }

  /** Whether the year has a 29 February. */
  isLeapYear(): boolean {
    return this.date.isLeapYear();
  }

  /** Whether the offset is zero. */
  isUtc(): boolean {
    return this.utcOffset === 0;
  }

  /** The same moment in UTC. */
  toUtc(): DateTime {
    return this.toOffset(0);
  }

  /** The same moment at another offset. Panics for one that {@link DateTime.new} refuses. */
  toOffset(utcOffset: number): DateTime {
    const offset = checkOffset(utcOffset);
    if (offset === this.utcOffset) return this;
    // A leap second stays one, so long as the minutes of the two clocks end together.
    const leap = this.second === 60 && (offset - this.utcOffset) % 60 === 0;
    const moved = this.moved(leap ? -1 : 0, 0, offset);
    if (!leap) return moved;
    const time = Time.new(moved.hour, moved.minute, 60, moved.nanosecond).get();
    return new DateTime(moved.date, time, offset);
  }

  /** The same moment in the system's zone. */
  toLocal(): DateTime {
    return this.toOffset(localOffset(this.daysSinceUnixEpoch, utcSecs(this)));
  }

  /**
   * The same moment at the offset that a named zone has then, or `None` if `Intl` doesn't know it.
   *
   * The result keeps only the offset, so convert again after arithmetic.
   *
   * @example
   * ```ts
   * import { DateTime } from '@inko-ts/time';
   *
   * const noon = DateTime.fromRfc3339('2024-01-15T12:00:00Z').get();
   * noon.toZone('America/St_Johns'); // => Some(2024-01-15 08:30:00 -0330)
   * noon.toZone('Mars/Olympus'); // => None
   * ```
   */
  toZone(zone: string): Option<DateTime> {
    const offset = findZone(zone)?.(this.daysSinceUnixEpoch, utcSecs(this));
    return offset === undefined ? Option.None : Option.Some(this.toOffset(offset));
  }

  /** The moment `duration` later, at the same offset. */
  add(duration: Duration): DateTime {
    return this.moved(duration.wholeSecs, duration.subsecNanos, this.utcOffset);
  }

  /** The moment `duration` earlier, at the same offset. */
  sub(duration: Duration): DateTime {
    return this.moved(-duration.wholeSecs, -duration.subsecNanos, this.utcOffset);
  }

  /** The same time and offset on the date that {@link PlainDate.addDays} gives. */
  addDays(days: number): DateTime {
    return new DateTime(this.date.addDays(days), this.time, this.utcOffset);
  }

  /** The same time and offset on the date that {@link PlainDate.addMonths} gives. */
  addMonths(months: number): DateTime {
    return new DateTime(this.date.addMonths(months), this.time, this.utcOffset);
  }

  private moved(secs: number, nanos: number, offset: number): DateTime {
    return (
      DateTime.at(this.daysSinceUnixEpoch, utcSecs(this) + secs, this.nanosecond + nanos, offset) ??
      panic(`moving ${this} gives a year that doesn't fit in 32 bits`)
    );
  }

  /** The time from `earlier` to this moment. Panics if they are more than 292 years apart. */
  durationSince(earlier: DateTime): Duration {
    return (
      Duration.checked(secsBetween(earlier, this), this.nanosecond - earlier.nanosecond) ??
      panic(`a Duration can't hold the time from ${earlier} to ${this}`)
    );
  }

  /**
   * The Unix timestamp in whole seconds, rounded down.
   *
   * Panics beyond 285 million years, where a number is inexact.
   */
  toInt(): number {
    const secs = timestamp(this);
    return Number.isSafeInteger(secs) ? secs : panic(`${this} has too many seconds for a number`);
  }

  /** The Unix timestamp in seconds, with a fraction as precise as a number can hold. */
  toFloat(): number {
    const secs = timestamp(this);
    return Duration.checked(secs, this.nanosecond)?.toSecs() ?? secs + this.nanosecond / SECOND;
  }

  /**
   * This moment as a JavaScript `Date`, rounded down to the millisecond.
   *
   * Panics outside the range of `Date`, 273,790 years on either side of 1970.
   */
  toJsDate(): Date {
    const date = new Date(timestamp(this) * 1000 + Math.floor(this.nanosecond / 1_000_000));
    return Number.isNaN(date.getTime()) ? panic(`a JavaScript Date can't hold ${this}`) : date;
  }

  /**
   * Writes this by a pattern, in which other text and unknown sequences stay as they are.
   *
   * | Sequence | Example | Meaning |
   * | --- | --- | --- |
   * | `%Y` | `2024`, `-0044`, `+12345` | The year. Only one with a sign may have more than four digits. |
   * | `%y` | `24` | Its last two digits, which are read as a year from 1970 to 2069 |
   * | `%m`, `%d` | `01` | The month and the day |
   * | `%H`, `%M`, `%S` | `09` | The hour, the minute and the second |
   * | `%f` | `.0`, `.250`, `.000001` | The fraction. It is written as 3, 6 or 9 digits, and read from one or more. |
   * | `%z` | `Z`, `-03:30` | The offset, with seconds if it has any. `-0330` is read too. |
   * | `%Z` | `GMT`, `-03:30` | The same with `GMT` for zero. `UT` is read too. |
   * | `%b`, `%B` | `Jan`, `January` | The month's name |
   * | `%a`, `%A` | `Mon`, `Monday` | The day's name |
   * | `%%` | `%` | A percent sign |
   */
  format(how: string, locale: Locale = ENGLISH): string {
    return formatPattern(this, how, locale);
  }

  /** The text of the pattern `%Y-%m-%dT%H:%M:%S%f%z`, such as `2024-12-21T21:47:30.0+01:00`. */
  toIso8601(): string {
    return dateTimeText(this, 4, '.0');
  }

  /**
   * The RFC 3339 timestamp, such as `2024-12-21T21:47:30.123+01:00`, with every nanosecond.
   *
   * An offset that isn't whole minutes is converted to UTC, as the RFC requires. Panics for what the
   * RFC can't express and `toString` can: a year outside 0 to 9999, or a leap second that isn't
   * 23:59:60 UTC.
   */
  toRfc3339(): string {
    return rfc3339Text(inWholeMinutes(this));
  }

  /**
   * The RFC 2822 date, such as `Sat, 21 Dec 2024 21:47:30 +0100`, which has no fraction.
   *
   * UTC is written as `GMT`, as HTTP needs it, and an offset that isn't whole minutes is converted
   * to UTC. Panics for a negative year, which the RFC can't express.
   */
  toRfc2822(): string {
    return rfc2822Text(inWholeMinutes(this));
  }

  /** Whether this is before `other` (-1), the same moment (0) or after it (1). */
  cmp(other: DateTime): Ordering {
    return orderOf(secsBetween(other, this) || this.nanosecond - other.nanosecond);
  }

  /** Whether `other` has the same date, time and offset. For the same moment, use `cmp`. */
  override equals(other: unknown): boolean {
    if (!super.equals(other)) return false;
    const { time, utcOffset } = other as DateTime;
    // The moment and the offset settle all but whether this is a leap second.
    return utcOffset === this.utcOffset && time.second === this.second;
  }

  /** Writes the date, the time and the offset to `hasher`. */
  hash(hasher: Hasher): void {
    this.date.hash(hasher);
    this.time.hash(hasher);
    hasher.writeInt(this.utcOffset);
  }

  /** Writes `2024-12-21 21:47:30 +0100`, with `UTC` for an offset of zero. */
  fmt(formatter: Formatter): void {
    const zone = this.isUtc() ? 'UTC' : offsetText(this.utcOffset, '');
    formatter.write(`${fmt(this.date)} ${this.time} ${zone}`);
  }

  /**
   * The ISO 8601 date and time, which {@link DateTime.fromIso8601} reads back unchanged.
   *
   * It is the text of `toRfc3339` wherever the RFC can express the value.
   */
  toString(): string {
    return dateTimeText(this, 6, '');
  }
}
