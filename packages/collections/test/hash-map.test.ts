import { HashMap, HashSet, Map as InkoMap, MissingKey } from '@inko-ts/collections';
import { equals, fmt, Option, Result } from '@inko-ts/core';
import fc from 'fast-check';

const mapOf = (...entries: [unknown, unknown][]) => HashMap.from(entries);

/** Each makes a fresh key for a number, and between them they reach every way to find a key. */
const keyMakers = [
  (n: number) => n,
  (n: number) => n + 0.5,
  (n: number) => 2n ** 62n + BigInt(n),
  (n: number) => `${n}`,
  (n: number) => `key ${n}`,
  (n: number) => [n, 'x'],
];

test('HashMap is also exported as Map', () => {
  expect(InkoMap).toBe(HashMap);
});

test('HashMap does what the native Map does, also to iterators that are under way', () => {
  const id = fc.nat(59);
  const step = fc.oneof(
    { weight: 20, arbitrary: fc.tuple(fc.constantFrom('set', 'remove', 'get'), id, fc.nat(40)) },
    { weight: 20, arbitrary: fc.tuple(fc.constantFrom('next', 'next', 'restart'), id, fc.nat()) },
    { weight: 1, arbitrary: fc.tuple(fc.constant('clear'), id, fc.nat()) },
  );
  const keyFor = (n: number) => keyMakers[n % keyMakers.length](n);
  fc.assert(
    fc.property(fc.array(step, { maxLength: 80, size: 'max' }), (steps) => {
      const map = HashMap.new<unknown, number>();
      const model = new Map<number, number>();
      const start = () => ({ ours: map.values(), theirs: model.values() });
      const readers = [start(), start()];
      const actual: unknown[] = [];
      const expected: unknown[] = [];
      let value = 0;
      for (const [action, first, run] of steps) {
        if (action === 'restart') readers[first % 2] = start();
        else if (action === 'next') {
          actual.push(readers[first % 2].ours.next().or(undefined));
          expected.push(readers[first % 2].theirs.next().value);
        } else if (action === 'clear') {
          map.clear();
          model.clear();
        } else {
          for (let n = first; n <= first + run; n++) {
            expected.push(model.get(n));
            if (action === 'get') actual.push(map.get(keyFor(n)).or(undefined));
            else if (action === 'set') {
              actual.push(map.set(keyFor(n), ++value).or(undefined));
              model.set(n, value);
            } else {
              actual.push(map.remove(keyFor(n)).or(undefined));
              model.delete(n);
            }
          }
        }
        actual.push(map.size);
        expected.push(model.size);
      }
      expect(actual.join()).toBe(expected.join());
      expect(fmt([...map])).toBe(fmt([...model].map(([n, item]) => [keyFor(n), item])));
    }),
    { numRuns: 200 },
  );
});

test.each(keyMakers)('HashMap serves as a queue of recently used keys (%#)', (keyFor) => {
  const cache = HashMap.new<unknown, number>();
  for (let n = 0; n < 3000; n++) {
    cache.set(keyFor(n), n);
    cache.set(keyFor(0), cache.remove(keyFor(0)).get());
    if (cache.size > 100) cache.remove(cache.keys().next().get()).get();
  }
  const newest = Array.from({ length: 99 }, (_, i) => 2901 + i);
  expect(cache.values().toArray()).toEqual([...newest, 0]);
});

describe('HashMap.withCapacity', () => {
  test.each([1, 100, Number.MAX_SAFE_INTEGER])('%d is only a hint', (capacity) => {
    const map = HashMap.withCapacity<number, number>(capacity);
    expect(map.isEmpty()).toBe(true);
    for (let n = 0; n < 500; n++) map.set(n, -n);
    expect([map.size, map.isEmpty(), map.get(499)]).toEqual([500, false, Result.Ok(-499)]);
  });

  test('panics unless the capacity is a positive integer', () => {
    expect(() => HashMap.withCapacity(0)).toThrow('the capacity (0) must be greater than zero');
    expect(() => HashMap.withCapacity(1.5)).toThrow('the capacity (1.5)');
  });
});

