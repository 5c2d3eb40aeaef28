import { Option } from '@inko-ts/core';
import { DateTime } from '@inko-ts/time';
import fc from 'fast-check';
import { dateTimesIn, moment } from './support.js';

test.each([
  ['Wed, 17 Sep 2025 14:46:04 GMT', '2025-09-17T14:46:04Z'],
  ['Tue, 1 Jul 2003 10:52:37 +0200', '2003-07-01T10:52:37+02:00'],
  ['Sat, 21 Dec 2024 21:47:30 +01:00', '2024-12-21T21:47:30+01:00'],
  ['Thu,\r\n 13\r\n\tFeb 1969 23:32 -0330 (Newfoundland Time)', '1969-02-13T23:32-03:30'],
  [' (a (b) \\) c) fri , 21 NOV 97 09(x): 55 :  06 ut ', '1997-11-21T09:55:06Z'],
  ['1 Jan 49 00:00 -0000', '2049-01-01T00:00Z'],
  ['1 Jan 50 00:00 UTC', '1950-01-01T00:00Z'],
  ['1 Jan 103 00:00 A', '2003-01-01T00:00Z'],
  ['1 Jan 0049 00:00 z', '0049-01-01T00:00Z'],
  ['31 Dec 12345 23:59:60 +0000', '+12345-12-31T23:59:60Z'],
])('DateTime.fromRfc2822 reads %j', (text, expected) => {
  expect(DateTime.fromRfc2822(text).get()).toEqual(moment(expected));
});

test.each('EST EDT CST CDT MST MDT PST PDT'.split(' '))('DateTime.fromRfc2822 knows %s', (zone) => {
  const text = `1 Jul 2003 10:52:37 ${zone}`;
  expect(DateTime.fromRfc2822(text).get().toJsDate()).toEqual(new Date(text));
});

test.each([
  '',
  'Thu, 17 Sep 2025 14:46:04 GMT',
  'Wex, 17 Sep 2025 14:46:04 GMT',
  'Wed 17 Sep 2025 14:46:04 GMT',
  '31 Sep 2025 14:46:04 GMT',
  '17Sep 2025 14:46:04 GMT',
  '17 Sept 2025 14:46:04 GMT',
  '17 Sex 2025 14:46:04 GMT',
  '17 Sep 5 14:46:04 GMT',
  '17 Sep 9999999999 14:46:04 GMT',
  '17 Sep 2025 14:46GMT',
  '17 Sep 2025 14:46:04',
  '17 Sep 2025 14:46:04 CET',
  '17 Sep 2025 14:46:04 J',
  '17 Sep 2025 14:46:04 GMT+0100',
  '17 Sep 2025 14:46:04 +2400',
  '17 Sep 2025 14:46:04 GMT (open',
  '17 Sep 2025 14:46:04 GMT (\\)',
])('DateTime.fromRfc2822 refuses %j', (text) => {
  expect(DateTime.fromRfc2822(text)).toEqual(Option.None);
});

test('DateTime.fromRfc2822 reads deeply nested comments', () => {
  const text = `1 Jan 2000 00:00 GMT ${'('.repeat(100_000)}${')'.repeat(100_000)}`;
  expect(DateTime.fromRfc2822(text).get()).toEqual(moment('2000-01-01T00:00Z'));
});

test('DateTime.toRfc2822', () => {
  expect(moment('2024-12-21T21:47:30.9+01:00').toRfc2822()).toBe('Sat, 21 Dec 2024 21:47:30 +0100');
  expect(moment('1900-01-01T00:00+00:19:32').toRfc2822()).toBe('Sun, 31 Dec 1899 23:40:28 GMT');
  expect(() => moment('-0001-01-01T00:00Z').toRfc2822()).toThrow("RFC 2822 can't express the year");
  fc.assert(
    fc.property(dateTimesIn(fc.integer({ min: 1, max: 99_999 })), (value) => {
      expect(DateTime.fromRfc2822(value.toRfc2822()).get().toInt()).toBe(value.toInt());
      if (value.second < 60) expect(value.toUtc().toRfc2822()).toBe(value.toJsDate().toUTCString());
    }),
  );
});
