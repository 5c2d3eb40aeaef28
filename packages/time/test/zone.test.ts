import { join } from 'node:path';
import { Option } from '@inko-ts/core';
import { DateTime } from '@inko-ts/time';
import fc from 'fast-check';
import { runProgram } from '../../../test/support/run.js';
import { moment } from './support.js';

const NEW_YORK: [string, number][] = [
  ['2024-03-10T06:59:59.999999999Z', -18_000],
  ['2024-03-10T08:00:00+01:00', -14_400],
  ['1800-01-01T00:00Z', -17_762],
  ['-2000000000-07-01T00:00Z', -17_762],
  ['+2000000024-03-10T06:59:59Z', -18_000],
  ['+2000000024-03-10T07:00:00Z', -14_400],
];

test.each([
  ...NEW_YORK.map(([text, offset]) => [text, 'America/New_York', offset] as const),
  ['2024-01-01T00:00+05:00', 'UTC', 0],
  ['2024-01-01T00:00Z', 'asia/kathmandu', 20_700],
  ['1970-01-01T00:00Z', 'Africa/Monrovia', -2670],
])('DateTime.toZone moves %s to %s', (text, zone, offset) => {
  expect(moment(text).toZone(zone).get()).toEqual(moment(text).toOffset(offset));
});

test('DateTime.toZone shows the clock that Intl does, and inZone finds it again', () => {
  const zones = ['Europe/Amsterdam', 'Australia/Lord_Howe', 'Pacific/Apia', 'America/St_Johns'];
  for (const timeZone of zones) {
    const options = { timeZone, dateStyle: 'short', timeStyle: 'medium' } as const;
    const intl = new Intl.DateTimeFormat('sv-SE', options);
    fc.assert(
      fc.property(fc.integer({ min: -5e9, max: 5e9 }), (secs) => {
        const found = DateTime.fromTimestamp(secs).get().toZone(timeZone).get();
        expect(found.format('%Y-%m-%d %H:%M:%S')).toBe(intl.format(secs * 1000));
        const again = DateTime.inZone(found.date, found.time, timeZone).get();
        expect([again.le(found), again.toZone(timeZone).get()]).toEqual([true, again]);
      }),
    );
  }
});

test.each([
  ['2024-11-03T01:30', 'America/New_York', Option.Some(-14_400)],
  ['2024-11-03T02:00', 'America/New_York', Option.Some(-18_000)],
  ['2024-03-10T02:30', 'America/New_York', Option.None],
  ['2024-03-10T03:00', 'America/New_York', Option.Some(-14_400)],
  ['2011-12-30T12:00', 'Pacific/Apia', Option.None],
])('DateTime.inZone at %s in %s', (clock, zone, offset) => {
  const { date, time } = moment(`${clock}Z`);
  expect(DateTime.inZone(date, time, zone).map((found) => found.utcOffset)).toEqual(offset);
});

test.each(['', 'Mars/Olympus', undefined as never])('the zone %j is unknown', (zone) => {
  const value = moment('2024-01-01T00:00Z');
  expect(value.toZone(zone)).toEqual(Option.None);
  expect(DateTime.inZone(value.date, value.time, zone)).toEqual(Option.None);
});

test('DateTime.toLocal follows TZ', () => {
  const program = join(__dirname, 'fixtures', 'local-offsets.ts');
  const texts = NEW_YORK.map(([text]) => text);
  const { stdout } = runProgram(program, texts, { env: { TZ: 'America/New_York' } });
  expect(stdout.trim()).toBe(NEW_YORK.map(([, offset]) => offset).join(' '));
});
