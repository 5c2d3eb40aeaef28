import { type Hasher, hash } from '@inko-ts/core';
import { DateTime, Duration, PlainDate, Time } from '@inko-ts/time';
import fc from 'fast-check';

export const MIN = -(2n ** 63n);
export const MAX = 2n ** 63n - 1n;
export const SECOND = 1_000_000_000n;

export const date = (year: number, month: number, day: number) =>
  PlainDate.new(year, month, day).get();
export const moment = (text: string) => DateTime.fromIso8601(text).get();

export function floorDiv(a: bigint, b: bigint): bigint {
  return (a - (((a % b) + b) % b)) / b;
}

/** What a value writes to a hasher. */
export function hashed(value: unknown): string {
  const writes: unknown[] = [];
  const write = (part: unknown) => void writes.push(part);
  hash(value, { writeBytes: write, writeInt: write, finish: () => 0n } satisfies Hasher);
  return writes.join();
}

/** The days since the epoch by `Date`, which is given the same day of another 400-year cycle. */
export function modelDays({ year, month, day }: PlainDate): bigint {
  const cycles = Math.floor((year - 2000) / 400);
  return BigInt(Date.UTC(year - cycles * 400, month - 1, day) / 86_400_000 + cycles * 146_097);
}

/** The nanoseconds since the epoch. */
export function modelNanos(value: DateTime): bigint {
  const clock = value.hour * 3600 + value.minute * 60 + value.second - value.utcOffset;
  return (modelDays(value.date) * 86_400n + BigInt(clock)) * SECOND + BigInt(value.nanosecond);
}

/** Signed 64-bit integers of every size. */
export const int64 = fc
  .tuple(fc.bigInt({ min: MIN, max: MAX }), fc.oneof(fc.constant(0), fc.nat(63)))
  .map(([value, shift]) => value >> BigInt(shift));
export const durations = int64.map((nanos) => Duration.fromNanos(nanos));

export const commonYears = fc.integer({ min: 0, max: 9999 });
export const years = fc.oneof(commonYears, fc.integer({ min: -99_999, max: 99_999 }), fc.integer());
export const offsets = fc.oneof(
  fc.constant(0),
  fc.integer({ min: -1439, max: 1439 }).map((minutes) => minutes * 60),
  fc.integer({ min: -86_399, max: 86_399 }),
);

export const datesIn = (year: fc.Arbitrary<number>) =>
  fc
    .tuple(year, fc.integer({ min: 1, max: 12 }), fc.integer({ min: 1, max: 31 }))
    .map((parts) => PlainDate.new(...parts).orElse(() => date(parts[0], parts[1], 28)));

export const times = fc
  .tuple(fc.nat(23), fc.nat(59), fc.nat(60), fc.nat(999_999_999), fc.constantFrom(1, 1e3, 1e6, 1e9))
  .map(([h, m, s, nanos, unit]) => Time.new(h, m, s, nanos - (nanos % unit)).get());

export const dateTimesIn = (year: fc.Arbitrary<number>) =>
  fc.tuple(datesIn(year), times, offsets).map((parts) => DateTime.new(...parts));
export const dateTimes = dateTimesIn(years);

/** Far enough from the first and last year for any `Duration` to be added. */
export const innerDateTimes = dateTimesIn(years.filter((year) => Math.abs(year) < 2 ** 31 - 300));
