import { Deque, HashMap, HashSet } from '@inko-ts/collections';
import { type Bytes, clone, equals, type Hasher, hash, Option, Result } from '@inko-ts/core';
import fc from 'fast-check';

const LONG = 'x'.repeat(16_384);
const otherNaN = new Float64Array(new BigInt64Array([-2n]).buffer)[0];

/** A key that makes the given calls of `writeBytes`, and is equal to one with the same bytes. */
class Parts {
  constructor(readonly parts: (string | Uint8Array)[]) {}
  hash(hasher: Hasher) {
    for (const part of this.parts) hasher.writeBytes(part as Bytes);
  }
  equals(other: Parts) {
    const bytes = (key: Parts) => key.parts.map((part) => Buffer.from(part as string));
    return equals(bytes(this), bytes(other));
  }
}

describe('equal keys', () => {
  test.each<[unknown, unknown]>([
    [1, 1n],
    [0, -0],
    [-0, 0n],
    [Number.NaN, otherNaN],
    [-(2 ** 40), -(2n ** 40n)],
    [2 ** 63, 2n ** 63n],
    [2 ** 200, 2n ** 200n],
    [2n ** 63n + 1n, 2n ** 63n + 1n],
    [10n ** 400n, 10n ** 400n],
    [
      [0, Number.NaN, 2 ** 70],
      [-0, otherNaN, 2n ** 70n],
    ],
    [
      { a: 1, b: [2] },
      { b: [2n], a: 1 },
    ],
    [Uint8Array.of(1), Buffer.from([1])],
    [new Date(5), new Date(5)],
    [Option.Some([1]), Option.Some([1n])],
    [new Set([1, 2]), new Set([2, 1])],
    [HashSet.from([1, 2]), HashSet.from([2, 1])],
    [Deque.from([1, 2]), Deque.from([1n, 2n])],
    [new Parts(['aé語😀']), new Parts([Buffer.from('aé語😀')])],
    [new Set([new Parts(['é\ufffd'])]), new Set([new Parts([Buffer.from('é\ufffd')])])],
  ])('are one key (%#)', (a, b) => {
    const set = HashSet.from([a]);
    expect([set.insert(b), set.remove(a), set.size]).toEqual([false, true, 0]);
  });

  test('are found by any copy', () => {
    const anything = fc.anything({
      withBigInt: true,
      withMap: true,
      withSet: true,
      withDate: true,
      maxDepth: 2,
    });
    fc.assert(
      fc.property(fc.array(anything), (values) => {
        const distinct = values.filter((a, i) => values.findIndex((b) => equals(a, b)) === i);
        const set = HashSet.from([...values, ...clone(values)]);
        expect(equals(set.toArray(), distinct)).toBe(true);
      }),
    );
  });
});

test('keys that only look alike are different keys', () => {
  const keys = [
    ...[1, '1', '01', '', 0, true, false, null, undefined, 'null', [1], [[1]], [], {}],
    ...[2 ** 53, 2n ** 53n + 1n, 2n ** 64n - 1n, -1n, Number.POSITIVE_INFINITY, 10n ** 400n],
    ...[Symbol('a'), Symbol('a'), () => 1, () => 1, /a/, /a/, Option.Some(1), Result.Ok(1)],
    ...[`${LONG}a`, `${LONG}b`, `${LONG}\ud800`, `${LONG}\ud801`, '9999999999', '99999999999'],
  ];
  const map = HashMap.from(keys.map((key, index) => [key, index] as const));
  expect(keys.map((key) => map.get(key).get())).toEqual(keys.map((_, index) => index));
  expect(map.get([LONG, 'a'].join('')).get()).toBe(keys.indexOf(`${LONG}a`));
});

test('a key with equals but no hash panics, and leaves the map as it was', () => {
  const map = HashMap.new();
  expect(() => map.set({ equals: () => true }, 1)).toThrow('an equals method but no hash method');
  expect(map.toArray()).toEqual([]);
});

