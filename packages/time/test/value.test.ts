import { inspect } from 'node:util';
import { clone, cmp, equals } from '@inko-ts/core';
import { Duration, Instant, Time } from '@inko-ts/time';
import fc from 'fast-check';
import { date, datesIn, dateTimes, durations, hashed, moment, times, years } from './support.js';

const now = Instant.new();
const instants = fc.integer().map((nanos) => now.add(Duration.fromNanos(nanos)));

test.each([
  ['Duration', durations],
  ['Instant', instants],
  ['PlainDate', datesIn(years)],
  ['Time', times],
  ['DateTime', dateTimes],
])('%s.equals, cmp and hash agree', (_, values: fc.Arbitrary<unknown>) => {
  const twins = [1, 2].map(() => fc.sample(values, 40));
  for (const a of twins[0]) {
    expect(twins[1].some((b) => a !== b && equals(a, b))).toBe(true);
    for (const b of twins[1]) {
      const same = equals(a, b);
      expect([cmp(a, b) === 0, hashed(a) === hashed(b), cmp(a, b) + cmp(b, a)]).toEqual([
        same,
        same,
        0,
      ]);
    }
  }
});

test('values of different types are never equal', () => {
  const midnight = moment('1970-01-01T00:00:00Z');
  const all = [midnight, midnight.date, midnight.time, Duration.fromNanos(now.toInt()), now];
  for (const a of all) {
    expect([...all, null, undefined, 0, { ...a }].filter((b) => a.equals(b))).toEqual([a]);
    expect(clone(a)).toEqual(a);
  }
});

test('values equal those of another copy of the library', async () => {
  await jest.isolateModulesAsync(async () => {
    const other = await import('@inko-ts/time');
    expect(other.Duration).not.toBe(Duration);
    expect(other.Duration.fromSecs(1).equals(Duration.fromMillis(1000))).toBe(true);
    expect(
      other.Date.new(2024, 1, 1)
        .get()
        .equals(date(2024, 1, 1)),
    ).toBe(true);
  });
});

test('JSON.stringify and console.log show the text of each type', () => {
  const all = [Duration.fromSecs(90), date(2024, 2, 29), Time.new(1, 2).get()];
  expect(JSON.stringify([...all, moment('2024-02-29T01:02:03.5-03:30'), now])).toBe(
    `["PT1M30S","2024-02-29","01:02:00","2024-02-29T01:02:03.500-03:30","+${now.toInt()}"]`,
  );
  expect(inspect(all)).toBe('[ Duration(PT1M30S), PlainDate(2024-02-29), Time(01:02:00) ]');
});

test('the < operator panics instead of comparing texts', () => {
  const [short, long] = [Duration.fromSecs(9), Duration.fromSecs(10)];
  expect(() => short < long).toThrow('Duration(PT9S) is not a number: compare it with lt or cmp');
  expect([short.lt(long), short.le(long), short.gt(long), short.ge(long), `${short}`]).toEqual([
    true,
    true,
    false,
    false,
    'PT9S',
  ]);
});
