import { ListedLocale } from '../listed-locale.js';

const MONTHS = [
  '1月',
  '2月',
  '3月',
  '4月',
  '5月',
  '6月',
  '7月',
  '8月',
  '9月',
  '10月',
  '11月',
  '12月',
];

const NAMES = {
  fullMonths: MONTHS,
  shortMonths: MONTHS,
  fullDaysOfWeek: ['月曜日', '火曜日', '水曜日', '木曜日', '金曜日', '土曜日', '日曜日'],
  shortDaysOfWeek: ['月', '火', '水', '木', '金', '土', '日'],
};

/**
 * The Japanese names of months and days. Months have no short form.
 *
 * @example
 * ```ts
 * import { DateTime } from '@inko-ts/time';
 * import { Locale } from '@inko-ts/time/locale/ja';
 *
 * DateTime.fromTimestamp(0).get().format('%B%d日(%a)', Locale.new()); // => '1月01日(木)'
 * ```
 */
export class Locale extends ListedLocale {
  private constructor() {
    super(NAMES);
  }

  /** The Japanese locale. */
  static new(): Locale {
    return new Locale();
  }
}
