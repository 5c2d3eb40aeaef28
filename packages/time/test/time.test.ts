import { cmp, fmt, Option } from '@inko-ts/core';
import { Time } from '@inko-ts/time';
import fc from 'fast-check';
import { times } from './support.js';

test('Time.new', () => {
  expect(Time.new(23, 59, 60, 999_999_999).get()).toMatchObject({
    hour: 23,
    minute: 59,
    second: 60,
    nanosecond: 999_999_999,
  });
  expect(Time.new(-0, -0, -0, -0)).toEqual(Time.new(0, 0));
  [24, 60, 61, 1e9].forEach((limit, place) => {
    for (const bad of [limit, -1, 0.5, Number.NaN, 2 ** 32]) {
      const [hour, minute, second, nanosecond] = [0, 0, 0, 0].with(place, bad);
      expect(Time.new(hour, minute, second, nanosecond)).toEqual(Option.None);
    }
  });
});

test.each([
  [0, '01:02:03'],
  [5_000_000, '01:02:03.005'],
  [250_000_000, '01:02:03.250'],
  [5000, '01:02:03.000005'],
  [123_456_789, '01:02:03.123456789'],
])('Time.fmt keeps %d nanoseconds', (nanosecond, text) => {
  expect(fmt(Time.new(1, 2, 3, nanosecond).get())).toBe(text);
});

test('Time.cmp sorts as the text does, with a leap second before the next minute', () => {
  fc.assert(fc.property(times, times, (a, b) => a.cmp(b) === cmp(`${a}`, `${b}`)));
  expect(Time.new(0, 0, 60, 5).get().cmp(Time.new(0, 1).get())).toBe(-1);
});

test('Time.parse', () => {
  fc.assert(fc.property(times, (time) => Time.parse(`${time}`).get().equals(time)));
  expect(Time.parse('09:30')).toEqual(Time.new(9, 30));
  for (const text of ['', '9:30', '24:00', '09:30:', '09:30.5', '09:30:00.', '09:30:00Z']) {
    expect([text, Time.parse(text)]).toEqual([text, Option.None]);
  }
});
