import { HashSet, Set as InkoSet } from '@inko-ts/collections';
import { equals } from '@inko-ts/core';
import fc from 'fast-check';

const values = fc.array(fc.oneof(fc.nat(9), fc.constantFrom('a', 'b', '1')), { maxLength: 40 });

test('HashSet is also exported as Set', () => {
  expect(InkoSet).toBe(HashSet);
});

test('HashSet does what the native Set does', () => {
  fc.assert(
    fc.property(values, values, values, (first, removed, added) => {
      const set = HashSet.fromArray(first);
      const model = new Set(first);
      for (const value of removed) expect(set.remove(value)).toBe(model.delete(value));
      for (const value of added) {
        expect(set.contains(value)).toBe(model.has(value));
        expect(set.insert(value)).toBe(!model.has(value));
        model.add(value);
      }
      expect([set.size, [...set], [...set.toSet()]]).toEqual([model.size, [...model], [...model]]);
    }),
  );
});

test('HashSet.insert replaces an equal value in its place', () => {
  const set = HashSet.from<unknown>([1, 2]);
  expect([set.insert(1n), set.toArray()]).toEqual([false, [1n, 2]]);
});

test('HashSet.clear leaves a set that can be used again', () => {
  const set = HashSet.new();
  set.insert([1]);
  set.clear();
  expect([set.isEmpty(), set.contains([1]), set.insert([1])]).toEqual([true, false, true]);
});

test('HashSet.union, intersection and difference keep the order', () => {
  fc.assert(
    fc.property(values, values, (a, b) => {
      const [ours, theirs] = [HashSet.from(a), HashSet.from(b)];
      const unique = [...new Set(a)];
      expect([...ours.union(theirs)]).toEqual([...new Set([...a, ...b])]);
      expect([...ours.intersection(theirs)]).toEqual(unique.filter((x) => b.includes(x)));
      expect([...ours.difference(theirs)]).toEqual(unique.filter((x) => !b.includes(x)));
    }),
  );
});

test('HashSet.equals ignores order and nothing else', () => {
  const others = [[2, [1]], [[1], 3], [[1]]].map((items) => HashSet.from(items));
  expect(others.map((other) => equals(HashSet.from([[1], 2]), other))).toEqual([
    true,
    false,
    false,
  ]);
});
