import { Option } from '@inko-ts/core';
import { DateTime, Duration, PlainDate, Time } from '@inko-ts/time';
import { Locale as Japanese } from '@inko-ts/time/locale/ja';
import { Locale as Dutch } from '@inko-ts/time/locale/nl';
import fc from 'fast-check';
import { commonYears, dateTimes, dateTimesIn, moment } from './support.js';

const sample = moment('2005-09-04T01:02:03.25-03:30');

test.each([
  ['%Y', '2005', '2005-01-01T00:00Z'],
  ['%y', '05', '2005-01-01T00:00Z'],
  ['%m', '09', '0000-09-01T00:00Z'],
  ['%d', '04', '0000-01-04T00:00Z'],
  ['%H', '01', '0000-01-01T01:00Z'],
  ['%M', '02', '0000-01-01T00:02Z'],
  ['%S', '03', '0000-01-01T00:00:03Z'],
  ['%f', '.250', '0000-01-01T00:00:00.25Z'],
  ['%z', '-03:30', '0000-01-01T00:00-03:30'],
  ['%Z', '-03:30', '0000-01-01T00:00-03:30'],
  ['%b', 'Sep', '0000-09-01T00:00Z'],
  ['%B', 'September', '0000-09-01T00:00Z'],
  ['%a', 'Sun', '0000-01-01T00:00Z'],
  ['%A', 'Sunday', '0000-01-01T00:00Z'],
  ['%%', '%', '0000-01-01T00:00Z'],
  ['%%d 😀 é%d.', '%d 😀 é04.', '0000-01-04T00:00Z'],
  ['%z %Y', '-03:30 2005', '2005-01-01T00:00-03:30'],
  ['%z: %Y', '-03:30: 2005', '2005-01-01T00:00-03:30'],
])('DateTime.format and parse with %j', (pattern, text, read) => {
  expect(sample.format(pattern)).toBe(text);
  expect(DateTime.parse(text, pattern).get()).toEqual(moment(read));
  expect(DateTime.parse(new TextEncoder().encode(text), pattern).get()).toEqual(moment(read));
});

test.each([
  ['2024-01-01T00:00Z', '%f %z %Z', '.0 Z GMT'],
  ['2024-01-01T00:00:00.005Z', '%f', '.005'],
  ['2024-01-01T00:00:00.000000001Z', '%f', '.000000001'],
  ['2024-01-01T00:00-00:30', '%z', '-00:30'],
  ['1900-01-01T00:00+00:19:32', '%z', '+00:19:32'],
  ['-0044-01-01T00:00Z', '%Y %y', '-0044 44'],
  ['+12345-01-01T00:00Z', '%Y', '+12345'],
  ['2024-01-01T00:00Z', '%q %😀 %-%d 100%', '%q %😀 %-01 100%'],
  ['2024-01-01T00:00Z', '', ''],
])('DateTime.format of %s with %j', (text, pattern, expected) => {
  expect(moment(text).format(pattern)).toBe(expected);
});

test.each([
  ['01:02:03.25', '%H:%M:%S%f', '0000-01-01T01:02:03.250Z'],
  ['.1234567890000', '%f', '0000-01-01T00:00:00.123456789Z'],
  ['69', '%y', '2069-01-01T00:00Z'],
  ['70', '%y', '1970-01-01T00:00Z'],
  ['-00440315', '%Y%m%d', '-0044-03-15T00:00Z'],
  ['-00441', '%Y1', '-0044-01-01T00:00Z'],
  ['+0230', '%z', '0000-01-01T00:00+02:30'],
  ['-0000', '%z', '0000-01-01T00:00Z'],
  ['UT', '%Z', '0000-01-01T00:00Z'],
  ['60', '%S', '0000-01-01T00:00:60Z'],
])('DateTime.parse reads %j with %j', (text, pattern, expected) => {
  expect(DateTime.parse(text, pattern).get()).toEqual(moment(expected));
});

test.each([
  ['', '%Y'],
  ['', ''],
  ['2024', ''],
  ['2024', '%Y%'],
  ['%q', '%q'],
  ['x', '%%'],
  ['2024-01-015', '%Y-%m-%d'],
  ['20244', '%Y'],
  ['2100-02-29', '%Y-%m-%d'],
  ['2025-06-31', '%Y-%m-%d'],
  ['2024/01', '%Y-%m'],
  ['1', '%d'],
  ['24', '%H'],
  ['60', '%M'],
  ['61', '%S'],
  ['.', '%f'],
  ['25', '%f'],
  ['.1234567891', '%f'],
  ['+24:00', '%z'],
  ['+01:60', '%z'],
  ['+01:00:60', '%z'],
  ['+01', '%z'],
  ['0100', '%z'],
  ['GMT', '%z'],
  ['Z', '%Z'],
  ['jan', '%b'],
  ['Jan', '%B'],
  ['Mon', '%A'],
])('DateTime.parse refuses %j with %j', (text, pattern) => {
  expect(DateTime.parse(text, pattern)).toEqual(Option.None);
});

test('DateTime.parse reads what format writes', () => {
  const locales = fc.constantFrom(undefined, Dutch.new(), Japanese.new());
  const parts = fc
    .tuple(fc.constantFrom('%m', '%b', '%B'), fc.constantFrom('%z', '%Z'))
    .chain((chosen) =>
      fc.shuffledSubarray([...chosen, ...'%Y %d %H %M %S %f %a %A %%'.split(' ')], {
        minLength: 11,
      }),
    );
  fc.assert(
    fc.property(dateTimes, parts, locales, (value, order, locale) => {
      const pattern = order.join('é');
      expect(DateTime.parse(value.format(pattern, locale), pattern, locale).get()).toEqual(value);
    }),
    { numRuns: 300 },
  );
  fc.assert(
    fc.property(dateTimesIn(commonYears), (value) => {
      const packed = '%Y%m%d%H%M%S%f%z';
      expect(DateTime.parse(value.format(packed), packed).get()).toEqual(value);
    }),
  );
});

describe('every parser', () => {
  const pattern = '%A %B %d %Y %H:%M:%S%f %Z';
  const parsers: [(text: string) => Option<unknown>, string][] = [
    [(text) => DateTime.parse(text, pattern), sample.format(pattern)],
    [(text) => DateTime.parse(text, text), pattern],
    [DateTime.fromRfc2822, `${sample.toRfc2822()} (a \\) b)`],
    [DateTime.fromRfc3339, sample.toRfc3339()],
    [DateTime.fromIso8601, '+012345-01-01T00:00:60.5-00:19:32'],
    [PlainDate.parse, '-000044-03-15'],
    [Time.parse, '01:02:03.25'],
    [Duration.parse, '-P1DT2H3M4.5S'],
  ];

  test('gives an Option for damaged input', () => {
    const noise = fc.string({ unit: fc.constantFrom(...'0169+-:.TZ( \\%é\ud800'), maxLength: 12 });
    fc.assert(
      fc.property(fc.nat(50), fc.nat(5), noise, (at, cut, inserted) =>
        parsers.every(([parse, valid]) => {
          const found = parse(valid.slice(0, at) + inserted + valid.slice(at + cut));
          return found.isNone() || !/NaN|undefined/.test(`${found.value}`);
        }),
      ),
      { numRuns: 2000 },
    );
  });

  test('refuses very long input', () => {
    for (const [parse, valid] of parsers) {
      for (const filler of '1(') {
        const long = filler.repeat(100_000);
        expect(parse(valid + long).isNone()).toBe(true);
        expect(parse(valid.slice(0, 2) + long + valid.slice(2)).isNone()).toBe(true);
      }
    }
  });
});
