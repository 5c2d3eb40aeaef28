import { once } from 'node:events';
import { join } from 'node:path';
import { inspect } from 'node:util';
import { Worker } from 'node:worker_threads';
import { clone, fmt } from '@inko-ts/core';
import { AtomicBool, AtomicInt } from '@inko-ts/sync';
import fc from 'fast-check';
import { tsxEnv } from '../../../test/support/run.js';

const MIN = -(2n ** 63n);
const MAX = 2n ** 63n - 1n;

test('AtomicInt.add and sub return the previous value', () => {
  const atomic = AtomicInt.new(10);
  expect([atomic.add(5), atomic.sub(20), atomic.load()]).toEqual([10, 15, -5]);
});

test('AtomicInt.add and sub wrap around at 64 bits', () => {
  const int64 = fc.bigInt({ min: MIN, max: MAX });
  fc.assert(
    fc.property(int64, int64, (start, amount) => {
      const atomic = AtomicInt.new(start);
      expect(atomic.add(amount)).toBe(start);
      expect(atomic.sub(amount)).toBe(BigInt.asIntN(64, start + amount));
      expect(atomic.loadBigInt()).toBe(start);
    }),
    { examples: [[MAX, 1n]] },
  );
});

test('AtomicInt.compareAndSwap compares all 64 bits', () => {
  const atomic = AtomicInt.new(MAX);
  expect([atomic.compareAndSwap(MAX - 1n, 1), atomic.loadBigInt()]).toEqual([false, MAX]);
  expect([atomic.compareAndSwap(MAX, 1), atomic.compareAndSwap(1, 2n)]).toEqual([true, true]);
  expect(atomic.load()).toBe(2);
});

test('AtomicInt panics, changing nothing, rather than round a value', () => {
  const atomic = AtomicInt.new(2n ** 53n);
  for (const call of [() => atomic.load(), () => atomic.add(1), () => atomic.sub(1)]) {
    expect(call).toThrow("the value (9007199254740992) isn't a safe integer");
  }
  for (const bad of [0.5, Number.NaN, 2 ** 53, MAX + 1n, MIN - 1n]) {
    expect(() => atomic.store(bad)).toThrow(`the value (${fmt(bad)}) must`);
    expect(() => atomic.compareAndSwap(2n ** 53n, bad)).toThrow(`the value (${fmt(bad)}) must`);
  }
  expect(atomic.loadBigInt()).toBe(2n ** 53n);
});

test('AtomicBool.compareAndSwap', () => {
  const atomic = AtomicBool.new(true);
  expect([atomic.compareAndSwap(false, false), atomic.load()]).toEqual([false, true]);
  expect([atomic.compareAndSwap(true, false), atomic.load()]).toEqual([true, false]);
});

test('a clone of an atomic shares its value, which fmt and toEqual see', () => {
  const [int, bool] = [AtomicInt.new(0), AtomicBool.new(false)];
  clone(int).store(MIN);
  clone(bool).store(true);
  expect(inspect([int, bool])).toBe(`[ AtomicInt(${MIN}), AtomicBool(true) ]`);
  expect([int, bool]).toEqual([AtomicInt.new(MIN), AtomicBool.new(true)]);
  expect(int).not.toEqual(AtomicInt.new(0));
  expect(bool).not.toEqual(AtomicBool.new(false));
});

test('fromBuffer panics for memory that is not shared or has the wrong size', () => {
  expect(() => AtomicInt.fromBuffer(new ArrayBuffer(8) as never)).toThrow(
    'the buffer (ArrayBuffer) must be a SharedArrayBuffer',
  );
  expect(() => AtomicInt.fromBuffer(AtomicBool.new(true).buffer)).toThrow('(4) must be 8 bytes');
  expect(() => AtomicBool.fromBuffer(AtomicInt.new(1).buffer)).toThrow('(8) must be 4 bytes');
});

test('AtomicInt.new says why it fails without shared memory', () => {
  const original = SharedArrayBuffer;
  Object.assign(globalThis, { SharedArrayBuffer: undefined });
  try {
    expect(() => AtomicInt.new(0)).toThrow('atomics need SharedArrayBuffer');
  } finally {
    Object.assign(globalThis, { SharedArrayBuffer: original });
  }
});

test('worker threads lose no update', async () => {
  const [threads, rounds] = [2, 50_000];
  const lock = AtomicBool.new(false);
  const counters = [threads, 0, MAX, 0].map((start) => AtomicInt.new(start));
  const workerData = { buffers: [lock, ...counters].map(({ buffer }) => buffer), rounds };
  // On Node 20 a worker doesn't inherit a loader, so it registers its own.
  const source = [require.resolve('tsx/cjs'), join(__dirname, 'fixtures', 'count.ts')]
    .map((file) => `require(${JSON.stringify(file)});`)
    .join('');
  const start = () => new Worker(source, { eval: true, workerData, env: tsxEnv });
  const workers = Array.from({ length: threads }, start);
  try {
    await Promise.all(workers.map((worker) => once(worker, 'exit')));
  } finally {
    for (const worker of workers) await worker.terminate();
  }

  const total = BigInt(threads * rounds);
  const large = BigInt.asIntN(64, MAX + total * (2n ** 32n + 1n));
  expect(counters.map((counter) => counter.loadBigInt())).toEqual([0n, total, large, total]);
  expect(lock.load()).toBe(false);
});
