import * as array from '@inko-ts/collections/array';
import { cmp, Option, OutOfBounds, Result } from '@inko-ts/core';
import { Random } from '@inko-ts/rand';
import fc from 'fast-check';

const numbers = fc.array(fc.integer({ min: -20, max: 120 }));
const upTo = (size: number) => Array.from({ length: size }, (_, i) => i);

/** What `change` leaves of a copy of `values`, and what it returns. */
function after<T>(values: T[], change: (copy: T[]) => unknown) {
  const copy = [...values];
  return [copy, change(copy)];
}

test('reading agrees with the native methods', () => {
  fc.assert(
    fc.property(numbers, fc.integer({ min: -2, max: 12 }), (values, n) => {
      const missing = Result.Error(OutOfBounds.new(n, values.length));
      expect(array.get(values, n)).toEqual(n in values ? Result.Ok(values[n]) : missing);
      expect(array.first(values)).toEqual(Option.from(values[0]));
      expect(array.last(values)).toEqual(Option.from(values.at(-1)));
      expect([array.size(values), array.isEmpty(values)]).toEqual([values.length, !values.length]);
      expect(array.contains(values, n)).toBe(values.includes(n));
      expect(array.indexOf(values, values[n]).or(-1)).toBe(values.indexOf(values[n]));
      expect(array.iter(values).toArray()).toEqual(values);
      expect(array.reverseIter(values).toArray()).toEqual(values.toReversed());
    }),
  );
});

test('changing agrees with the native methods', () => {
  fc.assert(
    fc.property(numbers, fc.nat(), fc.nat(), (values, a, b) => {
      const left = (change: (copy: number[]) => unknown) => after(values, change)[0];
      const gap = a % (values.length + 1);
      expect(left(array.clear)).toEqual([]);
      expect(left(array.reverse)).toEqual(values.toReversed());
      expect(left(array.sort)).toEqual(values.toSorted((x, y) => x - y));
      expect(left((v) => array.push(v, 7))).toEqual([...values, 7]);
      expect(left((v) => array.insert(v, gap, 7))).toEqual(values.toSpliced(gap, 0, 7));
      expect(left((v) => array.removeIf(v, (n) => n > 9))).toEqual(values.filter((n) => n <= 9));
      expect(after(values, array.pop)).toEqual([values.slice(0, -1), Option.from(values.at(-1))]);
      if (values.length === 0) return;
      const [i, j] = [a % values.length, b % values.length];
      expect(left((v) => array.set(v, i, 7))).toEqual(values.with(i, 7));
      expect(after(values, (v) => array.swap(v, i, 7))).toEqual([values.with(i, 7), values[i]]);
      expect(left((v) => array.swapIndexes(v, i, j))).toEqual(
        values.with(i, values[j]).with(j, values[i]),
      );
      expect(after(values, (v) => array.removeAt(v, i))).toEqual([
        values.toSpliced(i, 1),
        Result.Ok(values[i]),
      ]);
    }),
  );
});

test('undefined is a value like any other', () => {
  const values = [undefined];
  const found = [array.first(values), array.last(values), array.get(values, 0), array.pop(values)];
  expect(found.map((result) => result.tag)).toEqual(['Some', 'Some', 'Ok', 'Some']);
});

describe('a bad index', () => {
  const changes: ((values: number[], index: number) => unknown)[] = [
    (values, index) => array.set(values, index, 0),
    (values, index) => array.swap(values, index, 0),
    (values, index) => array.insert(values, index, 0),
    (values, index) => array.swapIndexes(values, index, 0),
    (values, index) => array.swapIndexes(values, 0, index),
  ];

  test.each(changes)('panics and changes nothing (%#)', (change) => {
    const values = [1, 2];
    expect(() => change(values, 3)).toThrow('the index 3 is out of bounds (size: 2)');
    expect(() => change(values, -1)).toThrow('the index -1 is out of bounds (size: 2)');
    expect(() => change(values, 0.5)).toThrow('the index (0.5) must be a safe integer');
    expect(values).toEqual([1, 2]);
  });

  test('is an error for array.removeAt, unless it is no integer', () => {
    expect(array.removeAt([1], -1)).toEqual(Result.Error(OutOfBounds.new(-1, 1)));
    expect(() => array.removeAt([1], Number.NaN)).toThrow('the index (NaN)');
    expect(() => array.get([1], 0.5)).toThrow('the index (0.5)');
  });
});

