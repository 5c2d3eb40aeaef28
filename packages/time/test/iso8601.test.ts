import { Option } from '@inko-ts/core';
import { DateTime } from '@inko-ts/time';
import fc from 'fast-check';
import { dateTimes, dateTimesIn, moment } from './support.js';

test.each([
  // The examples of RFC 3339, section 5.8.
  ['1985-04-12T23:20:50.52Z', '1985-04-12T23:20:50.520Z'],
  ['1996-12-19T16:39:57-08:00', '1996-12-19T16:39:57-08:00'],
  ['1990-12-31T23:59:60Z', '1990-12-31T23:59:60Z'],
  ['1990-12-31T15:59:60-08:00', '1990-12-31T15:59:60-08:00'],
  ['1937-01-01T12:00:27.87+00:20', '1937-01-01T12:00:27.870+00:20'],
  ['1991-01-01T05:29:60+05:30', '1991-01-01T05:29:60+05:30'],
  ['0000-01-01t00:00:00.000000001z', '0000-01-01T00:00:00.000000001Z'],
  ['9999-12-31 23:59:59.999999999000-00:00', '9999-12-31T23:59:59.999999999Z'],
])('DateTime.fromRfc3339 reads %s', (text, written) => {
  expect(DateTime.fromRfc3339(text).get().toRfc3339()).toBe(written);
});

test.each([
  '',
  '2024-01-01',
  '2024-01-01T00:00:00',
  '2024-01-01_00:00:00Z',
  '2024-02-30T00:00:00Z',
  '2024-01-01T24:00:00Z',
  '2024-01-01T23:59:61Z',
  '2024-01-01T00:00:00.Z',
  '2024-01-01T00:00:00.0000000001Z',
  '2024-01-01T00:00:00+24:00',
  '2024-01-01T00:00:00+01:60',
  '2024-01-01T00:00:00+01:00Z',
  '2024-01-01T00:00:00Z\n',
  '12024-01-01T00:00:00Z',
  '2024-01-0৪T00:00:00Z',
])('DateTime.fromRfc3339 and fromIso8601 refuse %j', (text) => {
  expect([DateTime.fromRfc3339(text), DateTime.fromIso8601(text)]).toEqual([
    Option.None,
    Option.None,
  ]);
});

test.each([
  ['2024-01-01T00:00Z', '2024-01-01T00:00:00Z'],
  ['2024-01-01T00:00:00+0100', '2024-01-01T00:00:00+01:00'],
  ['1900-01-01T00:00:00+00:19:32', '1900-01-01T00:00:00+00:19:32'],
  ['1990-12-31T23:59:60+01:00', '1990-12-31T23:59:60+01:00'],
  ['-0001-01-01T00:00:00Z', '-000001-01-01T00:00:00Z'],
  ['+10000-01-01T00:00:00Z', '+010000-01-01T00:00:00Z'],
])('DateTime.fromIso8601 reads %s, which RFC 3339 forbids', (text, written) => {
  expect(moment(text).toString()).toBe(written);
  expect(DateTime.fromRfc3339(text)).toEqual(Option.None);
});

test('DateTime.fromIso8601 reads back toString and toIso8601', () => {
  fc.assert(
    fc.property(dateTimes, (value) => {
      expect([moment(value.toString()), moment(value.toIso8601())]).toEqual([value, value]);
    }),
    { numRuns: 300 },
  );
});

test('DateTime.toRfc3339 writes the same moment for Date and for fromRfc3339', () => {
  const values = dateTimesIn(fc.integer({ min: 1, max: 9998 })).filter(({ second }) => second < 60);
  fc.assert(
    fc.property(values, (value) => {
      expect(DateTime.fromRfc3339(value.toRfc3339()).get().cmp(value)).toBe(0);
      expect(new Date(value.toRfc3339())).toEqual(value.toJsDate());
    }),
  );
});

test('DateTime.toRfc3339 never writes what the RFC forbids', () => {
  expect(moment('1900-01-01T00:00:00+00:19:32').toRfc3339()).toBe('1899-12-31T23:40:28Z');
  for (const text of ['-000001-01-01T00:00:00Z', '+010000-01-01T00:00:00Z']) {
    expect(() => moment(text).toRfc3339()).toThrow(`RFC 3339 can't express the year of ${text}`);
  }
  expect(() => moment('2024-01-01T12:00:60Z').toRfc3339()).toThrow("can't express the leap second");
});

test('DateTime.toIso8601 always has a fraction, and writes the year as %Y does', () => {
  expect(moment('2024-12-21T21:47:30.123+01:00').toIso8601()).toBe('2024-12-21T21:47:30.123+01:00');
  expect(moment('2024-12-21T21:47:30Z').toIso8601()).toBe('2024-12-21T21:47:30.0Z');
  expect(moment('-1234-12-21T21:47:30Z').toIso8601()).toBe('-1234-12-21T21:47:30.0Z');
  expect(moment('-1234-12-21T21:47:30Z').toString()).toBe('-001234-12-21T21:47:30Z');
  fc.assert(
    fc.property(dateTimes, (value) => value.toIso8601() === value.format('%Y-%m-%dT%H:%M:%S%f%z')),
  );
});