test('keys with a poor hash method are still told apart', () => {
  const key = (id: number) => ({ id, hash() {}, equals: (other) => other.id === id });
  const set = HashSet.from([1, 2, 3, 2].map(key));
  expect([set.remove(key(1)), set.contains(key(3)), set.size]).toEqual([true, true, 2]);
});

test("a key's hash method may use another map", () => {
  const ids = HashMap.from([[['a'], 1]]);
  const key = () => ({
    hash: (hasher: Hasher) => hasher.writeInt(ids.get(['a']).get()),
    equals: () => true,
  });
  expect(HashSet.from([key(), key()]).size).toBe(1);
});

describe('chosen keys', () => {
  const BITS = 8;
  /** Every way to choose eight times between two things. */
  const choices = <T>(a: T, b: T) =>
    Array.from({ length: 2 ** BITS }, (_, n) =>
      Array.from({ length: BITS }, (_, bit) => ((n >> bit) & 1 ? a : b)),
    );
  const surrogates = choices('\ud800', '\udbff').map((units) => units.join(''));
  const splits = choices(['a', 'bc'], ['ab', 'c']).map((pairs) => pairs.flat());

  test.each<[string, unknown[]]>([
    ['splits of one string', splits],
    ['splits that a hash method writes', splits.map((parts) => new Parts(parts))],
    ['long splits', splits.map((parts) => new Parts(parts.map((part) => part.repeat(256))))],
    ['nestings of one list', choices([[1], [2]], [[1, 2], []])],
    ['deques of one list', choices([Deque.from([1]), Deque.new()], [Deque.new(), Deque.from([1])])],
    ['values that Inko writes alike', choices<unknown>(1, true)],
    ['values that write nothing', choices(null, undefined)],
    ['empty collections', choices<unknown>(HashMap.new(), HashSet.new())],
    ['lone surrogates', surrogates],
    ['lone surrogates and their escapes', choices('\ud800', '"\\ud800"')],
    ['lone surrogates in sets', surrogates.map((text) => HashSet.from([text]))],
    ['swapped keys and values', choices(HashMap.from([[1, 2]]), HashMap.from([[2, 1]]))],
  ])("don't collide: %s", (_name, values) => {
    let comparisons = 0;
    const keys = values.map((value) => ({
      hash: (hasher: Hasher) => hash(value, hasher),
      equals() {
        comparisons++;
        return false;
      },
    }));
    expect(HashSet.from(keys).size).toBe(2 ** BITS);
    // Keys are compared only when their 30-bit hashes match. One hash for all would make 32,640.
    expect(comparisons).toBeLessThan(3);
  });

  test("stay out of the engine's Map if its hash of them is predictable", () => {
    const predictable = [7, 2 ** 40, 0.5, 2n ** 64n + 1n, '0', '4294967294', LONG];
    const set = jest.spyOn(Map.prototype, 'set');
    HashSet.from([...predictable, 'plain']);
    const stored = set.mock.calls.map(([key]) => key);
    set.mockRestore();
    expect(stored).toContain('plain');
    expect(predictable.filter((key) => stored.includes(key))).toEqual([]);
  });

  test('of sets within sets write input in proportion to their depth', () => {
    let key: unknown = 'core';
    for (let depth = 0; depth < 12; depth++) key = HashSet.from([key]);
    let written = 0;
    const writeBytes = (text: Bytes) => {
      written += (text as string).length;
    };
    hash(key, { writeBytes, writeInt() {}, finish: () => 0n });
    expect(written).toBeLessThan(12 * 100);
  });
});

test('importing draws no random numbers', () => {
  const draw = jest.spyOn(crypto, 'getRandomValues');
  jest.isolateModules(() => {
    const fresh = require('@inko-ts/collections');
    expect(draw).toHaveBeenCalledTimes(0);
    fresh.HashSet.from([1, 2]);
    expect(draw).toHaveBeenCalledTimes(1);
  });
  draw.mockRestore();
});
