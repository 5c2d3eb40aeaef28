import { Option } from '@inko-ts/core';
import { DateTime, Locale } from '@inko-ts/time';
import { Locale as English } from '@inko-ts/time/locale/en';
import { Locale as Japanese } from '@inko-ts/time/locale/ja';
import { Locale as Dutch } from '@inko-ts/time/locale/nl';
import { moment } from './support.js';

describe.each([
  ['en-US', English.new()],
  ['nl', Dutch.new()],
  ['ja', Japanese.new()],
])('Locale %s', (tag, locale) => {
  test.each([
    ['%b', { month: 'short' }, 'shortMonth', 'parseShortMonth', 12],
    ['%B', { month: 'long' }, 'fullMonth', 'parseFullMonth', 12],
    ['%a', { weekday: 'short' }, 'shortDayOfWeek', 'parseShortDayOfWeek', 7],
    ['%A', { weekday: 'long' }, 'fullDayOfWeek', 'parseFullDayOfWeek', 7],
  ] as const)('has the names of Intl for %s', (pattern, options, write, read, count) => {
    const intl = new Intl.DateTimeFormat(tag, { ...options, timeZone: 'UTC' });
    const monday = moment('2024-01-01T00:00Z');
    for (let index = 0; index < count; index++) {
      const value = count === 12 ? monday.addMonths(index) : monday.addDays(index);
      // Older releases of ICU end the Dutch short months with a point.
      const name = intl.format(value.toJsDate()).replace('.', '');
      expect([locale[write](index), value.format(pattern, locale)]).toEqual([name, name]);
      expect(locale[read](`é${name}!`, 2).get()).toEqual([index, Buffer.byteLength(name)]);
      expect(DateTime.parse(name, pattern, locale).get().month).toBe(value.month);
    }
    expect([locale[read]('?', 0), locale[read]('', 5)]).toEqual([Option.None, Option.None]);
    expect(() => locale[read]('', -1)).toThrow('the start (-1)');
    expect(() => locale[write](count)).toThrow(`the index ${count} is out of bounds`);
    expect(() => locale[write](0.5)).toThrow('the index (0.5)');
  });
});

const names = {
  fullMonths: 'I II III IV V VI VII VIII IX X XI XII'.split(' '),
  fullDaysOfWeek: [...'月火水木金土日'],
};

test('Locale.fromNames reads the longest name, and uses full names for short ones', () => {
  const roman = Locale.fromNames(names);
  const read = (text: string) => DateTime.parse(text, '%b', roman).get().month;
  expect(names.fullMonths.map(read)).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]);
  expect(roman.parseFullMonth('VIII', 0)).toEqual(Option.Some([7, 4]));
  expect(roman.shortDayOfWeek(6)).toBe('日');
});

test('Locale.fromNames panics for a bad list', () => {
  for (const shortDaysOfWeek of [['a'], [...'abcdefa'], [...'abcdef', '']]) {
    expect(() => Locale.fromNames({ ...names, shortDaysOfWeek })).toThrow(
      /^shortDaysOfWeek \(\["a".* must be 7 different names/,
    );
  }
});

test("DateTime.parse gives a user's own locale offsets in bytes", () => {
  const inner = Japanese.new();
  const starts: number[] = [];
  const record = (start: number) => starts.push(start) && start;
  const own: Locale = {
    parseShortMonth: (input, start) => inner.parseShortMonth(input, record(start)),
    parseFullMonth: (input, start) => inner.parseFullMonth(input, record(start)),
    parseShortDayOfWeek: (input, start) => inner.parseShortDayOfWeek(input, record(start)),
    parseFullDayOfWeek: (input, start) => inner.parseFullDayOfWeek(input, record(start)),
    shortMonth: (index) => inner.shortMonth(index),
    fullMonth: (index) => inner.fullMonth(index),
    shortDayOfWeek: (index) => inner.shortDayOfWeek(index),
    fullDayOfWeek: (index) => inner.fullDayOfWeek(index),
  };
  const value = moment('2023-12-31T00:00Z');
  const pattern = '%Y年%B%d日😀%a%A %b';
  expect(value.format(pattern, own)).toBe('2023年12月31日😀日日曜日 12月');
  expect(DateTime.parse(value.format(pattern, own), pattern, own).get()).toEqual(value);
  expect(starts).toEqual([7, 21, 24, 34]);
  expect(DateTime.parse('13月', '%B', own)).toEqual(Option.None);
});
