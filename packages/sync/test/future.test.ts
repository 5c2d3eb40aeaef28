import { inspect } from 'node:util';
import { drop, Option, Panic, Result } from '@inko-ts/core';
import { Future, FuturePromise, Promise as InkoPromise } from '@inko-ts/sync';
import { Duration } from '@inko-ts/time';

const second = Duration.fromSecs(1);
const DISCONNECTED = new Panic("can't call Future.get on a disconnected Future");

beforeEach(() => jest.useFakeTimers());
afterEach(() => {
  const timers = jest.getTimerCount();
  jest.useRealTimers();
  expect(timers).toBe(0);
});

test('Future.get gives a value that is set before or after it', async () => {
  const [early, earlyPromise] = Future.new();
  expect(earlyPromise.set(1)).toEqual(Option.None);
  earlyPromise.close();
  expect(await early.get()).toBe(1);

  const [late, latePromise] = Future.new();
  const waiting = late.get();
  expect(latePromise.set(undefined)).toEqual(Option.None);
  expect(await waiting).toBeUndefined();
});

test('Future.get panics when either half is closed', async () => {
  const [future, promise] = Future.new();
  drop(promise);
  await expect(future.get()).rejects.toThrow(DISCONNECTED);
  for (const half of [0, 1]) {
    const pair = Future.new();
    const waiting = pair[0].get();
    pair[half].close();
    await expect(waiting).rejects.toThrow(DISCONNECTED);
  }
});

test('Future.getUntil gives a value that comes in time', async () => {
  const [future, promise] = Future.new();
  const waiting = future.getUntil(Duration.fromSecs(40 * 86_400));
  jest.advanceTimersByTime(40 * 86_400_000 - 1);
  expect(promise.set(undefined)).toEqual(Option.None);
  expect(await waiting).toEqual(Option.Some(undefined));
});

test('Future.getUntil gives a value that is there, even past the deadline', async () => {
  const [future, promise] = Future.new();
  promise.set(1);
  expect(await future.getUntil(Duration.fromSecs(-1))).toEqual(Option.Some(1));
});

test('Future.getUntil hands a late value back to the promise', async () => {
  const [future, promise] = Future.new();
  const waiting = future.getUntil(second.toInstant());
  jest.advanceTimersByTime(1000);
  expect(promise.set(1)).toEqual(Option.Some(1));
  expect(await waiting).toEqual(Option.None);
});

test('Future.getUntil gives None as soon as the promise is closed', async () => {
  const [future, promise] = Future.new();
  const waiting = future.getUntil(second);
  {
    using _ = promise;
  }
  expect(await waiting).toEqual(Option.None);

  const [other, closed] = Future.new();
  closed.close();
  expect(await other.getUntil(second)).toEqual(Option.None);
});

test('Future.getUntil with a bad deadline loses no value', async () => {
  const [future, promise] = Future.new();
  await expect(future.getUntil(5 as never)).rejects.toThrow('the deadline (5)');
  promise.set(1);
  expect(await future.get()).toBe(1);
});

test('Future.tryGet', () => {
  const [future, promise] = Future.new();
  expect(future.tryGet().err().get()).toBe(future);
  promise.set(1);
  expect(future.tryGet()).toEqual(Result.Ok(1));

  const [other, closed] = Future.new();
  closed.close();
  expect(other.tryGet().isError()).toBe(true);
});

test.each(['get', 'getUntil', 'tryGet', 'close'] as const)(
  'a Future is spent after %s',
  async (method) => {
    const [future, promise] = Future.new();
    promise.set(1);
    await future[method](second);
    await expect(future.get()).rejects.toThrow('Future.get on a Future that was read or closed');
    await expect(future.getUntil(second)).rejects.toThrow('Future.getUntil on a Future that was');
    expect(() => future.tryGet()).toThrow('Future.tryGet on a Future that was');
  },
);

test('FuturePromise.set returns the value once the future is dropped', () => {
  const [future, promise] = Future.new();
  drop(future);
  future.close();
  expect(promise.set(42)).toEqual(Option.Some(42));
});

test.each(['set', 'close'] as const)('FuturePromise.set panics after %s', (method) => {
  const [, promise] = Future.new();
  promise[method](1);
  expect(() => promise.set(2)).toThrow('Promise.set on a Promise that was set or closed');
});

test('Future.fmt', () => {
  const pair = Future.new();
  expect(inspect(pair)).toBe('[ Future, FuturePromise ]');
  pair[1].set('a');
  expect(inspect(pair[0])).toBe('Future("a")');
  expect(InkoPromise).toBe(FuturePromise);
});
