import { join } from 'node:path';
import { sleep } from '@inko-ts/sync';
import { Duration, Instant } from '@inko-ts/time';
import { runProgram } from '../../../test/support/run.js';

const DAY = 86_400_000;

afterEach(() => {
  jest.restoreAllMocks();
  jest.useRealTimers();
});

function watch(waiting: Promise<void>) {
  const state = { done: false };
  waiting.then(() => Object.assign(state, { done: true }));
  return state;
}

test('sleep is never early', async () => {
  const waits = Array.from({ length: 200 }, async (_, i) => {
    const duration = Duration.fromMicros(i * 50);
    const start = Instant.new();
    await sleep(duration);
    return start.elapsed().ge(duration);
  });
  expect(await Promise.all(waits)).not.toContain(false);
});

test('sleep waits again when a timer fires early', async () => {
  jest.useFakeTimers({ doNotFake: ['performance'] });
  const clock = jest.spyOn(performance, 'now').mockReturnValue(0);
  const state = watch(sleep(Duration.fromMillis(10)));
  clock.mockReturnValue(9.5);
  await jest.advanceTimersByTimeAsync(10);
  expect(state.done).toBe(false);
  clock.mockReturnValue(10.5);
  await jest.advanceTimersByTimeAsync(1);
  expect(state.done).toBe(true);
});

test.each([
  ['a Duration', () => Duration.fromMillis(100 * DAY)],
  ['an Instant', () => Duration.fromMillis(100 * DAY).toInstant()],
  ['any ToInstant', () => ({ toInstant: () => Duration.fromMillis(100 * DAY).toInstant() })],
])('sleep waits 100 days for %s', async (_, deadline) => {
  jest.useFakeTimers();
  const state = watch(sleep(deadline()));
  await jest.advanceTimersByTimeAsync(100 * DAY - 1);
  expect(state.done).toBe(false);
  await jest.advanceTimersByTimeAsync(1);
  expect([state.done, jest.getTimerCount()]).toEqual([true, 0]);
});

test('sleep takes the longest Duration', async () => {
  jest.useFakeTimers();
  const state = watch(sleep(Duration.fromNanos(2n ** 63n - 1n)));
  await jest.advanceTimersByTimeAsync(365 * DAY);
  expect([state.done, jest.getTimerCount()]).toEqual([false, 1]);
});

test.each([0n, -1n, -(2n ** 63n)])(
  'sleep for %s nanoseconds lets other work run',
  async (nanos) => {
    const other = jest.fn();
    setTimeout(other);
    await sleep(Duration.fromNanos(nanos));
    expect(other).toHaveBeenCalled();
  },
);

test('sleep panics for a bare number', async () => {
  await expect(sleep(100 as never)).rejects.toThrow('the deadline (100) must be a Duration or an');
});

test('a wait keeps the process alive, and only until it ends', () => {
  expect(runProgram(join(__dirname, 'fixtures', 'long-deadlines.ts'))).toEqual({
    status: 0,
    stdout: '[Some(1), None, None, Some(2), None]\n',
    stderr: '',
  });
});
