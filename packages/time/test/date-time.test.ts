import { fmt, Option } from '@inko-ts/core';
import { DateTime, Duration, Time } from '@inko-ts/time';
import fc from 'fast-check';
import {
  date,
  dateTimes,
  durations,
  floorDiv,
  hashed,
  innerDateTimes,
  modelNanos,
  moment,
  offsets,
  SECOND,
} from './support.js';

const first = moment('-2147483648-01-01T00:00:00Z');
const last = moment('+2147483647-12-31T23:59:59.999999999Z');

test('DateTime.new', () => {
  const time = Time.new(1, 2, 3, 4).get();
  const value = DateTime.new(date(2024, 3, 1), time, -12_600);
  const { year, month, day, hour, minute, second, nanosecond, utcOffset } = value;
  expect([year, month, day, hour, minute, second, nanosecond]).toEqual([2024, 3, 1, 1, 2, 3, 4]);
  expect([value.dayOfWeek, value.dayOfYear, value.daysSinceUnixEpoch]).toEqual([5, 61, 19_783]);
  expect([utcOffset, value.isUtc(), value.isLeapYear()]).toEqual([-12_600, false, true]);
  expect(DateTime.new(value.date, time, -0)).toEqual(DateTime.new(value.date, time));
  for (const bad of [86_400, -86_400, 0.5, Number.NaN]) {
    expect(() => DateTime.new(value.date, time, bad)).toThrow(`the UTC offset (${bad}) must be`);
    expect(() => value.toOffset(bad)).toThrow(`the UTC offset (${bad}) must be`);
  }
});

test('DateTime.utc and local', () => {
  jest.useFakeTimers({ now: 1_700_000_000_123 });
  const [utc, local, native] = [DateTime.utc(), DateTime.local(), new Date()];
  jest.useRealTimers();
  expect(utc).toEqual(moment('2023-11-14T22:13:20.123Z'));
  expect(local.cmp(utc)).toBe(0);
  expect([local.hour, local.minute]).toEqual([native.getHours(), native.getMinutes()]);
});

test('DateTime.fromTimestamp is exact in every year', () => {
  fc.assert(
    fc.property(innerDateTimes, offsets, (value, offset) => {
      const secs = floorDiv(modelNanos(value), SECOND);
      for (const time of [secs, Number(secs)]) {
        const found = DateTime.fromTimestamp(time, offset).get();
        expect([modelNanos(found), found.utcOffset]).toEqual([BigInt(time) * SECOND, offset]);
      }
    }),
    { numRuns: 300 },
  );
});

test.each([
  [-1.25, '1969-12-31T23:59:58.750Z'],
  [1661546853.123, '2022-08-26T20:47:33.123Z'],
  [1661546853.000001, '2022-08-26T20:47:33.000001Z'],
  [-1e-12, '1970-01-01T00:00:00Z'],
])('DateTime.fromTimestamp reads the fraction of %d', (time, text) => {
  expect(DateTime.fromTimestamp(time).get()).toEqual(moment(text));
});

test('DateTime.fromTimestamp refuses what is out of range', () => {
  const [low, high] = [first, last].map((value) => modelNanos(value) / SECOND);
  expect(DateTime.fromTimestamp(low).get()).toEqual(first);
  expect(DateTime.fromTimestamp(high).get().date).toEqual(last.date);
  for (const time of [low - 1n, high + 1n, 10n ** 400n, 1e300, Number.NaN, -Infinity]) {
    expect(DateTime.fromTimestamp(time)).toEqual(Option.None);
  }
  expect(DateTime.fromTimestamp(0, 86_400)).toEqual(Option.None);
});

test('DateTime.fromJsDate and toJsDate agree with Date', () => {
  fc.assert(
    fc.property(fc.date({ noInvalidDate: true }), offsets, (native, offset) => {
      const value = DateTime.fromJsDate(native, offset).get();
      expect(value.toJsDate()).toEqual(native);
      expect(value.toUtc().toString()).toBe(native.toISOString().replace('.000', ''));
    }),
  );
  expect(moment('1969-12-31T23:59:59.9999Z').toJsDate().getTime()).toBe(-1);
  expect(DateTime.fromJsDate(new Date(Number.NaN))).toEqual(Option.None);
  expect(DateTime.fromJsDate(new Date(0), 0.5)).toEqual(Option.None);
  expect(() => moment('+275760-09-13T00:00:00.001Z').toJsDate()).toThrow("Date can't hold +275760");
});

