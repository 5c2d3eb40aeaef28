import { fmt } from '@inko-ts/core';
import { Duration, Instant } from '@inko-ts/time';
import fc from 'fast-check';
import { durations, MAX } from './support.js';

afterEach(() => jest.useRealTimers());

test('Instant.new never goes back', () => {
  const readings = Array.from({ length: 20_000 }, () => Instant.new());
  expect(readings.every((reading, i) => i === 0 || reading.ge(readings[i - 1]))).toBe(true);
  expect(readings[19_999].gt(readings[0])).toBe(true);
});

test('Instant.elapsed and remaining ignore the system clock', () => {
  jest.useFakeTimers();
  const start = Instant.new();
  const deadline = Duration.fromSecs(5).toInstant();
  jest.advanceTimersByTime(2000);
  jest.setSystemTime(Date.now() - 86_400_000);
  expect(start.elapsed()).toEqual(Duration.fromSecs(2));
  expect(start.remaining()).toEqual(Duration.fromSecs(-2));
  expect(deadline.remaining()).toEqual(Duration.fromSecs(3));
});

test('Instant.add, sub and durationSince agree with bigints', () => {
  const now = Instant.new();
  fc.assert(
    fc.property(durations, fc.constantFrom('add', 'sub'), (duration, method) => {
      const change = duration.toNanos() * (method === 'add' ? 1n : -1n);
      const total = now.toInt() + change;
      const move = () => now[method](duration);
      if (total < 0n) expect(move).toThrow(`Instant can't represent a negative time (${total})`);
      else if (total > MAX) expect(move).toThrow(`a time beyond 64 bits (${total})`);
      else expect([move().toInt(), move().durationSince(now).toNanos()]).toEqual([total, change]);
    }),
    { numRuns: 300 },
  );
});

test('Instant.sub reaches back before the program began', () => {
  expect(Instant.new().sub(Duration.fromSecs(86_400)).elapsed().toSecs()).toBeGreaterThan(86_399);
});

test('Instant.fmt, toString, toFloat and toInstant', () => {
  const now = Instant.new();
  const early = now.sub(Duration.fromNanos(now.toInt() - 42n));
  expect([fmt(early), early.toString(), early.toFloat()]).toEqual(['+42', '+42', 42]);
  expect(early.toInstant()).toEqual(early);
});
