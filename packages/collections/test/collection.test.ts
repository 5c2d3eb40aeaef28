import { deepStrictEqual, notDeepStrictEqual } from 'node:assert';
import { inspect } from 'node:util';
import { Deque, HashMap, HashSet } from '@inko-ts/collections';
import { clone, equals, fmt, hash } from '@inko-ts/core';
import { SipHasher13 } from '@inko-ts/hash';
import fc from 'fast-check';

function hashOf(value: unknown) {
  const hasher = SipHasher13.new(1, 2);
  hash(value, hasher);
  return hasher.finish();
}

const pairs = (): [string, number[]][] => [
  ['a', [1]],
  ['b', [2]],
];

describe.each([
  ['HashMap', '{"a": [1], "b": [2]}', '{}'],
  ['HashSet', '{["a", [1]], ["b", [2]]}', '{}'],
  ['Deque', '[["a", [1]], ["b", [2]]]', '[]'],
])('%s', (name, formatted, empty) => {
  const type = { HashMap, HashSet, Deque }[name];
  const { from } = type;
  const different = () => from([pairs()[0], ['b', [3]]]);
  /** The same contents as `from(pairs())`, after a history of growing and shrinking. */
  function worn() {
    const collection = from(Array.from({ length: 50 }, (_, n) => [n, n]));
    collection.clear();
    for (const pair of pairs()) {
      collection.set?.(...pair);
      collection.insert?.(pair);
      collection.pushBack?.(pair);
    }
    return collection;
  }

  test('fmt follows Inko', () => {
    expect([fmt(from(pairs())), fmt(from([]))]).toEqual([formatted, empty]);
  });

  test('equals and hash depend on the contents alone', () => {
    expect([worn(), different()].map((x) => equals(x, from(pairs())))).toEqual([true, false]);
    expect(hashOf(worn())).toBe(hashOf(from(pairs())));
    expect(hashOf(different())).not.toBe(hashOf(from(pairs())));
  });

  test('equals accepts one from another copy of the library', () => {
    jest.isolateModules(() => {
      const foreign = require('@inko-ts/collections')[name].from(pairs());
      expect(foreign.constructor).not.toBe(type);
      expect([equals(foreign, worn()), equals(worn(), foreign)]).toEqual([true, true]);
    });
  });

  test('clone is deep', () => {
    const original = from(pairs());
    const copy = clone(original);
    expect(equals(copy, original)).toBe(true);
    copy.toArray()[0][1].push(9);
    expect(original.toArray()).toEqual(pairs());
  });

  test("Jest's toEqual and Node's deepStrictEqual depend on the contents alone", () => {
    expect(worn()).toEqual(from(pairs()));
    expect({ inside: worn() }).toStrictEqual({ inside: from(pairs()) });
    expect(worn()).not.toEqual(different());
    expect(() => expect(worn()).toEqual(different())).toThrow(/2,.*3,|3,.*2,/s);
    deepStrictEqual(worn(), from(pairs()));
    notDeepStrictEqual(worn(), different());
  });

  test('console.log and JSON.stringify show the contents', () => {
    expect(inspect(worn())).toBe(`${name}(2) [ [ 'a', [ 1 ] ], [ 'b', [ 2 ] ] ]`);
    expect(inspect([worn()], { depth: 0 })).toBe(`[ [${name}] ]`);
    expect(JSON.stringify(worn())).toBe('[["a",[1]],["b",[2]]]');
  });
});

test('console.log shortens a long collection and stops at a cycle', () => {
  const deque = Deque.from<unknown>([1, 2, 3]);
  expect(inspect(deque, { maxArrayLength: 1 })).toBe('Deque(3) [ 1, ... 2 more items ]');
  deque.pushBack(deque);
  expect(inspect(deque, { depth: null, maxArrayLength: null })).toBe(
    'Deque(4) [ 1, 2, 3, [Circular] ]',
  );
});

test('equal maps and sets hash equal whatever their order', () => {
  const entries = fc.uniqueArray(fc.tuple(fc.string(), fc.nat()), { selector: ([key]) => key });
  fc.assert(
    fc.property(entries, (items) => {
      const reversed = items.toReversed();
      expect(hashOf(HashMap.from(items))).toBe(hashOf(HashMap.from(reversed)));
      expect(hashOf(HashSet.from(items))).toBe(hashOf(HashSet.from(reversed)));
    }),
  );
});