test('HashMap.get tells an undefined value from a missing key', () => {
  const map = mapOf(['a', undefined]);
  expect(map.get('a')).toEqual(Result.Ok(undefined));
  expect(map.get('b')).toEqual(Result.Error(MissingKey.new('b')));
  expect([map.contains('a'), map.contains('b')]).toEqual([true, false]);
  expect(map.set('a', 1)).toEqual(Option.Some(undefined));
});

test('HashMap.set keeps the place of an equal key, and takes the new key', () => {
  const map = mapOf([1, 'a'], [2, 'b']);
  expect(map.set(1n, 'c')).toEqual(Option.Some('a'));
  expect(map.keys().toArray()).toEqual([1n, 2]);
});

test('HashMap.trySet leaves a present key alone', () => {
  const map = mapOf();
  expect(map.trySet([1], 'a')).toEqual(Result.Ok('a'));
  expect(map.trySet([1], 'b')).toEqual(Result.Error([[1], 'a', 'b']));
  expect(map.toArray()).toEqual([[[1], 'a']]);
});

test('HashMap.getOrSet creates each value once, and create may use the map', () => {
  const memo = HashMap.new<number, bigint>();
  let calls = 0;
  const fibonacci = (n: number): bigint =>
    memo.getOrSet(n, () => {
      calls++;
      return n < 2 ? BigInt(n) : fibonacci(n - 1) + fibonacci(n - 2);
    });
  expect([fibonacci(90), calls]).toEqual([2880067194370816120n, 91]);
});

test('HashMap.merge takes any pairs, its own too', () => {
  const map = mapOf(['a', 1], ['b', 2]);
  const other = mapOf(['c', 3], ['a', 4]);
  map.merge(other);
  map.merge(new Map([['d', 5]]));
  map.merge(map);
  expect(fmt(map)).toBe('{"a": 4, "b": 2, "c": 3, "d": 5}');
  expect(other.size).toBe(2);
});

test('HashMap.remove names the key that is missing', () => {
  expect(mapOf().remove([1])).toEqual(Result.Error(MissingKey.new([1])));
});

test('HashMap.iter sees every entry when each is removed on its turn', () => {
  const map = HashMap.from(Array.from({ length: 200 }, (_, n) => [n, n] as const));
  const seen = [];
  for (const [key] of map) seen.push(map.remove(key).get());
  expect(seen).toEqual(Array.from({ length: 200 }, (_, n) => n));
});

test('HashMap.intoIter can be closed, and leaves the map as it is', () => {
  const map = mapOf(['a', 1], ['b', 2]);
  const entries = map.intoIter();
  expect(entries.next()).toEqual(Option.Some(['a', 1]));
  entries.close();
  expect([entries.next(), map.size]).toEqual([Option.None, 2]);
});

test('HashMap.toMap gives a native Map in the same order', () => {
  const native = mapOf(['b', 1], ['a', 2]).toMap();
  expect([native.get('a'), [...native.keys()]]).toEqual([2, ['b', 'a']]);
});

test('HashMap.equals ignores order and nothing else', () => {
  const map = mapOf([[1], 'a'], ['k', [2]]);
  expect(equals(map, mapOf(['k', [2n]], [[1], 'a']))).toBe(true);
  expect(equals(map, mapOf([[1], 'a'], ['k', [3]]))).toBe(false);
  expect(equals(map, mapOf([[1], 'a'], ['j', [2]]))).toBe(false);
  expect(equals(map, mapOf([[1], 'a']))).toBe(false);
  for (const other of [map.toMap(), HashSet.from(map), null]) expect(map.equals(other)).toBe(false);
});

test('MissingKey names its key in message, fmt and equals', () => {
  const error = MissingKey.new(['a']);
  expect([error.name, error.key, `${error}`]).toEqual(['MissingKey', ['a'], 'the key is missing']);
  expect(error.message).toBe('the key is missing: ["a"]');
  expect(fmt(error)).toBe('MissingKey(key: ["a"])');
  expect([['a'], ['b']].map((key) => error.equals(MissingKey.new(key)))).toEqual([true, false]);
});
