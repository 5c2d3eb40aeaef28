import {
  type Bytes,
  type Formatter,
  type Hasher,
  Option,
  type Ordering,
  panic,
} from '@inko-ts/core';
import { checkInteger, textOf } from '@inko-ts/core/internal';
import {
  daysBeforeMonth,
  daysBeforeYear,
  daysInMonth,
  isLeapYear,
  monthOf,
  yearOf,
} from './calendar.js';
import { dateText, yearText } from './digits.js';
import { scanDate } from './iso8601.js';
import { orderOf, TimeValue } from './value.js';

/**
 * A day of the Gregorian calendar, without a time or a zone. It is also exported as `Date`.
 *
 * The year is any signed 32-bit integer, and the year before 1 is 0.
 *
 * @example
 * ```ts
 * import { PlainDate } from '@inko-ts/time';
 *
 * const date = PlainDate.new(2024, 1, 31).get();
 * date.dayOfWeek; // => 3
 * date.addMonths(1).toString(); // => '2024-02-29'
 * PlainDate.new(2100, 2, 29); // => None
 * ```
 */
export class PlainDate extends TimeValue<PlainDate> {
  private constructor(
    /** The year. */
    readonly year: number,
    /** The month, from 1 to 12. */
    readonly month: number,
    /** The day of the month, from 1 to 31. */
    readonly day: number,
  ) {
    super();
  }

  /** The date with these parts, or `None` if the calendar has no such day. */
  static new(year: number, month: number, day: number): Option<PlainDate> {
    return Option.from(PlainDate.checked(year, month, day));
  }

  /** @internal */
  static checked(year: number, month: number, day: number): PlainDate | undefined {
    const valid =
      (year | 0) === year &&
      (month | 0) === month &&
      (day | 0) === day &&
      month >= 1 &&
      month <= 12 &&
      day >= 1 &&
      (day <= 28 || day <= daysInMonth(year, month));
    return valid ? new PlainDate(year | 0, month | 0, day | 0) : undefined;
  }

  /**
   * The date a whole number of days after the Unix epoch, unless its year is out of range.
   * @internal
   */
  static fromDays(days: number): PlainDate | undefined {
    const year = yearOf(days);
    if ((year | 0) !== year) return undefined;
    const intoYear = (days - daysBeforeYear(year)) | 0;
    const month = monthOf(year, intoYear);
    return new PlainDate(year | 0, month, intoYear - daysBeforeMonth(year, month) + 1);
  }

  /**
   * Reads an ISO 8601 date, `YYYY-MM-DD`, or gives `None`. A year with a sign may have more digits.
   *
   * @example
   * ```ts
   * import { PlainDate } from '@inko-ts/time';
   *
   * PlainDate.parse('2023-11-15').get().dayOfYear; // => 319
   * PlainDate.parse('2025-06-31'); // => None
   * ```
   */
  static parse(input: Bytes): Option<PlainDate> {
    const fields = scanDate(textOf(input));
    return fields ? PlainDate.new(fields.year, fields.month, fields.day) : Option.None;
  }

  /** Always `'PlainDate'`. */
  get [Symbol.toStringTag](): 'PlainDate' {
    return 'PlainDate';
  }

  /** The days from 1 January 1970 to this date, which is negative for an earlier one. */
  get daysSinceUnixEpoch(): number {
    return daysBeforeYear(this.year) + this.dayOfYear - 1;
  }

  /** The day of the week, from 1 for Monday to 7 for Sunday. */
  get dayOfWeek(): number {
    const sinceMonday = this.daysSinceUnixEpoch + 3; // the epoch was a Thursday
    return (sinceMonday - Math.floor(sinceMonday / 7) * 7 + 1) | 0;
  }

  /** The day of the year, from 1 to 366. */
  get dayOfYear(): number {
    return daysBeforeMonth(this.year, this.month) + this.day;
  }

  /** Whether the year has a 29 February. */
  isLeapYear(): boolean {
    return isLeapYear(this.year);
  }

  /**
   * The date `days` later, or earlier if `days` is negative.
   *
   * Panics if `days` isn't an integer or the year leaves its range.
   */
  addDays(days: number): PlainDate {
    checkInteger(days, 'the number of days');
    return PlainDate.fromDays(this.daysSinceUnixEpoch + days) ?? overflow(this, days, 'days');
  }

  /**
   * The same day of the month `months` later, or that month's last day if it is too short.
   *
   * Panics if `months` isn't an integer or the year leaves its range.
   */
  addMonths(months: number): PlainDate {
    checkInteger(months, 'the number of months');
    const index = this.year * 12 + this.month - 1 + months;
    const year = Math.floor(index / 12);
    const month = index - year * 12 + 1;
    const day = Math.min(this.day, daysInMonth(year, month));
    return PlainDate.checked(year, month, day) ?? overflow(this, months, 'months');
  }

  /** Whether this is before `other` (-1), the same day (0) or after it (1). */
  cmp(other: PlainDate): Ordering {
    return orderOf(this.year - other.year || this.month - other.month || this.day - other.day);
  }

  /** Writes this date to `hasher`. */
  hash(hasher: Hasher): void {
    hasher.writeInt(this.daysSinceUnixEpoch);
  }

  /** Writes `YYYY-MM-DD`. */
  fmt(formatter: Formatter): void {
    formatter.write(dateText(this, this.year > 9999 ? `${this.year}` : yearText(this.year, 4)));
  }

  /**
   * The ISO 8601 date, `YYYY-MM-DD`. A year outside 0 to 9999 has a sign and at least six digits, as
   * JavaScript's `Date` writes it.
   */
  toString(): string {
    return dateText(this, yearText(this.year, 6));
  }
}

function overflow(date: PlainDate, count: number, unit: string): never {
  return panic(`adding ${count} ${unit} to ${date} gives a year that doesn't fit in 32 bits`);
}
