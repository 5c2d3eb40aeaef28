import { equals, fmt, hash } from '@inko-ts/core';
import { ExclusiveRange, InclusiveRange, range, rangeInclusive } from '@inko-ts/iter';
import fc from 'fast-check';

const MAX = Number.MAX_SAFE_INTEGER;
const small = fc.integer({ min: -20, max: 20 });

describe.each([
  ['ExclusiveRange', range, ExclusiveRange.new, 'until', 0],
  ['InclusiveRange', rangeInclusive, InclusiveRange.new, 'to', 1],
] as const)('%s', (name, make, create, word, beyond) => {
  test('size, contains, iter and stepBy agree with a loop', () => {
    fc.assert(
      fc.property(small, small, small, fc.integer({ min: 1, max: 9 }), (start, end, n, step) => {
        const model: number[] = [];
        for (let i = start; i < end + beyond; i++) model.push(i);
        const stepped = model.filter((_, index) => index % step === 0);
        const made = make(start, end);
        expect([made.start, made.end, made.size]).toEqual([start, end, model.length]);
        expect(made.contains(n)).toBe(model.includes(n));
        expect([...made]).toEqual(model);
        expect(made.intoIter().reversed().toArray()).toEqual(model.toReversed());
        expect(made.stepBy(step).toArray()).toEqual(stepped);
        expect(made.stepBy(step).reversed().toArray()).toEqual(stepped.toReversed());
      }),
    );
  });

  test(`${name}.new panics unless the bounds are safe integers`, () => {
    expect(() => create(0.5, 2)).toThrow('the start (0.5) must be a safe integer');
    expect(() => create(0, Number.POSITIVE_INFINITY)).toThrow('the end (Infinity) must be');
    expect(create(-0, -0).start).toBe(0);
  });

  test(`${name}.contains holds only for integers`, () => {
    expect(make(0, 5).contains(1.5)).toBe(false);
  });

  test(`${name}.size panics rather than round`, () => {
    expect(make(beyond, MAX).size).toBe(MAX);
    expect(() => make(-1, MAX).size).toThrow(`the size of [-1 ${word} ${MAX}] is not a safe`);
  });

  test(`${name}.stepBy is exact across all safe integers`, () => {
    const last = make(-MAX, MAX).stepBy(7).nextBack().get();
    expect(BigInt(last)).toBe(((2n * BigInt(MAX) - 1n + BigInt(beyond)) / 7n) * 7n - BigInt(MAX));
    expect(make(-MAX, MAX).stepBy(MAX).toArray()).toEqual([-MAX, 0, MAX].slice(0, 2 + beyond));
  });

  test.each([0, -1, 1.5])(`${name}.stepBy panics for %p`, (step) => {
    expect(() => make(0, 5).stepBy(step)).toThrow(`the step size ${step} is invalid`);
  });

  test(`${name}.equals and ${name}.clone`, () => {
    const made = make(1, 5);
    expect(made.clone()).not.toBe(made);
    expect(made.clone()).toStrictEqual(create(1, 5));
    const others = [create(1, 5), create(0, 5), create(1, 6), { start: 1, end: 5 }, undefined];
    expect(others.map((other) => made.equals(other as never))).toEqual([
      true,
      ...Array(4).fill(false),
    ]);
  });

  test(`${name}.hash`, () => {
    const writeInt = jest.fn();
    hash(make(1, 5), { writeInt, writeBytes: jest.fn(), finish: () => 0n });
    expect(writeInt.mock.calls).toEqual([[1], [5]]);
  });

  test(`${name}.fmt`, () => {
    expect(fmt(make(-1, 5))).toBe(`[-1 ${word} 5]`);
  });
});

test('the two kinds of range differ', () => {
  expect(equals(range(1, 5), rangeInclusive(1, 5))).toBe(false);
  expect(range(1, 5)).not.toEqual(rangeInclusive(1, 5));
  expect(range(1, 1)).not.toEqual(range(2, 2));
});
