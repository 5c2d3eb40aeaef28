import { equals, hash, Option, Result } from '@inko-ts/core';
import fc from 'fast-check';
import { anyValue } from './values.js';

function writesOf(value) {
  const writes: unknown[] = [];
  const record = (item) => void writes.push(item);
  hash(value, { writeBytes: record, writeInt: (n) => record(BigInt(n)), finish: () => 0n });
  return writes;
}

test('primitives write what they do in Inko', () => {
  expect(writesOf([7, -7n, true, 'a', 1.5])).toEqual([7n, -7n, 1n, 'a', 0x3ff8_0000_0000_0000n]);
});

test.each([
  [0, -0],
  [1, 1n],
  [2 ** 60, 2n ** 60n],
  [2 ** 80, 2n ** 80n],
  [Number.NaN, -Number.NaN],
  [new Date(1), new Date(1)],
  [Buffer.from([1]), Buffer.from([1])],
  [
    { a: 1, b: 2 },
    { b: 2, a: 1 },
  ],
  [new Set(['a', [1]]), new Set([[1n], 'a'])],
])('the equal values %p and %p write the same', (a, b) => {
  expect(writesOf(a)).toEqual(writesOf(b));
});

test.each([
  [Option.Some(1), Result.Ok(1)],
  [2n ** 64n, 2n ** 65n],
  [new Set([1]), new Set([2])],
  [/a/, /a/],
  [() => 1, () => 1],
  [Symbol('a'), Symbol('b')],
])('%p and %p write differently', (a, b) => {
  expect(writesOf(a)).not.toEqual(writesOf(b));
  expect(writesOf(a)).toEqual(writesOf(a));
});

test('values that are equal write the same', () => {
  fc.assert(
    fc.property(fc.clone(anyValue, 2), ([a, b]) => {
      expect([equals(a, b), writesOf(a)]).toEqual([true, writesOf(b)]);
    }),
  );
});

test('an object hashes itself, and must if it has equals', () => {
  expect(writesOf({ hash: (hasher) => hasher.writeInt(3) })).toEqual([3n]);
  expect(() => writesOf({ equals: () => true })).toThrow('an equals method but no hash method');
  expect(() => writesOf(new Set([{ hash: (hasher) => hasher.finish() }]))).toThrow('not finish');
});

test('the items of a Set stay distinct where UTF-8 would merge them', () => {
  const items = ['\ud800', '\ud801', '\ufffd', Uint8Array.of(0xfe), Uint8Array.of(0xff)];
  expect(new Set(items.map((item) => writesOf(new Set([item])).join())).size).toBe(items.length);
});

test('nested Sets write input in proportion to their depth', () => {
  let value: unknown = 'a';
  for (let depth = 0; depth < 12; depth++) value = new Set([value]);
  expect(writesOf(value).join().length).toBeLessThan(12 * 50);
});
