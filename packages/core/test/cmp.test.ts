import { cmp, max, min, Ordering, Panic } from '@inko-ts/core';
import fc from 'fast-check';

const version = (n) => ({ n, cmp: (other) => cmp(n, other.n) });

test.each([
  [9, 10],
  [2 ** 53, 2n ** 53n + 1n],
  [Number.POSITIVE_INFINITY, Number.NaN],
  [false, true],
  ['\uffff', '😀'],
  [[1], [1, 0]],
  [Uint8Array.of(1, 9), Uint8Array.of(2)],
  [new Date(1), new Date(2)],
  [new Set([3, 1]), new Set([2])],
  [new Map([['a', 1]]), new Map([['a', 2]])],
  [
    { b: 9, a: 1 },
    { a: 2, b: 0 },
  ],
  [version(1), version(2)],
])('%p sorts before %p', (a, b) => {
  expect([cmp(a, b), cmp(b, a), cmp(a, a)]).toEqual([
    Ordering.Less,
    Ordering.Greater,
    Ordering.Equal,
  ]);
});

test.each([
  [1, 'a'],
  [null, 1],
  [[], {}],
  [version(1), { n: 1 }],
  [/a/, /b/],
])('%p and %p have no order', (a, b) => {
  expect(() => cmp(a, b)).toThrow(Panic);
});

test('cmp finds the two zeros equal, as equals does', () => {
  expect([cmp(-0, 0), cmp(0, -0)]).toEqual([Ordering.Equal, Ordering.Equal]);
});

test('strings sort as their UTF-8 bytes do', () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'é', '\ue000', '\uffff', '😀') });
  fc.assert(
    fc.property(text, text, (a, b) => {
      expect(cmp(a, b)).toBe(Buffer.compare(Buffer.from(a), Buffer.from(b)));
    }),
  );
});

test('min and max prefer the first of two equal values', () => {
  expect([min(2, 1), max(1, 2)]).toEqual([1, 2]);
  expect([min<unknown>(1, 1n), max<unknown>(1, 1n)]).toEqual([1, 1]);
});
