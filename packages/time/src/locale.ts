import type { Bytes, Option } from '@inko-ts/core';
import { ListedLocale } from './listed-locale.js';

/**
 * The names of months and days in one language, for `DateTime.format` and `DateTime.parse`.
 *
 * An index counts from 0, for January or Monday, and one out of range panics. The `parse` methods
 * look for a name at the byte offset `start` and give its index and its size in UTF-8 bytes.
 *
 * `Locale.fromNames` makes a locale from lists. Implement the interface for other rules, such as
 * reading names in either case.
 */
export interface Locale {
  /** Reads the short name of a month. */
  parseShortMonth(input: Bytes, start: number): Option<[index: number, size: number]>;
  /** Reads the full name of a month. */
  parseFullMonth(input: Bytes, start: number): Option<[index: number, size: number]>;
  /** Reads the short name of a day of the week. */
  parseShortDayOfWeek(input: Bytes, start: number): Option<[index: number, size: number]>;
  /** Reads the full name of a day of the week. */
  parseFullDayOfWeek(input: Bytes, start: number): Option<[index: number, size: number]>;
  /** The short name of a month. */
  shortMonth(index: number): string;
  /** The full name of a month. */
  fullMonth(index: number): string;
  /** The short name of a day of the week. */
  shortDayOfWeek(index: number): string;
  /** The full name of a day of the week. */
  fullDayOfWeek(index: number): string;
}

/** The lists that `Locale.fromNames` takes. */
export interface LocaleNames {
  /** The twelve months, from January. */
  readonly fullMonths: readonly string[];
  /** Their short names. The default is the full ones. */
  readonly shortMonths?: readonly string[];
  /** The seven days of the week, from Monday. */
  readonly fullDaysOfWeek: readonly string[];
  /** Their short names. The default is the full ones. */
  readonly shortDaysOfWeek?: readonly string[];
}

/** Makes locales. */
export const Locale = {
  /**
   * A locale with these names. It reads the longest name that matches, and case matters.
   *
   * Panics if a list has the wrong size, or a name that is empty or repeated.
   *
   * @example
   * ```ts
   * import { DateTime, Locale } from '@inko-ts/time';
   *
   * const german = Locale.fromNames({
   *   fullMonths: [
   *     'Januar', 'Februar', 'März', 'April', 'Mai', 'Juni',
   *     'Juli', 'August', 'September', 'Oktober', 'November', 'Dezember',
   *   ],
   *   fullDaysOfWeek: [
   *     'Montag', 'Dienstag', 'Mittwoch', 'Donnerstag', 'Freitag', 'Samstag', 'Sonntag',
   *   ],
   * });
   * DateTime.parse('01. März 2024', '%d. %B %Y', german).get().format('%A', german); // => 'Freitag'
   * ```
   */
  fromNames(names: LocaleNames): Locale {
    return new ListedLocale(ListedLocale.check(names));
  },
};
