import { fmt, Option } from '@inko-ts/core';
import { PlainDate } from '@inko-ts/time';
import fc from 'fast-check';
import { date, datesIn, modelDays, years } from './support.js';

const DAY = 86_400_000;
const epoch = date(1970, 1, 1);
const first = date(-(2 ** 31), 1, 1);
const last = date(2 ** 31 - 1, 12, 31);

test.each([
  [2100, 2, 29],
  [2025, 6, 31],
  [2024, 2, 30],
  [2024, 0, 1],
  [2024, 13, 1],
  [2024, 1, 0],
  [2024, 1, 32],
  [2 ** 31, 1, 1],
  [-(2 ** 31) - 1, 1, 1],
  [2024.5, 1, 1],
  [2024, 1.5, 1],
  [2024, 1, Number.NaN],
])('PlainDate.new refuses %d-%d-%d', (year, month, day) => {
  expect(PlainDate.new(year, month, day)).toEqual(Option.None);
});

test('PlainDate.new has no negative zero', () => expect(date(-0, 1, 1)).toEqual(date(0, 1, 1)));

test.each([
  [1800, 2200],
  [-401, -399],
  [-101, 1],
])('PlainDate agrees with Date on every day of the years %d to %d', (year, lastYear) => {
  const native = new Date(Date.UTC(year, 0, 1));
  const wrong: string[] = [];
  let dayOfYear = 0;
  const start = native.getTime() / DAY;
  const end = new Date(0).setUTCFullYear(lastYear, 11, 31) / DAY;
  let next = epoch.addDays(start);
  for (let days = start; days <= end; days++) {
    native.setTime(days * DAY);
    const found = next;
    next = epoch.addDays(days + 1);
    dayOfYear = native.getUTCMonth() === 0 && native.getUTCDate() === 1 ? 1 : dayOfYear + 1;
    const endsMonth = PlainDate.new(found.year, found.month, found.day + 1).isNone();
    const same =
      found.year === native.getUTCFullYear() &&
      found.month === native.getUTCMonth() + 1 &&
      found.day === native.getUTCDate() &&
      found.dayOfWeek === (native.getUTCDay() || 7) &&
      found.dayOfYear === dayOfYear &&
      found.daysSinceUnixEpoch === days &&
      endsMonth === (next.day === 1);
    if (!same) wrong.push(native.toISOString());
  }
  expect(wrong).toEqual([]);
});

test('PlainDate.daysSinceUnixEpoch and dayOfWeek are right in every 32-bit year', () => {
  const newYears = years.chain((year) => fc.constantFrom(date(year, 1, 1), date(year, 12, 31)));
  fc.assert(
    fc.property(fc.oneof(datesIn(years), newYears), (value) => {
      const days = Number(modelDays(value));
      expect(value.daysSinceUnixEpoch).toBe(days);
      expect(value.dayOfWeek).toBe(new Date((days % 7) * DAY).getUTCDay() || 7);
      expect(epoch.addDays(days)).toEqual(value);
    }),
    { numRuns: 1000, examples: [[first], [last]] },
  );
});

test('PlainDate.dayOfYear and isLeapYear', () => {
  expect(date(2023, 11, 15).dayOfYear).toBe(319);
  const all = [-400, -100, -4, -1, 0, 1900, 2000, 2023, 2024];
  expect(all.filter((year) => date(year, 1, 1).isLeapYear())).toEqual([-400, -4, 0, 2000, 2024]);
});

test('PlainDate.addDays panics outside the calendar', () => {
  expect(() => last.addDays(1)).toThrow('adding 1 days to +2147483647-12-31 gives a year that');
  expect(() => first.addDays(-1)).toThrow("doesn't fit in 32 bits");
  expect(() => epoch.addDays(Number.MAX_SAFE_INTEGER)).toThrow("doesn't fit in 32 bits");
  expect(() => epoch.addDays(0.5)).toThrow('the number of days (0.5) must be a safe integer');
});

test('PlainDate.addMonths', () => {
  expect(date(2024, 1, 31).addMonths(1)).toEqual(date(2024, 2, 29));
  expect(date(2024, 2, 29).addMonths(12)).toEqual(date(2025, 2, 28));
  expect(date(0, 1, 31).addMonths(-2)).toEqual(date(-1, 11, 30));
  fc.assert(
    fc.property(fc.integer({ min: -1e6, max: 1e6 }), (months) => {
      const end = new Date(Date.UTC(2000, months + 1, 0));
      expect(date(2000, 1, 31).addMonths(months).toString()).toBe(end.toISOString().split('T')[0]);
    }),
  );
  expect(() => last.addMonths(1)).toThrow("doesn't fit in 32 bits");
  expect(() => first.addMonths(Number.MIN_SAFE_INTEGER)).toThrow("doesn't fit in 32 bits");
  expect(() => epoch.addMonths(Number.NaN)).toThrow('the number of months (NaN)');
});

test('PlainDate.cmp', () => {
  fc.assert(
    fc.property(datesIn(fc.integer({ min: -1, max: 1 })), datesIn(fc.nat(1)), (a, b) => {
      expect(a.cmp(b)).toBe(Math.sign(Number(modelDays(a) - modelDays(b))));
    }),
  );
});

test.each([
  [1, '0001-02-03', '0001-02-03'],
  [-1, '-0001-02-03', '-000001-02-03'],
  [12_345, '12345-02-03', '+012345-02-03'],
  [-(2 ** 31), '-2147483648-02-03', '-2147483648-02-03'],
])('PlainDate.fmt and toString in the year %d', (year, shown, text) => {
  expect([fmt(date(year, 2, 3)), date(year, 2, 3).toString()]).toEqual([shown, text]);
});

test('PlainDate.parse', () => {
  fc.assert(
    fc.property(datesIn(years), (value) => {
      expect(PlainDate.parse(value.toString())).toEqual(Option.Some(value));
    }),
  );
  expect(PlainDate.parse(new TextEncoder().encode('-0044-03-15')).get()).toEqual(date(-44, 3, 15));
  const bad = '2100-02-29 2024-1-01 20240101 12345-01-01 +2147483648-01-01 2024-01-011 x024-01-01';
  for (const text of [...bad.split(' '), '', '2024-01-01 ', '２０２４-01-01']) {
    expect([text, PlainDate.parse(text)]).toEqual([text, Option.None]);
  }
});
