import { fmt, Option } from '@inko-ts/core';
import { Duration } from '@inko-ts/time';
import fc from 'fast-check';
import { durations, floorDiv, int64, MAX, MIN, SECOND } from './support.js';

const nanos = Duration.fromNanos;
const runs = { numRuns: 500 };

function expectExact(compute: () => Duration, expected: bigint) {
  if (expected < MIN || expected > MAX) expect(compute).toThrow(/overflowed|can't hold/);
  else expect(compute()).toEqual(nanos(expected));
}

test('Duration.fromNanos keeps all 64 bits', () => {
  fc.assert(fc.property(int64, (value) => nanos(value).toNanos() === value));
  expect([nanos(MIN).toNanos(), nanos(MAX).toNanos()]).toEqual([MIN, MAX]);
  expect(() => nanos(MAX + 1n)).toThrow("can't hold 9223372036854775808 nanoseconds");
  expect(() => nanos(MIN - 1n)).toThrow("can't hold -9223372036854775809 nanoseconds");
  expect(() => nanos(10n ** 400n)).toThrow("can't hold");
  expect(() => nanos(1.5)).toThrow('the number of nanoseconds (1.5) must be an integer');
});

describe.each([
  ['fromSecs', SECOND],
  ['fromMillis', 1_000_000n],
  ['fromMicros', 1000n],
  ['fromNanos', 1n],
] as const)('Duration.%s', (method, unit) => {
  test('is exact for numbers and bigints', () => {
    fc.assert(
      fc.property(int64, (count) => {
        expectExact(() => Duration[method](count), count * unit);
        expectExact(() => Duration[method](Number(count)), BigInt(Number(count)) * unit);
      }),
    );
  });

  test('panics for what is not a finite number', () => {
    for (const bad of [Number.NaN, Infinity, -Infinity, '5', undefined]) {
      expect(() => Duration[method](bad as number)).toThrow(`(${fmt(bad)}) must be`);
    }
  });

  test('has no negative zero', () => expect(Duration[method](-0)).toEqual(nanos(0n)));
});

test('Duration.fromSecs reads a fraction as it is written', () => {
  expect(Duration.fromSecs(1.001).toNanos()).toBe(1_001_000_000n);
  expect(Duration.fromSecs(1661546853.123).toNanos()).toBe(1_661_546_853_123_000_000n);
  expect(Duration.fromSecs(-0.9999999999).toNanos()).toBe(-SECOND);
  expect(Duration.fromSecs(0.9999999999).toNanos()).toBe(SECOND);
  expect(Duration.fromSecs(-1e-30).toNanos()).toBe(0n);
  expect(Duration.fromMillis(1.5).toNanos()).toBe(1_500_000n);
  expect(Duration.fromMicros(-0.0014).toNanos()).toBe(-1n);
  const fifteenDigits = fc.bigInt({ min: -(10n ** 15n), max: 10n ** 15n });
  fc.assert(
    fc.property(fifteenDigits, fc.integer({ min: 6, max: 9 }), (digits, places) => {
      const exact = digits * 10n ** BigInt(9 - places);
      expect(Duration.fromSecs(Number(`${digits}e-${places}`)).toNanos()).toBe(exact);
    }),
    runs,
  );
});

test('Duration.toSecs', () => {
  expect(nanos(-1).toSecs()).toBe(-1e-9);
  fc.assert(
    fc.property(int64, (value) => {
      expect(nanos(value).toSecs()).toBe(Number(`${value}e-9`));
    }),
  );
});

test('Duration.toMillis and toMicros round down', () => {
  fc.assert(
    fc.property(int64, (value) => {
      expect(BigInt(nanos(value).toMillis())).toBe(floorDiv(value, 1_000_000n));
      const micros = Number(floorDiv(value, 1000n));
      if (Number.isSafeInteger(micros)) expect(nanos(value).toMicros()).toBe(micros);
      else expect(() => nanos(value).toMicros()).toThrow('too many microseconds');
    }),
    runs,
  );
  expect(Duration.fromMicros(Number.MIN_SAFE_INTEGER).toMicros()).toBe(Number.MIN_SAFE_INTEGER);
  expect(() => nanos(MAX).toMicros()).toThrow('too many microseconds');
});

test('Duration.isPositive and isZero', () => {
  const all = [-SECOND, -1n, 0n, 1n, SECOND].map((value) => nanos(value));
  expect(all.map((value) => value.isPositive())).toEqual([false, false, false, true, true]);
  expect(all.map((value) => value.isZero())).toEqual([false, false, true, false, false]);
});

test('Duration.add, sub and cmp agree with bigints', () => {
  fc.assert(
    fc.property(int64, int64, (a, b) => {
      expectExact(() => nanos(a).add(nanos(b)), a + b);
      expectExact(() => nanos(a).sub(nanos(b)), a - b);
      expect(nanos(a).cmp(nanos(b))).toBe(Math.sign(Number(a - b)));
    }),
    runs,
  );
  expect(() => nanos(MAX).add(nanos(1))).toThrow('Duration + Duration overflowed');
  expect(() => nanos(MIN).sub(nanos(1))).toThrow('Duration - Duration overflowed');
});

test('Duration.mul and div agree with bigints', () => {
  fc.assert(
    fc.property(int64, int64, fc.boolean(), (a, big, asNumber) => {
      const operand = asNumber ? Number(big) : big;
      const b = BigInt(operand);
      expectExact(() => nanos(a).mul(operand), a * b);
      if (b !== 0n) expectExact(() => nanos(a).div(operand), floorDiv(a, b));
    }),
    { numRuns: 1500 },
  );
  expect(nanos(-7).div(2)).toEqual(nanos(-4));
  expect(nanos(0).mul(-1)).toEqual(nanos(0));
  expect(() => nanos(MIN).mul(-1)).toThrow('Duration * Int overflowed');
  expect(() => nanos(MIN).div(-1)).toThrow('Duration / Int overflowed');
  expect(() => nanos(1).div(0)).toThrow("1 nsec can't be divided by zero");
  expect(() => nanos(1).div(0n)).toThrow('divided by zero');
  expect(() => nanos(1).div(0.5)).toThrow('the divisor (0.5) must be an integer');
  expect(() => nanos(1).mul(Number.NaN)).toThrow('the factor (NaN) must be an integer');
});

test.each([
  [0, '0 nsec', 'PT0S'],
  [999, '999 nsec', 'PT0.000000999S'],
  [1000, '1 µsec', 'PT0.000001S'],
  [-1000, '-1 µsec', '-PT0.000001S'],
  [999_999, '999 µsec', 'PT0.000999999S'],
  [1e6, '1 msec', 'PT0.001S'],
  [-25e7, '-250 msec', '-PT0.250S'],
  [1e9, '1.0 sec', 'PT1S'],
  [-15e8, '-1.5 sec', '-PT1.500S'],
  [-60e9, '-60.0 sec', '-PT1M'],
  [90_001e9, '90001.0 sec', 'PT25H1S'],
  [MIN, '-9223372036.854776 sec', '-PT2562047H47M16.854775808S'],
])('Duration.fmt and toString of %s nanoseconds', (value, shown, text) => {
  expect([fmt(nanos(value)), nanos(value).toString()]).toEqual([shown, text]);
});

test('Duration.parse', () => {
  fc.assert(
    fc.property(durations, (value) => {
      expect(Duration.parse(value.toString())).toEqual(Option.Some(value));
    }),
  );
  expect(Duration.parse('+P2DT90M').get()).toEqual(Duration.fromSecs(2 * 86_400 + 5400));
  expect(Duration.parse('-P0D').get()).toEqual(nanos(0));
  const bad = 'P PT P1DT 1S PT1 PTS PTH P1Y P1M P1W PT1S1M PT1.5H PT.5S PT-1S PT0.0000000001S pt1s';
  for (const text of [...bad.split(' '), '', 'PT2562048H', `PT${'9'.repeat(400)}S`]) {
    expect([text, Duration.parse(text)]).toEqual([text, Option.None]);
  }
});