test('array.filled copies its value', () => {
  const row = [0];
  const grid = array.filled(row, 3);
  expect([grid, new Set(grid).size]).toEqual([[[0], [0], [0]], 3]);
  expect(grid[2]).toBe(row);
  expect([array.filled('a', 2), array.filled(row, 0)]).toEqual([['a', 'a'], []]);
  expect(() => array.filled(0, -1)).toThrow('the size (-1)');
  expect(() => array.filled(0, 2 ** 32)).toThrow('the size (4294967296) must be at most');
});

test('array.append takes a million values', () => {
  const values = [-1];
  array.append(values, upTo(1_000_000));
  expect([values.length, values[0], values[1], values.at(-1)]).toEqual([1_000_001, -1, 0, 999_999]);
});

test('array.append takes the array itself, or an iterator over it', () => {
  const values = [1, 2];
  array.append(values, values);
  array.append(values, array.iter(values));
  expect(values.join('')).toBe('12121212');
});

test('array.removeIf changes nothing if its condition throws', () => {
  const values = [1, 2, 3];
  expect(() => array.removeIf(values, (n) => n === 1 || Option.None.get())).toThrow('None');
  expect(values).toEqual([1, 2, 3]);
});

test('array.indexOf and contains compare by value', () => {
  const values = ['1', 1n, Number.NaN, [2], { x: 3 }];
  const indexes = ['1', 1, Number.NaN, [2], { x: 3 }, 'z'].map((x) => array.indexOf(values, x));
  expect(indexes.map((index) => index.or(-1))).toEqual([0, 1, 2, 3, 4, -1]);
  expect([array.contains(values, [2]), array.contains(values, [3])]).toEqual([true, false]);
});

test('array.reverseIter ends if the array is cut short', () => {
  const values = [1, 2, 3];
  const reversed = array.reverseIter(values);
  expect(reversed.next()).toEqual(Option.Some(3));
  values.length = 1;
  expect(reversed.next()).toEqual(Option.None);
});

test('array.sort is stable, and orders strings by their bytes', () => {
  expect(after([2, 1n, 1, 2n], array.sort)[0]).toEqual([1n, 1, 2, 2n]);
  expect(after(['😀', '\uffff'], array.sort)[0]).toEqual(['\uffff', '😀']);
});

test('array.sort panics for values without a common order', () => {
  expect(() => array.sort([1, 'a'])).toThrow("can't be ordered");
  expect(() => array.sort([1, undefined])).toThrow("can't be ordered");
});

test('array.sortBy is stable, and asks about undefined too', () => {
  const words = ['bb', undefined, 'a', 'aa', ''];
  array.sortBy(words, (a, b) => cmp(a?.length ?? 0, b?.length ?? 0));
  expect(words).toEqual([undefined, '', 'a', 'bb', 'aa']);
});

describe('shuffling', () => {
  /** How often each order of four values comes up, in `runs` shuffles. */
  function tally(shuffle: typeof array.shuffle, runs: number) {
    const random = Random.fromInt(1);
    const counts = new Map<string, number>();
    for (let run = 0; run < runs; run++) {
      const values = upTo(4);
      shuffle(values, random);
      counts.set(values.join(''), (counts.get(values.join('')) ?? 0) + 1);
    }
    for (const count of counts.values()) expect(Math.abs(count - 400)).toBeLessThan(100);
    return [...counts.keys()].sort();
  }

  test('array.shuffle gives each single cycle equally often, so no value stays', () => {
    expect(tally(array.shuffle, 6 * 400)).toEqual(['1230', '1302', '2031', '2310', '3012', '3201']);
  });

  test('array.shuffleUniform gives every order equally often', () => {
    expect(tally(array.shuffleUniform, 24 * 400)).toHaveLength(24);
  });

  test.each([array.shuffle, array.shuffleUniform])('fewer than two values stay (%#)', (shuffle) => {
    for (const values of [[], [1]]) {
      expect(after(values, (copy) => shuffle(copy, Random.new()))[0]).toEqual(values);
    }
  });
});
