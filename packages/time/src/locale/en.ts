import { ListedLocale } from '../listed-locale.js';

const NAMES = {
  fullMonths: [
    'January',
    'February',
    'March',
    'April',
    'May',
    'June',
    'July',
    'August',
    'September',
    'October',
    'November',
    'December',
  ],
  shortMonths: ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'],
  fullDaysOfWeek: ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'],
  shortDaysOfWeek: ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'],
};

/**
 * The English names of months and days. It is the default locale.
 *
 * @example
 * ```ts
 * import { DateTime } from '@inko-ts/time';
 * import { Locale } from '@inko-ts/time/locale/en';
 *
 * DateTime.fromTimestamp(0).get().format('%A %d %B', Locale.new()); // => 'Thursday 01 January'
 * ```
 */
export class Locale extends ListedLocale {
  private constructor() {
    super(NAMES);
  }

  /** The English locale. */
  static new(): Locale {
    return new Locale();
  }
}
