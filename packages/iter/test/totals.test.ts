import { Option } from '@inko-ts/core';
import { Iter } from '@inko-ts/iter';
import fc from 'fast-check';

const MAX = Number.MAX_SAFE_INTEGER;
const integers = fc.array(fc.oneof(fc.integer({ min: -9, max: 9 }), fc.maxSafeInteger()));

test.each([
  ['sum', 0n, (a: bigint, b: bigint) => a + b],
  ['product', 1n, (a: bigint, b: bigint) => a * b],
] as const)('Iter.%s of integers is exact or panics', (name, start, combine) => {
  fc.assert(
    fc.property(integers, (items) => {
      const exact = items.map(BigInt).reduce(combine, start);
      expect(Iter.from(items).map(BigInt)[name](start)).toBe(exact);
      const total = () => Iter.from(items)[name]();
      if (Number.isSafeInteger(Number(exact))) expect(total()).toBe(Number(exact));
      else expect(total).toThrow('is not a safe integer');
    }),
    { numRuns: 300 },
  );
});

describe('Iter.sum', () => {
  test('may pass the safe range on the way', () => {
    expect(Iter.from([MAX, 2, -4]).sum()).toBe(MAX - 2);
  });

  test('names the sum that it would have to round', () => {
    expect(() => Iter.once(2).sum(MAX)).toThrow(
      'the sum (9007199254740993) is not a safe integer; use bigints',
    );
  });

  test('adds floats as floats', () => {
    expect(Iter.from([0.1, 0.2]).sum()).toBe(0.1 + 0.2);
    expect(Iter.from([1e300, 1]).sum()).toBe(1e300);
    expect(Iter.from([MAX, MAX, 0.5]).sum()).toBe(2 * MAX);
  });

  test('panics for an item of another type', () => {
    expect(() => Iter.once('1' as never as number).sum()).toThrow(
      'Iter.sum expects numbers, but "1" is found',
    );
    expect(() => Iter.once(1n as never as number).sum()).toThrow('give it a bigint to start from');
    expect(() => Iter.once(1 as never as bigint).sum(0n)).toThrow('expects bigints, but 1 is');
  });
});

describe('Iter.product', () => {
  test('is zero if any integer is', () => {
    expect(Iter.repeat(MAX, 30).chain([0, -1]).product()).toBe(0);
  });

  test('multiplies floats as floats', () => {
    expect(Iter.from([MAX, 4, 0.5]).product()).toBe(2 * MAX);
    expect(Iter.from([0.5, 3]).product(3)).toBe(4.5);
  });
});

test('the extremes by key are the first of their equals, at one key an item', () => {
  fc.assert(
    fc.property(fc.array(fc.nat(5)), (keys) => {
      const at = (key: number) => Option.Some(keys.indexOf(key)).filter((index) => index >= 0);
      const [least, greatest] = [at(Math.min(...keys)), at(Math.max(...keys))];
      const key = jest.fn((index: number) => keys[index]);
      expect(Iter.from(keys.keys()).minByKey(key)).toEqual(least);
      expect(Iter.from(keys.keys()).maxByKey(key)).toEqual(greatest);
      expect(Iter.from(keys.keys()).minMaxByKey(key)).toEqual(least.zip(greatest));
      expect(key).toHaveBeenCalledTimes(3 * keys.length);
    }),
  );
});

test('Iter.min, Iter.max and Iter.minMax order by cmp', () => {
  expect(Iter.from([10, 9n, 100]).min()).toEqual(Option.Some(9n));
  expect(Iter.from(['\uffff', '😀']).max()).toEqual(Option.Some('😀'));
  expect(Iter.from([Number.NaN, 2, 1]).minMax()).toEqual(Option.Some([1, Number.NaN]));
  expect(() => Iter.from([1, 'a']).max()).toThrow("can't be ordered");
});
