import { isDeepStrictEqual } from 'node:util';
import { runInNewContext } from 'node:vm';
import { equals } from '@inko-ts/core';
import fc from 'fast-check';
import { anyValue } from './values.js';

class Opaque {}
const point = (x) => ({ x, equals: (other) => other.x === x });

test.each([
  [Number.NaN, Number.NaN],
  [0, -0],
  [1, 1n],
  [2 ** 64, 2n ** 64n],
  [new Date(5), new Date(5)],
  [Buffer.from([1]), Uint8Array.of(1)],
  [new Set([[1], [2]]), new Set([[2], [1]])],
  [new Map([[1, 'a']]), new Map([[1n, 'a']])],
  [point(1), point(1)],
  [runInNewContext('new Map([[1, { a: [1] }]])'), new Map([[1, { a: [1] }]])],
])('%p equals %p', (a, b) => {
  expect([equals(a, b), equals(b, a)]).toEqual([true, true]);
});

test.each([
  [1, '1'],
  [null, undefined],
  [2 ** 53, 2n ** 53n + 1n],
  [0.1 + 0.2, 0.3],
  [[1], Uint8Array.of(1)],
  [Buffer.from([1]), { equals: () => true }],
  [{ a: undefined }, { b: undefined }],
  [new Set([[1], [1]]), new Set([[1], [2]])],
  [new Set(['a']), new Set(['b'])],
  [new Opaque(), new Opaque()],
  [point(1), { x: 1 }],
])('%p differs from %p', (a, b) => {
  expect([equals(a, b), equals(b, a)]).toEqual([false, false]);
});

test('equals agrees with util.isDeepStrictEqual', () => {
  fc.assert(
    fc.property(anyValue, anyValue, fc.clone(anyValue, 2), (a, b, [c, d]) => {
      expect(equals(a, b)).toBe(isDeepStrictEqual(a, b));
      expect(equals(c, d)).toBe(true);
    }),
    { numRuns: 500 },
  );
});