test('DateTime.add, sub and durationSince are exact to the nanosecond', () => {
  fc.assert(
    fc.property(innerDateTimes, durations, (value, duration) => {
      const later = value.add(duration);
      expect(modelNanos(later)).toBe(modelNanos(value) + duration.toNanos());
      expect(modelNanos(value.sub(duration))).toBe(modelNanos(value) - duration.toNanos());
      expect(later.utcOffset).toBe(value.utcOffset);
      expect(later.toUtc().durationSince(value)).toEqual(duration);
      expect(later.toUtc().cmp(value)).toBe(Math.sign(duration.toSecs()));
    }),
    { numRuns: 500 },
  );
  const tick = Duration.fromNanos(1);
  expect(last.sub(tick).cmp(last)).toBe(-1);
  expect(() => last.add(tick)).toThrow("gives a year that doesn't fit in 32 bits");
  expect(() => first.sub(tick)).toThrow("gives a year that doesn't fit in 32 bits");
  expect(() => last.durationSince(first)).toThrow(
    "a Duration can't hold the time from -2147483648",
  );
});

test('DateTime.addDays and addMonths keep the time and the offset', () => {
  const value = moment('2024-01-31T23:30:00.5-03:30');
  expect(value.addDays(30)).toEqual(moment('2024-03-01T23:30:00.5-03:30'));
  expect(value.addMonths(1)).toEqual(moment('2024-02-29T23:30:00.5-03:30'));
});

test('DateTime.cmp goes by the moment, while equals and hash see the offset', () => {
  fc.assert(
    fc.property(innerDateTimes, offsets, (value, offset) => {
      const moved = value.toOffset(offset);
      expect([modelNanos(moved), moved.utcOffset]).toEqual([modelNanos(value), offset]);
      const same = offset === value.utcOffset;
      expect([moved.equals(value), hashed(moved) === hashed(value)]).toEqual([same, same]);
      expect(moved.cmp(value)).toBe(0);
    }),
    { numRuns: 300 },
  );
  const [paris, utc] = [moment('2024-01-01T12:00+01:00'), moment('2024-01-01T11:00Z')];
  expect([paris.equals(utc), paris.le(utc), paris.ge(utc)]).toEqual([false, true, true]);
  expect([paris.toUtc().equals(utc), hashed(paris.toUtc())]).toEqual([true, hashed(utc)]);
});

test('DateTime.toUtc keeps a leap second, which is the moment of the second after it', () => {
  const leap = moment('1990-12-31T15:59:60.5-08:00');
  expect(leap.toUtc().toString()).toBe('1990-12-31T23:59:60.500Z');
  const after = moment('1991-01-01T00:00:00.5Z');
  expect([leap.cmp(after), leap.toUtc().equals(after)]).toEqual([0, false]);
  expect(leap.toOffset(30).toString()).toBe('1991-01-01T00:00:30.500+00:00:30');
});

test('DateTime.toInt and toFloat', () => {
  fc.assert(
    fc.property(dateTimes, (value) => {
      const secs = Number(floorDiv(modelNanos(value), SECOND));
      if (Number.isSafeInteger(secs)) expect(value.toInt()).toBe(secs);
      else expect(() => value.toInt()).toThrow('too many seconds for a number');
      expect(value.toFloat() / Number(`${modelNanos(value)}e-9`)).toBeCloseTo(1, 14);
    }),
  );
  expect(moment('1969-12-31T23:59:59.999999999Z').toFloat()).toBe(-1e-9);
});

test.each([
  ['2024-12-21T21:47:30Z', '2024-12-21 21:47:30 UTC'],
  ['2024-12-21T21:47:30.005-03:30', '2024-12-21 21:47:30.005 -0330'],
  ['1900-01-01T00:00:00-00:19:32', '1900-01-01 00:00:00 -001932'],
])('DateTime.fmt of %s', (text, shown) => expect(fmt(moment(text))).toBe(shown));
