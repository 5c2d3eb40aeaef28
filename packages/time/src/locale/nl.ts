import { ListedLocale } from '../listed-locale.js';

const NAMES = {
  fullMonths: [
    'januari',
    'februari',
    'maart',
    'april',
    'mei',
    'juni',
    'juli',
    'augustus',
    'september',
    'oktober',
    'november',
    'december',
  ],
  shortMonths: ['jan', 'feb', 'mrt', 'apr', 'mei', 'jun', 'jul', 'aug', 'sep', 'okt', 'nov', 'dec'],
  fullDaysOfWeek: ['maandag', 'dinsdag', 'woensdag', 'donderdag', 'vrijdag', 'zaterdag', 'zondag'],
  shortDaysOfWeek: ['ma', 'di', 'wo', 'do', 'vr', 'za', 'zo'],
};

/**
 * The Dutch names of months and days.
 *
 * @example
 * ```ts
 * import { DateTime } from '@inko-ts/time';
 * import { Locale } from '@inko-ts/time/locale/nl';
 *
 * DateTime.fromTimestamp(0).get().format('%A %d %B', Locale.new()); // => 'donderdag 01 januari'
 * ```
 */
export class Locale extends ListedLocale {
  private constructor() {
    super(NAMES);
  }

  /** The Dutch locale. */
  static new(): Locale {
    return new Locale();
  }
}
